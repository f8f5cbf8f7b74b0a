PRAGMA user_version = 2;
CREATE TABLE `address_bans` (
	`id` text PRIMARY KEY NOT NULL,
	`range` text NOT NULL,
	`reason` text NOT NULL,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`expires_at` integer,
	`lifted_at` integer,
	`ends_at` integer NOT NULL,
	`import_id` text
);
INSERT INTO address_bans VALUES ('01a2abb5-8d90-715b-9e69-790e490c0f1f', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO address_bans VALUES ('01a2abb5-8dac-75e5-9d0b-f29554f82b04-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, NULL, 9007199254740991, '01a2abb5-8dac-75e5-9d0b-f29554f82b04');
CREATE TABLE `address_imports` (
	`id` text PRIMARY KEY NOT NULL,
	`status` text NOT NULL,
	`format` text NOT NULL,
	`reason` text NOT NULL,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`added` integer NOT NULL,
	`duplicates` integer NOT NULL,
	`skipped` integer NOT NULL,
	`written` integer NOT NULL,
	`written_at` integer NOT NULL,
	`removed_at` integer,
	`purged` integer NOT NULL
);
INSERT INTO address_imports VALUES ('01a2abb5-8dac-75e5-9d0b-f29554f82b04', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', 1, 0, 0, 1, 1930392039000, NULL, 0);
CREATE TABLE `api_keys` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`hint` text NOT NULL,
	`scopes` text NOT NULL,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`last_used_at` integer,
	`revoked_at` integer
);
INSERT INTO api_keys VALUES ('01a2abb5-8941-77eb-9190-8688b2699fd0', 'Backend', 'jwzrJNEwrrrKchrN2HY4HGk75BcfwQb8U3j679oTzUI', 'ghk_E6Yv', '["tokens","check"]', 1930392038000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', 1930392038000, NULL);
INSERT INTO api_keys VALUES ('01a2abb5-8958-715f-9064-0f92c029dd18', 'Retired', 'JU4HZse22GO-RBpB2claKT6dZeU7tiUjXtDacLA-eOY', 'ghk_pD6s', '["check"]', 1930392038000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, 1930392038000);
CREATE TABLE `appeals` (
	`id` text PRIMARY KEY NOT NULL,
	`ban_id` text NOT NULL,
	`user_id` text NOT NULL,
	`text` text NOT NULL,
	`created_at` integer NOT NULL,
	`status` text NOT NULL,
	`answer` text,
	`decided_at` integer,
	`decided_by` text
);
INSERT INTO appeals VALUES ('01a2abb5-930a-7328-a4f7-04358aff4260', '01a2abb5-928d-7434-82f8-339b30a7978e', '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'It was my cat', 1930392343000, 'open', NULL, NULL, NULL);
CREATE TABLE `audit_entries` (
	`seq` integer PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`action` text NOT NULL,
	`actor_type` text NOT NULL,
	`actor_id` text,
	`target_type` text NOT NULL,
	`target_id` text,
	`actor_name` text,
	`address` text,
	`actor_salt` text NOT NULL,
	`actor_digest` text NOT NULL,
	`target_name` text,
	`reason` text,
	`details` text,
	`target_salt` text NOT NULL,
	`target_digest` text NOT NULL,
	`hash` text NOT NULL
);
INSERT INTO audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'System', NULL, '2ZfY4-lwDzAFSN7e', 'sSTH7WI3qkm_KOFnpkH8uaHxRDPDE0vwuwrpSuKNOwc', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'pEC4F0I4m0jo67fN', 'esACCyBZOIoiuERP9spNF-xDH577bKtW0dbNPw1peSE', 'AUS9reKv-QxbdZ6aJjm9gphtfEAVcTl6YCwWrTHLXGo');
INSERT INTO audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'admin', '192.0.2.1', '9JGt8oBBRGuVMgWt', 'B9Bk04XF2TwfjlGACiYKv1YUD0jdiiPt1z0DtE7yeoc', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'zXvC7bVClDoj0tJ6', 'BgrzHi8UkFTY8csY7N57xqEzLIf--ndCwS_vLWLxMpc', 'brAnmm3gJfbBC-93uZN-0coMqAlSf2sF2Ei8F4Ijv5Q');
INSERT INTO audit_entries VALUES (3, 1930392033000, 'invite.create', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'invite', '01a2abb5-8661-746b-b206-8533dcb8b704', 'admin', '192.0.2.1', 'E3XyKZg3VEnZRPmF', 'qskRHYNqSDXHdSA2L9Wb7YuRCQPzrN4BexVyI7VUBJk', 'GPCG-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T12:00:33.000Z"}}', '7d2sXKVabxWuUExM', 't_SbcHLFwMnFP8yDJZfPAxLM0rNCSWdcfnjVQJI9aMw', 'MatHraqzpmIYDwyLHlSl5MCEluhPZiUX7jOkCXc9BUg');
INSERT INTO audit_entries VALUES (4, 1930392038000, 'user.force_reset', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-890c-777d-8e0e-464e285285e6', 'admin', '192.0.2.1', 'inmHj7SmMwMWReKF', 'pKrJYhLfmJDIXkYdu0HPHrWf2Cf6HKOp_IyylEtmDKc', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', 'uHCSXR120Xua2tpZ', 'QYlgdNCgQ-IhobpSWCTyOeIlVWW7-6efadngmvhTc_M', '6dlQpaN1B7pUG_CqRD98EW5SF7TUhxhTx4raj1GXRsI');
INSERT INTO audit_entries VALUES (5, 1930392038000, 'api_key.create', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'api_key', '01a2abb5-8941-77eb-9190-8688b2699fd0', 'admin', '192.0.2.1', '6onbtdEhz_6NnBP-', 'd03Gig7nzs-BkF9TQgYfZzzKbbT9h7MCIY7hbT-evtc', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', 'HDyTyIhdCiazD8nW', 'JnmXqUi4XakJUEo0Y6dGOqv2QqWsnDhvWP7E1o22cZA', 'laDd7H4_fq-EdWQiuwZr6a4JxP-beEmjbRGkcgwQBAk');
INSERT INTO audit_entries VALUES (6, 1930392038000, 'api_key.create', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'api_key', '01a2abb5-8958-715f-9064-0f92c029dd18', 'admin', '192.0.2.1', 'epEpGccu49-Ex7y3', 'nRU-Ce__ES3OJQleJ1rIq7C95IL3D6gbHE7qUOjdAT8', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'l3AMUR-Rw3WxUHHn', 'QyMPG2DIiZe0ttEMfk9vf-3JDaxo3axkQwsec5KkWFI', 'nhsUC9uo0pcKekTaO96rXWgwbYK2GzsvhQsec1F6_2Y');
INSERT INTO audit_entries VALUES (7, 1930392038000, 'api_key.revoke', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'api_key', '01a2abb5-8958-715f-9064-0f92c029dd18', 'admin', '192.0.2.1', 'VAK6-g7eRYI7Yasg', 'WECAEaVwrT8uEXa0zBPrSGYzbBOzwtaYPLaXNJu-ZKo', 'Retired', NULL, '{}', 'KHFVlqs5WaNylsEs', 'QnN3vMYHNau8WtKrofw3h3tpxf7c2ykusnJVAxFn8gs', '4VX0Dp1W7M4q0s5MTrBo_tGBt1hjkSsNGmGmvlcuAUI');
INSERT INTO audit_entries VALUES (8, 1930392038000, 'webhook.create', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'webhook', '01a2abb5-89c0-7712-9b78-49bf14df5db6', 'admin', '192.0.2.1', 'x7nYkEsf9bY35v2q', 'S5Y8Kay-LE3WP4SdvbUi7nhCS8NII0it2ec0dgDY6rQ', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:45487","format":"standard","events":["user.banned"],"enabled":true}}', 'tfM4kVrUG03iyyDn', 'hL8nGYih-M9r3r3aQcJoyhfoQYl8EeKo86p5n8nhdf8', 'yHL2gpq1z2gqiHf2CuqHqCkEHUrbRCNg7Lsy37jdKQg');
INSERT INTO audit_entries VALUES (9, 1930392038000, 'webhook.rotate_secret', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'webhook', '01a2abb5-89c0-7712-9b78-49bf14df5db6', 'admin', '192.0.2.1', 'nyomA037ALdk0efE', 'ij4cbu7Xk_64Gb5ldO-VywPpZXWZeubBpN4_wkXj5D8', 'Backend', NULL, '{}', 'S8ZXb8h00ckgQAZa', 'G8IketISKyAr9Ic5Spl4FwIFdef-Osevkfm6CwTASds', 'VD9Zq-UdASe7N_47Phwp-Tuvr2m6OTuuCj49oOFDlm4');
INSERT INTO audit_entries VALUES (10, 1930392039000, 'user.mute', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'admin', '192.0.2.1', 'XxlQGq9YIEtT28un', '4-AQ7GyBtRrZ36b7JhgD6XvSLIyr0_BDGCUtLR-xmR4', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"old":null,"new":{"expiresAt":"2031-03-04T13:00:39.000Z"}}', 'H_qiDE2RW-OE15W4', 'OQ7MCZCy3KIX9cf1Es96-ixNoRdDY09tpjg-4YdEt_I', 'HSM6FPPducuqzKMVhmTt4beKTgPqOH3JWrr98WFc_F8');
INSERT INTO audit_entries VALUES (11, 1930392039000, 'case.decide', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'admin', '192.0.2.1', 'Npd4GrODGZSrMsyt', 'psERizoatZn1MkhnTGzGlu2JyUzAa2LaojwnIJ4gD6s', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2abb5-8cd3-740c-a5ed-71db7a2d9acb","old":{"decision":null},"new":{"decision":"mute"}}', 'ZXDtU4N4C_bN01gv', 'VKOUn3eu39Zs26r_YIqtGirKc0A2ZxEkU5V_AMi-9g8', 'heD99X5KdmdLWSt0xjFFwTxsPeuQcnTlXrwly87jau0');
INSERT INTO audit_entries VALUES (12, 1930392039000, 'user.warn', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'admin', '192.0.2.1', 'cQdzz4HMaK4PeCPG', 'L212X_-weCF7anMYWU0Dp4gd0PLJR9LnrJgks8AuAb8', 'rude-name', 'It’s a "reason", with \ and 理由', '{}', 'Xf6VZ52jnk0gV_K8', 'OZOBuZw95wrmMRMZunZmrAYohoLhcDMXsB9IA2icoYg', 'HTWa9bjIlbGKHAXYHjwOy2rU37CpxELlI5VJBmLlNrY');
INSERT INTO audit_entries VALUES (13, 1930392039000, 'user.note', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'admin', '192.0.2.1', 'zAkp11bdUhnmpwJk', '6DeBjtgwXLsdCs9oJXW2KYQ8ZIb2C32i9ULE274BopI', 'rude-name', NULL, '{"note":"Two\nlines"}', 'Xf8qz62uVxQTARZu', '7yFlceoHOsgNuncP_gWpG_COmIw6n5jqCY70ZHkf9YQ', 'aH1kx2BnqUziVjDOf91MYBiHIlf_hcgrT4eW6ZAmkrI');
INSERT INTO audit_entries VALUES (14, 1930392039000, 'user.rename', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'admin', '192.0.2.1', 'VsjmME4YPEWaWgef', 'DhqpvYspq-RY_SFmuZ3hXsYeB5xK-GqGesRpPIK9SnM', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'zJoV-IeJGqw6aOu9', 'kxkSDNJTxcmiMVSNOm_VzCIEi315IHBJ9VVmsUctqm8', 'uiAXNTl5TfMRXcAMxIMoN90yNsAwxVylTG2AxYIz42c');
INSERT INTO audit_entries VALUES (15, 1930392039000, 'endpoint.disable', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'endpoint', 'fdOMuK4TFOnW96eYPyiwQdtJ', 'admin', '192.0.2.1', '6gHyBbkFh0OJmjwy', 'mhbsPi4x56baXO_kD7pSU0i5rWMkyulDbgXxddtFJRo', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2abb5-8826-70bb-b984-46455d6930c2","old":{"disabled":false},"new":{"disabled":true}}', 'iRWPnkK49ZUo8b-B', 'aYq-nD8sZONnm61Ff8JleQQjn_B2epFp8Z9G2z535PE', 'Og3OnxiETCFJdJ63K-lJm5VZJrMoBlAnYaiJ3RJGX5E');
INSERT INTO audit_entries VALUES (16, 1930392039000, 'address.ban', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'address', '01a2abb5-8d90-715b-9e69-790e490c0f1f', 'admin', '192.0.2.1', 'x3vU9G5vYMpkIfVx', 'M1A5blU4-_6yNUQm-fDAW21dQ4ufIsOjZQTAcI4ZJSo', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'WrcqBTCoF3yNsvU7', 'qy5VGwBOF32c_g-06PHkmTN_OIjsUs5DlpU8xKjmO0c', 'oDKwng-lHn7V1irPQ_XSxd4tz8E0WCcJKwo4Ud5xaGg');
INSERT INTO audit_entries VALUES (17, 1930392039000, 'address.import', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'address_import', '01a2abb5-8dac-75e5-9d0b-f29554f82b04', 'admin', '192.0.2.1', 'QJBh9zFcUBjJfQc5', 'CUgPP8-ysgsFf7VbEymCmWGH7pTukc2MQlVFkV1oSFA', '1 range', 'It’s a "reason", with \ and 理由', '{"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'CmiLhlGdjr0ZsS6A', 'bn7xK7KoVLa6oabS1Kks5Nv-5HmB8GPqaBv7aNRyt8s', 'vhlPjxR-IjlkOtw80Tz4Hj3Fsax6ptN4YD4mPnCkQuw');
INSERT INTO audit_entries VALUES (18, 1930392040000, 'user.ban', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8dfd-779e-b0f2-be34b1338a4b', 'admin', '192.0.2.1', 'vXDbAHUEhWWY_zOn', 'N0uT0I-tu3PUPEGSI7nXIXBN92uXqQvC3VOBhzJ11-E', NULL, NULL, NULL, 'Hl1QN74XOidKOjsZL7VCT_HEUbcFC0faG5dxBnSn9nA', '58s7vwVouBhJbBdCmPap2ypDjIjGy6eVGBGyrjrInEQ', 'IustmP6oN18hSR76q61_Teob18vuYlnezCrOlSTHa5I');
INSERT INTO audit_entries VALUES (19, 1930392040000, 'user.erase', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8dfd-779e-b0f2-be34b1338a4b', 'admin', '192.0.2.1', 'dJMZrTY61VDMi-k4', '6WUF95738LMHxe_ytBW1h2cJ_c6XFShT3hPtdrCkC3M', 'erased-338a4b', 'It’s a "reason", with \ and 理由', '{}', 'FVIYcmQD0Zejuu2o', '6eD_haj0ir9EvDPdg7PpRyIqTj9J-m03vEATpbhGbfE', 'eiMbMqUjWkwEeK006j_yzcsm6GdEPcxhCjKAWU8r3Ak');
INSERT INTO audit_entries VALUES (20, 1930392042000, 'settings.update', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'settings', NULL, 'admin', '192.0.2.1', 'dtWwzW5M7sPz6Fsw', 'XTmNlk4s6xI0hS_BFDV_QNTQPDQisyeBKe0-nul2JKQ', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', '7Z06Qq_LguUrkmRn', 'zIByPBmvtUsvah_NmEMrzUzY4IZhFddDuqMDeb2AjDA', 'Yfnr9Yt6Ug_rCRzrHci_zXgXwkb5WP0agiRlExmLhVY');
INSERT INTO audit_entries VALUES (21, 1930392342000, 'user.ban', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'user', '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'admin', '192.0.2.1', 'Z4DFrFEAeVd8PtUR', 'XjWJL6Qpje5mlwFpPM4XhexKTQOfOczIaJvKSMZn-0k', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2abb5-928d-7434-82f8-339b30a7978e","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T13:05:42.000Z"}}', '4Ork8HEKMl5FvZQT', 'VPv3zkzexTcXX58KF1Mh59TfQnANw3Y-33ZvM2I-1dQ', 'wMRE-i62GudWNAvNYfh_NuOdxCbVeDh1Sdyha6uJX0U');
INSERT INTO audit_entries VALUES (22, 1930392343000, 'game.view', 'user', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'game', '01a2abb5-8a01-7140-adbe-429f5aadbf52', 'admin', '192.0.2.1', 'EOOVVtmHrG2slc4z', '73aExNxd_kZuH3h0mRD3oLpBxbUKGPsiPnokD13Dzao', 'B6CGNB', NULL, '{"game":"golf","status":"completed","seq":24}', '21wU7iC45RTJNmx5', 's4EXDVT4sC5OH5wmOGg04E8yW7fq6MrEfRZZjEEj6Dg', '9JK11nKEXGAWI91Tv4p11H2HrEYbo4LPPMmse8Idu9c');
CREATE TABLE `bans` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`reason` text NOT NULL,
	`note` text,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`expires_at` integer,
	`lifted_at` integer,
	`ends_at` integer NOT NULL,
	`history` text NOT NULL
);
INSERT INTO bans VALUES ('01a2abb5-8eb1-71be-a5ce-9b7142a6f6dd', '01a2abb5-8dfd-779e-b0f2-be34b1338a4b', 'It’s a "reason", with \ and 理由', NULL, 1930392040000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930392040000,"by":{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]');
INSERT INTO bans VALUES ('01a2abb5-928d-7434-82f8-339b30a7978e', '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930392342000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', 1930395942000, NULL, 1930395942000, '[{"step":"imposed","at":1930392342000,"by":{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930395942000}]');
CREATE TABLE `cases` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`opened_at` integer NOT NULL,
	`report_count` integer NOT NULL,
	`reporter_count` integer NOT NULL,
	`categories` text NOT NULL,
	`rank` integer NOT NULL,
	`claimed_by` text,
	`claimant_id` text,
	`claimed_until` integer NOT NULL,
	`closed_at` integer,
	`decision` text,
	`decided_by` text,
	`note` text
);
INSERT INTO cases VALUES ('01a2abb5-8cd3-740c-a5ed-71db7a2d9acb', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 1930392039000, 1, 1, '["spam"]', -1930370439000, NULL, NULL, 0, 1930392039000, 'mute', '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL);
INSERT INTO cases VALUES ('01a2abb5-8d5f-77cc-9030-775ae9e23275', '01a2abb5-8826-70bb-b984-46455d6930c2', 1930392039000, 1, 1, '["spam"]', -1930363239000, NULL, NULL, 0, NULL, NULL, NULL, NULL);
CREATE TABLE `changes` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`node_id` text NOT NULL,
	`change` text NOT NULL
);
INSERT INTO changes VALUES (1, 1930392002000, 'abdb413e', '{"type":"account","userId":"01a2abb5-84b2-73ff-8daf-b0a6982539f1"}');
INSERT INTO changes VALUES (2, 1930392003000, 'abdb413e', '{"type":"account","userId":"01a2abb5-84b2-73ff-8daf-b0a6982539f1"}');
INSERT INTO changes VALUES (3, 1930392037000, 'abdb413e', '{"type":"account","userId":"01a2abb5-8826-70bb-b984-46455d6930c2"}');
INSERT INTO changes VALUES (4, 1930392038000, 'abdb413e', '{"type":"account","userId":"01a2abb5-890c-777d-8e0e-464e285285e6"}');
INSERT INTO changes VALUES (5, 1930392038000, 'abdb413e', '{"type":"room","room":"game:01a2abb5-8a01-7140-adbe-429f5aadbf52","userId":"01a2abb5-8826-70bb-b984-46455d6930c2"}');
INSERT INTO changes VALUES (6, 1930392039000, 'abdb413e', '{"type":"room","room":"room:den","userId":"01a2abb5-8c5f-7208-bf9a-f309d34ccfdf"}');
INSERT INTO changes VALUES (7, 1930392039000, 'abdb413e', '{"type":"room","room":"room:den","userId":"01a2abb5-8826-70bb-b984-46455d6930c2"}');
INSERT INTO changes VALUES (8, 1930392039000, 'abdb413e', '{"type":"room","room":"room:den","userId":"01a2abb5-884b-774c-8a28-60d297c8b3e6"}');
INSERT INTO changes VALUES (9, 1930392039000, 'abdb413e', '{"type":"room","room":"room:den","userId":"01a2abb5-884b-774c-8a28-60d297c8b3e6"}');
INSERT INTO changes VALUES (10, 1930392039000, 'abdb413e', '{"type":"account","userId":"01a2abb5-8c5f-7208-bf9a-f309d34ccfdf"}');
INSERT INTO changes VALUES (11, 1930392039000, 'abdb413e', '{"type":"account","userId":"01a2abb5-8c5f-7208-bf9a-f309d34ccfdf"}');
INSERT INTO changes VALUES (12, 1930392039000, 'abdb413e', '{"type":"endpoint","endpointId":"fdOMuK4TFOnW96eYPyiwQdtJ"}');
INSERT INTO changes VALUES (13, 1930392039000, 'abdb413e', '{"type":"addressBan","banId":"01a2abb5-8d90-715b-9e69-790e490c0f1f"}');
INSERT INTO changes VALUES (14, 1930392039000, 'abdb413e', '{"type":"addressImport","importId":"01a2abb5-8dac-75e5-9d0b-f29554f82b04"}');
INSERT INTO changes VALUES (15, 1930392040000, 'abdb413e', '{"type":"account","userId":"01a2abb5-8dfd-779e-b0f2-be34b1338a4b"}');
INSERT INTO changes VALUES (16, 1930392040000, 'abdb413e', '{"type":"account","userId":"01a2abb5-8dfd-779e-b0f2-be34b1338a4b"}');
INSERT INTO changes VALUES (17, 1930392042000, 'abdb413e', '{"type":"settings"}');
INSERT INTO changes VALUES (18, 1930392342000, 'abdb413e', '{"type":"account","userId":"01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a"}');
INSERT INTO changes VALUES (19, 1930392343000, 'abdb413e', '{"type":"room","room":"game:01a2abb5-9318-750e-9584-6db64e562f95","userId":"01a2abb5-8826-70bb-b984-46455d6930c2"}');
CREATE TABLE `chat_messages` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`audience` text NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
);
INSERT INTO chat_messages VALUES (1, 'room:den', 'everyone', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'rude-name', 'Buy gold 💰', 1930392039000);
CREATE TABLE `endpoints` (
	`id` text PRIMARY KEY NOT NULL,
	`owner_id` text NOT NULL,
	`name` text NOT NULL,
	`mode` text NOT NULL,
	`prefix` text,
	`created_at` integer NOT NULL,
	`last_activity_at` integer,
	`disabled_at` integer,
	`disabled_reason` text
);
INSERT INTO endpoints VALUES ('fdOMuK4TFOnW96eYPyiwQdtJ', '01a2abb5-8826-70bb-b984-46455d6930c2', 'Lamp', 'json', NULL, 1930392039000, NULL, 1930392039000, 'It’s a "reason", with \ and 理由');
CREATE TABLE `erased_marks` (
	`hash` text NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2abb5-8dfd-779e-b0f2-be34b1338a4b');
INSERT INTO erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2abb5-8dfd-779e-b0f2-be34b1338a4b');
CREATE TABLE `evidence_messages` (
	`report_id` text NOT NULL,
	`position` integer NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`seal` text NOT NULL
);
INSERT INTO evidence_messages VALUES ('01a2abb5-8cd4-7315-882e-617d42ac2147', 0, '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'rude-name', 'Buy gold 💰', 1930392039000, 'UvPjRG8vcGGY1vq_iwDhhpIv3XiBRO2waIQaJGCWuHk');
CREATE TABLE `footprints` (
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`first_seen_at` integer NOT NULL,
	`last_seen_at` integer NOT NULL
);
INSERT INTO footprints VALUES ('01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO footprints VALUES ('01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO footprints VALUES ('01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO footprints VALUES ('01a2abb5-86f6-705f-afeb-70ae360ff08c', 'address', '192.0.2.4', 1930392034000, 1930392034000);
INSERT INTO footprints VALUES ('01a2abb5-86f6-705f-afeb-70ae360ff08c', 'device', 'shared-device', 1930392034000, 1930392034000);
INSERT INTO footprints VALUES ('01a2abb5-8826-70bb-b984-46455d6930c2', 'address', '192.0.2.5', 1930392035000, 1930392035000);
INSERT INTO footprints VALUES ('01a2abb5-8826-70bb-b984-46455d6930c2', 'device', 'shared-device', 1930392035000, 1930392035000);
INSERT INTO footprints VALUES ('01a2abb5-884b-774c-8a28-60d297c8b3e6', 'address', '192.0.2.6', 1930392036000, 1930392036000);
INSERT INTO footprints VALUES ('01a2abb5-8826-70bb-b984-46455d6930c2', 'address', '192.0.2.7', 1930392037000, 1930392037000);
INSERT INTO footprints VALUES ('01a2abb5-890c-777d-8e0e-464e285285e6', 'address', '192.0.2.8', 1930392038000, 1930392038000);
INSERT INTO footprints VALUES ('01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'address', '192.0.2.9', 1930392039000, 1930392039000);
INSERT INTO footprints VALUES ('01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'address', '192.0.2.11', 1930392041000, 1930392041000);
INSERT INTO footprints VALUES ('01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'address', '192.0.2.12', 1930392042000, 1930392042000);
CREATE TABLE `former_names` (
	`username_key` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO former_names VALUES ('rude-name', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf');
CREATE TABLE `game_moves` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`game_id` text NOT NULL,
	`position` integer NOT NULL,
	`seat` integer NOT NULL,
	`move` text,
	`by` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO game_moves VALUES (1, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 1, 0, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (2, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 2, 0, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (3, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 3, 1, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (4, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 4, 1, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (5, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 5, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (6, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 6, 0, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (7, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 7, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (8, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 8, 1, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (9, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 9, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (10, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 10, 0, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (11, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 11, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (12, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 12, 1, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (13, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 13, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (14, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 14, 0, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (15, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 15, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (16, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 16, 1, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (17, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 17, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (18, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 18, 0, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (19, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 19, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (20, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 20, 1, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (21, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 21, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (22, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 22, 0, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (23, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 23, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (24, '01a2abb5-8a01-7140-adbe-429f5aadbf52', 24, 1, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (25, '01a2abb5-9318-750e-9584-6db64e562f95', 1, 0, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (26, '01a2abb5-9318-750e-9584-6db64e562f95', 2, 0, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (27, '01a2abb5-9318-750e-9584-6db64e562f95', 3, 1, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (28, '01a2abb5-9318-750e-9584-6db64e562f95', 4, 1, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (29, '01a2abb5-9318-750e-9584-6db64e562f95', 5, 0, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (30, '01a2abb5-9318-750e-9584-6db64e562f95', 6, 0, '{"type":"swap","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (31, '01a2abb5-9318-750e-9584-6db64e562f95', 7, 1, '{"type":"take"}', 'player', 1930392343000);
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL,
	`active` integer DEFAULT false NOT NULL
);
INSERT INTO game_seats VALUES ('01a2abb5-8a01-7140-adbe-429f5aadbf52', 0, '01a2abb5-86f6-705f-afeb-70ae360ff08c', 0, 0);
INSERT INTO game_seats VALUES ('01a2abb5-8a01-7140-adbe-429f5aadbf52', 1, '01a2abb5-8826-70bb-b984-46455d6930c2', 0, 0);
INSERT INTO game_seats VALUES ('01a2abb5-9318-750e-9584-6db64e562f95', 0, '01a2abb5-86f6-705f-afeb-70ae360ff08c', 0, 1);
INSERT INTO game_seats VALUES ('01a2abb5-9318-750e-9584-6db64e562f95', 1, '01a2abb5-8826-70bb-b984-46455d6930c2', 0, 1);
CREATE TABLE `games` (
	`id` text PRIMARY KEY NOT NULL,
	`code` text NOT NULL,
	`game` text NOT NULL,
	`rules_version` integer NOT NULL,
	`options` text NOT NULL,
	`host_id` text NOT NULL,
	`status` text NOT NULL,
	`seed` text,
	`move_count` integer DEFAULT 0 NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`failures` integer DEFAULT 0 NOT NULL,
	`turn` integer,
	`due_at` integer,
	`phase` text,
	`round` integer,
	`result` text,
	`end_reason` text,
	`created_at` integer NOT NULL,
	`started_at` integer,
	`ended_at` integer,
	`idle_since` integer NOT NULL
);
INSERT INTO games VALUES ('01a2abb5-8a01-7140-adbe-429f5aadbf52', 'B6CGNB', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 'completed', 'okhLIGnJ_Hxp6rcbA4SkUB_o1-R1fncLs9CPrxdomjw', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":1,"scores":[37,20]}', NULL, 1930392038000, 1930392038000, 1930392038000, 1930392038000);
INSERT INTO games VALUES ('01a2abb5-9318-750e-9584-6db64e562f95', 'SDKRAK', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 'running', 'zrmCur59mL5tlUJGahakaOla6FEVStcjVmL97ejLXW0', 7, 9, 0, 1, 1930392403000, 'place', 1, NULL, NULL, 1930392343000, 1930392343000, NULL, 1930392343000);
CREATE TABLE `invites` (
	`id` text PRIMARY KEY NOT NULL,
	`code` text NOT NULL,
	`note` text,
	`max_uses` integer NOT NULL,
	`use_count` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`expires_at` integer,
	`revoked_at` integer
);
INSERT INTO invites VALUES ('01a2abb5-8661-746b-b206-8533dcb8b704', 'GPCGZA494G5J', 'It’s a "reason", with \ and 理由', 2, 1, 1930392033000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', 1930996833000, NULL);
CREATE TABLE `link_tokens` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` integer NOT NULL
);
INSERT INTO link_tokens VALUES ('6fVm91y1V1XcgCezdt215z0oB4B-NZOkVyoNAd8t2VQ', 'verify', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 1930478434000);
INSERT INTO link_tokens VALUES ('7QqLjAzi1Wm-aq4idGd4WaeE6JFrGlYYOFxBcnJfMxk', 'reset', '01a2abb5-890c-777d-8e0e-464e285285e6', 1930478438000);
CREATE TABLE `logins` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`granted_role` text NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	`second_factor` integer DEFAULT false NOT NULL,
	`parent_login_id` text,
	`revoked_for` text
);
INSERT INTO logins VALUES ('01a2abb5-841d-7779-9ea6-319380f35228', '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'game', 'admin', 1930392001000, 1932984001000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-84b3-765a-ba0f-cb225d3358f1', '01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'game', 'player', 1930392002000, 1932984002000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-8541-719d-9d6c-1c82af16f49b', '01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'game', 'moderator', 1930392003000, 1932984003000, 1, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-86ff-71d4-9935-1b5554753072', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 'game', 'player', 1930392034000, 1932984034000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-8828-7456-97b0-16b3c2d41507', '01a2abb5-8826-70bb-b984-46455d6930c2', 'game', 'player', 1930392035000, 1932984035000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-8854-72bc-96d1-eb2c1e188793', '01a2abb5-884b-774c-8a28-60d297c8b3e6', 'game', 'player', 1930392036000, 1932984036000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-88ce-72b1-9772-ddb2310920fe', '01a2abb5-8826-70bb-b984-46455d6930c2', 'game', 'player', 1930392037000, 1932984037000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2abb5-890d-70cd-a518-dc8a42a5f64d', '01a2abb5-890c-777d-8e0e-464e285285e6', 'game', 'player', 1930392038000, 1932984038000, 0, NULL, 'password');
INSERT INTO logins VALUES ('01a2abb5-89a2-728e-bd36-1965bef2d94f', '01a2abb5-8998-7728-a827-61a721d327a0', 'game', 'player', 1930392038000, 1932984038000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-8c60-773d-b472-943f72b2dcb1', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'game', 'player', 1930392039000, 1932984039000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abb5-8dff-71b4-a2ea-b0f9f35582df', '01a2abb5-8dfd-779e-b0f2-be34b1338a4b', 'game', 'player', 1930392040000, 1932984040000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2abb5-8f3d-766d-87a9-ef3634b84ae4', '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'game', 'player', 1930392041000, 1932984041000, 0, NULL, 'ban');
INSERT INTO logins VALUES ('01a2abb5-8f6c-71f8-809b-353617f8658e', '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'game', 'player', 1930392042000, 1932984042000, 0, NULL, NULL);
CREATE TABLE `mail_log` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`kind` text NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text
);
INSERT INTO mail_log VALUES ('01a2abb5-871d-7407-9081-e2b175fef549', 1930392034000, 'verification', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 'sent', 1, NULL);
CREATE TABLE `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
INSERT INTO meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO meta VALUES ('audit_head', '{"seq":22,"hash":"9JK11nKEXGAWI91Tv4p11H2HrEYbo4LPPMmse8Idu9c","seal":"e1pIWe3cGmKn-8lHbT-U6dVtoIS3r9eD3zgqpemZkNY"}');
INSERT INTO meta VALUES ('settings', '{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO meta VALUES ('erasures_finished', '1930391742000');
CREATE TABLE `past_members` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	`left_at` integer NOT NULL
);
INSERT INTO past_members VALUES (1, 'room:den', '01a2abb5-884b-774c-8a28-60d297c8b3e6', 1930392039000, 1930392039000);
CREATE TABLE `reports` (
	`id` text PRIMARY KEY NOT NULL,
	`case_id` text NOT NULL,
	`user_id` text NOT NULL,
	`reporter_id` text,
	`reporter_upheld` integer NOT NULL,
	`reporter_decided` integer NOT NULL,
	`category` text NOT NULL,
	`text` text NOT NULL,
	`room` text,
	`message_count` integer NOT NULL,
	`game_id` text,
	`game_seq` integer,
	`created_at` integer NOT NULL,
	`outcome` text
);
INSERT INTO reports VALUES ('01a2abb5-8cd4-7315-882e-617d42ac2147', '01a2abb5-8cd3-740c-a5ed-71db7a2d9acb', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930392039000, 'upheld');
INSERT INTO reports VALUES ('01a2abb5-8d5f-77cc-9030-79d7c98730a6', '01a2abb5-8d5f-77cc-9030-775ae9e23275', '01a2abb5-8826-70bb-b984-46455d6930c2', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930392039000, NULL);
CREATE TABLE `room_members` (
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL
);
INSERT INTO room_members VALUES ('room:den', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 1930392039000);
INSERT INTO room_members VALUES ('room:den', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 1930392039000);
INSERT INTO room_members VALUES ('room:den', '01a2abb5-8826-70bb-b984-46455d6930c2', 1930392039000);
CREATE TABLE `rooms` (
	`room` text PRIMARY KEY NOT NULL,
	`owner_id` text,
	`visibility` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO rooms VALUES ('room:den', '01a2abb5-86f6-705f-afeb-70ae360ff08c', 'private', 1930392039000);
CREATE TABLE `sanctions` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`reason` text,
	`note` text,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`expires_at` integer,
	`settled_at` integer
);
INSERT INTO sanctions VALUES ('01a2abb5-8d04-77b7-89a2-bc9d6e7242ac', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', 1930395639000, NULL);
INSERT INTO sanctions VALUES ('01a2abb5-8d24-768f-a70d-7350d2dc0a0a', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, NULL);
INSERT INTO sanctions VALUES ('01a2abb5-8d3a-77ff-aedc-fd84bb65fca7', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'note', NULL, 'Two
lines', 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, NULL);
INSERT INTO sanctions VALUES ('01a2abb5-8d48-7731-adaa-fc23eef58bdf', '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930392039000, '{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"}', NULL, NULL);
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`confirmed` integer NOT NULL,
	`last_step` integer NOT NULL,
	`recovery_hashes` text NOT NULL
);
INSERT INTO second_factors VALUES ('01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'TDp1ZD8jP3GxNrVu912LrE49c45w4kx-raZE-oIyOdM', 1, 64346400, '["DpJrqNXR8vYwW7Z3nuENIr17764Tc-Q_NUC_pEoCYEM","aUn7DJ8MTDVkT6zAJw9f1VbJgM9tqqns1kK0-CyYBjY","B5MAtzWV5zlXvOcYxpspuIbw3Zo8ta9A41W4CZ47ADc","wA1oxMBchVBmkQD1zadeQIw0C-VSI6VfhBW1Dw-UqWU","SVIBTwcBnCoNwgHUgRCAl92sqR-BjvENumDLgipnd14","tokC5Xr8uoc8R7XIYSAq2UIOxmxCNE-HU0jo6C6yv48","p3S0StrAOslR53h56RpzOtIs_I3edBmhB4Xpa0Ed6j4","r4__HtTM4rwHFlcxRu9agHfKtQTinoyLVZ_tpYQahf0","5vJ0i6nxZceKbeVOiRG67gmANhxfGe1Lv4XOoN8iJtE","mdq-5doCynaoDwD9BMvj_S4NG4_P6SsAWE69LFmZc4Q"]');
CREATE TABLE `security_events` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`type` text NOT NULL,
	`blocked` integer NOT NULL,
	`message` text NOT NULL,
	`route` text,
	`user_id` text,
	`connection_id` text,
	`address` text,
	`network` text,
	`user_agent` text,
	`details` text,
	`count` integer NOT NULL
);
INSERT INTO security_events VALUES (2, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-8f6c-71f8-809b-30eb8578fafa', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (3, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-8f6c-71f8-809b-30eb8578fafa', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (4, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-8f6c-71f8-809b-30eb8578fafa', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (5, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-8f6c-71f8-809b-30eb8578fafa', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (6, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abb5-8f6c-71f8-809b-30eb8578fafa', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO security_events VALUES (7, 1930392342000, 'user_banned', 0, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', NULL, NULL, NULL, NULL, '{"banId":"01a2abb5-928d-7434-82f8-339b30a7978e"}', 1);
INSERT INTO security_events VALUES (8, 1930392343000, 'login_failed', 1, 'Sign-in refused: the account is banned.', 'auth.login', '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"banned"}', 1);
CREATE TABLE `sign_in_attempts` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`address` text NOT NULL,
	`user_agent` text,
	`device_id` text,
	`count` integer NOT NULL
);
INSERT INTO sign_in_attempts VALUES (1, 1930392001000, '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (2, 1930392003000, '01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (3, 1930392037000, '01a2abb5-8826-70bb-b984-46455d6930c2', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (4, 1930392342000, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (5, 1930392342000, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (6, 1930392342000, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (7, 1930392342000, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (8, 1930392342000, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (9, 1930392342000, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'locked', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (10, 1930392343000, '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'banned', '192.0.2.13', 'node', NULL, 1);
CREATE TABLE `sign_in_states` (
	`user_id` text PRIMARY KEY NOT NULL,
	`failures_in_row` integer NOT NULL,
	`failures_toward_lock` integer NOT NULL,
	`last_failed_at` integer NOT NULL,
	`locked_until` integer NOT NULL,
	`suspicious_until` integer NOT NULL,
	`flagged` integer NOT NULL,
	`failure_times` text NOT NULL,
	`attempt_addresses` text NOT NULL,
	`known_addresses` text NOT NULL,
	`last_sign_in_at` integer NOT NULL,
	`last_sign_in_address` text,
	`score` integer NOT NULL,
	`status` text,
	`rescore_at` integer
);
INSERT INTO sign_in_states VALUES ('01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-84b2-73ff-8daf-b0a6982539f1', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-86f6-705f-afeb-70ae360ff08c', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.4","at":1930392034000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930392034000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-8826-70bb-b984-46455d6930c2', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.7","at":1930392037000},{"bucket":"192.0.2.5","at":1930392035000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930392037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-884b-774c-8a28-60d297c8b3e6', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.6","at":1930392036000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930392036000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-890c-777d-8e0e-464e285285e6', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.8","at":1930392038000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930392038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.9","at":1930392039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930392039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.11","at":1930392041000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930392041000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abb5-8f6c-71f8-809b-30eb8578fafa', 6, 0, 1930392342000, 1930393242000, 1930478742000, 0, '[1930392342000,1930392342000,1930392342000,1930392342000,1930392342000,1930392342000]', '[{"bucket":"192.0.2.12","at":1930392342000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":1930393242000}]', 1930392042000, '192.0.2.12', 70, 'locked', 1930393242000);
CREATE TABLE `stats_snapshots` (
	`at` integer PRIMARY KEY NOT NULL,
	`online` integer NOT NULL,
	`active_games` integer NOT NULL,
	`sign_ups` integer NOT NULL,
	`game_events` integer NOT NULL
);
INSERT INTO stats_snapshots VALUES (1930392000000, 0, 0, 11, 24);
CREATE TABLE `users` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`username` text NOT NULL,
	`username_key` text NOT NULL,
	`email` text,
	`email_key` text,
	`email_verified` integer DEFAULT false NOT NULL,
	`password_hash` text,
	`guest_hash` text,
	`external_id` text,
	`must_reset_password` integer DEFAULT false NOT NULL,
	`role` text NOT NULL,
	`muted_until` integer DEFAULT 0 NOT NULL,
	`has_notices` integer DEFAULT false NOT NULL,
	`banned_until` integer DEFAULT 0 NOT NULL,
	`invite_id` text,
	`games_played` integer DEFAULT 0 NOT NULL,
	`games_won` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	`last_seen_at` integer,
	`erased_at` integer
);
INSERT INTO users VALUES (1, '01a2abb5-834e-750e-9b0d-1bd6caf2e16b', 'admin', 'admin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$LaVfmmtQ5tk/orlsvQ/png$EndoKRdzjLApl2TaAOTnGt83Z5nj/0+/cSnEbzRNjjA', NULL, NULL, 0, 'admin', 0, 0, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL);
INSERT INTO users VALUES (2, '01a2abb5-84b2-73ff-8daf-b0a6982539f1', 'moderator', 'moderator', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$JRjV2/gsqWg5g/vwhD6ANA$85sJBhnqgv2RFCdtMVKDGUSdJImGIu/RvyVLew7Ewlc', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 1930392002000, 1930392003000, NULL);
INSERT INTO users VALUES (3, '01a2abb5-86f6-705f-afeb-70ae360ff08c', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$fQS549BBK272rCNmQuWqeg$4n6Xvif7AEB7xBG9Rj/REWtyXdXWnTFB2L+/Tk3GL2Q', NULL, NULL, 0, 'player', 0, 0, 0, '01a2abb5-8661-746b-b206-8533dcb8b704', 1, 0, 1930392034000, 1930392034000, NULL);
INSERT INTO users VALUES (4, '01a2abb5-8826-70bb-b984-46455d6930c2', 'rival', 'rival', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$m5quxRXKCWqcOTXru28+iQ$f+KLSohzsRbFf68kIJecPztd5F5iy95TOFydCsotMOA', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 1, 1, 1930392035000, 1930392037000, NULL);
INSERT INTO users VALUES (5, '01a2abb5-884b-774c-8a28-60d297c8b3e6', 'guest', 'guest', NULL, NULL, 0, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392036000, 1930392036000, NULL);
INSERT INTO users VALUES (6, '01a2abb5-890c-777d-8e0e-464e285285e6', 'forgetful', 'forgetful', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$d5N5WHpjjU/OMfnJjWWuOw$lq7V6B9zunM+voBKKXggvqihTwv9Cxy0bj5bUwqmr0s', NULL, NULL, 1, 'player', 0, 0, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO users VALUES (7, '01a2abb5-8998-7728-a827-61a721d327a0', 'player-b3jhtgm', 'player-b3jhtgm', NULL, NULL, 0, NULL, NULL, 'studio:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO users VALUES (8, '01a2abb5-8c5f-7208-bf9a-f309d34ccfdf', 'muted', 'muted', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$Dx095Rfp6m4d2QPvz+2dQA$PF4m8aQ+oqQccFKJ+WfzfKWoIjlP7aYUpZRKn+TYLTk', NULL, NULL, 0, 'player', 1930395639000, 1, 0, NULL, 0, 0, 1930392039000, 1930392039000, NULL);
INSERT INTO users VALUES (9, '01a2abb5-8dfd-779e-b0f2-be34b1338a4b', 'erased-338a4b', 'erased-338a4b:9', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 1930392040000, NULL, 1930392040000);
INSERT INTO users VALUES (10, '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', 'banned', 'banned', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$Q6MFwVqStpVVEhJld1HkKw$KroPz1A4GJOz9eG9BoD7xSbKMX9M7wv1IMR7YiT07vg', NULL, NULL, 0, 'player', 0, 0, 1930395942000, NULL, 0, 0, 1930392041000, 1930392041000, NULL);
INSERT INTO users VALUES (11, '01a2abb5-8f6c-71f8-809b-30eb8578fafa', 'locked', 'locked', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$T+mTnOlqjocJBenYfTwHQQ$ykBHZwXy3sPKm/OOFF4Bvt49Ph2wzOxz+II4NHcIxs0', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392042000, 1930392042000, NULL);
CREATE TABLE `webhook_deliveries` (
	`id` text PRIMARY KEY NOT NULL,
	`webhook_id` text NOT NULL,
	`event` text NOT NULL,
	`created_at` integer NOT NULL,
	`data` text NOT NULL,
	`personal` text,
	`user_id` text,
	`text` text,
	`author_id` text,
	`status` text NOT NULL,
	`due_at` integer NOT NULL,
	`failures` integer NOT NULL,
	`attempts` text NOT NULL
);
INSERT INTO webhook_deliveries VALUES ('01a2abb5-8eb7-739f-a155-afd21bb9549a', '01a2abb5-89c0-7712-9b78-49bf14df5db6', 'user.banned', 1930392040000, '{"player":{"id":"01a2abb5-8dfd-779e-b0f2-be34b1338a4b","username":null,"externalId":null},"banId":"01a2abb5-8eb1-71be-a5ce-9b7142a6f6dd","expiresAt":null,"actor":{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"},"reason":null}', NULL, '01a2abb5-8dfd-779e-b0f2-be34b1338a4b', NULL, NULL, 'delivered', 1930392040000, 0, '[{"at":"2031-03-04T12:00:40.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO webhook_deliveries VALUES ('01a2abb5-9290-75de-a3ef-412316d648f3', '01a2abb5-89c0-7712-9b78-49bf14df5db6', 'user.banned', 1930392342000, '{"player":{"id":"01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a","username":null,"externalId":null},"banId":"01a2abb5-928d-7434-82f8-339b30a7978e","expiresAt":"2031-03-04T13:05:42.000Z","actor":{"type":"user","id":"01a2abb5-834e-750e-9b0d-1bd6caf2e16b"},"reason":null}', '{"player":{"id":"01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2abb5-8f3c-77f9-bb0c-af6f2c05d64a', NULL, NULL, 'pending', 1930392347000, 1, '[{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
CREATE TABLE `webhooks` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`sealed_url` text NOT NULL,
	`format` text NOT NULL,
	`events` text NOT NULL,
	`enabled` integer NOT NULL,
	`created_at` integer NOT NULL,
	`secret_version` integer NOT NULL,
	`rotated_at` integer,
	`busy_until` integer NOT NULL,
	`lease_id` text,
	`last_attempt` text
);
INSERT INTO webhooks VALUES ('01a2abb5-89c0-7712-9b78-49bf14df5db6', 'Backend', 'ngFxULfXgDTMvaBCFKq-yeAOgW6Wgo87PlGQlZi26t65WG9FxIiM67D9H1qHkhumPCFF7jO-4Gtn5nykcCO5esg', 'standard', '["user.banned"]', 1, 1930392038000, 2, 1930392038000, 0, NULL, '{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}');
CREATE VIRTUAL TABLE user_search USING fts5(grams, content = '', contentless_delete = 1, detail = none, tokenize = ascii);
DELETE FROM user_search_config;
INSERT INTO user_search_config VALUES ('version', 4);
DELETE FROM user_search_data;
INSERT INTO user_search_data VALUES (1, X'0D8315');
INSERT INTO user_search_data VALUES (10, X'00000000FF000001010D0F000D0101010101000001020101020200000103010103030000010401010404000001050101050500000106010106060000010701010707000001080101080801010109010109090000010A01010A0A0101010B01010B0B0000010C01010C0C0000010D01010D0D000001');
INSERT INTO user_search_data VALUES (137438953473, X'0000003D04306E363101040236340106023664010301340104023664010602363901030139010402366501030164010402363901060236650103016501040605050405050405040505');
INSERT INTO user_search_data VALUES (274877906945, X'0000006E04306E3631020402373402060236660203013402040236350206023732020301350204023732020602363102030164020402366602060236340203016602040236340206023635020402373202020237320204023631020602373402030134020402366602060237320204060505040505040505040505040505050505050405');
INSERT INTO user_search_data VALUES (412316860417, X'0000012104306532650304023633030602366603020234300304023635030602373803020236310304023664030602373003040237390306023635030301330304023666030602366403030135030402326503060236330304023732030602343003050138030602363103030163030402363103060237390305013503060232650303016403040237300306023663030301660304023664030202373003040236630306023631030701350303013203040234300306023635030301380304023631030602366403030139030402363503060237320301056E6430623303060464313830030A04643062650305013803060464306233030A046431383003050161030501650306046430626103030331383003060464306265030A0464306261030406050505050505050505050405050405050505040504050504050405050405050505040405050405050405050807070407070404070607');
INSERT INTO user_search_data VALUES (549755813889, X'0000003E04306E36310404023663040301390404023736040602363104030163040202373204040236390406023736040301360404023631040602366304040605040505040505050405');
INSERT INTO user_search_data VALUES (687194767361, X'0000003E04306E36350504023733050602373405030137050402373505060236350502023733050402373405030134050301350504023635050602373305040605050405050505040405');
INSERT INTO user_search_data VALUES (824633720833, X'0000007204306E36350604023734060602363606030136060402366606060237320604023735060602366306030137060402363506060237340603016306030166060402373206060236370602023732060402363706060236350603013406040236360606023735060301350604023663060406050504050505050405050404050505050504050504');
INSERT INTO user_search_data VALUES (962072674305, X'000000BE04306E326407040236320706023333070202333307040236610706023638070202363107040237390706023635070301320704023333070602366107030135070402373207060232640703013707040236640703013807040237340706023637070301610704023638070602373407030163070402363107060237390703016407020237300704023663070602363107030132070402326407060236320703013407040236370706023664070301390704023635070602373207040605050505050505050405050405050405040505040505040505040505050405050405050405');
INSERT INTO user_search_data VALUES (1099511627777, X'0000007304306E3264080402366508060236310802023631080402366408060236350803013408040236350806023264080301350804023264080602366508030164080402363508030165080402363108060236640802023732080402373508060236340803013508040236340806023635080406050505050504050504050504050405050505050405');
INSERT INTO user_search_data VALUES (1236950581249, X'0000003E04306E36340803013508040236340803016408040237350806023734080202373408040236350806023634080301350804023734080602363508040604050405050505050405');
INSERT INTO user_search_data VALUES (1374389534721, X'00000125043065326509040236330906023666090202343009040236350906023738090202363109040236640906023730090402373309060236350903013309040236660906023664090301340904023430090602363509030135090402326509060236330904023634090602343009040237320906023631090501380906023631090301630904023635090602326509030164090402373009060236630903016609040236640902023730090402366309060236350903013209040236310906023733090301330904023635090602363409030138090402363109060236640901036E3631090402373609060236350903013509040236310906023736090402373209030163090402363509060236310902023732090301360904023635090602373209040605050505050505050505040505040505040505050505050405040505040505040505050504050504050504050506050504050505040505050405');
INSERT INTO user_search_data VALUES (1511828488193, X'000000BF04306E32640904023333090602333309020233330904023333090602333809050138090602363109030134090402363209060233610903013809040236310906023334090301390903016109040233390902023631090402333409060236320904023733090602363509030132090402336109060233390903013409040232640906023333090301350904023634090602326409040237320906023631090202373209040236310906023733090301330904023635090602363409040605050505050405040505040505040405050505050504050504050504050505050505050405');
INSERT INTO user_search_data VALUES (1649267441665, X'0000004604306E36310A040236650A060236650A0301320A040236310A060236650A0301340A0301350A040236340A0301650A040236350A060236340A0501650A060236350A0406050504050504040504050504');
INSERT INTO user_search_data VALUES (1786706395137, X'0000004B04306E36330B040236620B060236350B0301340B0301350B040236340B0301620B040236350B060236340B0301630B040236660B060236330B0301660B040236330B060236620B040605050404050405050405050405');
INSERT INTO user_search_data VALUES (9008298766368768, X'04000000000000010000000000000000000000000000000000000000000000000000000000000000000000080000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
INSERT INTO user_search_data VALUES (9008573644275712, X'04000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000900000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
DELETE FROM user_search_docsize;
INSERT INTO user_search_docsize VALUES (1, X'0F', 1);
INSERT INTO user_search_docsize VALUES (2, X'1B', 2);
INSERT INTO user_search_docsize VALUES (3, X'45', 3);
INSERT INTO user_search_docsize VALUES (4, X'0F', 4);
INSERT INTO user_search_docsize VALUES (5, X'0F', 5);
INSERT INTO user_search_docsize VALUES (6, X'1B', 6);
INSERT INTO user_search_docsize VALUES (7, X'2A', 7);
INSERT INTO user_search_docsize VALUES (8, X'0F', 9);
INSERT INTO user_search_docsize VALUES (9, X'2D', 11);
INSERT INTO user_search_docsize VALUES (10, X'12', 12);
INSERT INTO user_search_docsize VALUES (11, X'12', 13);
DELETE FROM user_search_idx;
INSERT INTO user_search_idx VALUES (1, X'', 2);
INSERT INTO user_search_idx VALUES (2, X'', 2);
INSERT INTO user_search_idx VALUES (3, X'', 2);
INSERT INTO user_search_idx VALUES (4, X'', 2);
INSERT INTO user_search_idx VALUES (5, X'', 2);
INSERT INTO user_search_idx VALUES (6, X'', 2);
INSERT INTO user_search_idx VALUES (7, X'', 2);
INSERT INTO user_search_idx VALUES (8, X'', 2);
INSERT INTO user_search_idx VALUES (9, X'', 2);
INSERT INTO user_search_idx VALUES (10, X'', 2);
INSERT INTO user_search_idx VALUES (11, X'', 2);
INSERT INTO user_search_idx VALUES (12, X'', 2);
INSERT INTO user_search_idx VALUES (13, X'', 2);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES ('users', 11);
INSERT INTO sqlite_sequence VALUES ('sign_in_attempts', 10);
INSERT INTO sqlite_sequence VALUES ('changes', 19);
INSERT INTO sqlite_sequence VALUES ('game_moves', 31);
INSERT INTO sqlite_sequence VALUES ('chat_messages', 1);
INSERT INTO sqlite_sequence VALUES ('past_members', 1);
INSERT INTO sqlite_sequence VALUES ('security_events', 8);
CREATE UNIQUE INDEX `users_id` ON `users` (`id`);
CREATE UNIQUE INDEX `users_username` ON `users` (`username_key`);
CREATE UNIQUE INDEX `users_email` ON `users` (`email_key`);
CREATE UNIQUE INDEX `users_guest` ON `users` (`guest_hash`) WHERE guest_hash is not null;
CREATE UNIQUE INDEX `users_external` ON `users` (`external_id`) WHERE external_id is not null;
CREATE INDEX `users_role` ON `users` (`role`,`seq`);
CREATE INDEX `users_invite` ON `users` (`invite_id`,`seq`) WHERE invite_id is not null;
CREATE INDEX `users_erased` ON `users` (`seq`) WHERE erased_at is not null;
CREATE INDEX `users_banned` ON `users` (`seq`,`banned_until`,`erased_at`,`username_key`,`email_key`) WHERE banned_until > 0;
CREATE INDEX `users_created` ON `users` (`created_at`);
CREATE INDEX `users_last_seen` ON `users` (`last_seen_at`);
CREATE INDEX `users_ranking` ON `users` (games_won desc,`games_played`,`seq`) WHERE games_played >= 5;
CREATE INDEX `logins_user` ON `logins` (`user_id`);
CREATE INDEX `logins_expiry` ON `logins` (`expires_at`);
CREATE INDEX `link_tokens_user` ON `link_tokens` (`user_id`);
CREATE INDEX `sign_in_attempts_time` ON `sign_in_attempts` (`created_at`);
CREATE INDEX `sign_in_attempts_user` ON `sign_in_attempts` (`user_id`,`created_at`,`seq`);
CREATE INDEX `sign_in_attempts_failed` ON `sign_in_attempts` (`user_id`,`created_at`,`seq`) WHERE outcome <> 'success';
CREATE INDEX `bans_user` ON `bans` (`user_id`,`ends_at`);
CREATE INDEX `bans_end` ON `bans` (`ends_at`);
CREATE INDEX `bans_time` ON `bans` (`created_at`,`id`);
CREATE UNIQUE INDEX `invites_code` ON `invites` (`code`);
CREATE INDEX `invites_time` ON `invites` (`created_at`,`id`);
CREATE INDEX `audit_time` ON `audit_entries` (`created_at`,`seq`);
CREATE INDEX `audit_action` ON `audit_entries` (`action`,`created_at`,`seq`);
CREATE INDEX `audit_actor` ON `audit_entries` (`actor_id`,`created_at`,`seq`);
CREATE INDEX `audit_actor_action` ON `audit_entries` (`actor_id`,`action`,`created_at`,`seq`);
CREATE INDEX `audit_actor_target_type` ON `audit_entries` (`actor_id`,`target_type`,`created_at`,`seq`);
CREATE INDEX `audit_action_target_type` ON `audit_entries` (`action`,`target_type`,`created_at`,`seq`);
CREATE INDEX `audit_target` ON `audit_entries` (`target_id`,`created_at`,`seq`);
CREATE INDEX `audit_target_action` ON `audit_entries` (`target_id`,`action`,`created_at`,`seq`);
CREATE INDEX `audit_target_type` ON `audit_entries` (`target_type`,`created_at`,`seq`);
CREATE INDEX `security_events_feed` ON `security_events` (`type`,`created_at`,`seq`,`count`);
CREATE INDEX `security_events_of_user` ON `security_events` (`user_id`,`type`,`created_at`,`seq`,`count`);
CREATE INDEX `security_events_of_network` ON `security_events` (`network`,`type`,`created_at`,`seq`,`count`);
CREATE INDEX `security_events_of_user_on_network` ON `security_events` (`user_id`,`network`,`type`,`created_at`,`seq`,`count`);
CREATE INDEX `sign_in_states_score` ON `sign_in_states` (`score`,`user_id`) WHERE status is not null;
CREATE INDEX `sign_in_states_failures` ON `sign_in_states` (`failures_in_row`,`user_id`) WHERE status is not null;
CREATE INDEX `sign_in_states_last_failure` ON `sign_in_states` (`last_failed_at`,`user_id`) WHERE status is not null;
CREATE INDEX `sign_in_states_status` ON `sign_in_states` (`status`,`score`,`user_id`) WHERE status is not null;
CREATE INDEX `sign_in_states_rescore` ON `sign_in_states` (`rescore_at`) WHERE rescore_at is not null;
CREATE UNIQUE INDEX `footprints_user` ON `footprints` (`user_id`,`kind`,`value`);
CREATE INDEX `footprints_value` ON `footprints` (`kind`,`value`,`last_seen_at`);
CREATE UNIQUE INDEX `erased_marks_hash` ON `erased_marks` (`hash`,`user_id`);
CREATE UNIQUE INDEX `api_keys_hash` ON `api_keys` (`hash`);
CREATE INDEX `api_keys_time` ON `api_keys` (`created_at`,`id`);
CREATE INDEX `mail_log_time` ON `mail_log` (`created_at`,`id`);
CREATE INDEX `mail_log_user` ON `mail_log` (`user_id`);
CREATE INDEX `chat_room` ON `chat_messages` (`room`,`seq`);
CREATE INDEX `chat_time` ON `chat_messages` (`sent_at`);
CREATE INDEX `chat_user` ON `chat_messages` (`user_id`);
CREATE INDEX `past_members_user` ON `past_members` (`user_id`,`room`);
CREATE INDEX `past_members_time` ON `past_members` (`left_at`);
CREATE UNIQUE INDEX `cases_one_open` ON `cases` (`user_id`) WHERE closed_at is null;
CREATE INDEX `cases_queue` ON `cases` (`rank`,`id`) WHERE closed_at is null;
CREATE INDEX `cases_claimant` ON `cases` (`claimant_id`) WHERE claimant_id is not null;
CREATE INDEX `cases_closed` ON `cases` (`closed_at`,`id`) WHERE closed_at is not null;
CREATE INDEX `cases_user` ON `cases` (`user_id`);
CREATE INDEX `reports_case` ON `reports` (`case_id`,`created_at`,`id`);
CREATE INDEX `reports_about` ON `reports` (`user_id`,`created_at`,`id`);
CREATE INDEX `reports_by` ON `reports` (`reporter_id`,`created_at`,`id`);
CREATE UNIQUE INDEX `evidence_report` ON `evidence_messages` (`report_id`,`position`);
CREATE INDEX `evidence_user` ON `evidence_messages` (`user_id`);
CREATE INDEX `sanctions_user` ON `sanctions` (`user_id`,`created_at`,`id`);
CREATE INDEX `former_names_user` ON `former_names` (`user_id`);
CREATE UNIQUE INDEX `appeals_ban` ON `appeals` (`ban_id`);
CREATE INDEX `appeals_time` ON `appeals` (`created_at`,`id`);
CREATE INDEX `appeals_status` ON `appeals` (`status`,`created_at`,`id`);
CREATE INDEX `appeals_user` ON `appeals` (`user_id`,`created_at`,`id`);
CREATE INDEX `address_bans_range` ON `address_bans` (`range`);
CREATE INDEX `address_bans_end` ON `address_bans` (`ends_at`);
CREATE INDEX `address_bans_import` ON `address_bans` (`import_id`,`id`);
CREATE INDEX `rooms_owner` ON `rooms` (`owner_id`);
CREATE UNIQUE INDEX `room_members_member` ON `room_members` (`room`,`user_id`);
CREATE INDEX `room_members_room` ON `room_members` (`room`,`joined_at`,`user_id`);
CREATE INDEX `room_members_user` ON `room_members` (`user_id`,`joined_at`,`room`);
CREATE INDEX `endpoints_owner` ON `endpoints` (`owner_id`);
CREATE INDEX `endpoints_time` ON `endpoints` (`created_at`,`id`);
CREATE INDEX `endpoints_disabled` ON `endpoints` (`created_at`,`id`) WHERE disabled_at is not null;
CREATE UNIQUE INDEX `games_code` ON `games` (`code`);
CREATE INDEX `games_time` ON `games` (`created_at`,`id`);
CREATE INDEX `games_status` ON `games` (`status`,`created_at`,`id`);
CREATE INDEX `games_started` ON `games` (`started_at`);
CREATE INDEX `games_ended` ON `games` (`status`,`ended_at`);
CREATE INDEX `games_due` ON `games` (`due_at`);
CREATE UNIQUE INDEX `game_seats_seat` ON `game_seats` (`game_id`,`seat`);
CREATE UNIQUE INDEX `game_seats_user` ON `game_seats` (`user_id`,`game_id`);
CREATE INDEX `game_seats_active` ON `game_seats` (`user_id`,`active`);
CREATE UNIQUE INDEX `game_moves_position` ON `game_moves` (`game_id`,`position`);
CREATE INDEX `game_moves_time` ON `game_moves` (`created_at`);
CREATE INDEX `webhook_deliveries_due` ON `webhook_deliveries` (`webhook_id`,`status`,`due_at`,`id`);
CREATE INDEX `webhook_deliveries_log` ON `webhook_deliveries` (`webhook_id`,`id`);
CREATE INDEX `webhook_deliveries_status` ON `webhook_deliveries` (`status`,`id`);
CREATE INDEX `webhook_deliveries_user` ON `webhook_deliveries` (`user_id`);
CREATE INDEX `webhook_deliveries_author` ON `webhook_deliveries` (`author_id`);
CREATE TRIGGER user_search_insert AFTER INSERT ON users BEGIN
  INSERT INTO user_search (rowid, grams) SELECT new.seq, group_concat(gram, ' ') FROM (
    WITH RECURSIVE
      fields(tag, value) AS (VALUES ('n', new.username_key), ('e', coalesce(new.email_key, ''))),
      starts(tag, value, start) AS (
        SELECT tag, value, 1 FROM fields WHERE value <> ''
        UNION ALL SELECT tag, value, start + 1 FROM starts WHERE start < length(value)
      )
    SELECT tag || hex(substr(value, start, 1)) || ' ' || tag || hex(substr(value, start, 2)) || ' ' || tag || hex(substr(value, start, 3)) AS gram FROM starts
  );
END;
CREATE TRIGGER user_search_update AFTER UPDATE OF username_key, email_key ON users BEGIN
  DELETE FROM user_search WHERE rowid = old.seq;
  INSERT INTO user_search (rowid, grams) SELECT new.seq, group_concat(gram, ' ') FROM (
    WITH RECURSIVE
      fields(tag, value) AS (VALUES ('n', new.username_key), ('e', coalesce(new.email_key, ''))),
      starts(tag, value, start) AS (
        SELECT tag, value, 1 FROM fields WHERE value <> ''
        UNION ALL SELECT tag, value, start + 1 FROM starts WHERE start < length(value)
      )
    SELECT tag || hex(substr(value, start, 1)) || ' ' || tag || hex(substr(value, start, 2)) || ' ' || tag || hex(substr(value, start, 3)) AS gram FROM starts
  );
END;
