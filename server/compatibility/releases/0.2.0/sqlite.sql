PRAGMA user_version = 9;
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
INSERT INTO address_bans VALUES ('01a2caf6-ec15-76cf-bd88-67f256adea31', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO address_bans VALUES ('01a2caf6-ec1f-720b-87ee-a4051cbc35dc-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, 9007199254740991, '01a2caf6-ec1f-720b-87ee-a4051cbc35dc');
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
, `ranges` integer);
INSERT INTO address_imports VALUES ('01a2caf6-ec1f-720b-87ee-a4051cbc35dc', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1, 0, 0, 1, 1930395639000, NULL, 0, 1);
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
INSERT INTO api_keys VALUES ('01a2caf6-e59f-731f-bbe2-955df50f50cd', 'Game server', 'yj43uyZodtUdReatM1nUqKkLycoV9bUgD38aR4iPPl8', 'ghk_K0ZC', '["server"]', 1930392033000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1930395944000, NULL);
INSERT INTO api_keys VALUES ('01a2caf6-ea12-717f-a047-4b79b2e81bfe', 'Backend', 'JEo9PXUSJow9nARxhmJtCzCDfukrAfM08HwxPyQJuJE', 'ghk_yN4m', '["tokens","check"]', 1930395638000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1930395638000, NULL);
INSERT INTO api_keys VALUES ('01a2caf6-ea18-760e-9c39-56775488c901', 'Retired', 'ShXj8pJPOHV-9wpKk5T0NnazHcMPaia_E5jt8Fa74w8', 'ghk_bygO', '["check"]', 1930395638000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, 1930395638000);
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
, `kind` text DEFAULT 'ban' NOT NULL, `successor_id` text);
INSERT INTO appeals VALUES ('01a2caf6-eeed-73fb-ab37-ef097c28f70e', '01a2caf6-eebf-7196-9017-534dda9887d0', '01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'It was my cat', 1930395944000, 'open', NULL, NULL, NULL, 'ban', NULL);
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
INSERT INTO audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'System', NULL, 'WM2ZsYf_ZL_Gee9_', '2CM5UdvOETtik3P0DGsgBuD51T0VD2TFNxxZsA3nApk', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'DDXJUrxI2IUDcDV9', '8-LiE6d3fPKF894fhlvEMMPkA9MDNnVi0JpVGJummLc', 'td9IY52iO5n9PZsmc3Q_wSKcR5RKqpxZHkCUhjLdewk');
INSERT INTO audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'admin', '192.0.2.1', 'TjfGHlpcgpMZWxHA', 'aRmEJAM_MinqBz06WcOXsgA0X0E-FXll3Z4Zh7SOQ7A', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', '_aCuY7lzRVP0FFHb', 'PAJgP2wSHFePmESDOr5hZQ9gBJKo9pAbm2W4JyvNdCk', 'bDCxru3MUAwCNm7CtjAlL3NLRbBCFOuSN_LgdwhW8Cs');
INSERT INTO audit_entries VALUES (3, 1930392033000, 'import.run', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'import', '01a2caf6-e420-7740-8054-c2bfc50eb2c0', 'admin', '192.0.2.1', 'nWCTUUCFABYe5AWd', '8ID-po7jpXX35PH8v89YBdWc90qZ03wdbXJPOlK4xos', 'Accounts', NULL, '{"old":null,"new":{"kind":"accounts","format":"csv","rows":2}}', '9q98UvpJC3ZMdWDx', 'Ouwbgt4AhbPE_oaghnnQYqpCyOZlIwO0fyhTBD-GKa4', 'hGd2uRy3Tfi74KEnLGfGBxv1zwXSKsL4sgwepsH0fV4');
INSERT INTO audit_entries VALUES (4, 1930392033000, 'import.run', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'import', '01a2caf6-e435-76a8-bb41-9983f5dd5130', 'admin', '192.0.2.1', 'xgrIOZLP15ggeU0Q', 'KFBUydcHI0mpwEp7jREX4PhEqoxkPWE1NxiRCZuw7Go', 'Bans', NULL, '{"old":null,"new":{"kind":"bans","format":"csv","rows":1}}', 'owXOeMCuQD_Ny1Ll', 'uGIQxiB-HEDQueWpahwUOohCRFmhAUhsd4_-Ixvdj08', 'HcI_EhCBhDzH-aFSCwDFAYjHJs_dKlSg-Tao5LRp8fQ');
INSERT INTO audit_entries VALUES (5, 1930392033000, 'user.erase', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-e429-72e9-b932-2fd4ddc53000', 'admin', '192.0.2.1', 'AwDNaykLZFkux2Gm', '0rGGdvTjF4UgeV0cGT1rXr-_MGJucJFnFL9YnMG4sRI', 'erased-c53000', 'For the record', '{"old":{"erased":false},"new":{"erased":true}}', '2ufHaDNR0QOKuik9', '5TFE1Dy16goLNQysIqW-l43I5TYM5eSppS4XbkGlqYI', 'BkPVCVKs6qR9m_YdGHK2nGHIgCvWoUKdGBM23GlgrGY');
INSERT INTO audit_entries VALUES (6, 1930392033000, 'issuer.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'issuer', '01a2caf6-e471-7519-820e-82d435cd99d2', 'admin', '192.0.2.1', 'q4D5D4IvLTJYOR1U', '8FU8B3jipEZSqJtDfQikxPJjq4QRn_5D2VVVPs6W2bA', 'provider', NULL, '{"old":null,"new":{"issuer":"http://127.0.0.1:35793/","audience":"the-game","jwksUrl":"http://127.0.0.1:35793/jwks.json"}}', '5IL1gmQ_pCQ5EkQ6', 'BA72HVaK1v861tVXfquqxqHmbw_uEZp71FRVsYK9BZ8', 'AJ7W9EJXBD34dbSMmuEKZ4D13du0fegpn-5Mn5ZSrhg');
INSERT INTO audit_entries VALUES (7, 1930392033000, 'profile.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'profile', '01a2caf6-e4c5-767f-a6bf-bf4bdc20a9e2', 'admin', '192.0.2.1', 'Gpd4xxzn1Gqr7VO8', 'bNrxZC2rn_zn3ZqG9Av8N9gv6cdCZgMENacdfhE81Aw', 'Greeter', NULL, '{"old":null,"new":{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}}', 'BEnMc9jc7XHcYXNo', 'OZcb8F-1IGJisk--wCjrq0XXcGqUALL2J969r750n2c', 'qYdly-AaZosFUfI62elce3qiJmJGJQzIIrVGMRu5b84');
INSERT INTO audit_entries VALUES (8, 1930392033000, 'user.set_role', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'admin', '192.0.2.1', '9h30B_XiGrHNmGSL', 'gGobcOwCXE-mWKe5F8ZbEoTgMX4_Rtgh4L0oBLtJktQ', 'helper', 'For the record', '{"old":{"role":"player","profile":null},"new":{"role":"moderator","profile":"01a2caf6-e4c5-767f-a6bf-bf4bdc20a9e2"}}', 'b4f3oaCQpVzny6qy', 'oxE-txSEflIfF3dkfqFxVW1vqnd_JH19ccuGyYzyCEA', 'cfVJJ3UFKQq7FzL9W7EBk1kPlDsw5n2h9oaQ0y3oeLo');
INSERT INTO audit_entries VALUES (9, 1930392033000, 'user.warn', 'user', '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'user', '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'helper', '127.0.0.1', 'Yb8mjroxN2NTmWew', '4iAC0Mc2RCHSfIsCBeZB7T2xQzi477nqmH28-6SZDqU', 'ann', 'For the record', '{"old":null,"new":{"sanctionId":"01a2caf6-e4f6-71ae-bb11-81913a8e78cf"}}', 'dz2bqLAiy0E4-emz', 'UnItQkOAoeyNjWWsj2qfbam-cKB66-5VPrCvifuzCvk', 'qbWbAhEFBaltApOy6Ef0ZDNozDARQOGJyT2Zi8Cz3MU');
INSERT INTO audit_entries VALUES (10, 1930392033000, 'audit.undo', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'admin', '192.0.2.1', '6GEluaWivwKbH3tt', 'FqP9FMb-yVqRtrEeTIrHuMyzl3TP8emSJBEtYHkNsUc', 'ann', 'For the record', '{"entryId":"9","action":"user.warn","old":{"sanctionId":"01a2caf6-e4f6-71ae-bb11-81913a8e78cf"},"new":null}', 'i1OtFxfk2Vu1TkBs', 'tnXqZd_iUjozZugqC3E0rClTTtXzel9rX-EnlyQw4xE', 'Y4Qsl4nrPfav8yC_yEn_NAC1zvEtsOV1AJV9nbi-Bmw');
INSERT INTO audit_entries VALUES (11, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'admin', '192.0.2.1', '34dFOwCLMCRskvcZ', 'LE8S9jk5gHwMMmW0VKIGFCIuULna0JszxraQgShT9sI', 'Slurs and threats', NULL, '{"old":null,"new":{"name":"Slurs and threats","mode":"enforce","categories":["slur","threat"],"effects":["block","report","strike"]},"parentId":"21"}', 'PQoLMFfW0uoot51a', 'LpAJOhKoEVAxLgWpuy2BNVJfICGVy6Gy6JJCqVSn5Ls', 'wCL8kXbGhtaBtYqgpC38YRSIQGyKk3yvzMk59MtVuYk');
INSERT INTO audit_entries VALUES (12, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e51f-7619-bdbb-9f12ea642647', 'admin', '192.0.2.1', 'vsLTpQAhmeNkhlZa', 'WOSNliCR2fz7hqQYvOafcXLe8WmuxfzYNcjt6s6lEkE', 'Profanity', NULL, '{"old":null,"new":{"name":"Profanity","mode":"enforce","categories":["profanity","sexual"],"effects":["mask"]},"parentId":"21"}', 'v03aaT-V8ngVjqBY', 'grQuJr5zC5X4nxqO24RICUl62pUia4wncoLbmD3vcLY', 'RBzE0Noujvmpdo84-IJzgI6ApUEJiR8lerLonzHeEAI');
INSERT INTO audit_entries VALUES (13, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 'admin', '192.0.2.1', 'PbdWUciFXNb-F4kp', 'dQkaaBFRRoD1wJPAkgkoTdE-g_-KOkw-_UnwC7djx_c', 'Insults', NULL, '{"old":null,"new":{"name":"Insults","mode":"watch","categories":["insult"],"effects":["mask"]},"parentId":"21"}', 'RqAcksc5YddORcrj', 'ZU8gxhnTW_PW0hMYoV5-O2Qw_sV4XlHhYU9eXp3K-_c', 'hKKzZvLc74seLVJOR87c8a46BUsjxu3fO79ee_s5hWY');
INSERT INTO audit_entries VALUES (14, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e520-709e-8786-eb6431f7ab4d', 'admin', '192.0.2.1', 'oyMsfD8xZKh2maRC', 'AydUu8On7Pwfz78RUDD7c0azOmE3vmsfpVRnepz8LZY', 'Repeats and floods', NULL, '{"old":null,"new":{"name":"Repeats and floods","mode":"enforce","repeats":{"times":3,"seconds":30},"pace":{"lines":10,"seconds":10},"effects":["block"]},"parentId":"21"}', 'a-8TzuTPEEZdmwVi', 'PKTjNAcmpQWcuYdYA5VC3kOCqx2IxOHGxZUqyPk93Vg', 'tIsIf-jXjT-aMcXkG39aPxkemZkvbDSQH1OV7y_DFYc');
INSERT INTO audit_entries VALUES (15, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e521-73e7-ab28-98e9042608fa', 'admin', '192.0.2.1', '-K8DQY1YZf951mYw', 'vkfhptAfQavT5it3eyLWRZl5_MDPqTSjovsvgc0TxHY', 'Links from new accounts', NULL, '{"old":null,"new":{"name":"Links from new accounts","mode":"enforce","links":"all","accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."},"parentId":"21"}', '4Dq1Vhynij2Tg6aJ', 'KqyzkU0KKsZffSEsY2_qP2yiDwxyGtUQ63R7W7QuvSU', 'OxtU1NUkxYSNq4zc-RpwK00d4R97ZH5bY5QR62-B8to');
INSERT INTO audit_entries VALUES (16, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e521-73e7-ab28-9e03d4226a98', 'admin', '192.0.2.1', 'CX5ANWopwiwupY7_', 'z-4UTzJsD2Gc4MdpiYUIfA4AiFHL7YT5mlP-kTL0EkI', 'Tidy lines', NULL, '{"old":null,"new":{"name":"Tidy lines","mode":"enforce","untidy":true,"effects":["mask"]},"parentId":"21"}', 'yze_A81NA2yH9s3e', 'EPhwo5YaCpO-gXgyMk-8zUR2LGXweT_yTAAQUDpW7s0', 'weOIVOAWdsgeev4Vq21CDayY7LPBHzwhUnb7GmurJQY');
INSERT INTO audit_entries VALUES (17, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e522-7426-aacd-3f288343f836', 'admin', '192.0.2.1', '_fpipGCZ038dYi0u', 'bs5ZG89qst-cAkAVjgVKlpI-TyvKOgLqPtElR5HIS1g', 'Offensive names', NULL, '{"old":null,"new":{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"effects":["block"]},"parentId":"21"}', '6-k0tS4lM3G5wKiW', 'iygXuf8PqR1M8W54U7kjPwmdJl7RTAHXYIqV8E95TGo', 'LmonqztqHRzFv9AKn_WYCZ6zRB5m_FnktSREYuYfHjY');
INSERT INTO audit_entries VALUES (18, 1930392033000, 'rule.save', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rule', '01a2caf6-e525-705a-8ed5-c89912dabcc4', 'admin', '192.0.2.1', '1uLRrShQE3qBahKB', 'gKFefKsm_WKCxLZO0oT1PgaZ0uT7qZALoHE3BQBopZs', 'Reserved names', NULL, '{"old":null,"new":{"name":"Reserved names","mode":"enforce","on":"name","terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"effects":["block"],"message":"Names that suggest staff or the server are reserved."},"parentId":"21"}', '6gMk5Sm8zmkfxC-n', 'N9nSwKX8timyH95Hj7c4uSsDsZ7Et8wwCtpMzFR-DjA', 'YGCqSrtgB9fEAfUVoqV71WdSjsvLJvSIIWEeJKV9TRk');
INSERT INTO audit_entries VALUES (19, 1930392033000, 'rules.set_policy', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rules', NULL, 'admin', '192.0.2.1', 'GwlSCok8yAk1wfbf', '-P_IqyVgCzlEJjF22atM4hMnEzU0CMG2MYTDstaMHxU', NULL, NULL, '{"old":{"automaticShield":false},"new":{"automaticShield":true},"parentId":"21"}', 'erVf5f5GzFjHYpmf', 'KriJinLtmKlBfa-_7FAXkWb3YUenGMNj1Vlj3Zz5hzI', '3BkGZ2z8alGeeZBHtT4IJF3jKPHcNnWWV6ieKMgAJ1o');
INSERT INTO audit_entries VALUES (20, 1930392033000, 'settings.update', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'settings', NULL, 'admin', '192.0.2.1', 'bJ45096PY-RHjX41', 'mFgNVI-HcLWIa1e9rSxjcz4efdD7jmFnTUkGASM0uUg', NULL, NULL, '{"old":{"chatRetentionHours":1},"new":{"chatRetentionHours":72},"parentId":"21"}', 'P7-DCMrCgsXsvp_K', 'xhdguoIZEBLipzxWFezbJQIKUCRVf4fq7TCStXvck4M', 'h8Ny0il6WN0dfbng53g2IuG8B7KKyoOojv1kXG_FCo8');
INSERT INTO audit_entries VALUES (21, 1930392033000, 'rules.apply_preset', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'rules', NULL, 'admin', '192.0.2.1', '_ZFylHXS4r2cAFfJ', 'c2CrNHF-ZUGVyX3F92hA9IcprF97r5MjNGBbn0BQiwE', NULL, NULL, '{"old":null,"new":{"preset":"recommended","mode":"enforce"}}', 'HcfYHUWPayYeAz5X', 'Q3nHR2Zste0CMVY8odWE9-PYIofXg-n0dQQANcwybtY', 'xMtUaMjQYOG0SkoIzvyg_WwDrGFJSjdNZw1ZVOd5AUo');
INSERT INTO audit_entries VALUES (22, 1930392033000, 'api_key.create', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'api_key', '01a2caf6-e59f-731f-bbe2-955df50f50cd', 'admin', '192.0.2.1', 'u6WdFT4u8NyBs-jG', 'BJ3UaXygQZ7xhbVsddQGvMAaeEBrB21NoCsAejBT5Yw', 'Game server', NULL, '{"old":null,"new":{"scopes":["server"]}}', 'YV3e39xDA2Hnm9U_', 'eHNyGnqTUt3n_DW507Q9f8Y0blaPpmCW9q-xbqZp3Rs', 'VuPoKJB_yI1putqBTKwwbSK2ZQRvbzTmL0L1JbhYJdU');
INSERT INTO audit_entries VALUES (23, 1930392033000, 'user.strike', 'rule', '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'user', '01a2caf6-e5af-7170-bd15-d27602bbb298', 'Slurs and threats', NULL, 'IumYaz-W8b5fK4rv', 'NGQ0lygfuE6tb5o5LZIAEswJ4lPns70WVAQzI3AOPn4', 'player-c58cygm', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-e5d8-734c-8755-e542f4299711"}}', 'WGV4LDmRqoyZoYlb', 'qP-5erKqs2DYOsSggCvIw177_Dxy2W-sZ8Z6sh6_dTA', '6Gen2eTI8CgbKqrAzTw7xF9MlnPKHA0RS3GDFZ6ols8');
INSERT INTO audit_entries VALUES (24, 1930392033000, 'user.strike', 'rule', '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'user', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'Slurs and threats', NULL, 'Y1xawpRhkZo2HMxv', 'HhrO0o2zcl6sF8haYO9jRtxARlxKmRA1ae4eE2nNg1A', 'player-7y4gena', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-e64c-70cf-abf5-092222eba87c"}}', 'ObF34K_kOac4C40S', 'xwzKnTq1UpQlhqyuaL1uMEmzJxxsI01wD3E6Q2Dkv6Y', 'CGUwPHdgCcC870MH_3wYlQhrTqKqZDDg_dnKRI7-W4Y');
INSERT INTO audit_entries VALUES (25, 1930392033000, 'user.strike', 'rule', '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'user', '01a2caf6-e674-775c-beb6-9f0c89715042', 'Slurs and threats', NULL, 'SfRyOu0NakalioWA', 'cFE2NuQ0J4O3qzTX_9Ebs49AFWVFNgJRn4Y-8U2c8V8', 'player-p7z9q8t', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-e6bc-743b-bc86-9799f766e153"}}', 'SQ97RE6J-VeK5AVy', 'gMVG1Rub15YUaxzhZCb8s_hyGW4Oc_ZiypdULYXuO38', 'A5uRjSNRKJKpj1b22RyoRpoMyuMUY5d6ZHp-rkoLgZ0');
INSERT INTO audit_entries VALUES (26, 1930392033000, 'user.strike', 'rule', '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'user', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'Slurs and threats', NULL, 'wjfwJ_p0ELx6qsyU', 'Ew3PndPVMv2nTyshErbTQtcbmQD6JC3DyIzCrn4qQvk', 'player-z8r7u4p', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-e714-7154-a4cd-fcc5d1403a01"}}', '6qmWJmwIOnTLl-U3', 'ahGh97exCvuJnxJYgsBhN851whyvR5Q9eYHAayY2s2o', '4LlqECHg2ppkF4ADQ3cuRdde_E1hsvxlDWONE-4PmVo');
INSERT INTO audit_entries VALUES (27, 1930392033000, 'user.strike', 'rule', '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'user', '01a2caf6-e732-7700-8910-bffb397ba651', 'Slurs and threats', NULL, '3z0prl-t4-k7WQJH', 't9PnagWSKddkrAstYcSTF0Kxlj2HqY_B70X4FaoZ5Cw', 'player-b6e93bk', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2caf6-e754-7527-be3a-fc5d480278e2"}}', 'EoBX-9fEqtff8Qd8', 'Ps6BYSTA7TwPGADZQapUe30iaiIjW2yL1bPwy5Oneuw', 'RzAtSx-xYHAEb1FjgfBv7bAJvTxezKSvFCSiJrTTVkA');
INSERT INTO audit_entries VALUES (28, 1930392033000, 'shield.raise', 'system', NULL, 'shield', 'shield', 'System', NULL, 'CjEYUtLFEkqw0mM9', '5vRIsQllI9A7zF3sT9VMU0OwnuiJQHdIJEUOBu_uut0', NULL, 'A surge of new accounts broke rules or posted the same line.', '{"raidId":"01a2caf6-e76a-7492-b53c-9007a4765bde","old":null,"new":{"since":"2031-03-04T12:00:32.000Z","until":"2031-03-04T12:15:33.000Z","automatic":true}}', 'VxkjdkXB_xUANS6r', 'nemN10UzEOslJ2hfl8PADamF9pk2AaHrt3r0roHRml4', 'jnI18l4uRLOsJlmDSW28ysy0J5q2fwGLevnlxS57MCg');
INSERT INTO audit_entries VALUES (29, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'System', NULL, '8EYP0wvxky-o7TPU', 'PYmnD5kEJmoQ5OJ8T6ZT87sxTbgIWExecnfwHP7P_gs', 'player-7y4gena', NULL, '{"caseId":"01a2caf6-e631-743f-9652-a82bec0fdce9","old":{"decision":null},"new":{"decision":"uphold"}}', 'GPy5lR5ALSg6LXqe', 'wFx3iZHDWrFgMHGWoyfmeZjhA7SIqz-jzYozIeLYfG0', 'rmRDV3206HFgEmdzVIVyRjWnEW10H2N2-5D9LrFbhRY');
INSERT INTO audit_entries VALUES (30, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-e674-775c-beb6-9f0c89715042', 'System', NULL, 'QPUzmEDJRc5W3CzG', 'HkAF7yyPkrRHPsLu8SAKaqIm5C-l9tjtuPuYtp2owtI', 'player-p7z9q8t', NULL, '{"caseId":"01a2caf6-e6b0-7199-ae34-4b80fb097c95","old":{"decision":null},"new":{"decision":"uphold"}}', 'CGy90XqqyExs8CSF', 'TrIUNHZGEMRQzn8FO0nEYvB5B3Fxl8CdFJMtJ6goTOg', 'HRlMZt7VKzER8SUlULKRVSnwumYWClvQ2g_Q0UssPnM');
INSERT INTO audit_entries VALUES (31, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'System', NULL, 'zdh2cgYm3qSFUhki', 'al5V_BTqLmdu3PIwG7K7YgHeb1Qhc7SceSEfadCWLo8', 'player-z8r7u4p', NULL, '{"caseId":"01a2caf6-e701-746c-a6b0-67aa9c40ae5e","old":{"decision":null},"new":{"decision":"uphold"}}', 'x04htyjWRmqxMl1P', 'b_Pl92ozKy2dQTQKWCrW0UNAi3j87ezJt6AzuiLChCs', 'HzKBAtAZzJo33_c-sQ_XAjScWGUoV1NXqEdrRkkeX-8');
INSERT INTO audit_entries VALUES (32, 1930392033000, 'case.decide', 'system', NULL, 'user', '01a2caf6-e732-7700-8910-bffb397ba651', 'System', NULL, '1gjvVTsMWTMI1wGN', 'JXt2nh08dzHvCdJ3gWNWRLD0P7sOMde0-_r16KPubOM', 'player-b6e93bk', NULL, '{"caseId":"01a2caf6-e751-763e-871b-6e8b7436850f","old":{"decision":null},"new":{"decision":"uphold"}}', '3kDwPAVQ1eUTC4sm', 'Fy4P_K5w8Jku-_T3x7Ctgij0VQu0Kgjk7mCFR_2DSbA', 'OFSYMuM6BhYyPo3V30LqPtr4sK7OCiB0FdxsEyF7UIE');
INSERT INTO audit_entries VALUES (33, 1930395633000, 'invite.create', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'invite', '01a2caf6-e887-7424-bde4-28a5ef00469d', 'admin', '192.0.2.1', 'Mvq7TBGjQ-rE7AuS', '075JLDdZ6imxUAAJG9VSDuMZUVeDvyYEXByfevcrZQ4', 'YYWG-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T13:00:33.000Z"}}', '9whQmoJ5Si87hb-d', 'QSdvfslzx2TcN7BkLs8VNWD6bHRM8nbQlUWWl7IyQ4w', '2S97pqm_BoVBxy5wIq_Wn_78UMI1jves7kyNz-4E468');
INSERT INTO audit_entries VALUES (34, 1930395638000, 'user.force_reset', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-e9fb-7398-8d6d-86ccee4cf64e', 'admin', '192.0.2.1', '_53DidroigOcKxu4', 'pksFo9pmunklCndUNEzUzYk3u5wW3aHJwWBLPWZOVTM', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', '-uQ22Obd8Av3zYav', 'k2CtLg6400utnR2Rel5gi9GP95pA5XrEXSfm1mdXcic', 'wbPkfKB-_h8Hn0FQdynOZ6NndB5bXLVujd__qrRgeQw');
INSERT INTO audit_entries VALUES (35, 1930395638000, 'api_key.create', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'api_key', '01a2caf6-ea12-717f-a047-4b79b2e81bfe', 'admin', '192.0.2.1', 'Pvbhg4t6d1xUTLs6', 'wIfsly27VWMqp69beG-K73NgMdSAm0HgAX4_pFk-QlQ', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', 'dcnXkf-OTLMASrp3', 'ndO7T5s_relSGcTnn0jlOGwfQivN5DfGyJuGhz8a4Rk', 'WEoij7KXCfe296YbX7rtrUbqqt97H4UQoxmkHplSsIA');
INSERT INTO audit_entries VALUES (36, 1930395638000, 'api_key.create', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'api_key', '01a2caf6-ea18-760e-9c39-56775488c901', 'admin', '192.0.2.1', 'JKl62zJVYqa607nc', 'Qb8tRN5Om2wQJRpwsilxn7O_3AhWWIUKile0JLzltJU', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'LIbC6x5M4RY-Wetp', 'FfmgphyVK-2rExexTaRpGb-k0HcaNxqsoGiMGMRQ4NQ', '9bLcn-TXaGaCu-zwQFizy5A1WQShCevbVv3mTaz4KXc');
INSERT INTO audit_entries VALUES (37, 1930395638000, 'api_key.revoke', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'api_key', '01a2caf6-ea18-760e-9c39-56775488c901', 'admin', '192.0.2.1', 'A6qRQzas1bXIosq6', 'UziON_ElEkXRrw0Ge-Kl2sF9kuBQTg7F4Uon1XEIU2c', 'Retired', NULL, '{"old":{"scopes":["check"]},"new":null}', 'NpB-wipWI1n1Stwt', 'lxbkBMYvOP584g48GqaokA4CNHzmBbcBw614r9mGozw', '0rBbOr8j0h7EftN0s-Pgfzo642-JyoEyeai3F6BPc0g');
INSERT INTO audit_entries VALUES (38, 1930395638000, 'webhook.create', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'webhook', '01a2caf6-ea2a-7448-8fb7-7b62e210eba8', 'admin', '192.0.2.1', 'mkQOojfB65mb6HBD', 'DRZSznkNnPssGEof9I6RXv9cmBmdA8rBd3W_IoET1OE', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:41399","format":"standard","events":["user.banned"],"enabled":true}}', 'i2lLkjL0UDYzIY4e', 'S6Q_32vQBSQRUsJbNOI57YLRNJXEtF8RHWMZ-K6PPMM', '6s4bWdfhMVev1H2mdrgIKxeQmIuK-VUSzy6rqYa7894');
INSERT INTO audit_entries VALUES (39, 1930395638000, 'webhook.rotate_secret', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'webhook', '01a2caf6-ea2a-7448-8fb7-7b62e210eba8', 'admin', '192.0.2.1', 'cqU6C4JaFtGOon0n', 'o7vfyUfb2vkuz0acRiWhmfJjm2DlpVltFwGY512a0eg', 'Backend', NULL, '{"old":{"secretVersion":1},"new":{"secretVersion":2}}', 'gsx43oDUnyqyW-6i', 'gR2MzVTsYnrKwwTgi1qth6pwD1dkudUle0QgjqPw0kM', 'EazYQSlb5GEwol7_Jgp1fHLu3fzA3Hg64vDlM5QMwmg');
INSERT INTO audit_entries VALUES (40, 1930395639000, 'user.mute', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'admin', '192.0.2.1', '6VleAcNpC9uvkr1J', 'mZ-Z0Kl-elaz8iy-V-hkS5yANB7257kbN1drwr17364', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"muteId":"01a2caf6-ebda-70ff-b97b-2cbcaa4725f9","old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T14:00:39.000Z"},"parentId":"41"}', 'U08Ey3659n3Xmggv', 'pnL3Z2ZDFQsv2zdfGQ-et-wpEnmjeastUmGiNPgHiqo', 'P8EkrinUP965AE1-hLv9a7xyde1zcO2Xxk9DrLnDJGs');
INSERT INTO audit_entries VALUES (41, 1930395639000, 'case.decide', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'admin', '192.0.2.1', '9kJg41GDMP-dtnWZ', 'LBMFvApTDU28o5wM30ncS8rE_-f0EkGFpV2Ex8-MEMA', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2caf6-ebc2-749e-8d22-f2a1c55e036f","old":{"decision":null},"new":{"decision":"mute"}}', 'VV7sFYw-3gbqDh8H', '7v-ER4D1fDRIXzbhgIVxqxdC6r7wNW33eEuagJZRDUw', 'Gtf2ETgTYQ_qsOEcDIj4cCqNVV0cWd8HAAypHzIQ0EY');
INSERT INTO audit_entries VALUES (42, 1930395639000, 'user.warn', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'admin', '192.0.2.1', 'da-tSfHgY61SHodP', 'sn2W2o4DwnzssQtxJbf2wqGuxqnWwKnsdB3syoBy4Jg', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"sanctionId":"01a2caf6-ebeb-77e6-a886-87a3f7efc141"}}', 'oPG9h2ad5OG2VASv', 'COXZ9CeokcZzfhlpfbvpN3DnsxpsffI4Bx8WvuHPI7U', 'xe11RWogDDJUqup3j1kaP7ZE4ctQJm69dezBc-l49qI');
INSERT INTO audit_entries VALUES (43, 1930395639000, 'user.add_note', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'admin', '192.0.2.1', 'eoRx2-kyv9K4wC8t', '76R5zEwSRYmGNoesWd_MrUcCaW278Y-RjBU6t8sUdoY', 'rude-name', NULL, '{"note":"Two\nlines","old":null,"new":{"sanctionId":"01a2caf6-ebf3-731e-8bf2-789e863d5cf5"}}', 'KihChbKbTEyiViqU', 'EkdI4B5UdwOJzGhr7V7Yb7CLLjXogmqWBOOhjWS0p5A', 'J3kl-sQgWz5QI3q3gnRcMygt7lAUXD3dgiaKqc6AL4o');
INSERT INTO audit_entries VALUES (44, 1930395639000, 'user.rename', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'admin', '192.0.2.1', 'd-fMny8lf5VO2bO8', 'jwPbsZS_fT0pbHKrXjhnCkxLKWi0uiNXu_z41SBLui4', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'OGYDlilYVOd-wj5-', 'fWcQ4kdpGmnloPbSvBTuqhDVOqRNhEf6MEH5PK9eR-Y', 'ThEMBBHbr4DPefH-1JzLgWILXzcy4TyKpTRPI-XdE5s');
INSERT INTO audit_entries VALUES (45, 1930395639000, 'endpoint.disable', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'endpoint', '-5al-LWiXjHRd7--8BEWSeOz', 'admin', '192.0.2.1', 'o1FOxS9DJ5ZrsTT0', 'XSdk-r3j4WOc3lCz6HY90D0j01i2ay4yhHnqHgfVg8o', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2caf6-e9b6-7560-bb20-305ebf4da0b4","old":{"disabled":false},"new":{"disabled":true}}', 'fGOBripaia3HdrDv', 'Tem-ob6m4zX7MjraC0_zvTLIhbwGhyVZKiMOM1JiYpw', 'fsn9Fv6Lh-VNIVGop-eMFx0LqGxlsMW7CXSBcw1pXS4');
INSERT INTO audit_entries VALUES (46, 1930395639000, 'address.ban', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'address', '01a2caf6-ec15-76cf-bd88-67f256adea31', 'admin', '192.0.2.1', 'ivDufLqUAkW1kPlV', 'VQk_8yfrcPpBnrpLnwhgRabfhoPmKBJlW63_B8DM3F0', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'N5fERvm1ghP7Q0Ng', 'LgZuHZ7t338qktyEPMYkFgHeJf-kU50WVl7R1bhqH-A', 'EaHHuPZVH8ZvAiJSdwkxlCfpo4pjIgzgFP2uyl2QRVc');
INSERT INTO audit_entries VALUES (47, 1930395639000, 'address.import', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'address_import', '01a2caf6-ec1f-720b-87ee-a4051cbc35dc', 'admin', '192.0.2.1', 'os0dsrtC195GVUk_', 'IVf6zoieH6Zv4hm09u1fFsNcPg3GhQs0QXh5sk9U-38', '1 range', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', '4jm91WuBhkW0Or_F', '6FKGIGaGVX-0KAfi2vJl8ddJPZEyqxfa80CyyPta77U', 'z-JHPbQMaCezqaAKiOTNPARJFPlIjDsjOTP6Ho3wIvo');
INSERT INTO audit_entries VALUES (48, 1930395641000, 'user.ban', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-ec37-7515-8c79-1394a2f0e905', 'admin', '192.0.2.1', 'PkmhN2jBaZ0aU9mA', 'UOB9JGDpgbyWpylln20TsQ4cDpoH-ALWVBsDClNEF9M', NULL, NULL, NULL, '8zM3toVYQ_XZ-kCVZZdXrCk3YbjQ8sPljOPbnyOqeK0', 'WV-n7Q9hWsQu5GsmGNshBRw5CScPpu3fipX44KcXIgw', 'h9EvJ2QaWNkiU-xYIdkBIN4bxPaAWOa2A0Tas4GKaVY');
INSERT INTO audit_entries VALUES (49, 1930395641000, 'user.erase', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-ec37-7515-8c79-1394a2f0e905', 'admin', '192.0.2.1', '0L1JxeZBAFQWS_bZ', 'dtlAOB2FYin-N0GAZvznn2A5j33EFwhm-T2T9khfxZ4', 'erased-f0e905', 'It’s a "reason", with \ and 理由', '{"old":{"erased":false},"new":{"erased":true}}', 'NuZ12ZssX5cLe1mS', '8sMtY3GAIOH6ZVa-OC6pZ51mYJ0kgLDHssyJCuIA0m4', 'era_cogNEa01bN865GZQRkuti4MzyYkDg2enoWS4skQ');
INSERT INTO audit_entries VALUES (50, 1930395643000, 'settings.update', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'settings', NULL, 'admin', '192.0.2.1', 'qNhBiZes6epUfi2T', 'fDcTqZZx9pAkpJY1bD8ryL4LT_4ZQOo2X8M0U-SkNLo', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'uTcCVvVHaseDsib4', 'W-wEixmBDYFWvUmoYnvDhak1E16O8iCGruKz0X2cf1A', 'zOflmdDg9dwzBBCbJ4SMcy-GrnfN-RLXHVrHDEiX2HE');
INSERT INTO audit_entries VALUES (51, 1930395943000, 'user.ban', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'user', '01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'admin', '192.0.2.1', 'elSi8gWg0GSB6QPe', 'sax5s1Odm-U7wHxp3JKeLyLwq7bCl583vVE2LctK1bI', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2caf6-eebf-7196-9017-534dda9887d0","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T14:05:43.000Z"}}', 'a9ORQSv1qfT46CF1', '1tDEYS02SUnJ_iLBJCst1Syv1Simi2jFUDmKCBPWwsg', 'QRiOEnO2kA06_PKZWZbCIjil-4Gas2pctwM6-vdZ-SQ');
INSERT INTO audit_entries VALUES (52, 1930395944000, 'game.view', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'game', '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 'admin', '192.0.2.1', 'TFEdwGdTvXvuy4xI', 'iwBbElsPTaNM9Z_zdjnCFP3Ea_IOq0XipsLRZxKoQvY', 'TTJRX9', NULL, '{"game":"golf","status":"completed","seq":24}', 'QUcit8i6xIAcarfZ', 'K0-CdKrG85XARsvN6JeCko5dCgOAYTjEWKEH3-1i4j8', 'XXnsz0CFbObo1Nbnj0iK4Zs0_yp8QWYCxnl2E2E_MZ8');
INSERT INTO audit_entries VALUES (53, 1930395944000, 'chat.read', 'user', '01a2caf6-e22f-74db-a265-fee862321903', 'chat', NULL, 'admin', '192.0.2.1', 'VXfnrdpp-EUHB7tt', 'xDD6S8DK7P0ERn1DQPYH4_nmyd77AqH7OofQ1WnyYcs', NULL, NULL, '{}', 'RImzNN1C0i1vNqiP', 'HsS_XmT7B---jSoLw3b6hz2AdnDf03mWpOUGueAnrFU', 'U5EvI7x17k-acLQN6kY3pctl6WXEF6Su8kvCmZshQM8');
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
, `undone_at` integer);
INSERT INTO bans VALUES ('01a2caf6-e43c-767a-8b3c-7aba4b97f422', '01a2caf6-e43c-767a-8b3c-762ddb506158', 'Wall hack', NULL, 0, '{"type":"import","id":"01a2caf6-e435-76a8-bb41-9983f5dd5130"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":0,"by":{"type":"import","id":"01a2caf6-e435-76a8-bb41-9983f5dd5130"},"reason":"Wall hack","expiresAt":null}]', NULL);
INSERT INTO bans VALUES ('01a2caf6-ed0f-705f-8137-f7e81fc768e6', '01a2caf6-ec37-7515-8c79-1394a2f0e905', 'It’s a "reason", with \ and 理由', NULL, 1930395641000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930395641000,"by":{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]', NULL);
INSERT INTO bans VALUES ('01a2caf6-eebf-7196-9017-534dda9887d0', '01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930395943000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1930399543000, NULL, 1930399543000, '[{"step":"imposed","at":1930395943000,"by":{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930399543000}]', NULL);
CREATE TABLE `blocks` (
	`user_id` text NOT NULL,
	`blocked_id` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO blocks VALUES ('01a2caf6-e494-757c-9fb1-fc41ebb102e1', '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 1930392033000);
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
, `escalation` text, `escalation_note` text, `raid_accounts` integer);
INSERT INTO cases VALUES ('01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e5af-7170-bd15-d27602bbb298', 1930392033000, 2, 0, '["harassment","raid"]', -1929938433000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 12);
INSERT INTO cases VALUES ('01a2caf6-e631-743f-9652-a82bec0fdce9', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2caf6-e6b0-7199-ae34-4b80fb097c95', '01a2caf6-e674-775c-beb6-9f0c89715042', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2caf6-e701-746c-a6b0-67aa9c40ae5e', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2caf6-e751-763e-871b-6e8b7436850f', '01a2caf6-e732-7700-8910-bffb397ba651', 1930392033000, 1, 0, '["harassment"]', -1930370433000, NULL, NULL, 0, 1930392033000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2caf6-ebc2-749e-8d22-f2a1c55e036f', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 1930395639000, 1, 1, '["spam"]', -1930374039000, NULL, NULL, 0, 1930395639000, 'mute', '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2caf6-ec01-753c-8579-0cde591b778f', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 1930395639000, 1, 1, '["spam"]', -1930366839000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
CREATE TABLE `changes` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`node_id` text NOT NULL,
	`change` text NOT NULL
);
INSERT INTO changes VALUES (1, 1930392002000, '6c413046', '{"type":"account","userId":"01a2caf6-e2dd-71ba-868f-6bdf18d10604"}');
INSERT INTO changes VALUES (2, 1930392003000, '6c413046', '{"type":"account","userId":"01a2caf6-e2dd-71ba-868f-6bdf18d10604"}');
INSERT INTO changes VALUES (3, 1930392033000, '6c413046', '{"type":"banImport"}');
INSERT INTO changes VALUES (4, 1930392033000, '6c413046', '{"type":"accountImport"}');
INSERT INTO changes VALUES (5, 1930392033000, '6c413046', '{"type":"banImport"}');
INSERT INTO changes VALUES (6, 1930392033000, '6c413046', '{"type":"accountImport"}');
INSERT INTO changes VALUES (7, 1930392033000, '6c413046', '{"type":"service","told":{"type":"user.erased","externalId":null,"id":"01a2caf6-e429-72e9-b932-2fd4ddc53000"}}');
INSERT INTO changes VALUES (8, 1930392033000, '6c413046', '{"type":"account","userId":"01a2caf6-e429-72e9-b932-2fd4ddc53000"}');
INSERT INTO changes VALUES (9, 1930392033000, '6c413046', '{"type":"blocks","userId":"01a2caf6-e4ad-710b-aece-7ad9f7ad75a9"}');
INSERT INTO changes VALUES (10, 1930392033000, '6c413046', '{"type":"account","userId":"01a2caf6-e4ad-710b-aece-7ad9f7ad75a9"}');
INSERT INTO changes VALUES (11, 1930392033000, '6c413046', '{"type":"service","userId":"01a2caf6-e494-757c-9fb1-fc41ebb102e1","told":{"type":"user.warned","externalId":"provider:ann","reason":"For the record","noticeId":"01a2caf6-e4f6-71ae-bb11-81913a8e78cf"}}');
INSERT INTO changes VALUES (12, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (13, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (14, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (15, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (16, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (17, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (18, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (19, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (20, 1930392033000, '6c413046', '{"type":"rules"}');
INSERT INTO changes VALUES (21, 1930392033000, '6c413046', '{"type":"settings"}');
INSERT INTO changes VALUES (22, 1930392033000, '6c413046', '{"type":"shield"}');
INSERT INTO changes VALUES (23, 1930395637000, '6c413046', '{"type":"account","userId":"01a2caf6-e9b6-7560-bb20-305ebf4da0b4"}');
INSERT INTO changes VALUES (24, 1930395638000, '6c413046', '{"type":"account","userId":"01a2caf6-e9fb-7398-8d6d-86ccee4cf64e"}');
INSERT INTO changes VALUES (25, 1930395638000, '6c413046', '{"type":"room","room":"game:01a2caf6-ea39-7152-ada0-d1a6a708c1c4","userId":"01a2caf6-e9b6-7560-bb20-305ebf4da0b4"}');
INSERT INTO changes VALUES (26, 1930395639000, '6c413046', '{"type":"room","room":"room:den","userId":"01a2caf6-eb7b-75d3-b57e-99da1ad296c9"}');
INSERT INTO changes VALUES (27, 1930395639000, '6c413046', '{"type":"room","room":"room:den","userId":"01a2caf6-e9b6-7560-bb20-305ebf4da0b4"}');
INSERT INTO changes VALUES (28, 1930395639000, '6c413046', '{"type":"room","room":"room:den","userId":"01a2caf6-e9c6-746a-a047-1d27aa590d36"}');
INSERT INTO changes VALUES (29, 1930395639000, '6c413046', '{"type":"room","room":"room:den","userId":"01a2caf6-e9c6-746a-a047-1d27aa590d36"}');
INSERT INTO changes VALUES (30, 1930395639000, '6c413046', '{"type":"account","userId":"01a2caf6-eb7b-75d3-b57e-99da1ad296c9"}');
INSERT INTO changes VALUES (31, 1930395639000, '6c413046', '{"type":"account","userId":"01a2caf6-eb7b-75d3-b57e-99da1ad296c9"}');
INSERT INTO changes VALUES (32, 1930395639000, '6c413046', '{"type":"endpoint","endpointId":"-5al-LWiXjHRd7--8BEWSeOz"}');
INSERT INTO changes VALUES (33, 1930395639000, '6c413046', '{"type":"addressBan","banId":"01a2caf6-ec15-76cf-bd88-67f256adea31"}');
INSERT INTO changes VALUES (34, 1930395639000, '6c413046', '{"type":"addressImport","importId":"01a2caf6-ec1f-720b-87ee-a4051cbc35dc"}');
INSERT INTO changes VALUES (35, 1930395641000, '6c413046', '{"type":"account","userId":"01a2caf6-ec37-7515-8c79-1394a2f0e905"}');
INSERT INTO changes VALUES (36, 1930395641000, '6c413046', '{"type":"account","userId":"01a2caf6-ec37-7515-8c79-1394a2f0e905"}');
INSERT INTO changes VALUES (37, 1930395643000, '6c413046', '{"type":"settings"}');
INSERT INTO changes VALUES (38, 1930395943000, '6c413046', '{"type":"account","userId":"01a2caf6-ed71-71b8-951c-8643d9c39fdb"}');
INSERT INTO changes VALUES (39, 1930395944000, '6c413046', '{"type":"room","room":"game:01a2caf6-ef26-7747-b6a9-c55024de6b77","userId":"01a2caf6-e9b6-7560-bb20-305ebf4da0b4"}');
CREATE TABLE `chat_messages` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`audience` text NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
, `id` text, `hearers` text, `text_key` text, `shown` text, `withheld` text, `suspect` integer, `removal_id` text);
INSERT INTO chat_messages VALUES (1, 'studio:match', 'everyone', '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, '01a2caf6-e5bd-768e-8733-891832c30fd9', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (2, 'studio:match', 'everyone', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'kys loser 8', 1930392033000, '01a2caf6-e602-7733-b617-033795d93dd0', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (3, 'studio:match', 'everyone', '01a2caf6-e674-775c-beb6-9f0c89715042', 'player-p7z9q8t', 'kys loser 14', 1930392033000, '01a2caf6-e69d-7589-9599-22c0e037f11b', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (4, 'studio:match', 'everyone', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'player-z8r7u4p', 'kys loser 20', 1930392033000, '01a2caf6-e6f9-767c-abc1-9915416a094a', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (5, 'studio:match', 'everyone', '01a2caf6-e732-7700-8910-bffb397ba651', 'player-b6e93bk', 'kys loser 26', 1930392033000, '01a2caf6-e74b-71c8-acad-0c0a6b7b36b4', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (6, 'studio:match', 'everyone', '01a2caf6-e75e-76ff-8a8e-007de3cb8502', 'player-bxpdj5z', 'kys loser 32', 1930392033000, '01a2caf6-e767-76d2-b2e2-4db059c7705e', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (7, 'studio:match', 'everyone', '01a2caf6-e7d5-7249-9270-4a1626091060', 'player-t8ygs62', 'kys loser 38', 1930392033000, '01a2caf6-e7de-7075-837a-440d48a968ad', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (8, 'studio:match', 'everyone', '01a2caf6-e7e6-76d0-9662-c5e4d1266939', 'player-g26zfm4', 'kys loser 44', 1930392033000, '01a2caf6-e7ec-72c6-b1bd-edb43ded538f', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (9, 'studio:match', 'everyone', '01a2caf6-e7f2-7295-bd13-4791eff14677', 'player-7mswzw9', 'kys loser 50', 1930392033000, '01a2caf6-e7f8-77de-8525-2f6e75a4e6fa', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (10, 'studio:match', 'everyone', '01a2caf6-e807-7519-973e-fb9e83657b5b', 'player-g4unmuv', 'kys loser 56', 1930392033000, '01a2caf6-e811-75a1-a18a-18651f10a80d', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (11, 'studio:match', 'everyone', '01a2caf6-e821-7387-a77a-6b78aa3bed15', 'player-p3qqcjz', 'kys loser 62', 1930392033000, '01a2caf6-e82b-714c-9b91-8fc03fcd92dd', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (12, 'studio:match', 'everyone', '01a2caf6-e839-72ab-9888-4d959d5e887a', 'player-653ndz5', 'kys loser 68', 1930392033000, '01a2caf6-e842-712a-b55a-58b983696c26', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (13, 'room:den', 'everyone', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'rude-name', 'Buy gold 💰', 1930395639000, '01a2caf6-ebaa-733c-88d3-3be8657a97f3', NULL, 'buy gold 💰', NULL, NULL, NULL, NULL);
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
INSERT INTO endpoints VALUES ('-5al-LWiXjHRd7--8BEWSeOz', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'Lamp', 'json', NULL, 1930395639000, NULL, 1930395639000, 'It’s a "reason", with \ and 理由');
CREATE TABLE `erased_imports` (
	`hash` text PRIMARY KEY NOT NULL
);
INSERT INTO erased_imports VALUES ('U9mNU0SVEqxjL5l2IyPvuRBgdmynbcepij6fVt0YFLQ');
CREATE TABLE `erased_links` (
	`user_id` text NOT NULL,
	`erased_id` text NOT NULL,
	`kind` text NOT NULL
);
INSERT INTO erased_links VALUES ('01a2caf6-ecf7-7538-a4d5-147ffbbabf9b', '01a2caf6-ec37-7515-8c79-1394a2f0e905', 'device');
CREATE TABLE `erased_marks` (
	`hash` text NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO erased_marks VALUES ('nziVBMeWP9GTTtAexzHm9oGnGtz4Yculg0Za2OZT0kg', '01a2caf6-e429-72e9-b932-2fd4ddc53000');
INSERT INTO erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2caf6-ec37-7515-8c79-1394a2f0e905');
INSERT INTO erased_marks VALUES ('mGPxg3iZYC87mOWc3hWPwghde_6hxH7gYutQn_iNRD8', '01a2caf6-ec37-7515-8c79-1394a2f0e905');
INSERT INTO erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2caf6-ec37-7515-8c79-1394a2f0e905');
CREATE TABLE `evidence_messages` (
	`report_id` text NOT NULL,
	`position` integer NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`seal` text NOT NULL
, `from_studio` integer);
INSERT INTO evidence_messages VALUES ('01a2caf6-e5c7-773f-a876-dde1013dccb1', 0, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, 'wcIPkpN65kXnTF7TEWVDM-cujA9VnB9-Jny5-j2O6r8', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e631-743f-9652-af7bd1631321', 0, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, 'KI3DmBuM9RKzz2-yHnJJOweAsha1kcwXv3R7vddrnHw', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e631-743f-9652-af7bd1631321', 1, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'kys loser 8', 1930392033000, 'dTvmoE9ocxcsO_8SHPIyD5hYmSzSB2pHxaAHU77-qSg', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e6b0-7199-ae34-4e115df5eb80', 0, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, 'lEUq_O_uOsUIrSlATyaGI0di2QQahKp2UadQxqSjPJo', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e6b0-7199-ae34-4e115df5eb80', 1, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'kys loser 8', 1930392033000, 'doO4H8aZegFIKI_vCBo8RS9ILIj_LPPlXcYvh3JC87k', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e6b0-7199-ae34-4e115df5eb80', 2, '01a2caf6-e674-775c-beb6-9f0c89715042', 'player-p7z9q8t', 'kys loser 14', 1930392033000, 'dvXXcdUptOBa02epyWZcK8NI0dWNl3GOuxMwqNbWsZ4', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e702-730b-9bb0-5fdf54055b6b', 0, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, '-K3Sby4aRn5uFf67IJxu_huGuW7blQBfgwYyksXN4lQ', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e702-730b-9bb0-5fdf54055b6b', 1, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'kys loser 8', 1930392033000, 'tgI8xbpCgF84sROQE0bImp1cApHBzyE2elXUMkTaD2E', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e702-730b-9bb0-5fdf54055b6b', 2, '01a2caf6-e674-775c-beb6-9f0c89715042', 'player-p7z9q8t', 'kys loser 14', 1930392033000, 'ThaNCAHvyx_Yozr5-HpKmE6DtLVfbuPZmHJTxXn0YxA', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e702-730b-9bb0-5fdf54055b6b', 3, '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'player-z8r7u4p', 'kys loser 20', 1930392033000, 'FkFsh5MLMY56qFLIisVnzmm-32oFTl9HNEAt0dNOMbs', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e751-763e-871b-71b514e07692', 0, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, '5a3igt92EOS9Ytf--GVDB-PgUst3FdAMaQ4IA63_n5g', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e751-763e-871b-71b514e07692', 1, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'kys loser 8', 1930392033000, 'Mhr4EhSeVXIWtewQDvALuUB6S9v0g-2qRVJOeP42sUQ', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e751-763e-871b-71b514e07692', 2, '01a2caf6-e674-775c-beb6-9f0c89715042', 'player-p7z9q8t', 'kys loser 14', 1930392033000, 'kgjqqfUxoxuF3EldDpUz1EKTz6DJ9TuhSW184dTAbrI', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e751-763e-871b-71b514e07692', 3, '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'player-z8r7u4p', 'kys loser 20', 1930392033000, 'E53Kp7ed96a1YAs1lQkJzKdjK-w_VhqQ_gfUGisvhnc', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e751-763e-871b-71b514e07692', 4, '01a2caf6-e732-7700-8910-bffb397ba651', 'player-b6e93bk', 'kys loser 26', 1930392033000, '6mSaM7EqNnibnRdbIc9Ho-7bj7_T6WhWl7rXzRKmLUg', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e773-7043-b156-b32ffe116011', 0, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'kys loser 2', 1930392033000, 'F0eR0BRXa5HeNadtL2gc2aPi2Acu9ptvZE-cBPsHGls', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e773-7043-b156-b32ffe116011', 1, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'kys loser 8', 1930392033000, 'vhGtkTPdv8TeBDMewF4lJp0KLwh1CJKxqBZ9tN4RHeQ', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e773-7043-b156-b32ffe116011', 2, '01a2caf6-e674-775c-beb6-9f0c89715042', 'player-p7z9q8t', 'kys loser 14', 1930392033000, 'QSiJ8WWWU4FOoGn7jzOdxiH8seE1hxl2StCY0mkaTu8', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e773-7043-b156-b32ffe116011', 3, '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'player-z8r7u4p', 'kys loser 20', 1930392033000, 'VWios9UPCbngvNigfKwasGM5FLcrvVrbim9CHlu1X5I', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-e773-7043-b156-b32ffe116011', 4, '01a2caf6-e732-7700-8910-bffb397ba651', 'player-b6e93bk', 'kys loser 26', 1930392033000, 'MhSjZ47o3XFpEpE1pDoE96WD5XDfZKKqiI5OuDQ5sAA', NULL);
INSERT INTO evidence_messages VALUES ('01a2caf6-ebc2-749e-8d22-f51871efcbcf', 0, '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'rude-name', 'Buy gold 💰', 1930395639000, 'pCNTHVPu_GKEy8mthuzfVpYMbJrx6O_tWdu5dRoV8WU', NULL);
CREATE TABLE `footprints` (
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`first_seen_at` integer NOT NULL,
	`last_seen_at` integer NOT NULL
);
INSERT INTO footprints VALUES ('01a2caf6-e22f-74db-a265-fee862321903', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO footprints VALUES ('01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO footprints VALUES ('01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO footprints VALUES ('01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'address', '127.0.0.1', 1930392033000, 1930392033000);
INSERT INTO footprints VALUES ('01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'address', '127.0.0.1', 1930392033000, 1930392033000);
INSERT INTO footprints VALUES ('01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'address', '192.0.2.4', 1930395634000, 1930395634000);
INSERT INTO footprints VALUES ('01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'device', 'shared-device', 1930395634000, 1930395634000);
INSERT INTO footprints VALUES ('01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'address', '192.0.2.5', 1930395635000, 1930395635000);
INSERT INTO footprints VALUES ('01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'device', 'shared-device', 1930395635000, 1930395635000);
INSERT INTO footprints VALUES ('01a2caf6-e9c6-746a-a047-1d27aa590d36', 'address', '192.0.2.6', 1930395636000, 1930395636000);
INSERT INTO footprints VALUES ('01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'address', '192.0.2.7', 1930395637000, 1930395637000);
INSERT INTO footprints VALUES ('01a2caf6-e9fb-7398-8d6d-86ccee4cf64e', 'address', '192.0.2.8', 1930395638000, 1930395638000);
INSERT INTO footprints VALUES ('01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'address', '192.0.2.9', 1930395639000, 1930395639000);
INSERT INTO footprints VALUES ('01a2caf6-ecf7-7538-a4d5-147ffbbabf9b', 'address', '192.0.2.11', 1930395641000, 1930395641000);
INSERT INTO footprints VALUES ('01a2caf6-ecf7-7538-a4d5-147ffbbabf9b', 'device', 'erased-device', 1930395641000, 1930395641000);
INSERT INTO footprints VALUES ('01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'address', '192.0.2.12', 1930395642000, 1930395642000);
INSERT INTO footprints VALUES ('01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'address', '192.0.2.13', 1930395643000, 1930395643000);
CREATE TABLE `former_names` (
	`username_key` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO former_names VALUES ('rude-name', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9');
CREATE TABLE `game_moves` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`game_id` text NOT NULL,
	`position` integer NOT NULL,
	`seat` integer NOT NULL,
	`move` text,
	`by` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO game_moves VALUES (1, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 1, 0, '{"type":"flip","index":0}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (2, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 2, 0, '{"type":"flip","index":1}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (3, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 3, 1, '{"type":"flip","index":0}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (4, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 4, 1, '{"type":"flip","index":1}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (5, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 5, 0, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (6, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 6, 0, '{"type":"swap","index":1}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (7, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 7, 1, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (8, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 8, 1, '{"type":"swap","index":1}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (9, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 9, 0, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (10, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 10, 0, '{"type":"swap","index":2}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (11, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 11, 1, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (12, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 12, 1, '{"type":"swap","index":2}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (13, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 13, 0, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (14, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 14, 0, '{"type":"swap","index":3}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (15, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 15, 1, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (16, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 16, 1, '{"type":"swap","index":3}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (17, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 17, 0, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (18, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 18, 0, '{"type":"swap","index":4}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (19, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 19, 1, '{"type":"draw"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (20, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 20, 1, '{"type":"swap","index":4}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (21, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 21, 0, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (22, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 22, 0, '{"type":"swap","index":5}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (23, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 23, 1, '{"type":"take"}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (24, '01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 24, 1, '{"type":"swap","index":5}', 'player', 1930395638000);
INSERT INTO game_moves VALUES (25, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 1, 0, '{"type":"flip","index":0}', 'player', 1930395944000);
INSERT INTO game_moves VALUES (26, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 2, 0, '{"type":"flip","index":1}', 'player', 1930395944000);
INSERT INTO game_moves VALUES (27, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 3, 1, '{"type":"flip","index":0}', 'player', 1930395944000);
INSERT INTO game_moves VALUES (28, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 4, 1, '{"type":"flip","index":1}', 'player', 1930395944000);
INSERT INTO game_moves VALUES (29, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 5, 0, '{"type":"take"}', 'player', 1930395944000);
INSERT INTO game_moves VALUES (30, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 6, 0, '{"type":"swap","index":1}', 'player', 1930395944000);
INSERT INTO game_moves VALUES (31, '01a2caf6-ef26-7747-b6a9-c55024de6b77', 7, 1, '{"type":"take"}', 'player', 1930395944000);
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL,
	`active` integer DEFAULT false NOT NULL
);
INSERT INTO game_seats VALUES ('01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 0, '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 0, 0);
INSERT INTO game_seats VALUES ('01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 1, '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 0, 0);
INSERT INTO game_seats VALUES ('01a2caf6-ef26-7747-b6a9-c55024de6b77', 0, '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 0, 1);
INSERT INTO game_seats VALUES ('01a2caf6-ef26-7747-b6a9-c55024de6b77', 1, '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 0, 1);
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
INSERT INTO games VALUES ('01a2caf6-ea39-7152-ada0-d1a6a708c1c4', 'TTJRX9', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'completed', 'ekMfo1lIgsdSLmWYyidGPuMUlcveHqgQKdfgWr3HU5A', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":0,"scores":[38,39]}', NULL, 1930395638000, 1930395638000, 1930395638000, 1930395638000);
INSERT INTO games VALUES ('01a2caf6-ef26-7747-b6a9-c55024de6b77', 'TQZJ9R', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'running', 'LBBbjIvQaoUXlwM1EzPx3fzVh06WFl_JO3Aonz658Sg', 7, 9, 0, 1, 1930396004000, 'place', 1, NULL, NULL, 1930395944000, 1930395944000, NULL, 1930395944000);
CREATE TABLE `imported_bans` (
	`import_id` text NOT NULL,
	`ban_id` text NOT NULL
);
INSERT INTO imported_bans VALUES ('01a2caf6-e435-76a8-bb41-9983f5dd5130', '01a2caf6-e43c-767a-8b3c-7aba4b97f422');
CREATE TABLE `imports` (
	`id` text PRIMARY KEY NOT NULL,
	`kind` text NOT NULL,
	`status` text NOT NULL,
	`format` text NOT NULL,
	`reason` text,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`rows` integer NOT NULL,
	`added` integer NOT NULL,
	`duplicates` integer NOT NULL,
	`skipped` integer NOT NULL,
	`written_at` integer,
	`kept` text
);
INSERT INTO imports VALUES ('01a2caf6-e420-7740-8054-c2bfc50eb2c0', 'accounts', 'done', 'csv', NULL, 1930392033000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 2, 2, 0, 0, NULL, NULL);
INSERT INTO imports VALUES ('01a2caf6-e435-76a8-bb41-9983f5dd5130', 'bans', 'done', 'csv', NULL, 1930392033000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1, 1, 0, 0, NULL, NULL);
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
INSERT INTO invites VALUES ('01a2caf6-e887-7424-bde4-28a5ef00469d', 'YYWGX6JEW3JF', 'It’s a "reason", with \ and 理由', 2, 1, 1930395633000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1931000433000, NULL);
CREATE TABLE `issuers` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`issuer` text NOT NULL,
	`audience` text NOT NULL,
	`jwks_url` text NOT NULL,
	`deleted` integer NOT NULL,
	`keys` text NOT NULL,
	`fetched_at` integer,
	`tried_at` integer,
	`fetch_error` text,
	`sought_at` integer
);
INSERT INTO issuers VALUES ('01a2caf6-e471-7519-820e-82d435cd99d2', 'provider', 'http://127.0.0.1:35793/', 'the-game', 'http://127.0.0.1:35793/jwks.json', 0, '[{"kty":"EC","kid":"479dd057-e100-46ff-af54-1f29129a8bec","alg":"ES256","crv":"P-256","x":"duFXOTrVOLT8tORJSU6b1w4gesv_aMnS0Co6nFKC5zM","y":"1GWeq87S6SSjaiKEOR3EI3Uws1OUjaCK5AZJzQq7aug"}]', 1930395943000, 1930395943000, NULL, NULL);
CREATE TABLE `link_tokens` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` integer NOT NULL
);
INSERT INTO link_tokens VALUES ('fxsDzsg2oqZb-pOnhljXkx5UCSzL00yhP5mSbfreaNA', 'verify', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 1930482034000);
INSERT INTO link_tokens VALUES ('jh0PTYE4o-T36XDuCxNsj2CTG18Yv8MGUJhq_zHnYj4', 'reset', '01a2caf6-e9fb-7398-8d6d-86ccee4cf64e', 1930482038000);
INSERT INTO link_tokens VALUES ('eqbrhtI6SCC5KxsmnApOguW7WU6qbhG_83UsfGgM8j4', 'verify', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 1930482344000);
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
INSERT INTO logins VALUES ('01a2caf6-e29f-7349-b6b3-277928b7d498', '01a2caf6-e22f-74db-a265-fee862321903', 'game', 'admin', 1930392001000, 1932984001000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e2df-710d-bd35-df064bcb08c9', '01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'game', 'player', 1930392002000, 1932984002000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e36d-74d0-88db-397dd808508d', '01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'game', 'moderator', 1930392003000, 1932984003000, 1, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e496-70ac-9d45-4dfece9b6efb', '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'game', 'player', 1930392033000, 1932984033000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e4ae-7725-b4e2-555595581016', '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'game', 'player', 1930392033000, 1932984033000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e4ee-760d-afb3-5e641ccdc951', '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'game', 'moderator', 1930392033000, 1932984033000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e8b5-7300-952a-85b2b005e570', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'game', 'player', 1930395634000, 1932987634000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e9b8-7661-8b39-446edc2bea56', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'game', 'player', 1930395635000, 1932987635000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e9c8-7553-8b70-2398daebcfed', '01a2caf6-e9c6-746a-a047-1d27aa590d36', 'game', 'player', 1930395636000, 1932987636000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-e9e0-74ec-98aa-200043aa2e42', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'game', 'player', 1930395637000, 1932987637000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2caf6-e9fc-755f-9449-5374f561328c', '01a2caf6-e9fb-7398-8d6d-86ccee4cf64e', 'game', 'player', 1930395638000, 1932987638000, 0, NULL, 'password');
INSERT INTO logins VALUES ('01a2caf6-ea24-760c-9100-f3cdf98f4c9c', '01a2caf6-ea23-72ca-b40b-66138ce6eb8e', 'game', 'player', 1930395638000, 1932987638000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-eb7c-7486-8219-e1356c3d7c09', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'game', 'player', 1930395639000, 1932987639000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-ec39-72cc-98a7-d13b9a4b0789', '01a2caf6-ec37-7515-8c79-1394a2f0e905', 'game', 'player', 1930395640000, 1932987640000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2caf6-ecf8-77b6-872c-841500bc903a', '01a2caf6-ecf7-7538-a4d5-147ffbbabf9b', 'game', 'player', 1930395641000, 1932987641000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2caf6-ed71-71b8-951c-8bd5ea0039fb', '01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'game', 'player', 1930395642000, 1932987642000, 0, NULL, 'ban');
INSERT INTO logins VALUES ('01a2caf6-ed8e-76cb-963f-9eb5a835a80d', '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'game', 'player', 1930395643000, 1932987643000, 0, NULL, NULL);
CREATE TABLE `mail_log` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`kind` text NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text
);
INSERT INTO mail_log VALUES ('01a2caf6-e8b3-757d-8655-f8ac27ea79d1', 1930395634000, 'verification', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'sent', 1, NULL);
INSERT INTO mail_log VALUES ('01a2caf6-ef0c-7414-b37f-90563e5e39ef', 1930395944000, 'verification', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'queued', 1, 'connect ECONNREFUSED 127.0.0.1:33289');
CREATE TABLE `mail_queue` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`sealed` text NOT NULL,
	`queued_at` integer NOT NULL,
	`due_at` integer NOT NULL,
	`sending` integer DEFAULT false NOT NULL,
	`attempts` integer NOT NULL
);
INSERT INTO mail_queue VALUES ('01a2caf6-ef0c-7414-b37f-90563e5e39ef', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'verification', 'MoBxxHZbCK6uISD7qf9Ce6XsWmDCclFOAAwsE8lOZjWHpw4Sygs41MSUe_Jb2qERvvtlNhwjzX0rDoG043RvqgiH6eBF_fZ2CRJ1uZfwC20rGv8_0r5TpcZcZfrweNVGxLreE6dN1Uh9EDN5BhlMT7DszSLE4T4yS89luQUKkOgd31465khW2MxCXx4mZrjpFG-ho-5R0OEqGIjEmng7nEaefLsGUF2-nOk3mBGViwcX8ooridY9DVm9RKVl8WWbYaPf7SK9cNlEDSrE5yGgkCeThHNVkJPBRJ152LXyOwIXiGQ65Cz0Vr7EjID1ohmLqZ2KCESNjCRYNOURs4Kx3VT1HBWctUwg5IzWM6M2kR0Gtyc-Oc8fxeYvOpvRVj_TtS85fash9eSvWMdRUgMRKB3uFv9avgycMedLefDV7fGYz-9skdpNru357xhCUdNET4DfvX0uHcY6roWRndqAiAs9GPwEmLZUkajoUXi1Og6qTdChvWC-Q_HkgmYwbwpweA4YYzV446UuB4gIAMm6tcH503BZSUctStUnLv1kPUEr9BtKb9J8teU17CL0w8vebTeBvuqbOw', 1930395944000, 1930395954000, 0, 1);
CREATE TABLE `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
INSERT INTO meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO meta VALUES ('audit_head', '{"seq":53,"hash":"U5EvI7x17k-acLQN6kY3pctl6WXEF6Su8kvCmZshQM8","seal":"5TMfWeMGn7RP37gfqXZAV7qliwevFuqM-tb-grrTVck"}');
INSERT INTO meta VALUES ('rule_policy', '{"automaticShield":true}');
INSERT INTO meta VALUES ('settings', '{"chatRetentionHours":72,"limits":{"roomsPerUser":7},"registration":"invite","retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO meta VALUES ('erasures_finished', '1930395343000');
CREATE TABLE `news` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`user_id` text NOT NULL,
	`event` text NOT NULL,
	`data` text NOT NULL
);
INSERT INTO news VALUES (1, '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'moderation:undone', '{"action":"warn","text":"A warning has been taken back. It does not count against you."}');
INSERT INTO news VALUES (2, '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'report:resolved', '{"reportId":"01a2caf6-ebc2-749e-8d22-f51871efcbcf","outcome":"upheld"}');
CREATE TABLE `outside_players` (
	`user_id` text PRIMARY KEY NOT NULL,
	`online_until` integer NOT NULL
);
INSERT INTO outside_players VALUES ('01a2caf6-ea23-72ca-b40b-66138ce6eb8e', 1930396124000);
CREATE TABLE `past_members` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	`left_at` integer NOT NULL
);
INSERT INTO past_members VALUES (1, 'room:den', '01a2caf6-e9c6-746a-a047-1d27aa590d36', 1930395639000, 1930395639000);
CREATE TABLE `profiles` (
	`id` text PRIMARY KEY NOT NULL,
	`terms` text NOT NULL
);
INSERT INTO profiles VALUES ('01a2caf6-e4c5-767f-a6bf-bf4bdc20a9e2', '{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}');
CREATE TABLE `raid_accounts` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`raid_id` text NOT NULL,
	`case_id` text NOT NULL,
	`user_id` text NOT NULL,
	`flagged` integer NOT NULL,
	`room` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
);
INSERT INTO raid_accounts VALUES (1, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e5af-7170-bd15-d27602bbb298', 1, 'studio:match', 'kys loser 2', 1930392033000);
INSERT INTO raid_accounts VALUES (2, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 1, 'studio:match', 'kys loser 8', 1930392033000);
INSERT INTO raid_accounts VALUES (3, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e674-775c-beb6-9f0c89715042', 1, 'studio:match', 'kys loser 14', 1930392033000);
INSERT INTO raid_accounts VALUES (4, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 1, 'studio:match', 'kys loser 20', 1930392033000);
INSERT INTO raid_accounts VALUES (5, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e732-7700-8910-bffb397ba651', 1, 'studio:match', 'kys loser 26', 1930392033000);
INSERT INTO raid_accounts VALUES (6, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e75e-76ff-8a8e-007de3cb8502', 1, 'studio:match', 'kys loser 32', 1930392033000);
INSERT INTO raid_accounts VALUES (7, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e7d5-7249-9270-4a1626091060', 1, 'studio:match', 'kys loser 38', 1930392033000);
INSERT INTO raid_accounts VALUES (8, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e7e6-76d0-9662-c5e4d1266939', 1, 'studio:match', 'kys loser 44', 1930392033000);
INSERT INTO raid_accounts VALUES (9, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e7f2-7295-bd13-4791eff14677', 1, 'studio:match', 'kys loser 50', 1930392033000);
INSERT INTO raid_accounts VALUES (10, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e807-7519-973e-fb9e83657b5b', 1, 'studio:match', 'kys loser 56', 1930392033000);
INSERT INTO raid_accounts VALUES (11, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e821-7387-a77a-6b78aa3bed15', 1, 'studio:match', 'kys loser 62', 1930392033000);
INSERT INTO raid_accounts VALUES (12, '01a2caf6-e76a-7492-b53c-9007a4765bde', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e839-72ab-9888-4d959d5e887a', 1, 'studio:match', 'kys loser 68', 1930392033000);
CREATE TABLE `raids` (
	`id` text PRIMARY KEY NOT NULL,
	`raised_at` integer NOT NULL,
	`since` integer NOT NULL,
	`until` integer NOT NULL,
	`automatic` integer NOT NULL,
	`lowered_by_hand` integer NOT NULL,
	`case_id` text,
	`gathered_to` integer NOT NULL
);
INSERT INTO raids VALUES ('01a2caf6-e76a-7492-b53c-9007a4765bde', 1930392033000, 1930392032000, 1930392933000, 1, 0, '01a2caf6-e5c7-773f-a876-da5ac1c36b09', 1930395633000);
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
, `new_lines` integer, `key_id` text, `attachments` text);
INSERT INTO reports VALUES ('01a2caf6-e5c7-773f-a876-dde1013dccb1', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e5af-7170-bd15-d27602bbb298', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 1, NULL, NULL, 1930392033000, NULL, 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-e631-743f-9652-af7bd1631321', '01a2caf6-e631-743f-9652-a82bec0fdce9', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 2, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-e6b0-7199-ae34-4e115df5eb80', '01a2caf6-e6b0-7199-ae34-4b80fb097c95', '01a2caf6-e674-775c-beb6-9f0c89715042', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 3, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-e702-730b-9bb0-5fdf54055b6b', '01a2caf6-e701-746c-a6b0-67aa9c40ae5e', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 4, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-e751-763e-871b-71b514e07692', '01a2caf6-e751-763e-871b-6e8b7436850f', '01a2caf6-e732-7700-8910-bffb397ba651', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 5, NULL, NULL, 1930392033000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-e773-7043-b156-b32ffe116011', '01a2caf6-e5c7-773f-a876-da5ac1c36b09', '01a2caf6-e5af-7170-bd15-d27602bbb298', NULL, 0, 0, 'raid', 'The shield went up. This case lists the new accounts that chatted, or tried to.', NULL, 5, NULL, NULL, 1930392033000, NULL, 0, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-ebc2-749e-8d22-f51871efcbcf', '01a2caf6-ebc2-749e-8d22-f2a1c55e036f', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930395639000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2caf6-ec01-753c-8579-10df90f8d168', '01a2caf6-ec01-753c-8579-0cde591b778f', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930395639000, NULL, 0, NULL, NULL);
CREATE TABLE `room_members` (
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL
);
INSERT INTO room_members VALUES ('room:den', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 1930395639000);
INSERT INTO room_members VALUES ('room:den', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 1930395639000);
INSERT INTO room_members VALUES ('room:den', '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 1930395639000);
CREATE TABLE `rooms` (
	`room` text PRIMARY KEY NOT NULL,
	`owner_id` text,
	`visibility` text NOT NULL,
	`created_at` integer NOT NULL
, `open_chat` integer DEFAULT false NOT NULL);
INSERT INTO rooms VALUES ('room:den', '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'private', 1930395639000, 0);
CREATE TABLE `rule_hits` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`rule_id` text NOT NULL,
	`created_at` integer NOT NULL,
	`user_id` text,
	`message_id` text,
	`name` text,
	`category` text NOT NULL,
	`effects` text NOT NULL,
	`report_id` text,
	`strike_id` text,
	`sanction_id` text,
	`disputed` integer NOT NULL,
	`reviewable` integer NOT NULL
);
INSERT INTO rule_hits VALUES (1, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e5af-7170-bd15-d27602bbb298', '01a2caf6-e5bd-768e-8733-891832c30fd9', NULL, 'threat', '["block","report","strike"]', '01a2caf6-e5c7-773f-a876-dde1013dccb1', '01a2caf6-e5d8-734c-8755-e542f4299711', NULL, 0, 1);
INSERT INTO rule_hits VALUES (2, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e5af-7170-bd15-d27602bbb298', '01a2caf6-e5bd-768e-8733-891832c30fd9', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (3, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', '01a2caf6-e602-7733-b617-033795d93dd0', NULL, 'threat', '["block","report","strike"]', '01a2caf6-e631-743f-9652-af7bd1631321', '01a2caf6-e64c-70cf-abf5-092222eba87c', NULL, 0, 1);
INSERT INTO rule_hits VALUES (4, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', '01a2caf6-e602-7733-b617-033795d93dd0', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (5, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e674-775c-beb6-9f0c89715042', '01a2caf6-e69d-7589-9599-22c0e037f11b', NULL, 'threat', '["block","report","strike"]', '01a2caf6-e6b0-7199-ae34-4e115df5eb80', '01a2caf6-e6bc-743b-bc86-9799f766e153', NULL, 0, 1);
INSERT INTO rule_hits VALUES (6, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e674-775c-beb6-9f0c89715042', '01a2caf6-e69d-7589-9599-22c0e037f11b', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (7, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', '01a2caf6-e6f9-767c-abc1-9915416a094a', NULL, 'threat', '["block","report","strike"]', '01a2caf6-e702-730b-9bb0-5fdf54055b6b', '01a2caf6-e714-7154-a4cd-fcc5d1403a01', NULL, 0, 1);
INSERT INTO rule_hits VALUES (8, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', '01a2caf6-e6f9-767c-abc1-9915416a094a', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (9, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e732-7700-8910-bffb397ba651', '01a2caf6-e74b-71c8-acad-0c0a6b7b36b4', NULL, 'threat', '["block","report","strike"]', '01a2caf6-e751-763e-871b-71b514e07692', '01a2caf6-e754-7527-be3a-fc5d480278e2', NULL, 0, 1);
INSERT INTO rule_hits VALUES (10, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e732-7700-8910-bffb397ba651', '01a2caf6-e74b-71c8-acad-0c0a6b7b36b4', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (11, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e75e-76ff-8a8e-007de3cb8502', '01a2caf6-e767-76d2-b2e2-4db059c7705e', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (12, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e75e-76ff-8a8e-007de3cb8502', '01a2caf6-e767-76d2-b2e2-4db059c7705e', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (13, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e7d5-7249-9270-4a1626091060', '01a2caf6-e7de-7075-837a-440d48a968ad', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (14, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e7d5-7249-9270-4a1626091060', '01a2caf6-e7de-7075-837a-440d48a968ad', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (15, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e7e6-76d0-9662-c5e4d1266939', '01a2caf6-e7ec-72c6-b1bd-edb43ded538f', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (16, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e7e6-76d0-9662-c5e4d1266939', '01a2caf6-e7ec-72c6-b1bd-edb43ded538f', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (17, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e7f2-7295-bd13-4791eff14677', '01a2caf6-e7f8-77de-8525-2f6e75a4e6fa', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (18, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e7f2-7295-bd13-4791eff14677', '01a2caf6-e7f8-77de-8525-2f6e75a4e6fa', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (19, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e807-7519-973e-fb9e83657b5b', '01a2caf6-e811-75a1-a18a-18651f10a80d', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (20, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e807-7519-973e-fb9e83657b5b', '01a2caf6-e811-75a1-a18a-18651f10a80d', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (21, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e821-7387-a77a-6b78aa3bed15', '01a2caf6-e82b-714c-9b91-8fc03fcd92dd', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (22, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e821-7387-a77a-6b78aa3bed15', '01a2caf6-e82b-714c-9b91-8fc03fcd92dd', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (23, '01a2caf6-e51e-7687-b585-2f9405ffc9d8', 1930392033000, '01a2caf6-e839-72ab-9888-4d959d5e887a', '01a2caf6-e842-712a-b55a-58b983696c26', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (24, '01a2caf6-e51f-7619-bdbb-a08ef76016c4', 1930392033000, '01a2caf6-e839-72ab-9888-4d959d5e887a', '01a2caf6-e842-712a-b55a-58b983696c26', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
CREATE TABLE `rules` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`terms` text NOT NULL,
	`preset` text,
	`revision` integer NOT NULL,
	`deleted` integer NOT NULL
);
INSERT INTO rules VALUES ('01a2caf6-e51e-7687-b585-2f9405ffc9d8', 'Slurs and threats', '{"name":"Slurs and threats","mode":"enforce","on":"chat","categories":["slur","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block","report","strike"],"message":null}', 'hate', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e51f-7619-bdbb-9f12ea642647', 'Profanity', '{"name":"Profanity","mode":"enforce","on":"chat","categories":["profanity","sexual"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'profanity', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e51f-7619-bdbb-a08ef76016c4', 'Insults', '{"name":"Insults","mode":"watch","on":"chat","categories":["insult"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'insults', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e520-709e-8786-eb6431f7ab4d', 'Repeats and floods', '{"name":"Repeats and floods","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":{"times":3,"seconds":30},"crowd":null,"pace":{"lines":10,"seconds":10},"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'floods', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e521-73e7-ab28-98e9042608fa', 'Links from new accounts', '{"name":"Links from new accounts","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":"all","allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."}', 'links', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e521-73e7-ab28-9e03d4226a98', 'Tidy lines', '{"name":"Tidy lines","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":true,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'tidy', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e522-7426-aacd-3f288343f836', 'Offensive names', '{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'names', 1, 0);
INSERT INTO rules VALUES ('01a2caf6-e525-705a-8ed5-c89912dabcc4', 'Reserved names', '{"name":"Reserved names","mode":"enforce","on":"name","categories":[],"terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":"Names that suggest staff or the server are reserved."}', 'reserved', 1, 0);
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
, `undone_at` integer);
INSERT INTO sanctions VALUES ('01a2caf6-e4f6-71ae-bb11-81913a8e78cf', '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'warn', 'For the record', NULL, 1930392033000, '{"type":"user","id":"01a2caf6-e4ad-710b-aece-7ad9f7ad75a9"}', NULL, 1930392033000, 1930392033000);
INSERT INTO sanctions VALUES ('01a2caf6-e5d8-734c-8755-e542f4299711', '01a2caf6-e5af-7170-bd15-d27602bbb298', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-e51e-7687-b585-2f9405ffc9d8"}', 1930996833000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-e64c-70cf-abf5-092222eba87c', '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-e51e-7687-b585-2f9405ffc9d8"}', 1930996833000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-e6bc-743b-bc86-9799f766e153', '01a2caf6-e674-775c-beb6-9f0c89715042', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-e51e-7687-b585-2f9405ffc9d8"}', 1930996833000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-e714-7154-a4cd-fcc5d1403a01', '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-e51e-7687-b585-2f9405ffc9d8"}', 1930996833000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-e754-7527-be3a-fc5d480278e2', '01a2caf6-e732-7700-8910-bffb397ba651', 'strike', 'Threats are not allowed here.', NULL, 1930392033000, '{"type":"rule","id":"01a2caf6-e51e-7687-b585-2f9405ffc9d8"}', 1930996833000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-ebda-70ff-b97b-2cbcaa4725f9', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', 1930399239000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-ebeb-77e6-a886-87a3f7efc141', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-ebf3-731e-8bf2-789e863d5cf5', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'note', NULL, 'Two
lines', 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2caf6-ebfb-703b-9156-8cf7403000e6', '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930395639000, '{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"}', NULL, NULL, NULL);
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`confirmed` integer NOT NULL,
	`last_step` integer NOT NULL,
	`recovery_hashes` text NOT NULL
);
INSERT INTO second_factors VALUES ('01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'HzYO6uYd1PRRlU5GMNXp2AZeQdXv8X_hySquK8nEptY', 1, 64346400, '["0FJomeQ7anPs5qia1Av68zWhF9E3VY0gJi5CYLXI8IY","cBI3OHR1OuXF63DjwVjendPkvtTavdnvQAapuZjk5nE","IXtv2CzBejgnGm0BQ-J_jiQUq3jHO9EETdF70c27Yw8","c6n0ywKOSmn5WCTvBl41XnXGA_n6WIkJmgEzdQtNpEI","QNzK6X_DytPbyUvMbntREdHJfDudZu8yAO0mB36EVG0","PSlpJEWYyE46nzPrOLRPiM8DKxN1oa1Oh-aEl16HM8Y","ysfqxKaVXb06Ae3uH1dp3VeoQg1bROGJwbY-0rM933M","fNNCeiVK3D4FTJV3Ak82oCa40qhL3NNS-2_9WbtkeaA","STR8QaTLc4nvWe4Nh6vsbs_au9Bp_iAPBXss5C5MmOE","CKr5swnWWc9G88a-9ykKEww-ODZ0VjTEDQVEAgBuRH4"]');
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
INSERT INTO security_events VALUES (1, 1930392033000, 'shield_raised', 0, 'The shield is up, and new accounts cannot chat: A surge of new accounts broke rules or posted the same line. See https://gatehouse.example/cases', NULL, NULL, NULL, NULL, NULL, NULL, '{"raidId":"01a2caf6-e76a-7492-b53c-9007a4765bde","automatic":true}', 1);
INSERT INTO security_events VALUES (3, 1930395943000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf6-ed8d-757f-8e29-9277c47e8e50', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (4, 1930395943000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf6-ed8d-757f-8e29-9277c47e8e50', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (5, 1930395943000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf6-ed8d-757f-8e29-9277c47e8e50', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (6, 1930395943000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf6-ed8d-757f-8e29-9277c47e8e50', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (7, 1930395943000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2caf6-ed8d-757f-8e29-9277c47e8e50', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO security_events VALUES (8, 1930395943000, 'user_banned', 0, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2caf6-ed71-71b8-951c-8643d9c39fdb', NULL, NULL, NULL, NULL, '{"banId":"01a2caf6-eebf-7196-9017-534dda9887d0"}', 1);
INSERT INTO security_events VALUES (9, 1930395944000, 'login_failed', 1, 'Sign-in refused: the account is banned.', 'auth.login', '01a2caf6-ed71-71b8-951c-8643d9c39fdb', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"banned"}', 1);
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
INSERT INTO sign_in_attempts VALUES (1, 1930392001000, '01a2caf6-e22f-74db-a265-fee862321903', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (2, 1930392003000, '01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (3, 1930392033000, '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (4, 1930392033000, '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (5, 1930395637000, '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (6, 1930395943000, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (7, 1930395943000, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (8, 1930395943000, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (9, 1930395943000, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (10, 1930395943000, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'wrong_password', '192.0.2.13', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (11, 1930395943000, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'locked', '192.0.2.13', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (12, 1930395944000, '01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'banned', '192.0.2.14', 'node', NULL, 1);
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
INSERT INTO sign_in_states VALUES ('01a2caf6-e22f-74db-a265-fee862321903', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e2dd-71ba-868f-6bdf18d10604', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e494-757c-9fb1-fc41ebb102e1', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"127.0.0.1","at":1930392033000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930392033000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"127.0.0.1","at":1930392033000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930392033000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.4","at":1930395634000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930395634000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.7","at":1930395637000},{"bucket":"192.0.2.5","at":1930395635000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930395637000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e9c6-746a-a047-1d27aa590d36', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.6","at":1930395636000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930395636000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-e9fb-7398-8d6d-86ccee4cf64e', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.8","at":1930395638000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930395638000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.9","at":1930395639000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930395639000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-ecf7-7538-a4d5-147ffbbabf9b', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.11","at":1930395641000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930395641000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-ed71-71b8-951c-8643d9c39fdb', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.12","at":1930395642000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":0}]', 1930395642000, '192.0.2.12', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2caf6-ed8d-757f-8e29-9277c47e8e50', 6, 0, 1930395943000, 1930396843000, 1930482343000, 0, '[1930395943000,1930395943000,1930395943000,1930395943000,1930395943000,1930395943000]', '[{"bucket":"192.0.2.13","at":1930395943000}]', '[{"bucket":"192.0.2.13","failures":0,"lockedUntil":1930396843000}]', 1930395643000, '192.0.2.13', 70, 'locked', 1930396843000);
CREATE TABLE `stats_snapshots` (
	`at` integer PRIMARY KEY NOT NULL,
	`online` integer NOT NULL,
	`active_games` integer NOT NULL,
	`sign_ups` integer NOT NULL,
	`game_events` integer NOT NULL
);
INSERT INTO stats_snapshots VALUES (1930395300000, 0, 0, 0, 0);
INSERT INTO stats_snapshots VALUES (1930395600000, 0, 0, 10, 24);
CREATE TABLE `undone_entries` (
	`seq` integer PRIMARY KEY NOT NULL
);
INSERT INTO undone_entries VALUES (9);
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
, `mailbox_key` text, `profile_id` text, `import_id` text, `signed_up_elsewhere_at` integer);
INSERT INTO users VALUES (1, '01a2caf6-e22f-74db-a265-fee862321903', 'admin', 'admin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$ATPq3Ux04MuptmW/u4mzsw$j2v+9wmP5e1FmOkWPyQhC+PU9jCIkLOH/naEz/dfHwU', NULL, NULL, 0, 'admin', 0, 0, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (2, '01a2caf6-e2dd-71ba-868f-6bdf18d10604', 'moderator', 'moderator', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$Saq6Wjbt4r3BDU+OaBur1g$7IVo/56LN/oByYiszoCqLSEFWwWrSk/AtmbSe0nSp/E', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 1930392002000, 1930392003000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (3, '01a2caf6-e429-72e9-b932-29dd8299b400', 'veteran', 'veteran', NULL, NULL, 0, 'imported:$argon2id$v=19$m=19456,t=2,p=1$+gx6Nxtz8WmI1Ajkn5kNog$QyjcUfE27RFkoLpuNs/xFLOpjUp9pjAVswh1a6ltELA', NULL, 'studio:2', 0, 'player', 0, 0, 0, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2caf6-e420-7740-8054-c2bfc50eb2c0', NULL);
INSERT INTO users VALUES (4, '01a2caf6-e429-72e9-b932-2fd4ddc53000', 'erased-c53000', 'erased-c53000:4', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 0, NULL, 1930392033000, NULL, NULL, '01a2caf6-e420-7740-8054-c2bfc50eb2c0', NULL);
INSERT INTO users VALUES (5, '01a2caf6-e43c-767a-8b3c-762ddb506158', 'player-5uffuku', 'player-5uffuku', NULL, NULL, 0, NULL, NULL, 'studio:banned', 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2caf6-e435-76a8-bb41-9983f5dd5130', NULL);
INSERT INTO users VALUES (6, '01a2caf6-e494-757c-9fb1-fc41ebb102e1', 'ann', 'ann', NULL, NULL, 0, NULL, NULL, 'provider:ann', 0, 'player', 0, 1, 0, NULL, 0, 0, 1930392033000, 1930392033000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (7, '01a2caf6-e4ad-710b-aece-7ad9f7ad75a9', 'helper', 'helper', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$sUd/Zn3oy4FeyF9qel97oA$mEmMn2GDlbhZPGPHVnh63Wx8Dv24Z9mCzTa49Obdglc', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930392033000, NULL, NULL, '01a2caf6-e4c5-767f-a6bf-bf4bdc20a9e2', NULL, NULL);
INSERT INTO users VALUES (8, '01a2caf6-e5af-7170-bd15-d27602bbb298', 'player-c58cygm', 'player-c58cygm', NULL, NULL, 0, NULL, NULL, 'raider:0', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (9, '01a2caf6-e5f8-7003-aab7-8f599c695ffa', 'player-7y4gena', 'player-7y4gena', NULL, NULL, 0, NULL, NULL, 'raider:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (10, '01a2caf6-e674-775c-beb6-9f0c89715042', 'player-p7z9q8t', 'player-p7z9q8t', NULL, NULL, 0, NULL, NULL, 'raider:2', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (11, '01a2caf6-e6dd-729a-b36a-1b9ed4f54361', 'player-z8r7u4p', 'player-z8r7u4p', NULL, NULL, 0, NULL, NULL, 'raider:3', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (12, '01a2caf6-e732-7700-8910-bffb397ba651', 'player-b6e93bk', 'player-b6e93bk', NULL, NULL, 0, NULL, NULL, 'raider:4', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (13, '01a2caf6-e75e-76ff-8a8e-007de3cb8502', 'player-bxpdj5z', 'player-bxpdj5z', NULL, NULL, 0, NULL, NULL, 'raider:5', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (14, '01a2caf6-e7d5-7249-9270-4a1626091060', 'player-t8ygs62', 'player-t8ygs62', NULL, NULL, 0, NULL, NULL, 'raider:6', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (15, '01a2caf6-e7e6-76d0-9662-c5e4d1266939', 'player-g26zfm4', 'player-g26zfm4', NULL, NULL, 0, NULL, NULL, 'raider:7', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (16, '01a2caf6-e7f2-7295-bd13-4791eff14677', 'player-7mswzw9', 'player-7mswzw9', NULL, NULL, 0, NULL, NULL, 'raider:8', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (17, '01a2caf6-e807-7519-973e-fb9e83657b5b', 'player-g4unmuv', 'player-g4unmuv', NULL, NULL, 0, NULL, NULL, 'raider:9', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (18, '01a2caf6-e821-7387-a77a-6b78aa3bed15', 'player-p3qqcjz', 'player-p3qqcjz', NULL, NULL, 0, NULL, NULL, 'raider:10', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (19, '01a2caf6-e839-72ab-9888-4d959d5e887a', 'player-653ndz5', 'player-653ndz5', NULL, NULL, 0, NULL, NULL, 'raider:11', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392033000, 1930395633000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (20, '01a2caf6-e8b0-726a-9b26-9f22f1f88f89', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$rbUxnOTPZQxpACx077ZHMg$nS1uB8I+dkzpSUHshILXEWB/3pDgU1uG7JhFOnfKri0', NULL, NULL, 0, 'player', 0, 1, 0, '01a2caf6-e887-7424-bde4-28a5ef00469d', 1, 1, 1930395634000, 1930395634000, NULL, 'player@example.com', NULL, NULL, NULL);
INSERT INTO users VALUES (21, '01a2caf6-e9b6-7560-bb20-305ebf4da0b4', 'rival', 'rival', 'rival@example.com', 'rival@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$IJwOwoN6DafIiPqZV3e9mg$TjHGPUHaGxlVJ4UY+mr18Da57oc4rlbjg+qjLfJqG5o', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 1, 0, 1930395635000, 1930395637000, NULL, 'rival@example.com', NULL, NULL, NULL);
INSERT INTO users VALUES (22, '01a2caf6-e9c6-746a-a047-1d27aa590d36', 'guest', 'guest', NULL, NULL, 0, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930395636000, 1930395636000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (23, '01a2caf6-e9fb-7398-8d6d-86ccee4cf64e', 'forgetful', 'forgetful', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$9tVQMYPqCDbk6JUq0494mw$2TCqikzaoS4EMZfla7XQbs7icd9omHAESy1TJe5v/Jk', NULL, NULL, 1, 'player', 0, 0, 0, NULL, 0, 0, 1930395638000, 1930395638000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (24, '01a2caf6-ea23-72ca-b40b-66138ce6eb8e', 'player-2ey7exa', 'player-2ey7exa', NULL, NULL, 0, NULL, NULL, 'studio:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930395638000, 1930395944000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (25, '01a2caf6-eb7b-75d3-b57e-99da1ad296c9', 'muted', 'muted', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$ams5EMW/WSVUroaSU951ng$F+l/1bbaLnVWuyHgIiUhr63VBZhZkbKwOP9ygnd9Xrw', NULL, NULL, 0, 'player', 1930399239000, 1, 0, NULL, 0, 0, 1930395639000, 1930395639000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (26, '01a2caf6-ec37-7515-8c79-1394a2f0e905', 'erased-f0e905', 'erased-f0e905:26', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 1930395640000, NULL, 1930395641000, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (27, '01a2caf6-ecf7-7538-a4d5-147ffbbabf9b', 'twin', 'twin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$IJqzhMGYCv4tOTl8mMBgeg$4QrSrwY9JCVp08lAhxDIuxLKxC4K+LrzERUK7RYPYkA', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930395641000, 1930395641000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (28, '01a2caf6-ed71-71b8-951c-8643d9c39fdb', 'banned', 'banned', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$+bCKM7NJZ5HFWuPY7C5b+w$KuMgsUyF+ieCBkTvYKOb4zThZtdxxIkcBSVq2XEV1Sk', NULL, NULL, 0, 'player', 0, 0, 1930399543000, NULL, 0, 0, 1930395642000, 1930395642000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (29, '01a2caf6-ed8d-757f-8e29-9277c47e8e50', 'locked', 'locked', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$Y3AATqfpO6Gmh27bDlqUUA$GYRnI8ig4YrbrhBNHx8ccbMyh4XfQcZ55iZIfXM6UNQ', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930395643000, 1930395643000, NULL, NULL, NULL, NULL, NULL);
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
INSERT INTO webhook_deliveries VALUES ('01a2caf6-ed12-715c-bfb6-61185b121978', '01a2caf6-ea2a-7448-8fb7-7b62e210eba8', 'user.banned', 1930395641000, '{"player":{"id":"01a2caf6-ec37-7515-8c79-1394a2f0e905","username":null,"externalId":null},"banId":"01a2caf6-ed0f-705f-8137-f7e81fc768e6","expiresAt":null,"actor":{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"},"reason":null}', NULL, '01a2caf6-ec37-7515-8c79-1394a2f0e905', NULL, NULL, 'delivered', 1930395641000, 0, '[{"at":"2031-03-04T13:00:41.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO webhook_deliveries VALUES ('01a2caf6-eec1-76d7-bcbe-1f69632b8078', '01a2caf6-ea2a-7448-8fb7-7b62e210eba8', 'user.banned', 1930395943000, '{"player":{"id":"01a2caf6-ed71-71b8-951c-8643d9c39fdb","username":null,"externalId":null},"banId":"01a2caf6-eebf-7196-9017-534dda9887d0","expiresAt":"2031-03-04T14:05:43.000Z","actor":{"type":"user","id":"01a2caf6-e22f-74db-a265-fee862321903"},"reason":null}', '{"player":{"id":"01a2caf6-ed71-71b8-951c-8643d9c39fdb","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2caf6-ed71-71b8-951c-8643d9c39fdb', NULL, NULL, 'pending', 1930395948000, 1, '[{"at":"2031-03-04T13:05:43.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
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
, `disabled` text);
INSERT INTO webhooks VALUES ('01a2caf6-ea2a-7448-8fb7-7b62e210eba8', 'Backend', '_Q75PhE2T-IF1eDX_NexCZ0du3gxVSsZ8FpIY95I8Fg5nDQMH0iGZt_0f7WaZD7_g4-thrfpMDRTIdC9pGfyaTc', 'standard', '["user.banned"]', 1, 1930395638000, 2, 1930395638000, 0, NULL, '{"at":"2031-03-04T13:05:43.000Z","durationMs":0,"status":503,"error":"Answered 503."}', NULL);
CREATE VIRTUAL TABLE user_search USING fts5(grams, content = '', contentless_delete = 1, detail = none, tokenize = ascii);
DELETE FROM user_search_config;
INSERT INTO user_search_config VALUES ('deletemerge', 0);
INSERT INTO user_search_config VALUES ('version', 4);
DELETE FROM user_search_data;
INSERT INTO user_search_data VALUES (1, X'218871');
INSERT INTO user_search_data VALUES (10, X'00000001FF0000010203250003100101011F01011C010101202000000102010121210000010000');
INSERT INTO user_search_data VALUES (137438953473, X'0000004B04306E36331D040236621D060236351D0301341D0301351D040236341D0301621D040236351D060236341D0301631D040236661D060236331D0301661D040236331D060236621D040605050404050405050405050405');
INSERT INTO user_search_data VALUES (274877906945, X'000001110430653265150402363315060236661502023430150402363515060237381502023631150402366315060234301505016415060237301503013315040236661506023664150301351504023265150602363315040237381506023631150301391504023736150602363115030163150402343015060236351504023635150602326515030164150402373015060236631503016615040236641502023730150402366315060236351503013215040236391506023736150301361504023631150602366315030138150402363115060236641501036E363115040236631503013915040237361506023631150301631502023732150402363915060237361503013615040236311506023663150406050505050505050504050405050405050505040505040505050504050504050505050405050405050405050605040505040505050405');
INSERT INTO user_search_data VALUES (2199023255553, X'0000090C04306532651404023633140602366614020234301404023635140602373814020236311404023664140602373014040237391406023635140301331404023666140602366414030135140402326514060236331404023732140602343014050138140602363114030163140402363114060237391405013514060232651403016414040237301406023663140301661404023664140202373014040236631406023631140701351403013214040234301406023635140301381404023631140602366414030139140402363514060237321401036E32640401030101010101010101010101050204023332180602363518050135050602373505050136130602333513050137090706023664100602373909040236320C01060233360C060237380D05013304040602333504040501361A060233301A0501370F02060233320F07013411040237300A0806023333120701370A0501340E060233380E0501610B060233380B02023330041604023330040602333004070161040501351A060233611A050161040602333404040236351A060233391A0301320E010902040233360F0B060237610F040236351806023739180301330408060104023330040602333004040236320C060236620C05016513060236341304023731120602373112030134040502040204023637090602363509040237300B05013511060236651103013504010305060704023333040F060233300406023665130501380806023633080501611A060233321A040237350506023636050501610D0301360C02010407040233320E050135130602333313040236350C060233390C040237610F060236360F030137090101050804023635180602373818050164100602373310040237350B060233340B0501390906023334090501610A060233390A0301380802010304023633080602373908040237320B060233370B0501340A0501390E060236370E0301390A02040A040233301A060233351A0501330C060236320C040237310A060233380A0301610416040233321A060233361A050134040202363101010101010102010101010101010101010102030202040236340106023664010501631505016503031606023665061604023733041606023635041605013402060236660205013905030101010101010101010101050602363505030101010101010101010101050301320C010F040233360C060236350C040236311C060236651C0501620C040237380D060237300D03013304040A0402333504040602333304070138080402366112060237611204023739080602363708030134010102090606010204023264041606023633040701361A040236350206023732020501610D060233350D050164010602363901040237611306023335130301350201010102010101010101010101010101030101010102040233390C0E060233301A0701330C0402363404150102060232640416050163070602373007050165090602363109040237320201010102010101010101010101010101050206023264050301010101010101010101010506023631020101160501331606023734160501340314060236350307013617050138180602363118050139180602333718030136050A0803040233301A060236351A040236360506023735050501640F060233340F05016617060237321704023735051206023662050701631703013708010501020501040233320F060233360F05013411060237351104023635090E0602366509060237341705016408040237330E060233360E050135160602363516030138070402363507060236630703013901140604023665011A040237361506023631150301610D05040233350D060237610D04023761120301620507040237350503016305020101010101010101010101010202010402363105030101010101010101010101050602373905030101010101010101010101050402373007060236350703016401010607010108040233340F04023639010602366501050166020602363402040237331006023737100501351108060237341907013611030165010203030802080104023631090501341306023761130501351C060236341C0501641106023735110501650616060236351C030166021504023634020602363502040237320215060236371702023730050201010101010101010101010105040233331206023731120501370A060237610A040236340D060236610D05013507060237320705016305030101010101010101010101050602363105030101010101010101010101050301310A08040233380A060237340A0402363312060236611204023731120602363312030132020101010201010101010101010101010102020102040232640503010101010101010101010105060233321807013505070136130701370907060236320C01070133080701370F02060237300A080701340E0701610B040233370B060237350B0402363102010116060236650306023733041607013402050137170602363517050139150602373615030133040A020604040233360E060233320E04023635041606023634041604023734160501371006023761100301340201070408010202040233380E060237390E04023635031606023634190602373203050136170602373517050166020602373202040237371B060236391B030135050606050102040233340B060237300B04023635160602373316050136050602363605050162050602373505050163170501651106023664110402373419060236351905013611030136030E0404023631150602366315050135030602373403030137100B0402333910040236391B060236651B040237611006023737100301380D0B0402363118040237300D060236340D03013905030101010101010101010101050402333409060236370905013718060236351804023635050301010101010101010101010506023732050301010101010101010101010505013708060602366408060237330E0301610A01020201020104023335130501380B060237320B0501390A060237310A040236360F060236640F0402373710060233391002046430623314060464313830140A04643062651405013814060464306233140A046431383014050161140501651406046430626114030331383014060464306265140A046430626114040605050505050505050505040505040505050504050405050405040505040505050504040505040505040505150505040504050505050605050506040505050406050404050405060505040405040505050706050505070505050504050505080505050405090605050405040505050408050405050505050805050405050504050405070505050504040507050504050505050505041A0505040606060604051112060505050504050506060504050505050B06050405050405040505051A0605040806040504051712080405050504040504050705050505040504050605040A0505040506050504050504050405050606050505050505050514121205050A050505040505050505040B05040504050405050505050506051305050405050504051112050505050505051812050404050604050604040505080506040405040508050506060504050B0505060505040504050505090505050504050405040405050504060505040505050505050505050505110505040512120505050A0504050405050505050707070407070404070607');
INSERT INTO user_search_data VALUES (9009398277996544, X'04000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001500000000000000000000000000000000000000000000000000000000000000000000000000000000');
DELETE FROM user_search_docsize;
INSERT INTO user_search_docsize VALUES (1, X'0F', 1);
INSERT INTO user_search_docsize VALUES (2, X'1B', 2);
INSERT INTO user_search_docsize VALUES (3, X'15', 3);
INSERT INTO user_search_docsize VALUES (4, X'2D', 6);
INSERT INTO user_search_docsize VALUES (5, X'2A', 5);
INSERT INTO user_search_docsize VALUES (6, X'09', 7);
INSERT INTO user_search_docsize VALUES (7, X'12', 8);
INSERT INTO user_search_docsize VALUES (8, X'2A', 9);
INSERT INTO user_search_docsize VALUES (9, X'2A', 10);
INSERT INTO user_search_docsize VALUES (10, X'2A', 11);
INSERT INTO user_search_docsize VALUES (11, X'2A', 12);
INSERT INTO user_search_docsize VALUES (12, X'2A', 13);
INSERT INTO user_search_docsize VALUES (13, X'2A', 14);
INSERT INTO user_search_docsize VALUES (14, X'2A', 15);
INSERT INTO user_search_docsize VALUES (15, X'2A', 16);
INSERT INTO user_search_docsize VALUES (16, X'2A', 17);
INSERT INTO user_search_docsize VALUES (17, X'2A', 18);
INSERT INTO user_search_docsize VALUES (18, X'2A', 19);
INSERT INTO user_search_docsize VALUES (19, X'2A', 20);
INSERT INTO user_search_docsize VALUES (20, X'45', 21);
INSERT INTO user_search_docsize VALUES (21, X'42', 33);
INSERT INTO user_search_docsize VALUES (22, X'0F', 23);
INSERT INTO user_search_docsize VALUES (23, X'1B', 24);
INSERT INTO user_search_docsize VALUES (24, X'2A', 25);
INSERT INTO user_search_docsize VALUES (25, X'0F', 27);
INSERT INTO user_search_docsize VALUES (26, X'30', 30);
INSERT INTO user_search_docsize VALUES (27, X'0C', 29);
INSERT INTO user_search_docsize VALUES (28, X'12', 31);
INSERT INTO user_search_docsize VALUES (29, X'12', 32);
DELETE FROM user_search_idx;
INSERT INTO user_search_idx VALUES (1, X'', 2);
INSERT INTO user_search_idx VALUES (2, X'', 2);
INSERT INTO user_search_idx VALUES (16, X'', 2);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES ('users', 29);
INSERT INTO sqlite_sequence VALUES ('sign_in_attempts', 12);
INSERT INTO sqlite_sequence VALUES ('changes', 39);
INSERT INTO sqlite_sequence VALUES ('news', 2);
INSERT INTO sqlite_sequence VALUES ('chat_messages', 13);
INSERT INTO sqlite_sequence VALUES ('raid_accounts', 12);
INSERT INTO sqlite_sequence VALUES ('security_events', 9);
INSERT INTO sqlite_sequence VALUES ('rule_hits', 24);
INSERT INTO sqlite_sequence VALUES ('game_moves', 31);
INSERT INTO sqlite_sequence VALUES ('past_members', 1);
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
CREATE INDEX `mail_queue_due` ON `mail_queue` (`due_at`,`id`);
CREATE INDEX `mail_queue_kind` ON `mail_queue` (`kind`);
CREATE INDEX `mail_queue_user` ON `mail_queue` (`user_id`,`kind`);
CREATE INDEX `reports_game` ON `reports` (`game_id`) WHERE game_id is not null;
CREATE TRIGGER user_search_delete AFTER DELETE ON users BEGIN
  DELETE FROM user_search WHERE rowid = old.seq;
END;
CREATE UNIQUE INDEX `erased_links_user` ON `erased_links` (`user_id`,`erased_id`,`kind`);
CREATE INDEX `erased_links_erased` ON `erased_links` (`erased_id`);
CREATE INDEX `news_user` ON `news` (`user_id`);
CREATE INDEX `users_mailbox` ON `users` (`mailbox_key`) WHERE mailbox_key is not null;
CREATE INDEX `users_without_mailbox` ON `users` (`seq`) WHERE email is not null and mailbox_key is null;
CREATE INDEX `past_members_stay` ON `past_members` (`user_id`,`room`,`left_at`,`joined_at`);
CREATE UNIQUE INDEX `blocks_pair` ON `blocks` (`user_id`,`blocked_id`);
CREATE INDEX `blocks_blocked` ON `blocks` (`blocked_id`,`user_id`);
CREATE INDEX `rule_hits_rule` ON `rule_hits` (`rule_id`,`seq`);
CREATE INDEX `rule_hits_user` ON `rule_hits` (`user_id`,`seq`);
CREATE INDEX `rule_hits_time` ON `rule_hits` (`created_at`);
CREATE INDEX `rule_hits_reviewable` ON `rule_hits` (`rule_id`) WHERE reviewable;
CREATE INDEX `raids_time` ON `raids` (`raised_at`,`id`);
CREATE UNIQUE INDEX `raid_accounts_one` ON `raid_accounts` (`user_id`,`raid_id`);
CREATE INDEX `raid_accounts_case` ON `raid_accounts` (`case_id`,`seq`);
CREATE INDEX `chat_id` ON `chat_messages` (`id`);
CREATE INDEX `chat_removal` ON `chat_messages` (`removal_id`) WHERE removal_id is not null;
CREATE INDEX `outside_players_until` ON `outside_players` (`online_until`);
CREATE UNIQUE INDEX `issuers_name` ON `issuers` (`name`);
CREATE UNIQUE INDEX `imported_bans_import` ON `imported_bans` (`import_id`,`ban_id`);
CREATE INDEX `imported_bans_ban` ON `imported_bans` (`ban_id`);
CREATE INDEX `users_import` ON `users` (`import_id`,`seq`) WHERE import_id is not null;
CREATE UNIQUE INDEX `chat_once` ON `chat_messages` (`id`) WHERE substr(room, 1, 7) = 'studio:';
CREATE INDEX `users_muted` ON `users` (`seq`,`muted_until`) WHERE muted_until > 0;
CREATE INDEX `bans_author` ON `bans` (`created_by`,`created_at`,`id`);
CREATE INDEX `sanctions_mutes` ON `sanctions` (`id`,`settled_at`,`expires_at`) WHERE kind = 'mute';
