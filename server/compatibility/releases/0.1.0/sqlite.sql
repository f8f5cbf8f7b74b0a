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
INSERT INTO address_bans VALUES ('01a2abc1-a9fc-751e-9114-88a45eb97cb7', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO address_bans VALUES ('01a2abc1-aa13-77e9-83a1-1b4acd1b7048-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, NULL, 9007199254740991, '01a2abc1-aa13-77e9-83a1-1b4acd1b7048');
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
INSERT INTO address_imports VALUES ('01a2abc1-aa13-77e9-83a1-1b4acd1b7048', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', 1, 0, 0, 1, 1930392039000, NULL, 0);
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
INSERT INTO api_keys VALUES ('01a2abc1-a403-716a-bd6a-dafc9c01f577', 'Backend', 'WUkFIVL0A7s-R90DDc7xQ9alv427fXEOi3v-eqj8IOQ', 'ghk_Nyya', '["tokens","check"]', 1930392038000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', 1930392038000, NULL);
INSERT INTO api_keys VALUES ('01a2abc1-a418-721e-ab22-fc42187c823c', 'Retired', 'mV7hUTfpKAknXhvqppS8JghqOzEJ4dr03fyuFxflb08', 'ghk_fjj4', '["check"]', 1930392038000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, 1930392038000);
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
INSERT INTO appeals VALUES ('01a2abc1-af15-765a-bd66-0c395b67b455', '01a2abc1-ae5c-70dc-9924-f1308f606be2', '01a2abc1-abd8-750f-883c-1eef1a6368f7', 'It was my cat', 1930392343000, 'open', NULL, NULL, NULL);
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
INSERT INTO audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'System', NULL, 'xEx0aUcSyeE7G213', 'AQCxUkqc8DWXdfXOj1fMsGpZ1pFCetUjViiW6riWeMM', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'k-yajVAv8lCOt6a7', 'Ybc_c1J69xxdjC62N_PlgsEyD_Bwadx-YRhUnUxPN4o', '3SxFT7-Vj1kLOYYD7566NA10ofqJpwN2MlvtH5P89Bo');
INSERT INTO audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'admin', '192.0.2.1', 'L-6483rHkBGA3q9I', 'oUjUjfi-IKpYY5PMsPdWYJQtDKrn8HaA2wZUkdRqxfg', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'PdN1Q7KazxU1WOef', '-tUobPCZRFj7O4-YlnIHG3G0M9j4gXStV0zYFmfm22c', 't85DHljHYx3vqpOgwxqctTz8g8YnKPY886ZKrDgu7IA');
INSERT INTO audit_entries VALUES (3, 1930392033000, 'invite.create', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'invite', '01a2abc1-9fdc-720f-b80b-e54e16373ab5', 'admin', '192.0.2.1', 'DxkR-QKgzLFIWdLK', 'chbyBFHZs3ZZZzK5V0amUnRVqXOo4FDysreDZQEj3KM', 'ZC9E-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T12:00:33.000Z"}}', '-k83fuycghwrxgOE', '54EfF3OAKr9QGL2Gz5wm41gpyznEHyqpXPFzhlQdEAU', 'EtAK1Ni43r2mYwZQ3IuhDQW9KBsjyI367FjuJP_te0Y');
INSERT INTO audit_entries VALUES (4, 1930392038000, 'user.force_reset', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-a3ab-755d-bb2e-3e30478aea7e', 'admin', '192.0.2.1', 'BeDIXJUmySDjMhlv', '_tkkjz07GvuQms6BMxNcQE4mZPmaQOhcIbkfhOql6eI', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', 'JM0n-IdtnsBEY-Ng', 'wVkny0-pvAHEzGYifTaKC46hFoZg91xAXbadwhKPMhM', 'tn6iuNHkCTIAL-E7-bGNy2846GIZ9J8sjNcOdeBUDf0');
INSERT INTO audit_entries VALUES (5, 1930392038000, 'api_key.create', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'api_key', '01a2abc1-a403-716a-bd6a-dafc9c01f577', 'admin', '192.0.2.1', 'F4_vo4d2NhfGs0nH', 'w9epuKOIBvW8irUJjK8spQkBZ28szp64tO94XoaU_DE', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', '_BG_ZT9BV8vODyEt', 'lXO_UT-Z-T7qdygdJwXtKA5VrjENdtY0F2zYnWnr0EE', 'zXdseclGmyAywhih1Fy-yztzecfrh23-X1wugkFDacY');
INSERT INTO audit_entries VALUES (6, 1930392038000, 'api_key.create', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'api_key', '01a2abc1-a418-721e-ab22-fc42187c823c', 'admin', '192.0.2.1', 'alTMLjQi3rOyd7qZ', '0giTwwkCodYQEElRDd9KrqKsvFVpxjOOGEcCrPhAElE', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', '-BCio1nruKquo3Zm', 'OV6v8Xlyemwl7Hkh3bQAfHhf59ure70iY_r1knpNSW8', 'fsJsAwSl_ZkjrES23Nc9Tiq_S5YHybxxgFZRE8y7AxM');
INSERT INTO audit_entries VALUES (7, 1930392038000, 'api_key.revoke', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'api_key', '01a2abc1-a418-721e-ab22-fc42187c823c', 'admin', '192.0.2.1', 'fP7X9RMMWXVwz9fd', 'ahHsQEFb_k1eFtlUAYOlLe6DX6VwLL6qrH1JSVhM24E', 'Retired', NULL, '{}', 'pkvI7YE2Bms0upAD', '7UPG7uLQ12IVjOtQUWvlFgm4M6y0gAPlNftFh2alr74', 'KFFZeawqDBRISB7PHxMzqy_k8FBXwobl2Y4QKhslk48');
INSERT INTO audit_entries VALUES (8, 1930392038000, 'webhook.create', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'webhook', '01a2abc1-a4a7-727c-b805-a6e8ea837fc8', 'admin', '192.0.2.1', 'V3mW5vhob7x91uZ1', 'cPEK12QxJo2PCvUvj09jOWsLLg4oBLoLiUuCjWugeKk', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:40423","format":"standard","events":["user.banned"],"enabled":true}}', 'QER7YgCE4eGOQYI5', 'jz69HD45GoTWa2ED65C-X5olhEvKL4uyNGVnAme1C44', '-zT-RG3tUITi5Bwzg7pjhoAl2sTnXMm2MZQmej8cpno');
INSERT INTO audit_entries VALUES (9, 1930392038000, 'webhook.rotate_secret', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'webhook', '01a2abc1-a4a7-727c-b805-a6e8ea837fc8', 'admin', '192.0.2.1', 'svo2fqU4mUeC0cNk', 'XiMWc2wxbRQoJHRo3FebZSkxCIQrNl_sTw-Cv-iadqk', 'Backend', NULL, '{}', 'dWHTT3U1WsBy5Irh', '2a7jW-4ai1TXvbeYgkFgEvoQjZB2QV6MrzEZmuzaniQ', 'JSF99ZjiLJCU7pPcXgUR20TQ_9SptNiy3X2sNSBNvxo');
INSERT INTO audit_entries VALUES (10, 1930392039000, 'user.mute', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'admin', '192.0.2.1', 'BCCYrO3c_Lpdbk6T', 'NPuSJUPzALY_kOnkly0usyNx34wG6656xNY12-5jowM', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"old":null,"new":{"expiresAt":"2031-03-04T13:00:39.000Z"}}', 'Qg0iNJiDjKEYdVGG', 'NgDtCSMJQv3u6dTVaGy0gcFWVfhK1N9Pnp-WWMIygHg', 'updr_l1o1Y3Udsi5Bh68R8yXFDQvRtnnLjWQ2g2gLkk');
INSERT INTO audit_entries VALUES (11, 1930392039000, 'case.decide', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'admin', '192.0.2.1', 'wRTJkbHUPDH6bkL0', 'LVCW3EjDqsMlKM71ZctPo8mSFm7G11IIiwGeLzjaWYA', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2abc1-a916-7085-993b-128930d7854f","old":{"decision":null},"new":{"decision":"mute"}}', 'UtxuqK320zPOWuah', 'BM0DBtbTyDrdMAM-4pwgsCX2XtqZX5YZ1yhc1dV76LI', 'er_PXhrRv-RrSeqBow-IRNNbuMEWu1DHE98sITTREs4');
INSERT INTO audit_entries VALUES (12, 1930392039000, 'user.warn', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'admin', '192.0.2.1', 'fVZ7h0S29MyRMWU8', 'ayjioRLxGOzYBOdgGE0Kmizc5rhRv5pF8ISBqF-2RCE', 'rude-name', 'It’s a "reason", with \ and 理由', '{}', '8MQiqiX94H3Hg_Mx', 'UAEDFjNXRSD09xHdJ61mBHQW2dpX5rEp0phx98_wuxM', 'W_UUXASDWbgeU8AGuStnmXdpCGzExgZsy02XiePEB68');
INSERT INTO audit_entries VALUES (13, 1930392039000, 'user.add_note', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'admin', '192.0.2.1', 'GYKih1Jc2vxd4par', 'X_ukLAaHPaI-fslClv5JKHTNks6W8DgTyNDYl7ib5ec', 'rude-name', NULL, '{"note":"Two\nlines"}', 'lhgxNdheZI3I34g_', 'Nsc17Jlq8NghAj4d4W3rLxBrm8qo_d3KgJqiIXAkVn8', 'yR8WGYyF8xf8JtyMKQkpEFVhTb_ZNKWpKVt38zyGuiw');
INSERT INTO audit_entries VALUES (14, 1930392039000, 'user.rename', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'admin', '192.0.2.1', 'q7ftn9YYmnPjzAFm', 'yu1IZWeasmNnxV86l0SjKackzgSMQQ75JI8jsyJ-EIk', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'GBaQLVpWlmN0PFwo', 'bP0meiJ5S1cEXsdBGAvY2zQss3HNNpm708YSm3TnPhc', 'GriRyKeI_LIA3oRTAryP8ioU72OTWMaGk6nEbnmrPfE');
INSERT INTO audit_entries VALUES (15, 1930392039000, 'endpoint.disable', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'endpoint', '45mtf91r0_hwft8nnNWaZ1xt', 'admin', '192.0.2.1', 'DJNknqkjAXN2bAlM', 'uyHOwQ1-Kc3fFDwpGXRnqI4d0RszfV_TXm93qw8t0Zs', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2abc1-a1e2-77dc-af06-a0cdbb934fae","old":{"disabled":false},"new":{"disabled":true}}', '_IbtcOItUHQXug9X', 'x1e_F18HL0MXZWD84lSMVNXQC0CHzKKIDlfeCsHuBk4', 'oHltzeL1DCwla08aGryGjlZBtQrLLk6S1uHsswx_E2k');
INSERT INTO audit_entries VALUES (16, 1930392039000, 'address.ban', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'address', '01a2abc1-a9fc-751e-9114-88a45eb97cb7', 'admin', '192.0.2.1', 'FDbJu64ZnTuoicnq', 'oPllecInjc42edymwj2ovEWUnJyKBzzrZkG_IB-exr0', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'bW2rWclN_r6lypry', 'ggLR1npGtfLOltKJUOuIwShRr0EXF77nOri5LfZEd6A', 'iJWu-SqZ4wqxdW0t-o-X2Fqr6aa7QTA_oJpFdI0NSQc');
INSERT INTO audit_entries VALUES (17, 1930392039000, 'address.import', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'address_import', '01a2abc1-aa13-77e9-83a1-1b4acd1b7048', 'admin', '192.0.2.1', 'OjYshrDCGNoVLSym', 'ublu-5J4JvygNqtEE0Y3RfdD6T7B3AvFsRZVUPeAsqY', '1 range', 'It’s a "reason", with \ and 理由', '{"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'lRF-C28ozxqKu0Oe', '3U6POn_rmAgvADMN2fY6_TyMKXDMZujfbJiTCzQOtrQ', 'gllmjecJclD8DuTkgRE-X-ANGlksNHP-codyeACiq_s');
INSERT INTO audit_entries VALUES (18, 1930392040000, 'user.ban', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-aa80-7045-b450-74b33d340c19', 'admin', '192.0.2.1', 'We8fm9FSuRB19cq8', '42wiOeRzm9xCyyjmBbR56zh4z59B3x2K5fERaFFQ1i0', NULL, NULL, NULL, '0LG4C0DIOEY4YzptyuYVQk0b0R3_RzANW93IGUIGpI0', 'sISwCgQqLfJRAiDtLRrcFLuFkW-Q5QYRpCGJj0O8dRY', 'reIHLbiuX6Crw4ajPT8JI2BhY0Qc3aOzDgXvrYls-YQ');
INSERT INTO audit_entries VALUES (19, 1930392040000, 'user.erase', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-aa80-7045-b450-74b33d340c19', 'admin', '192.0.2.1', 'PuQZeP9CbtOsq3Al', 'Cq7xsZbEXMyYYJuX6Ss1YDKeZdlGaV9SY_trrC8NHkk', 'erased-340c19', 'It’s a "reason", with \ and 理由', '{}', '0QcaIu6rVQuLDbKU', 'B_qq753eeFKE8mlk7KM4RdUHexHQebk1i1mLuPlKo7w', '40vNWa4p4Tj5we6JPsnoyLTaeGdbwhWn-YQEdHyVrXo');
INSERT INTO audit_entries VALUES (20, 1930392042000, 'settings.update', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'settings', NULL, 'admin', '192.0.2.1', '_TFGxyRLGG074iPB', 'imJ84Vf7gZVoiz-TLcZD0W0R3avNcAheb_xb4i3IhH0', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'vMOnnR8Xr7-gw6Jn', 'SMStrp1ORaEVZV-cN6hPn_OnZqxCegR88fWK5NvJUuQ', 'dujqEzTE5_DwA9tYTTOya1B7S1BrpgYO_WNdGlA-42I');
INSERT INTO audit_entries VALUES (21, 1930392342000, 'user.ban', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'user', '01a2abc1-abd8-750f-883c-1eef1a6368f7', 'admin', '192.0.2.1', 'L-8pbPeq7j7To3UV', 'I9E5vRssZfxUibKJd0EO9_Bq6m1WhNY62Lnx2hYI-Wo', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2abc1-ae5c-70dc-9924-f1308f606be2","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T13:05:42.000Z"}}', 'mJmezKgdODWlFu2b', 'hc292BFGr7z55AnsYtIpX99LO9jm7lRZRUgZvjgVsAM', '0rGatooU36b_FQ1eEapL2hfzpFxi_v9hW43wKPjlf68');
INSERT INTO audit_entries VALUES (22, 1930392343000, 'game.view', 'user', '01a2abc1-9c9c-773d-8a92-16a571633435', 'game', '01a2abc1-a4e9-7458-95a2-155f36208fc3', 'admin', '192.0.2.1', '3lYNPZAlQ_khATDD', 'wiD9v8s_1bR0k91Ne_mPfgvk_GeU8i5sqt3bkrhVFyE', '7GUTYH', NULL, '{"game":"golf","status":"completed","seq":24}', 'HPpbZJQ_St0pku6G', 'wmS3U_vZUeUSHxZBCsefZ39uyj7O8H-ehHCLxKVvBtU', 'c8m7wd-SaGqFV05SsZDOMXjn1t2xrh5yLlOhlJJWecw');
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
INSERT INTO bans VALUES ('01a2abc1-ab4b-7770-b34e-57e7bb690dff', '01a2abc1-aa80-7045-b450-74b33d340c19', 'It’s a "reason", with \ and 理由', NULL, 1930392040000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930392040000,"by":{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]');
INSERT INTO bans VALUES ('01a2abc1-ae5c-70dc-9924-f1308f606be2', '01a2abc1-abd8-750f-883c-1eef1a6368f7', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930392342000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', 1930395942000, NULL, 1930395942000, '[{"step":"imposed","at":1930392342000,"by":{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930395942000}]');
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
INSERT INTO cases VALUES ('01a2abc1-a916-7085-993b-128930d7854f', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 1930392039000, 1, 1, '["spam"]', -1930370439000, NULL, NULL, 0, 1930392039000, 'mute', '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL);
INSERT INTO cases VALUES ('01a2abc1-a9c5-7699-962a-96648a173e44', '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 1930392039000, 1, 1, '["spam"]', -1930363239000, NULL, NULL, 0, NULL, NULL, NULL, NULL);
CREATE TABLE `changes` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`node_id` text NOT NULL,
	`change` text NOT NULL
);
INSERT INTO changes VALUES (1, 1930392002000, '398104f1', '{"type":"account","userId":"01a2abc1-9e0a-740e-be9d-4baa2d7b4618"}');
INSERT INTO changes VALUES (2, 1930392003000, '398104f1', '{"type":"account","userId":"01a2abc1-9e0a-740e-be9d-4baa2d7b4618"}');
INSERT INTO changes VALUES (3, 1930392037000, '398104f1', '{"type":"account","userId":"01a2abc1-a1e2-77dc-af06-a0cdbb934fae"}');
INSERT INTO changes VALUES (4, 1930392038000, '398104f1', '{"type":"account","userId":"01a2abc1-a3ab-755d-bb2e-3e30478aea7e"}');
INSERT INTO changes VALUES (5, 1930392038000, '398104f1', '{"type":"room","room":"game:01a2abc1-a4e9-7458-95a2-155f36208fc3","userId":"01a2abc1-a1e2-77dc-af06-a0cdbb934fae"}');
INSERT INTO changes VALUES (6, 1930392039000, '398104f1', '{"type":"room","room":"room:den","userId":"01a2abc1-a88d-73eb-ab71-a064469e37ab"}');
INSERT INTO changes VALUES (7, 1930392039000, '398104f1', '{"type":"room","room":"room:den","userId":"01a2abc1-a1e2-77dc-af06-a0cdbb934fae"}');
INSERT INTO changes VALUES (8, 1930392039000, '398104f1', '{"type":"room","room":"room:den","userId":"01a2abc1-a222-73b5-a8bc-374473408f7d"}');
INSERT INTO changes VALUES (9, 1930392039000, '398104f1', '{"type":"room","room":"room:den","userId":"01a2abc1-a222-73b5-a8bc-374473408f7d"}');
INSERT INTO changes VALUES (10, 1930392039000, '398104f1', '{"type":"account","userId":"01a2abc1-a88d-73eb-ab71-a064469e37ab"}');
INSERT INTO changes VALUES (11, 1930392039000, '398104f1', '{"type":"account","userId":"01a2abc1-a88d-73eb-ab71-a064469e37ab"}');
INSERT INTO changes VALUES (12, 1930392039000, '398104f1', '{"type":"endpoint","endpointId":"45mtf91r0_hwft8nnNWaZ1xt"}');
INSERT INTO changes VALUES (13, 1930392039000, '398104f1', '{"type":"addressBan","banId":"01a2abc1-a9fc-751e-9114-88a45eb97cb7"}');
INSERT INTO changes VALUES (14, 1930392039000, '398104f1', '{"type":"addressImport","importId":"01a2abc1-aa13-77e9-83a1-1b4acd1b7048"}');
INSERT INTO changes VALUES (15, 1930392040000, '398104f1', '{"type":"account","userId":"01a2abc1-aa80-7045-b450-74b33d340c19"}');
INSERT INTO changes VALUES (16, 1930392040000, '398104f1', '{"type":"account","userId":"01a2abc1-aa80-7045-b450-74b33d340c19"}');
INSERT INTO changes VALUES (17, 1930392042000, '398104f1', '{"type":"settings"}');
INSERT INTO changes VALUES (18, 1930392342000, '398104f1', '{"type":"account","userId":"01a2abc1-abd8-750f-883c-1eef1a6368f7"}');
INSERT INTO changes VALUES (19, 1930392343000, '398104f1', '{"type":"room","room":"game:01a2abc1-af37-770a-a242-9b3c950e7270","userId":"01a2abc1-a1e2-77dc-af06-a0cdbb934fae"}');
CREATE TABLE `chat_messages` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`audience` text NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
);
INSERT INTO chat_messages VALUES (1, 'room:den', 'everyone', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'rude-name', 'Buy gold 💰', 1930392039000);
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
INSERT INTO endpoints VALUES ('45mtf91r0_hwft8nnNWaZ1xt', '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'Lamp', 'json', NULL, 1930392039000, NULL, 1930392039000, 'It’s a "reason", with \ and 理由');
CREATE TABLE `erased_marks` (
	`hash` text NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2abc1-aa80-7045-b450-74b33d340c19');
INSERT INTO erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2abc1-aa80-7045-b450-74b33d340c19');
CREATE TABLE `evidence_messages` (
	`report_id` text NOT NULL,
	`position` integer NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`seal` text NOT NULL
);
INSERT INTO evidence_messages VALUES ('01a2abc1-a919-75cf-b5f9-753672a6a3c6', 0, '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'rude-name', 'Buy gold 💰', 1930392039000, 'JFc4jDQcHpHZbPjAc7tKJLhY9uDO8iFsRCn4Ye9EQes');
CREATE TABLE `footprints` (
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`first_seen_at` integer NOT NULL,
	`last_seen_at` integer NOT NULL
);
INSERT INTO footprints VALUES ('01a2abc1-9c9c-773d-8a92-16a571633435', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO footprints VALUES ('01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO footprints VALUES ('01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO footprints VALUES ('01a2abc1-a05b-7519-9212-841b5c45a968', 'address', '192.0.2.4', 1930392034000, 1930392034000);
INSERT INTO footprints VALUES ('01a2abc1-a05b-7519-9212-841b5c45a968', 'device', 'shared-device', 1930392034000, 1930392034000);
INSERT INTO footprints VALUES ('01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'address', '192.0.2.5', 1930392035000, 1930392035000);
INSERT INTO footprints VALUES ('01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'device', 'shared-device', 1930392035000, 1930392035000);
INSERT INTO footprints VALUES ('01a2abc1-a222-73b5-a8bc-374473408f7d', 'address', '192.0.2.6', 1930392036000, 1930392036000);
INSERT INTO footprints VALUES ('01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'address', '192.0.2.7', 1930392037000, 1930392037000);
INSERT INTO footprints VALUES ('01a2abc1-a3ab-755d-bb2e-3e30478aea7e', 'address', '192.0.2.8', 1930392038000, 1930392038000);
INSERT INTO footprints VALUES ('01a2abc1-a88d-73eb-ab71-a064469e37ab', 'address', '192.0.2.9', 1930392039000, 1930392039000);
INSERT INTO footprints VALUES ('01a2abc1-abd8-750f-883c-1eef1a6368f7', 'address', '192.0.2.11', 1930392041000, 1930392041000);
INSERT INTO footprints VALUES ('01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'address', '192.0.2.12', 1930392042000, 1930392042000);
CREATE TABLE `former_names` (
	`username_key` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO former_names VALUES ('rude-name', '01a2abc1-a88d-73eb-ab71-a064469e37ab');
CREATE TABLE `game_moves` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`game_id` text NOT NULL,
	`position` integer NOT NULL,
	`seat` integer NOT NULL,
	`move` text,
	`by` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO game_moves VALUES (1, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 1, 0, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (2, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 2, 0, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (3, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 3, 1, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (4, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 4, 1, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (5, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 5, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (6, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 6, 0, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (7, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 7, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (8, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 8, 1, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (9, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 9, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (10, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 10, 0, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (11, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 11, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (12, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 12, 1, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (13, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 13, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (14, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 14, 0, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (15, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 15, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (16, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 16, 1, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (17, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 17, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (18, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 18, 0, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (19, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 19, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (20, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 20, 1, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (21, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 21, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (22, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 22, 0, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (23, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 23, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (24, '01a2abc1-a4e9-7458-95a2-155f36208fc3', 24, 1, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (25, '01a2abc1-af37-770a-a242-9b3c950e7270', 1, 0, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (26, '01a2abc1-af37-770a-a242-9b3c950e7270', 2, 0, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (27, '01a2abc1-af37-770a-a242-9b3c950e7270', 3, 1, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (28, '01a2abc1-af37-770a-a242-9b3c950e7270', 4, 1, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (29, '01a2abc1-af37-770a-a242-9b3c950e7270', 5, 0, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (30, '01a2abc1-af37-770a-a242-9b3c950e7270', 6, 0, '{"type":"swap","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (31, '01a2abc1-af37-770a-a242-9b3c950e7270', 7, 1, '{"type":"take"}', 'player', 1930392343000);
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL,
	`active` integer DEFAULT false NOT NULL
);
INSERT INTO game_seats VALUES ('01a2abc1-a4e9-7458-95a2-155f36208fc3', 0, '01a2abc1-a05b-7519-9212-841b5c45a968', 0, 0);
INSERT INTO game_seats VALUES ('01a2abc1-a4e9-7458-95a2-155f36208fc3', 1, '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 0, 0);
INSERT INTO game_seats VALUES ('01a2abc1-af37-770a-a242-9b3c950e7270', 0, '01a2abc1-a05b-7519-9212-841b5c45a968', 0, 1);
INSERT INTO game_seats VALUES ('01a2abc1-af37-770a-a242-9b3c950e7270', 1, '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 0, 1);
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
INSERT INTO games VALUES ('01a2abc1-a4e9-7458-95a2-155f36208fc3', '7GUTYH', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc1-a05b-7519-9212-841b5c45a968', 'completed', 'BORjghnP7uhlJxKKIFm1SmJk8ZZv10HReQ8TXskcu9I', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":0,"scores":[14,35]}', NULL, 1930392038000, 1930392038000, 1930392038000, 1930392038000);
INSERT INTO games VALUES ('01a2abc1-af37-770a-a242-9b3c950e7270', 'KA9RKB', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc1-a05b-7519-9212-841b5c45a968', 'running', 'auW5xZeL9DIkRDrS1c6xm7vmGOk2E2gJrXmgJWUaGqo', 7, 9, 0, 1, 1930392403000, 'place', 1, NULL, NULL, 1930392343000, 1930392343000, NULL, 1930392343000);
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
INSERT INTO invites VALUES ('01a2abc1-9fdc-720f-b80b-e54e16373ab5', 'ZC9E4J7RUFPT', 'It’s a "reason", with \ and 理由', 2, 1, 1930392033000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', 1930996833000, NULL);
CREATE TABLE `link_tokens` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` integer NOT NULL
);
INSERT INTO link_tokens VALUES ('Sy1XFm0VZJgmHy7Db6IJjiHgr7GcE2NKtNFSpaNQ4o0', 'verify', '01a2abc1-a05b-7519-9212-841b5c45a968', 1930478434000);
INSERT INTO link_tokens VALUES ('0yVB8yobOhSewu45NaWdG547mA4nnWpaNaczfu5NBIg', 'reset', '01a2abc1-a3ab-755d-bb2e-3e30478aea7e', 1930478438000);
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
INSERT INTO logins VALUES ('01a2abc1-9d51-73bc-b41d-39f7419eb35d', '01a2abc1-9c9c-773d-8a92-16a571633435', 'game', 'admin', 1930392001000, 1932984001000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-9e0c-7473-9cf5-ba95994eff17', '01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'game', 'player', 1930392002000, 1932984002000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-9f09-767b-86e0-223b4c207c42', '01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'game', 'moderator', 1930392003000, 1932984003000, 1, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-a06e-717b-8e3e-3909e11bb8d8', '01a2abc1-a05b-7519-9212-841b5c45a968', 'game', 'player', 1930392034000, 1932984034000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-a1e4-732e-95a3-a2dd0e248bbb', '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'game', 'player', 1930392035000, 1932984035000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-a224-7388-9478-88745c6c0c5c', '01a2abc1-a222-73b5-a8bc-374473408f7d', 'game', 'player', 1930392036000, 1932984036000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-a308-74a0-a3dc-e675f48b7c4c', '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'game', 'player', 1930392037000, 1932984037000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2abc1-a3ac-765e-bec3-1be56287b74e', '01a2abc1-a3ab-755d-bb2e-3e30478aea7e', 'game', 'player', 1930392038000, 1932984038000, 0, NULL, 'password');
INSERT INTO logins VALUES ('01a2abc1-a46b-758c-9829-f17ac7330dbe', '01a2abc1-a462-76b6-8b9a-bda596ad5618', 'game', 'player', 1930392038000, 1932984038000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-a88f-71ed-a2ab-d01a3fc6f6e9', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'game', 'player', 1930392039000, 1932984039000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc1-aa83-710c-8a07-3b1224695da5', '01a2abc1-aa80-7045-b450-74b33d340c19', 'game', 'player', 1930392040000, 1932984040000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2abc1-abdd-7368-88dd-863d1c51ca4e', '01a2abc1-abd8-750f-883c-1eef1a6368f7', 'game', 'player', 1930392041000, 1932984041000, 0, NULL, 'ban');
INSERT INTO logins VALUES ('01a2abc1-ac31-708a-bcbc-7d81c7b73b97', '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'game', 'player', 1930392042000, 1932984042000, 0, NULL, NULL);
CREATE TABLE `mail_log` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`kind` text NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text
);
INSERT INTO mail_log VALUES ('01a2abc1-a09d-72d8-aa4e-b279b22f048f', 1930392034000, 'verification', '01a2abc1-a05b-7519-9212-841b5c45a968', 'sent', 1, NULL);
CREATE TABLE `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
INSERT INTO meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO meta VALUES ('audit_head', '{"seq":22,"hash":"c8m7wd-SaGqFV05SsZDOMXjn1t2xrh5yLlOhlJJWecw","seal":"-ijitU66nA2OIbVhmCCcwPA_cOCU2mIwRPHGNOVriNs"}');
INSERT INTO meta VALUES ('settings', '{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO meta VALUES ('erasures_finished', '1930391742000');
CREATE TABLE `past_members` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	`left_at` integer NOT NULL
);
INSERT INTO past_members VALUES (1, 'room:den', '01a2abc1-a222-73b5-a8bc-374473408f7d', 1930392039000, 1930392039000);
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
INSERT INTO reports VALUES ('01a2abc1-a919-75cf-b5f9-753672a6a3c6', '01a2abc1-a916-7085-993b-128930d7854f', '01a2abc1-a88d-73eb-ab71-a064469e37ab', '01a2abc1-a05b-7519-9212-841b5c45a968', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930392039000, 'upheld');
INSERT INTO reports VALUES ('01a2abc1-a9cc-7024-941d-0e4582de2828', '01a2abc1-a9c5-7699-962a-96648a173e44', '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', '01a2abc1-a05b-7519-9212-841b5c45a968', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930392039000, NULL);
CREATE TABLE `room_members` (
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL
);
INSERT INTO room_members VALUES ('room:den', '01a2abc1-a05b-7519-9212-841b5c45a968', 1930392039000);
INSERT INTO room_members VALUES ('room:den', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 1930392039000);
INSERT INTO room_members VALUES ('room:den', '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 1930392039000);
CREATE TABLE `rooms` (
	`room` text PRIMARY KEY NOT NULL,
	`owner_id` text,
	`visibility` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO rooms VALUES ('room:den', '01a2abc1-a05b-7519-9212-841b5c45a968', 'private', 1930392039000);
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
INSERT INTO sanctions VALUES ('01a2abc1-a941-76f8-8c10-2f95ba5b88c4', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', 1930395639000, NULL);
INSERT INTO sanctions VALUES ('01a2abc1-a97d-77e8-97e5-886ce7b9f2bd', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, NULL);
INSERT INTO sanctions VALUES ('01a2abc1-a9a7-76fa-af39-45d8a5c80def', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'note', NULL, 'Two
lines', 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, NULL);
INSERT INTO sanctions VALUES ('01a2abc1-a9b6-741c-a683-9968ac3d949d', '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930392039000, '{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"}', NULL, NULL);
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`confirmed` integer NOT NULL,
	`last_step` integer NOT NULL,
	`recovery_hashes` text NOT NULL
);
INSERT INTO second_factors VALUES ('01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'INxk3wU9NWZooG06Whlah1zEZr5F6dAgGn_yJDftP5k', 1, 64346400, '["Cd5M4aAbcGWF_gMCow0KKBq_reURsXYQh88hShkwj-M","l5M4qg_F9LWhECX297fezLNo-C7rWq6vNnXP4um4Aak","mmWu_y23bZBc3UZKqN0DOOs6UPrELfS3WjMCOxxRZvI","35a3Uzk5Ne2nP0UpG4OQpiGE4BtOZbUIlhrRKkM1RBE","7A_btEQyhGtgI1QNBYAe4VwD221w8gVmDYM---BagSk","MFT9g-My5JkXG8cvVvtSnzfi2Zq5JoF1oHzzOvtSUVQ","T2IPWg6ILrU0k5l7NxRU6G_ACKwt6I0qHqm3RtDlnpk","NZbQhD-2-Y-nYNHoe2uy7fGJDWT2XYcpGl-007_kLeA","p6Y2H9eXHZXurdgzc1G9rJrysahXsEX87fEoXb6ujy4","TR3wdMF9fzn8VpR6pBG14FgSgNdDiiWN6FQ91W5KG54"]');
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
INSERT INTO security_events VALUES (2, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-ac30-7607-85d1-3ae56ab3f867', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (3, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-ac30-7607-85d1-3ae56ab3f867', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (4, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-ac30-7607-85d1-3ae56ab3f867', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (5, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-ac30-7607-85d1-3ae56ab3f867', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (6, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc1-ac30-7607-85d1-3ae56ab3f867', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO security_events VALUES (7, 1930392342000, 'user_banned', 0, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2abc1-abd8-750f-883c-1eef1a6368f7', NULL, NULL, NULL, NULL, '{"banId":"01a2abc1-ae5c-70dc-9924-f1308f606be2"}', 1);
INSERT INTO security_events VALUES (8, 1930392343000, 'login_failed', 1, 'Sign-in refused: the account is banned.', 'auth.login', '01a2abc1-abd8-750f-883c-1eef1a6368f7', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"banned"}', 1);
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
INSERT INTO sign_in_attempts VALUES (1, 1930392001000, '01a2abc1-9c9c-773d-8a92-16a571633435', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (2, 1930392003000, '01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (3, 1930392037000, '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (4, 1930392342000, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (5, 1930392342000, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (6, 1930392342000, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (7, 1930392342000, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (8, 1930392342000, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (9, 1930392342000, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'locked', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (10, 1930392343000, '01a2abc1-abd8-750f-883c-1eef1a6368f7', 'banned', '192.0.2.13', 'node', NULL, 1);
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
INSERT INTO sign_in_states VALUES ('01a2abc1-9c9c-773d-8a92-16a571633435', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-a05b-7519-9212-841b5c45a968', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.4","at":1930392034000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930392034000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.7","at":1930392037000},{"bucket":"192.0.2.5","at":1930392035000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930392037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-a222-73b5-a8bc-374473408f7d', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.6","at":1930392036000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930392036000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-a3ab-755d-bb2e-3e30478aea7e', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.8","at":1930392038000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930392038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-a88d-73eb-ab71-a064469e37ab', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.9","at":1930392039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930392039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-abd8-750f-883c-1eef1a6368f7', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.11","at":1930392041000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930392041000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc1-ac30-7607-85d1-3ae56ab3f867', 6, 0, 1930392342000, 1930393242000, 1930478742000, 0, '[1930392342000,1930392342000,1930392342000,1930392342000,1930392342000,1930392342000]', '[{"bucket":"192.0.2.12","at":1930392342000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":1930393242000}]', 1930392042000, '192.0.2.12', 70, 'locked', 1930393242000);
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
INSERT INTO users VALUES (1, '01a2abc1-9c9c-773d-8a92-16a571633435', 'admin', 'admin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$+nev5igjGp4fpMydDb07ZA$BMmw/VFI6nML4stF0v8TpM0Y7Iz3WeeOfvRYgTRPY8A', NULL, NULL, 0, 'admin', 0, 0, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL);
INSERT INTO users VALUES (2, '01a2abc1-9e0a-740e-be9d-4baa2d7b4618', 'moderator', 'moderator', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$utwwNXH7vCkhsOAmqnpfbg$Jgtir8vPSKUIt8eEjHUApYtDKzkmuHgOxUpsIgncHFU', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 1930392002000, 1930392003000, NULL);
INSERT INTO users VALUES (3, '01a2abc1-a05b-7519-9212-841b5c45a968', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$Wt7NlAqH9wBr8n8sHgcjew$a5J9rk41qbWju6XyJ1WyNOGGxsnc08mSy4KsZSxsoBQ', NULL, NULL, 0, 'player', 0, 0, 0, '01a2abc1-9fdc-720f-b80b-e54e16373ab5', 1, 1, 1930392034000, 1930392034000, NULL);
INSERT INTO users VALUES (4, '01a2abc1-a1e2-77dc-af06-a0cdbb934fae', 'rival', 'rival', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$0aJ3DJ7W4cQCoRP8dYbZTQ$E6vM+3oytTiRvxkK078SygFAyoY7d81QMAUQklMF520', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 1, 0, 1930392035000, 1930392037000, NULL);
INSERT INTO users VALUES (5, '01a2abc1-a222-73b5-a8bc-374473408f7d', 'guest', 'guest', NULL, NULL, 0, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392036000, 1930392036000, NULL);
INSERT INTO users VALUES (6, '01a2abc1-a3ab-755d-bb2e-3e30478aea7e', 'forgetful', 'forgetful', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$tSMnW/VX9emVDqbrqkB5iA$jfg4k/U8Ypy6PR+LXaxcMCzgXpnJQfTmERwgYvqiCSg', NULL, NULL, 1, 'player', 0, 0, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO users VALUES (7, '01a2abc1-a462-76b6-8b9a-bda596ad5618', 'player-qxh5zfq', 'player-qxh5zfq', NULL, NULL, 0, NULL, NULL, 'studio:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO users VALUES (8, '01a2abc1-a88d-73eb-ab71-a064469e37ab', 'muted', 'muted', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$BQ3Az+2lu+hH5RRD3r3Qcg$wxeo5d/dUpEL0RW8Lc7zaQBlIjXhJ/sURwUfXyYhzrE', NULL, NULL, 0, 'player', 1930395639000, 1, 0, NULL, 0, 0, 1930392039000, 1930392039000, NULL);
INSERT INTO users VALUES (9, '01a2abc1-aa80-7045-b450-74b33d340c19', 'erased-340c19', 'erased-340c19:9', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 1930392040000, NULL, 1930392040000);
INSERT INTO users VALUES (10, '01a2abc1-abd8-750f-883c-1eef1a6368f7', 'banned', 'banned', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$Ayn7jwszkNm3zbQ4HSE3/w$SPN352IJb0G0xIXAYpB/BnH1ICdThle0thX+kB3PJdw', NULL, NULL, 0, 'player', 0, 0, 1930395942000, NULL, 0, 0, 1930392041000, 1930392041000, NULL);
INSERT INTO users VALUES (11, '01a2abc1-ac30-7607-85d1-3ae56ab3f867', 'locked', 'locked', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$AOiVdPkYuS8+QQqipYPMeg$peZjL50LzN1FWWhVyGnMFI0NVYlpXYsV68jW2h1mNyY', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930392042000, 1930392042000, NULL);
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
INSERT INTO webhook_deliveries VALUES ('01a2abc1-ab55-749e-86fb-ef7824d95ce2', '01a2abc1-a4a7-727c-b805-a6e8ea837fc8', 'user.banned', 1930392040000, '{"player":{"id":"01a2abc1-aa80-7045-b450-74b33d340c19","username":null,"externalId":null},"banId":"01a2abc1-ab4b-7770-b34e-57e7bb690dff","expiresAt":null,"actor":{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"},"reason":null}', NULL, '01a2abc1-aa80-7045-b450-74b33d340c19', NULL, NULL, 'delivered', 1930392040000, 0, '[{"at":"2031-03-04T12:00:40.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO webhook_deliveries VALUES ('01a2abc1-ae79-7689-8e79-05f308a48462', '01a2abc1-a4a7-727c-b805-a6e8ea837fc8', 'user.banned', 1930392342000, '{"player":{"id":"01a2abc1-abd8-750f-883c-1eef1a6368f7","username":null,"externalId":null},"banId":"01a2abc1-ae5c-70dc-9924-f1308f606be2","expiresAt":"2031-03-04T13:05:42.000Z","actor":{"type":"user","id":"01a2abc1-9c9c-773d-8a92-16a571633435"},"reason":null}', '{"player":{"id":"01a2abc1-abd8-750f-883c-1eef1a6368f7","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2abc1-abd8-750f-883c-1eef1a6368f7', NULL, NULL, 'pending', 1930392347000, 1, '[{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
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
INSERT INTO webhooks VALUES ('01a2abc1-a4a7-727c-b805-a6e8ea837fc8', 'Backend', 'Edh3Vwyre6KEOOu1DfWMIZO7VAviANkeTkPCcDl5aZ-L-oQm_ciKsXW_SHNXkt8cpN3z25ukah-Hi0EJbos7RC4', 'standard', '["user.banned"]', 1, 1930392038000, 2, 1930392038000, 0, NULL, '{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}');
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
INSERT INTO user_search_data VALUES (962072674305, X'000000BA04306E32640704023731070602373807020233350704023761070602363607020236310704023739070602363507030135070402373207060232640703013607040237310703013807040233350706023761070301630704023631070602373907020237300704023663070602363107030131070402373807060236380703013207040232640706023731070301380704023638070602333507030139070402363507060237320703016107040236360706023731070406050505050505050504050504050405050405050505050405050405050405050405050405');
INSERT INTO user_search_data VALUES (1099511627777, X'0000007304306E3264080402366508060236310802023631080402366408060236350803013408040236350806023264080301350804023264080602366508030164080402363508030165080402363108060236640802023732080402373508060236340803013508040236340806023635080406050505050504050504050504050405050505050405');
INSERT INTO user_search_data VALUES (1236950581249, X'0000003E04306E36340803013508040236340803016408040237350806023734080202373408040236350806023634080301350804023734080602363508040604050405050505050405');
INSERT INTO user_search_data VALUES (1374389534721, X'00000125043065326509040236330906023666090202343009040236350906023738090202363109040236640906023730090402373309060236350903013309040236660906023664090301340904023430090602363509030135090402326509060236330904023634090602343009040237320906023631090501380906023631090301630904023635090602326509030164090402373009060236630903016609040236640902023730090402366309060236350903013209040236310906023733090301330904023635090602363409030138090402363109060236640901036E3631090402373609060236350903013509040236310906023736090402373209030163090402363509060236310902023732090301360904023635090602373209040605050505050505050505040505040505040505050505050405040505040505040505050504050504050504050506050504050505040505050405');
INSERT INTO user_search_data VALUES (1511828488193, X'000000C404306E32640904023333090602333409020233300904023633090602333109030131090402333909060233610903013309040233340906023330090301340904023330090602363309030139090402336109060233390903016109040233390902023631090402373309060236350903013309040233310906023339090301340904023264090602333309030135090402363409060232640904023732090602363109020237320904023631090602373309030133090402363509060236340904060505050505040505040505040505040505040505050504050504050504050505050505050405');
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
