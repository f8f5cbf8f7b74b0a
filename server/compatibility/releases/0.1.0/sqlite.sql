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
INSERT INTO address_bans VALUES ('01a2abc7-4cf1-747e-aa3e-6d80aa511a20', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO address_bans VALUES ('01a2abc7-4d07-7528-b7aa-113b58874ca5-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, NULL, 9007199254740991, '01a2abc7-4d07-7528-b7aa-113b58874ca5');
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
INSERT INTO address_imports VALUES ('01a2abc7-4d07-7528-b7aa-113b58874ca5', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', 1, 0, 0, 1, 1930392039000, NULL, 0);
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
INSERT INTO api_keys VALUES ('01a2abc7-4986-770c-aa33-744f0f87910d', 'Backend', 'vNwKHlSmNDSnwzz588dJg6QFRV6k-biPfC2nK9F8LKc', 'ghk_K62_', '["tokens","check"]', 1930392038000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', 1930392038000, NULL);
INSERT INTO api_keys VALUES ('01a2abc7-499b-74da-a24d-83c1225f4230', 'Retired', 'QJHxmQwYbNrPe1TxzsLJXwj3QNeLkk1n4F9KKAfmlVE', 'ghk_DZx9', '["check"]', 1930392038000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, 1930392038000);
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
INSERT INTO appeals VALUES ('01a2abc7-509f-7690-b2a8-1d5472766876', '01a2abc7-501e-718e-9239-d84301b474bf', '01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'It was my cat', 1930392343000, 'open', NULL, NULL, NULL);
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
INSERT INTO audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'System', NULL, '153g94_yL5ZbEPlc', 'iKO3txADtlEorNfCUvtVolKjDMuoD_WGZlnu_0JJF14', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'X-M5OWvvRGU959rd', '5u5Wcqqzo7LgkP9__nbVtroeM91317RYSjRw25urIwE', '1pB5LN35ORLPz0VQn8fIzPds5O6RIY6mx8ovx71nNZ4');
INSERT INTO audit_entries VALUES (2, 1930392002000, 'user.set_role', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4641-734a-af91-d7cce786c72f', 'admin', '192.0.2.1', 'tWgLl5n3NhHmeGjh', '2unu41q6ENPjzUY5Z4y40rfRxnuJP8gQI-DRp9mgyoY', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'hMRZiBdLMbXplznp', 'qIfNfqe1TVC7KhDxCHotmsiSABWalHeeidbyU-v3lqk', 'vHl_hh_j8qV0e5MrrK7wJcgQjPCRwxu4axabWv3wksU');
INSERT INTO audit_entries VALUES (3, 1930392033000, 'invite.create', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'invite', '01a2abc7-4711-763c-a653-345c4c6ec778', 'admin', '192.0.2.1', 'eEozAZhe-6nDG0DR', 'Q9erewDtcI0NauABenGCusRZ8uhYMZEohjdY8sEMIU4', 'EC9U-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-11T12:00:33.000Z"}}', 'MQK-_F2BqkUsXcb_', 'sv3oTNeW-7N4Y5PH8JBqzEfENzCd1U31iyFEKxRYOak', 'PqGnYKbJXIhch-Nfb1JS_wWorpPc0ThET2TFzi2t57g');
INSERT INTO audit_entries VALUES (4, 1930392038000, 'user.force_reset', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4925-71a9-a8a4-3032c4b7e18f', 'admin', '192.0.2.1', '3DA4lOLCWEPKQBGA', '_ZgHG6D22MhFU3SG6mMo8xihKbKBKsBqW6cyRVEtnbw', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', '9pVUUUfOuRbcQAuZ', '_BwxXEEWN_Ken1Yp2RqYje7iZPMd7hIHFUaRcH7tmhY', '3rDE75Sx9gLryprXI3whjcYDaDxg5hMughE8joQT59Q');
INSERT INTO audit_entries VALUES (5, 1930392038000, 'api_key.create', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'api_key', '01a2abc7-4986-770c-aa33-744f0f87910d', 'admin', '192.0.2.1', 'GFMETy0k4OGWG4El', '4lAlMmtjnaik3bbsH20dxAcCUSBCe1HiHAui8k_CS04', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', '2SbNauKIQTLq72xI', 'Ba3Cb5dcWQgIeMjCHMin_3yEmh2aAWJQihAk_kf3gZQ', '9_QJCFSna2AYnufFwU7RKi1cbBimiqV-Jge6a3DlOk4');
INSERT INTO audit_entries VALUES (6, 1930392038000, 'api_key.create', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'api_key', '01a2abc7-499b-74da-a24d-83c1225f4230', 'admin', '192.0.2.1', 'QGiLkAn6efWBBkif', '663b4obUUh0s8shNPsjnAoEp-Jh_y2SLDg6ANXa9m3c', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', 'AhmffEAoR8wWjctY', 'Xl-4jRnxTqHDOIzVF7beiQthM03lQ_yx9dvs7D1dwlQ', 'q8e_MeKeKiuEiRWO_95L4d7HMnx9skLVkKUFmHBOvF4');
INSERT INTO audit_entries VALUES (7, 1930392038000, 'api_key.revoke', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'api_key', '01a2abc7-499b-74da-a24d-83c1225f4230', 'admin', '192.0.2.1', 'XT1zHKkak-uGmRQ8', 'hYJvxQ3XERtCATH20eoJ3FzchX591yqReslkYSUl8t0', 'Retired', NULL, '{}', 'StehHNmyQycyq7rE', 'SXNEuPGnk-cVAeRKnW9q-oER6CVA8Z8luazYqRoYMes', 'paRzDe9JOdbV4mKvxDCNkItNoPJUKwISzF0eO_1Stlg');
INSERT INTO audit_entries VALUES (8, 1930392038000, 'webhook.create', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'webhook', '01a2abc7-49e0-73e0-8bb9-cb0e10b20e7e', 'admin', '192.0.2.1', 'woe02krG3KFbOFLS', 'Ha7_nXXPBMulf2l3bVL9NzRzFmMwOlEIT6WYwKYrhuU', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:43591","format":"standard","events":["user.banned"],"enabled":true}}', 'U9OCc0GxgGIegkwi', 'STDeKUGkVMxszeGExFSWcBYyBs9O6sIFrK7SVQL3K7Q', 'AhfkRqfbup-dhIpUYams7zKEFx5QY0rtB8g8rIfNZLI');
INSERT INTO audit_entries VALUES (9, 1930392038000, 'webhook.rotate_secret', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'webhook', '01a2abc7-49e0-73e0-8bb9-cb0e10b20e7e', 'admin', '192.0.2.1', '8JJDvyDM3fDbla2G', 'nqPtaERpJYCj-p9whoRUUexVsC1Qy1xLc7wUheXCpaU', 'Backend', NULL, '{}', '1mVWOHtMIADpUcUB', 'VMbJCw7WcdxnO0aHfBKVUd70hvsAYlEF5urPNe9RMlY', 'jn5Tq3wOZbMw_XGq0ROxYvm8c-tXXCBSKz5jMnz2fBw');
INSERT INTO audit_entries VALUES (10, 1930392039000, 'user.mute', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'admin', '192.0.2.1', 'S0-PzFeY4gIWnZTb', 'GsWvt0X1wuP6GbgtBKTHbvTCoA__Fl4mXZn6W8e49Zw', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"old":null,"new":{"expiresAt":"2031-03-04T13:00:39.000Z"}}', 'CFCdgeepv5ehj4Af', '-RGGxBGDSKZip3EyFeaO7z_ZizAeFKhzwmPXHkoD4MQ', 'CTZ5O4tvo9FZUDbtGGCwe3FUcahILRZCvSKAuoKagsw');
INSERT INTO audit_entries VALUES (11, 1930392039000, 'case.decide', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'admin', '192.0.2.1', 'zE-tJw60Ne9-_4re', 'CbTpyVHqcRg-4sKdx6Io8sp9WMfZmtHqrRSCcCsHsBI', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2abc7-4c64-71ae-96cb-94ec859940be","old":{"decision":null},"new":{"decision":"mute"}}', 'CRNkSomvbeXIGNgg', 'DqGhs-308P9CMnAEwWj96kJG32erITqppeWcZwQmgaw', '-wac9MGfweuG7Us0WKbmh2ajwwHDRw9Mlh24O2LMl_M');
INSERT INTO audit_entries VALUES (12, 1930392039000, 'user.warn', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'admin', '192.0.2.1', 'iRCSN23TGt2K6AJx', 'wqze7fpfjHfwn2tHntKKagJTgCGYj0x_gnRXgwHRNrs', 'rude-name', 'It’s a "reason", with \ and 理由', '{}', 'b84zjlprMkxHZffe', 'erOAH9WuTGt3Zh7s5luFuZZTx6-YhgaDcsoIKagVQqc', '5UokgMjqmJjHzq4qtitZWrD2qIFpdDUzOEqZtfR_FuA');
INSERT INTO audit_entries VALUES (13, 1930392039000, 'user.add_note', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'admin', '192.0.2.1', 'Lrw3yb1JwswsSjzf', 'Zx98J57kkpWEAPMmGFFZIF_vd8cnb7pPSQUf11DDiWo', 'rude-name', NULL, '{"note":"Two\nlines"}', 'xB2yWIkL8b-r9u--', 'x__RUDIeuCowTi0QVqzdUIX-eIm28KNIrAaH7h326Ow', '5wmuNkVfpKlcdjIhQ0tiNAZadd7aNRvb3y6UA8cnHkY');
INSERT INTO audit_entries VALUES (14, 1930392039000, 'user.rename', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'admin', '192.0.2.1', 'Y2Din-ejhF_6rdYB', 'mzoH66kJXG-EcdboepBHn87mK2XZTEPB94qT0oWIttw', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'GFIVr4ycScFoiukG', 'QcSboGKV5PefgRxA-pnvyFQCPfbIRAo65zO0yy7NUu0', 'f8iNUvXy_7rbHKqy-xyyvT0ocqY1qjUgb2-jlUwt0Bc');
INSERT INTO audit_entries VALUES (15, 1930392039000, 'endpoint.disable', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'endpoint', 'sB2NCS5welKBD4C_wrDgNjcs', 'admin', '192.0.2.1', 'A5eg2taVysBl3J5D', 'n0k5v4VLmAGdDpnkf3WP2KMYAptthyO-60OYYBB1RVs', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2abc7-4831-7703-a36e-1c60f115e930","old":{"disabled":false},"new":{"disabled":true}}', '1x25KNan0hjqDoDx', '8yd3m162Lk8aUtfWRkKvJ_Vz4ArN48m1zq-dyqjPNjg', 'JZjH861jzojNonjAtdr14UMjbS8YcdgK1_EnFW792YQ');
INSERT INTO audit_entries VALUES (16, 1930392039000, 'address.ban', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'address', '01a2abc7-4cf1-747e-aa3e-6d80aa511a20', 'admin', '192.0.2.1', 'oN25xyIE0mm4bNgR', 'P9uS6wDPehQ8VL9Sqkq_CiNMCaBEt_zz2zltlMubvOM', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'KG6mIBqatq5mv2tv', 'OdG-hRMdvRy9nPu4v-CArBE_S-j6yhdnqqdrOT7ggZc', 'hAOaXVSBu74LOw-ahmIPZ9AQr5mDYgPehypDUKDxVJA');
INSERT INTO audit_entries VALUES (17, 1930392039000, 'address.import', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'address_import', '01a2abc7-4d07-7528-b7aa-113b58874ca5', 'admin', '192.0.2.1', 'Nm2DHUG3Nkdxv3jM', 'jn-NJVHxD0RLWUAdGYQeuJBmhQQXa1w-ZTdlB87sjjg', '1 range', 'It’s a "reason", with \ and 理由', '{"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'Ps-ZG058lKWkvkK1', 'dYbf_yn5PBhMvgPdXiA2k6oSM1BLqzzx6D8RBM-XgjA', 'P3Gx84kCHduaORRnPxqU84PfWO7TtG7pHiXCEpJxK6s');
INSERT INTO audit_entries VALUES (18, 1930392040000, 'user.ban', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4d51-712f-aa75-28826e457c3e', 'admin', '192.0.2.1', 'RaCVWkbc2r3FV7RA', 'tVSzzaux7dwsxB-VPyai7Erp73pESYBxQQ5jMlZgLNQ', NULL, NULL, NULL, 'FNHPPLBVZ-_puGTUuoFZrmOBnE02goYtv8QBbh4WyCI', 'LDLl1n0JaIXoH9osPDlip2yk938CS3sIZkXyvWarWmA', 'CLdwZsO_uZ3JV45Q8do5C56W4X-i2QmAnCKBAZUU9I4');
INSERT INTO audit_entries VALUES (19, 1930392040000, 'user.erase', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4d51-712f-aa75-28826e457c3e', 'admin', '192.0.2.1', 'HA5wt77nWC7qz3fS', 'Pc4dtrlogcMi3XB1e3M4X-AC8OLytU9Hqio4zDbZ8G0', 'erased-457c3e', 'It’s a "reason", with \ and 理由', '{}', 'PTCQVacuFhOq8lp4', 'nb6Qj5hQJZyPgRrA2Yd4M3_17Gyt7McXxdI2s41RRKA', 'FSi311HObem0MfT8lXIoPgYaRgqByQddIarYpVArx9M');
INSERT INTO audit_entries VALUES (20, 1930392042000, 'settings.update', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'settings', NULL, 'admin', '192.0.2.1', 'VIEu2H5KiUCiStvY', 'nPFQB9rDp03CwoBYhECGahYdPmIO7xlTch6SKW1wJiE', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'CcvktnRnTQ1LLHKA', 'j_jaRpROluQwtyy6Syy35RoagJxiCnV8IiYeziSRr9I', 'SW6w5aYNZ1ANENUdNRy-Cu5gXHd7td55bbHe9wJi-n0');
INSERT INTO audit_entries VALUES (21, 1930392342000, 'user.ban', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'user', '01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'admin', '192.0.2.1', 'XimPLIbFPgRV1Xsu', 'DOW57ZDYW_O0coP2PT-MULTm-l3-bUw6vxOZz1x_UbA', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2abc7-501e-718e-9239-d84301b474bf","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-04T13:05:42.000Z"}}', 'wRlyCKUzpwY3JNM9', 'ISc-nYJ6h6KDbAq-V8Gz6xaP8E45foNnrszSB6t1_fk', 'MAWbUC2dY6gTy-mzs5QCBtGQrOlizwfHc3yu180GeeY');
INSERT INTO audit_entries VALUES (22, 1930392343000, 'game.view', 'user', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'game', '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 'admin', '192.0.2.1', 'qll5moFFgndG9SVM', 'oDOoyWH-CCWBBIoFKeHrV8RGuta20NDIiUjIqQXwq2I', 'P736GP', NULL, '{"game":"golf","status":"completed","seq":24}', 'VzKW5ClHIfzdaSHM', 'ebZmtaCWauippLcfWWlQiS6mvFnCDZLwJABlbuibDSM', 'X70w9MJYAKFqafgcpVWBixu9I9-UjjhvuqyX6tmNnso');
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
INSERT INTO bans VALUES ('01a2abc7-4e15-746d-ad01-6fdf46eacf43', '01a2abc7-4d51-712f-aa75-28826e457c3e', 'It’s a "reason", with \ and 理由', NULL, 1930392040000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930392040000,"by":{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]');
INSERT INTO bans VALUES ('01a2abc7-501e-718e-9239-d84301b474bf', '01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930392342000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', 1930395942000, NULL, 1930395942000, '[{"step":"imposed","at":1930392342000,"by":{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930395942000}]');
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
INSERT INTO cases VALUES ('01a2abc7-4c64-71ae-96cb-94ec859940be', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 1930392039000, 1, 1, '["spam"]', -1930370439000, NULL, NULL, 0, 1930392039000, 'mute', '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL);
INSERT INTO cases VALUES ('01a2abc7-4cd7-74a0-a908-d9bde754ebe9', '01a2abc7-4831-7703-a36e-1c60f115e930', 1930392039000, 1, 1, '["spam"]', -1930363239000, NULL, NULL, 0, NULL, NULL, NULL, NULL);
CREATE TABLE `changes` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`node_id` text NOT NULL,
	`change` text NOT NULL
);
INSERT INTO changes VALUES (1, 1930392002000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4641-734a-af91-d7cce786c72f"}');
INSERT INTO changes VALUES (2, 1930392003000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4641-734a-af91-d7cce786c72f"}');
INSERT INTO changes VALUES (3, 1930392037000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4831-7703-a36e-1c60f115e930"}');
INSERT INTO changes VALUES (4, 1930392038000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4925-71a9-a8a4-3032c4b7e18f"}');
INSERT INTO changes VALUES (5, 1930392038000, 'd4394a35', '{"type":"room","room":"game:01a2abc7-4a0c-7529-a70c-5755b8de8abc","userId":"01a2abc7-4831-7703-a36e-1c60f115e930"}');
INSERT INTO changes VALUES (6, 1930392039000, 'd4394a35', '{"type":"room","room":"room:den","userId":"01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2"}');
INSERT INTO changes VALUES (7, 1930392039000, 'd4394a35', '{"type":"room","room":"room:den","userId":"01a2abc7-4831-7703-a36e-1c60f115e930"}');
INSERT INTO changes VALUES (8, 1930392039000, 'd4394a35', '{"type":"room","room":"room:den","userId":"01a2abc7-486a-730b-ac9c-549ae1c1196b"}');
INSERT INTO changes VALUES (9, 1930392039000, 'd4394a35', '{"type":"room","room":"room:den","userId":"01a2abc7-486a-730b-ac9c-549ae1c1196b"}');
INSERT INTO changes VALUES (10, 1930392039000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2"}');
INSERT INTO changes VALUES (11, 1930392039000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2"}');
INSERT INTO changes VALUES (12, 1930392039000, 'd4394a35', '{"type":"endpoint","endpointId":"sB2NCS5welKBD4C_wrDgNjcs"}');
INSERT INTO changes VALUES (13, 1930392039000, 'd4394a35', '{"type":"addressBan","banId":"01a2abc7-4cf1-747e-aa3e-6d80aa511a20"}');
INSERT INTO changes VALUES (14, 1930392039000, 'd4394a35', '{"type":"addressImport","importId":"01a2abc7-4d07-7528-b7aa-113b58874ca5"}');
INSERT INTO changes VALUES (15, 1930392040000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4d51-712f-aa75-28826e457c3e"}');
INSERT INTO changes VALUES (16, 1930392040000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4d51-712f-aa75-28826e457c3e"}');
INSERT INTO changes VALUES (17, 1930392042000, 'd4394a35', '{"type":"settings"}');
INSERT INTO changes VALUES (18, 1930392342000, 'd4394a35', '{"type":"account","userId":"01a2abc7-4e9c-74ee-8522-e3b098f43d90"}');
INSERT INTO changes VALUES (19, 1930392343000, 'd4394a35', '{"type":"room","room":"game:01a2abc7-50a5-72a8-9b7f-8d2e2a274334","userId":"01a2abc7-4831-7703-a36e-1c60f115e930"}');
CREATE TABLE `chat_messages` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`audience` text NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
);
INSERT INTO chat_messages VALUES (1, 'room:den', 'everyone', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'rude-name', 'Buy gold 💰', 1930392039000);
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
INSERT INTO endpoints VALUES ('sB2NCS5welKBD4C_wrDgNjcs', '01a2abc7-4831-7703-a36e-1c60f115e930', 'Lamp', 'json', NULL, 1930392039000, NULL, 1930392039000, 'It’s a "reason", with \ and 理由');
CREATE TABLE `erased_marks` (
	`hash` text NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2abc7-4d51-712f-aa75-28826e457c3e');
INSERT INTO erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2abc7-4d51-712f-aa75-28826e457c3e');
CREATE TABLE `evidence_messages` (
	`report_id` text NOT NULL,
	`position` integer NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`seal` text NOT NULL
);
INSERT INTO evidence_messages VALUES ('01a2abc7-4c69-7359-a34c-73dd8a8e3655', 0, '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'rude-name', 'Buy gold 💰', 1930392039000, 'pfy20SOYmnQnI3KoXMOmFdattZeOnItbDy6oXKyQpis');
CREATE TABLE `footprints` (
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`first_seen_at` integer NOT NULL,
	`last_seen_at` integer NOT NULL
);
INSERT INTO footprints VALUES ('01a2abc7-4560-72b8-9829-f13154dae0d6', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO footprints VALUES ('01a2abc7-4641-734a-af91-d7cce786c72f', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO footprints VALUES ('01a2abc7-4641-734a-af91-d7cce786c72f', 'address', '192.0.2.3', 1930392003000, 1930392003000);
INSERT INTO footprints VALUES ('01a2abc7-4752-718a-b5f5-14a78b812478', 'address', '192.0.2.4', 1930392034000, 1930392034000);
INSERT INTO footprints VALUES ('01a2abc7-4752-718a-b5f5-14a78b812478', 'device', 'shared-device', 1930392034000, 1930392034000);
INSERT INTO footprints VALUES ('01a2abc7-4831-7703-a36e-1c60f115e930', 'address', '192.0.2.5', 1930392035000, 1930392035000);
INSERT INTO footprints VALUES ('01a2abc7-4831-7703-a36e-1c60f115e930', 'device', 'shared-device', 1930392035000, 1930392035000);
INSERT INTO footprints VALUES ('01a2abc7-486a-730b-ac9c-549ae1c1196b', 'address', '192.0.2.6', 1930392036000, 1930392036000);
INSERT INTO footprints VALUES ('01a2abc7-4831-7703-a36e-1c60f115e930', 'address', '192.0.2.7', 1930392037000, 1930392037000);
INSERT INTO footprints VALUES ('01a2abc7-4925-71a9-a8a4-3032c4b7e18f', 'address', '192.0.2.8', 1930392038000, 1930392038000);
INSERT INTO footprints VALUES ('01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'address', '192.0.2.9', 1930392039000, 1930392039000);
INSERT INTO footprints VALUES ('01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'address', '192.0.2.11', 1930392041000, 1930392041000);
INSERT INTO footprints VALUES ('01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'address', '192.0.2.12', 1930392042000, 1930392042000);
CREATE TABLE `former_names` (
	`username_key` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO former_names VALUES ('rude-name', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2');
CREATE TABLE `game_moves` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`game_id` text NOT NULL,
	`position` integer NOT NULL,
	`seat` integer NOT NULL,
	`move` text,
	`by` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO game_moves VALUES (1, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 1, 0, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (2, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 2, 0, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (3, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 3, 1, '{"type":"flip","index":0}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (4, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 4, 1, '{"type":"flip","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (5, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 5, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (6, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 6, 0, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (7, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 7, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (8, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 8, 1, '{"type":"swap","index":1}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (9, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 9, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (10, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 10, 0, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (11, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 11, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (12, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 12, 1, '{"type":"swap","index":2}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (13, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 13, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (14, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 14, 0, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (15, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 15, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (16, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 16, 1, '{"type":"swap","index":3}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (17, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 17, 0, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (18, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 18, 0, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (19, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 19, 1, '{"type":"draw"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (20, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 20, 1, '{"type":"swap","index":4}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (21, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 21, 0, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (22, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 22, 0, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (23, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 23, 1, '{"type":"take"}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (24, '01a2abc7-4a0c-7529-a70c-5755b8de8abc', 24, 1, '{"type":"swap","index":5}', 'player', 1930392038000);
INSERT INTO game_moves VALUES (25, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 1, 0, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (26, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 2, 0, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (27, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 3, 1, '{"type":"flip","index":0}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (28, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 4, 1, '{"type":"flip","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (29, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 5, 0, '{"type":"take"}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (30, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 6, 0, '{"type":"swap","index":1}', 'player', 1930392343000);
INSERT INTO game_moves VALUES (31, '01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 7, 1, '{"type":"take"}', 'player', 1930392343000);
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL,
	`active` integer DEFAULT false NOT NULL
);
INSERT INTO game_seats VALUES ('01a2abc7-4a0c-7529-a70c-5755b8de8abc', 0, '01a2abc7-4752-718a-b5f5-14a78b812478', 0, 0);
INSERT INTO game_seats VALUES ('01a2abc7-4a0c-7529-a70c-5755b8de8abc', 1, '01a2abc7-4831-7703-a36e-1c60f115e930', 0, 0);
INSERT INTO game_seats VALUES ('01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 0, '01a2abc7-4752-718a-b5f5-14a78b812478', 0, 1);
INSERT INTO game_seats VALUES ('01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 1, '01a2abc7-4831-7703-a36e-1c60f115e930', 0, 1);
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
INSERT INTO games VALUES ('01a2abc7-4a0c-7529-a70c-5755b8de8abc', 'P736GP', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc7-4752-718a-b5f5-14a78b812478', 'completed', '6KZAK8X3QLXQaZW8S_lnu1ANBcnKljKeURFtTtrCnVw', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":0,"scores":[22,35]}', NULL, 1930392038000, 1930392038000, 1930392038000, 1930392038000);
INSERT INTO games VALUES ('01a2abc7-50a5-72a8-9b7f-8d2e2a274334', 'DPQYQ7', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2abc7-4752-718a-b5f5-14a78b812478', 'running', '_T8tVqpj7sTuvcY-_5SPLcTmvExQsFDsLfcWdk1Ancw', 7, 9, 0, 1, 1930392403000, 'place', 1, NULL, NULL, 1930392343000, 1930392343000, NULL, 1930392343000);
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
INSERT INTO invites VALUES ('01a2abc7-4711-763c-a653-345c4c6ec778', 'EC9U7Z8424UR', 'It’s a "reason", with \ and 理由', 2, 1, 1930392033000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', 1930996833000, NULL);
CREATE TABLE `link_tokens` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` integer NOT NULL
);
INSERT INTO link_tokens VALUES ('pU3T5S40JGsr34do585f9q3OYUmk-Htgoz0pmoF6T14', 'verify', '01a2abc7-4752-718a-b5f5-14a78b812478', 1930478434000);
INSERT INTO link_tokens VALUES ('8_NyfJsK_LLDDWh7biPyLkp77brdo1OfNP0Ynhiv-VA', 'reset', '01a2abc7-4925-71a9-a8a4-3032c4b7e18f', 1930478438000);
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
INSERT INTO logins VALUES ('01a2abc7-45ef-7378-b537-4f5853cf2a86', '01a2abc7-4560-72b8-9829-f13154dae0d6', 'game', 'admin', 1930392001000, 1932984001000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-4643-74ed-a56d-5f301bf4915d', '01a2abc7-4641-734a-af91-d7cce786c72f', 'game', 'player', 1930392002000, 1932984002000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-46b3-726f-90b7-5da7ae21be8e', '01a2abc7-4641-734a-af91-d7cce786c72f', 'game', 'moderator', 1930392003000, 1932984003000, 1, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-4754-75fc-854e-36157a46ad71', '01a2abc7-4752-718a-b5f5-14a78b812478', 'game', 'player', 1930392034000, 1932984034000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-4833-7521-a507-a03a273d5bea', '01a2abc7-4831-7703-a36e-1c60f115e930', 'game', 'player', 1930392035000, 1932984035000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-486b-77ed-afea-0b55d4338d77', '01a2abc7-486a-730b-ac9c-549ae1c1196b', 'game', 'player', 1930392036000, 1932984036000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-48b5-734f-a1e1-df8cab476c58', '01a2abc7-4831-7703-a36e-1c60f115e930', 'game', 'player', 1930392037000, 1932984037000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2abc7-4925-71a9-a8a4-378227c67aef', '01a2abc7-4925-71a9-a8a4-3032c4b7e18f', 'game', 'player', 1930392038000, 1932984038000, 0, NULL, 'password');
INSERT INTO logins VALUES ('01a2abc7-49ce-773f-be3f-bad28c19d2e4', '01a2abc7-49c4-72e7-85b3-00ceb9ad6265', 'game', 'player', 1930392038000, 1932984038000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-4bf9-73c8-8e2c-e3d4fdfae12c', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'game', 'player', 1930392039000, 1932984039000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2abc7-4d53-770e-bd8a-d70364b7244b', '01a2abc7-4d51-712f-aa75-28826e457c3e', 'game', 'player', 1930392040000, 1932984040000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2abc7-4e9d-71ae-a3c3-9b5987d7557b', '01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'game', 'player', 1930392041000, 1932984041000, 0, NULL, 'ban');
INSERT INTO logins VALUES ('01a2abc7-4ec1-72de-92b6-6609a1ce64fe', '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'game', 'player', 1930392042000, 1932984042000, 0, NULL, NULL);
CREATE TABLE `mail_log` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`kind` text NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text
);
INSERT INTO mail_log VALUES ('01a2abc7-475b-77fe-a09e-61650fa9ff78', 1930392034000, 'verification', '01a2abc7-4752-718a-b5f5-14a78b812478', 'sent', 1, NULL);
CREATE TABLE `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
INSERT INTO meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO meta VALUES ('audit_head', '{"seq":22,"hash":"X70w9MJYAKFqafgcpVWBixu9I9-UjjhvuqyX6tmNnso","seal":"pCpmA_96YwmMravwPK3P2BBRNN4Q6TdYArij0QrlCUI"}');
INSERT INTO meta VALUES ('settings', '{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO meta VALUES ('erasures_finished', '1930391742000');
CREATE TABLE `past_members` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	`left_at` integer NOT NULL
);
INSERT INTO past_members VALUES (1, 'room:den', '01a2abc7-486a-730b-ac9c-549ae1c1196b', 1930392039000, 1930392039000);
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
INSERT INTO reports VALUES ('01a2abc7-4c69-7359-a34c-73dd8a8e3655', '01a2abc7-4c64-71ae-96cb-94ec859940be', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', '01a2abc7-4752-718a-b5f5-14a78b812478', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930392039000, 'upheld');
INSERT INTO reports VALUES ('01a2abc7-4cd8-7600-83e4-d8e26e894372', '01a2abc7-4cd7-74a0-a908-d9bde754ebe9', '01a2abc7-4831-7703-a36e-1c60f115e930', '01a2abc7-4752-718a-b5f5-14a78b812478', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930392039000, NULL);
CREATE TABLE `room_members` (
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL
);
INSERT INTO room_members VALUES ('room:den', '01a2abc7-4752-718a-b5f5-14a78b812478', 1930392039000);
INSERT INTO room_members VALUES ('room:den', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 1930392039000);
INSERT INTO room_members VALUES ('room:den', '01a2abc7-4831-7703-a36e-1c60f115e930', 1930392039000);
CREATE TABLE `rooms` (
	`room` text PRIMARY KEY NOT NULL,
	`owner_id` text,
	`visibility` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO rooms VALUES ('room:den', '01a2abc7-4752-718a-b5f5-14a78b812478', 'private', 1930392039000);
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
INSERT INTO sanctions VALUES ('01a2abc7-4c92-731b-9305-bf14c66b056a', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', 1930395639000, NULL);
INSERT INTO sanctions VALUES ('01a2abc7-4cab-757d-baf0-0e61cd67e6f9', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, NULL);
INSERT INTO sanctions VALUES ('01a2abc7-4cb9-722f-af20-eae9cab8fbac', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'note', NULL, 'Two
lines', 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, NULL);
INSERT INTO sanctions VALUES ('01a2abc7-4cca-7651-a47a-575fd41d9738', '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930392039000, '{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"}', NULL, NULL);
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`confirmed` integer NOT NULL,
	`last_step` integer NOT NULL,
	`recovery_hashes` text NOT NULL
);
INSERT INTO second_factors VALUES ('01a2abc7-4641-734a-af91-d7cce786c72f', 'ZFJ4PLEZw2zOyCYSLdEQsWJB6ue5FhrKltVgIq0Pk0c', 1, 64346400, '["4-mpCyTvIbcexAVCgWLxfWQa6wTsPM6f9pWDI3C1-Fc","UYdey7kUzz7IjoJBqaiNkSOvUefsIWVEUSBYrh3xppI","EtWxVgO4lvyDfpbVYYeUSzn_mVZLxq91_JweYQexsDk","Ce-Tzrh35hoRsRlV9Ouo6LUsvfY8SRqsN2VolcdSQeE","y3mFKMxWTMnap8aGecQ6K2v1YCZyQsX5ucOkcDGO-F4","lKI-rWjQEO-NcaCNlKe8vR_F89Exiyjvc3jBtQEuNN0","QJIlpCE9Suu0q38JztbhYPnX5lalyWdHwlz0rwOg3eM","iERyr8Va0e2oTPci90g9X-f6tjAsIAzGpp0rk0lOPwo","rncfBjOnj-MAsKpGOxGdKM_351QavGYPT3hR1tk5lmk","u3rasDxvXztlEfZMk3Ij8GMChka5bRJ5boKcKBJHxCc"]');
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
INSERT INTO security_events VALUES (2, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (3, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (4, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (5, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (6, 1930392342000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', NULL, '192.0.2.12', '192.0.2.12', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO security_events VALUES (7, 1930392342000, 'user_banned', 0, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2abc7-4e9c-74ee-8522-e3b098f43d90', NULL, NULL, NULL, NULL, '{"banId":"01a2abc7-501e-718e-9239-d84301b474bf"}', 1);
INSERT INTO security_events VALUES (8, 1930392343000, 'login_failed', 1, 'Sign-in refused: the account is banned.', 'auth.login', '01a2abc7-4e9c-74ee-8522-e3b098f43d90', NULL, '192.0.2.13', '192.0.2.13', 'node', '{"outcome":"banned"}', 1);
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
INSERT INTO sign_in_attempts VALUES (1, 1930392001000, '01a2abc7-4560-72b8-9829-f13154dae0d6', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (2, 1930392003000, '01a2abc7-4641-734a-af91-d7cce786c72f', 'success', '192.0.2.3', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (3, 1930392037000, '01a2abc7-4831-7703-a36e-1c60f115e930', 'success', '192.0.2.7', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (4, 1930392342000, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (5, 1930392342000, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (6, 1930392342000, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (7, 1930392342000, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (8, 1930392342000, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'wrong_password', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (9, 1930392342000, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'locked', '192.0.2.12', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (10, 1930392343000, '01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'banned', '192.0.2.13', 'node', NULL, 1);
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
INSERT INTO sign_in_states VALUES ('01a2abc7-4560-72b8-9829-f13154dae0d6', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4641-734a-af91-d7cce786c72f', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.3","at":1930392003000},{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.3","failures":0,"lockedUntil":0},{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392003000, '192.0.2.3', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4752-718a-b5f5-14a78b812478', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.4","at":1930392034000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0}]', 1930392034000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4831-7703-a36e-1c60f115e930', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.7","at":1930392037000},{"bucket":"192.0.2.5","at":1930392035000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0},{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930392037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-486a-730b-ac9c-549ae1c1196b', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.6","at":1930392036000}]', '[{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930392036000, '192.0.2.6', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4925-71a9-a8a4-3032c4b7e18f', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.8","at":1930392038000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0}]', 1930392038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.9","at":1930392039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930392039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4e9c-74ee-8522-e3b098f43d90', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.11","at":1930392041000}]', '[{"bucket":"192.0.2.11","failures":0,"lockedUntil":0}]', 1930392041000, '192.0.2.11', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 6, 0, 1930392342000, 1930393242000, 1930478742000, 0, '[1930392342000,1930392342000,1930392342000,1930392342000,1930392342000,1930392342000]', '[{"bucket":"192.0.2.12","at":1930392342000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":1930393242000}]', 1930392042000, '192.0.2.12', 70, 'locked', 1930393242000);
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
	`ranked_played` integer DEFAULT 0 NOT NULL,
	`ranked_won` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	`last_seen_at` integer,
	`erased_at` integer
);
INSERT INTO users VALUES (1, '01a2abc7-4560-72b8-9829-f13154dae0d6', 'admin', 'admin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$ZxB3vIFqJN2NxzEX8++Uow$u/LwDlArAbl9XpgGSS5rXQXBwwdg2cZKxOMN6twbQBQ', NULL, NULL, 0, 'admin', 0, 0, 0, NULL, 0, 0, 0, 0, 1930392000000, 1930392001000, NULL);
INSERT INTO users VALUES (2, '01a2abc7-4641-734a-af91-d7cce786c72f', 'moderator', 'moderator', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$9hBeNSvZjEZ4zLslVbZvTg$MXCiePSIs1zFzFTu0+3TFernFN8tMwvEWzsvkGk3mac', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 0, 0, 1930392002000, 1930392003000, NULL);
INSERT INTO users VALUES (3, '01a2abc7-4752-718a-b5f5-14a78b812478', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$eUojacYIM1RdhmjqZBNRMA$u3mMgAsiUWEfrmaB6sxrY0UktcoxFR3Uzw7BFkoudok', NULL, NULL, 0, 'player', 0, 0, 0, '01a2abc7-4711-763c-a653-345c4c6ec778', 1, 1, 1, 1, 1930392034000, 1930392034000, NULL);
INSERT INTO users VALUES (4, '01a2abc7-4831-7703-a36e-1c60f115e930', 'rival', 'rival', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$OmgN0LtHFNLU2WpJopYaQA$wdc/SanO3b+OI0eAEmgVBT9KuFfRnl0f/g9R7Hg6bcg', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 1, 0, 1, 0, 1930392035000, 1930392037000, NULL);
INSERT INTO users VALUES (5, '01a2abc7-486a-730b-ac9c-549ae1c1196b', 'guest', 'guest', NULL, NULL, 0, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 0, 0, 1930392036000, 1930392036000, NULL);
INSERT INTO users VALUES (6, '01a2abc7-4925-71a9-a8a4-3032c4b7e18f', 'forgetful', 'forgetful', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$93eo0G+7VFwioQg6LTpnqw$wqPb1rUNK1Mm/PBdNteDrnJXvJPNvcNiEc+MsY/ALe4', NULL, NULL, 1, 'player', 0, 0, 0, NULL, 0, 0, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO users VALUES (7, '01a2abc7-49c4-72e7-85b3-00ceb9ad6265', 'player-cp65ws5', 'player-cp65ws5', NULL, NULL, 0, NULL, NULL, 'studio:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 0, 0, 1930392038000, 1930392038000, NULL);
INSERT INTO users VALUES (8, '01a2abc7-4bf8-74be-9d84-2dc90c6fe1b2', 'muted', 'muted', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$y/O1RX+GCJLOPPT1Oeqk+Q$9EHJsBEwIBmtER0FgBmIPEKf3SAO7ml1nopgO3U6coM', NULL, NULL, 0, 'player', 1930395639000, 1, 0, NULL, 0, 0, 0, 0, 1930392039000, 1930392039000, NULL);
INSERT INTO users VALUES (9, '01a2abc7-4d51-712f-aa75-28826e457c3e', 'erased-457c3e', 'erased-457c3e:9', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 0, 0, 1930392040000, NULL, 1930392040000);
INSERT INTO users VALUES (10, '01a2abc7-4e9c-74ee-8522-e3b098f43d90', 'banned', 'banned', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$7zdcNEZj0rJcAR1RcLWR3g$civnoE0QC454aVs3FRtldc8NMJFWhCOtB6UHxyFUmkQ', NULL, NULL, 0, 'player', 0, 0, 1930395942000, NULL, 0, 0, 0, 0, 1930392041000, 1930392041000, NULL);
INSERT INTO users VALUES (11, '01a2abc7-4ec0-7737-8bc7-b9195f01fd30', 'locked', 'locked', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$57HPz/qJcItE23q1Q1715w$4PFk6I3z6pOYWSVhLKM5tn1e7uAySlwhrHYx+rUkhB0', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 0, 0, 1930392042000, 1930392042000, NULL);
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
INSERT INTO webhook_deliveries VALUES ('01a2abc7-4e1c-75e8-84c5-8fa78cfd1cef', '01a2abc7-49e0-73e0-8bb9-cb0e10b20e7e', 'user.banned', 1930392040000, '{"player":{"id":"01a2abc7-4d51-712f-aa75-28826e457c3e","username":null,"externalId":null},"banId":"01a2abc7-4e15-746d-ad01-6fdf46eacf43","expiresAt":null,"actor":{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"},"reason":null}', NULL, '01a2abc7-4d51-712f-aa75-28826e457c3e', NULL, NULL, 'delivered', 1930392040000, 0, '[{"at":"2031-03-04T12:00:40.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO webhook_deliveries VALUES ('01a2abc7-502e-7005-930d-ffe99ff18bce', '01a2abc7-49e0-73e0-8bb9-cb0e10b20e7e', 'user.banned', 1930392342000, '{"player":{"id":"01a2abc7-4e9c-74ee-8522-e3b098f43d90","username":null,"externalId":null},"banId":"01a2abc7-501e-718e-9239-d84301b474bf","expiresAt":"2031-03-04T13:05:42.000Z","actor":{"type":"user","id":"01a2abc7-4560-72b8-9829-f13154dae0d6"},"reason":null}', '{"player":{"id":"01a2abc7-4e9c-74ee-8522-e3b098f43d90","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2abc7-4e9c-74ee-8522-e3b098f43d90', NULL, NULL, 'pending', 1930392347000, 1, '[{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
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
INSERT INTO webhooks VALUES ('01a2abc7-49e0-73e0-8bb9-cb0e10b20e7e', 'Backend', 'uzHEWHepcd2F_Ak8bjHekEumAoOOPcpB3Oamxf-_GyWcmctxnyM05lhbmC2nbELv3ujcDodaU1jK8DLmmOuU-7A', 'standard', '["user.banned"]', 1, 1930392038000, 2, 1930392038000, 0, NULL, '{"at":"2031-03-04T12:05:42.000Z","durationMs":0,"status":503,"error":"Answered 503."}');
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
INSERT INTO user_search_data VALUES (962072674305, X'000000B604306E3264070402363307060237300702023335070402373707060237330703013607040233350706023737070202363107040237390706023635070301330704023730070602333607030135070402373207060232640703016307040236310706023739070202373007040233360706023335070402366307060236310703013207040232640706023633070301330704023335070301370704023733070602333507030139070402363507060237320704060505050505040505050505040505040505040505050505050504050504050405050405');
INSERT INTO user_search_data VALUES (1099511627777, X'0000007304306E3264080402366508060236310802023631080402366408060236350803013408040236350806023264080301350804023264080602366508030164080402363508030165080402363108060236640802023732080402373508060236340803013508040236340806023635080406050505050504050504050504050405050505050405');
INSERT INTO user_search_data VALUES (1236950581249, X'0000003E04306E36340803013508040236340803016408040237350806023734080202373408040236350806023634080301350804023734080602363508040604050405050505050405');
INSERT INTO user_search_data VALUES (1374389534721, X'00000125043065326509040236330906023666090202343009040236350906023738090202363109040236640906023730090402373309060236350903013309040236660906023664090301340904023430090602363509030135090402326509060236330904023634090602343009040237320906023631090501380906023631090301630904023635090602326509030164090402373009060236630903016609040236640902023730090402366309060236350903013209040236310906023733090301330904023635090602363409030138090402363109060236640901036E3631090402373609060236350903013509040236310906023736090402373209030163090402363509060236310902023732090301360904023635090602373209040605050505050505050505040505040505040505050505050405040505040505040505050504050504050504050506050504050505040505050405');
INSERT INTO user_search_data VALUES (1511828488193, X'000000C404306E32640904023334090602333509020233330904023635090602336109030134090402333509060233370903013509040233370906023633090301370904023633090602333309030139090301610904023339090202363109040237330906023635090301330904023333090602363509030134090402326409060233340903013509040233610906023339090402363409060232640904023732090602363109020237320904023631090602373309030133090402363509060236340904060505050505040505040505040505040405050505040505040505040505050505050505050405');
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
CREATE INDEX `users_ranking` ON `users` (ranked_won desc,`ranked_played`,`seq`) WHERE ranked_played >= 5;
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
