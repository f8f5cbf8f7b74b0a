PRAGMA user_version = 10;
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
INSERT INTO address_bans VALUES ('01a2cbaa-0255-7089-bd67-ee8d0d9bc68e', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, 9007199254740991, NULL);
INSERT INTO address_bans VALUES ('01a2cbaa-025f-7603-acc3-eaa8f0687945-0001', '2001:db8::/48', 'It’s a "reason", with \ and 理由', 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, 9007199254740991, '01a2cbaa-025f-7603-acc3-eaa8f0687945');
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
INSERT INTO address_imports VALUES ('01a2cbaa-025f-7603-acc3-eaa8f0687945', 'active', 'list', 'It’s a "reason", with \ and 理由', 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1, 0, 0, 1, 1930482040000, NULL, 0, 1);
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
INSERT INTO api_keys VALUES ('01a2cba9-fdf5-740a-ae6d-23b47fd0063e', 'Game server', 'w7BrcYRqcrnbDrAyrKiNIzuLd6VXU7vgzFtQNTOhB9E', 'ghk_CE_l', '["server"]', 1930478434000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1930482345000, NULL);
INSERT INTO api_keys VALUES ('01a2cbaa-00a4-72cc-8b90-e5c8172552df', 'Backend', 'y32P4GxyD3LV-mWNg1cdNqAS_AetXKIk3GcTvnkKDuQ', 'ghk_pwNo', '["tokens","check"]', 1930482039000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1930482039000, NULL);
INSERT INTO api_keys VALUES ('01a2cbaa-00a9-73e2-9907-220ebf8ecc6f', 'Retired', 'CTSa6_3EPosdH1QZ4BPrsuY4ojpa4ZPhUsd2GWZccFU', 'ghk_bXeB', '["check"]', 1930482039000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, 1930482039000);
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
INSERT INTO appeals VALUES ('01a2cbaa-049c-737a-b234-8384d186c8cd', '01a2cbaa-047e-728e-a298-eadcddc40b22', '01a2cbaa-0374-7418-87db-9c2639d73f0d', 'It was my cat', 1930482345000, 'open', NULL, NULL, NULL, 'ban', NULL);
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
INSERT INTO audit_entries VALUES (1, 1930392000000, 'admin.create', 'system', NULL, 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'System', NULL, 'cy-uhXHej9w2b88q', 'cHI93fkvDDFg7z1blxCDeollu7NAxgh9o1gpeGgHfj4', 'admin', NULL, '{"old":null,"new":{"role":"admin"}}', 'c9H6FQ4ejQFnlj14', '2ji-tQ_yWjiS05H5-DCziOecxonbbBF26zigBkkzYXA', '2kTf1afX78xrWwrVMiCaZqsE5J9TkEBbH0GBuXSCcQU');
INSERT INTO audit_entries VALUES (2, 1930392002000, 'user.warn', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cba9-fba2-7298-b735-0799a930d83d', 'admin', '192.0.2.1', 'RV-Vng89JhY4x5xg', 'ju9iAuO5bQvLvLfz-i_vC8Yz-VRmkY0-PtaEIihAEnQ', 'early', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"sanctionId":"01a2cba9-fbba-725d-a1bb-cfb3d36546f2"}}', 'wr55k9gjUsZrIsBu', 'E1ZKYsfrBz-jAwVLZl1BFoQcYyqLv1RD3FOk7aR0UjU', 'x7DJ0nMNZz-NUldVK-LLAQxlzAFpyfwE6bxqkMGOnXI');
INSERT INTO audit_entries VALUES (3, 1930478403000, 'user.set_role', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cba9-fc11-749e-8c32-0f40be5c770c', 'admin', '192.0.2.1', 'ed3znK1jEOd_XPcn', 'iP4U-KsReJ7PxMuuFFP-OcN5lhgTjm3ToP4CKe1Kta0', 'moderator', 'It’s a "reason", with \ and 理由', '{"old":{"role":"player"},"new":{"role":"moderator"}}', 'VVGbQPLXKVJu6Pp0', '3Zt9mJMoZWyqlJzVpOsmUi243rOaiVF25hv9G4ZoL_U', 'C625k3Ui2jnDVynL5akP-HvXl2IExL5WfVK3Jqcw2Do');
INSERT INTO audit_entries VALUES (4, 1930478434000, 'import.run', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'import', '01a2cba9-fc7e-72b9-9913-fb75fbb58f24', 'admin', '192.0.2.1', 'KWQsQ9Yk1LkO-KjL', 'xbr5mO6fN_KIiHAWWJ9ylsNoxj9gt0WznMcOW-jtZ3w', 'Accounts', NULL, '{"old":null,"new":{"kind":"accounts","format":"csv","rows":2}}', 'YXZWkOfWpObScC6R', 'dCj4zszzV5PE2Q7C7WNXfqplqVQE6d2ScWsvQsrbFAM', 'dMEjc5yw1NdFP2b1GtxTp93wjlHLbewDUpYtJe3tqdY');
INSERT INTO audit_entries VALUES (5, 1930478434000, 'import.run', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'import', '01a2cba9-fca7-73ed-a277-d930c65597f2', 'admin', '192.0.2.1', '8OjaqAfbgyIZoWOF', 'bAqSIzdz7a6HxkH8Pf4W9U1xy1p_PRuLl9ijNuJ50-E', 'Bans', NULL, '{"old":null,"new":{"kind":"bans","format":"csv","rows":1}}', 'xvhixRiA6pKCO3zh', 'rmVju3Zt9o4wkFbICegM1YUUZ1ei3Hl5-NuyQ5Rdeik', 'nUWFL2jPVRbKfvBPs143iM2hHAnqCBBxOUjDhop3UIo');
INSERT INTO audit_entries VALUES (6, 1930478434000, 'user.erase', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cba9-fc98-716e-8377-f7071a55429b', 'admin', '192.0.2.1', '1PN5_0HBoRtxshuj', 'bjf7K4_2EBwZXLkxV3TVBUTC0jOTcqPAXt6Iun5jMuc', 'erased-55429b', 'For the record', '{"old":{"erased":false},"new":{"erased":true}}', 'TUdT6NQB6GqZCcZg', '3kklpoJkF42uMHidIQY7JIXSwHQRKX9SN7qj3RKtkKk', 'gM3JL-VYAGDWRoDJcegyQrsmk5R-R3YgOEHNhE3Obhs');
INSERT INTO audit_entries VALUES (7, 1930478434000, 'issuer.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'issuer', '01a2cba9-fcd8-70ed-90a5-7a73cb103695', 'admin', '192.0.2.1', 'xrE_Secv1f2TqODx', '-tQyH2H23f4EmdnAGoSR078BkbOa-Rz6yfaUWKLZkYA', 'provider', NULL, '{"old":null,"new":{"issuer":"http://127.0.0.1:42741/","audience":"the-game","jwksUrl":"http://127.0.0.1:42741/jwks.json"}}', 'TY2AqmVN6RspUOrj', '9D35omCU-nci_eaGZahCMJhGJzqbl2zaIq4F79smyMA', 'n4YP-IMiMplk9yvcE-ZsWpGCe_KIjkBP8mB4T6-p3SY');
INSERT INTO audit_entries VALUES (8, 1930478434000, 'profile.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'profile', '01a2cba9-fd2b-7492-a5dd-7831cc3961eb', 'admin', '192.0.2.1', 'AfxiUZxyu9pfnfWk', 'CEx103-UNsPp5ibRZ2VDdVod-QsFVTeioQl3QNISUzw', 'Greeter', NULL, '{"old":null,"new":{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}}', 'VCH9Nts6C8AeIZ9E', 'gJmzbzQTK_GYodT9DWn4H8kdvmvj79V6UF5LJv-7IEg', '4DpkJHcS-uh73z2CT_OfZaoghWN7VcPvk0hzlEs8ZD8');
INSERT INTO audit_entries VALUES (9, 1930478434000, 'user.set_role', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cba9-fd1c-701f-89ce-880adff956f4', 'admin', '192.0.2.1', 'yectip3eJpkFD4DJ', 'WzJvM8DBKeaY4sj5rePuRv-852YxUIJ-TozYeBH_yjk', 'helper', 'For the record', '{"old":{"role":"player","profile":null},"new":{"role":"moderator","profile":"01a2cba9-fd2b-7492-a5dd-7831cc3961eb"}}', 'FqrGWEHCKrldLbVb', 'eKzJTULEmJmoShU73fqaQNdraLKMAeXQS5FTFBqN8lU', '3n1flNYcfJHgbSFTLvBPkS6RPJfJbTRURw5YuCVQVsA');
INSERT INTO audit_entries VALUES (10, 1930478434000, 'user.warn', 'user', '01a2cba9-fd1c-701f-89ce-880adff956f4', 'user', '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'helper', '127.0.0.1', 'aZk_D1nV5CgTRShI', 'NQ6nEPGkj9qOotUAnXYQeSEJbulL5RtnYCcnBp9_jok', 'ann', 'For the record', '{"old":null,"new":{"sanctionId":"01a2cba9-fd52-715c-a541-8dbe48e47df0"}}', '3PPq_jty18WFpaLS', 'nPeBN5IOWYsbO-wGP9L2gsn035GehpypvpEI8V_mis8', 'H4GMtx0ZaXWFF3G1S6OLdpQNhogn98T3DchVoYKvZHI');
INSERT INTO audit_entries VALUES (11, 1930478434000, 'audit.undo', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'admin', '192.0.2.1', 'xeCWTNhmxZREF6qN', 'jlK1R9vTg8kZQ1G3jFtxmw7nyerIe8DirqBz9ltXru0', 'ann', 'For the record', '{"entryId":"10","action":"user.warn","old":{"sanctionId":"01a2cba9-fd52-715c-a541-8dbe48e47df0"},"new":null}', 'iKpoKv0ijhcuuhHB', 'qFJljqYXRiiz6q4NLTUPQDZcDqK8HP4KhBYbHf1sQ4s', 'AGjW3953ALxfM22QjkjwOI4ps7q4AnbiBwmyeSCIUmk');
INSERT INTO audit_entries VALUES (12, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'admin', '192.0.2.1', 'ne0sFq0YNGFdGaPq', 'wcu76i8-HTYatWJjad7C3oEjb0WNccnILkYHdue5LwE', 'Slurs and threats', NULL, '{"old":null,"new":{"name":"Slurs and threats","mode":"enforce","categories":["slur","threat"],"effects":["block","report","strike"]},"parentId":"22"}', 'NXSApOsryJvJMp1Z', '6YuNsW1FJh__2_PEKRRwvXyjiJ8K_QUDPoEcqGDFrMQ', 'Dggi3i7KUP92QGd5l7TNOGksIM8w7tnU2qsp6hS5f94');
INSERT INTO audit_entries VALUES (13, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd80-705d-ad37-7fd1a7682405', 'admin', '192.0.2.1', 'RXxA-Iwm7H7gFv7j', 'vkIjnsBFIz84vccTcPQlpfNOu8M39M0i4VE5btrC3VQ', 'Profanity', NULL, '{"old":null,"new":{"name":"Profanity","mode":"enforce","categories":["profanity","sexual"],"effects":["mask"]},"parentId":"22"}', 'F1Yx3LVhyKoS8oW4', 'Iadg9-oe0EpLv5nTQG6TP43-62p2mp02vd_G05HhFIQ', 'hbVcMBqaDfTI-4nDuaG6K6xKxn5lTmo_XaEWCB9CBn0');
INSERT INTO audit_entries VALUES (14, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd81-772a-9df6-14687f1136d2', 'admin', '192.0.2.1', 'CaW7DjclRrucismD', 'I7s3LBcLgjHlmiAg4VdG8SXROhBpdDl8JTLcb4HHYkU', 'Insults', NULL, '{"old":null,"new":{"name":"Insults","mode":"watch","categories":["insult"],"effects":["mask"]},"parentId":"22"}', 'wytgaB5UChrffYsF', 'BV4Ih1CQmJpS38QTNlsdZKXp-zOW2BJLRIRhk2ZqBZY', 'fGh3IrWYpEnP2KAGEELan7DDbPPFAlUIt43OnlBnBZU');
INSERT INTO audit_entries VALUES (15, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd82-776e-8c52-0e50e10eeb3a', 'admin', '192.0.2.1', '_UKPh56L5ApvGFIq', 'eEVvhBw2ks0NIvUTYof3r4MMSBPAaoutqHL-AMYAFkQ', 'Repeats and floods', NULL, '{"old":null,"new":{"name":"Repeats and floods","mode":"enforce","repeats":{"times":3,"seconds":30},"pace":{"lines":10,"seconds":10},"effects":["block"]},"parentId":"22"}', 'as6iOvidM4HL4IiV', 'eOKi3rufq54peehb7GAAQJnqCre1UIEd8j0jNi75jJc', '0Ne3LfcK1BbVcTrZ4WO4VEVk7wZSVp-S3vbjlYB7xoE');
INSERT INTO audit_entries VALUES (16, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd83-7045-8c79-a56afe071cec', 'admin', '192.0.2.1', 'VSrYIUt6SRf8MyTL', 'iR2nU_ddkfpIA0DzmJazjysmlI0U_PQBPqJW3hlaPSA', 'Links from new accounts', NULL, '{"old":null,"new":{"name":"Links from new accounts","mode":"enforce","links":"all","accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."},"parentId":"22"}', '3PFveqjtHdUohgdz', 'Z7cuKAwmm47NhtfaXXuKCVJa_hSisrYtDkv6aAuFfgI', '7HEDiGy6NrHyn7STQywlzlXhZWcRH-t1PfTKi7rwBlc');
INSERT INTO audit_entries VALUES (17, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd83-7045-8c79-abaaa593b2fd', 'admin', '192.0.2.1', 'qLrvLB6cKtdaApqf', 'MtQz9lWu1JBJdPb18TnGGjQ5_T7TITgrjGna-wgqCNg', 'Tidy lines', NULL, '{"old":null,"new":{"name":"Tidy lines","mode":"enforce","untidy":true,"effects":["mask"]},"parentId":"22"}', 'nlEwHIW4fUq4Spov', 'MnOATrQB9Rol5mtm6lN6FpBfA-kGWeGaciw15qJiS8w', 'ba0H8nEn2RJNTAn2KD6MqagAiVMdAp0rJcU_bbYxDuk');
INSERT INTO audit_entries VALUES (18, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd84-7213-b556-0bf6c7f258cc', 'admin', '192.0.2.1', 'jfFDTNcxdtSTg3mC', 'nsat8IGcmczXs9GEGACSpbbMJqX83fKmq5_LrDBmHO0', 'Offensive names', NULL, '{"old":null,"new":{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"effects":["block"]},"parentId":"22"}', 'ufYEXAory0eeg7Ko', 'yucCw6V-Y3BksqAzBn_gwj1ayCVet9v04aMk-MSIwUs', 'giQWacFUw2XlXV3AfRomDDDuLnkGQn7qYWz3MxypNRc');
INSERT INTO audit_entries VALUES (19, 1930478434000, 'rule.save', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rule', '01a2cba9-fd87-7189-ad3e-204ad2462835', 'admin', '192.0.2.1', '-ah5xOsVfGiq5kuw', 'iLTzpxMboOr8UIn90QEIjOCiIXB5b-zydidwHBgKkaQ', 'Reserved names', NULL, '{"old":null,"new":{"name":"Reserved names","mode":"enforce","on":"name","terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"effects":["block"],"message":"Names that suggest staff or the server are reserved."},"parentId":"22"}', 'RMJG3rcz1sOFH1mj', 's7pz62P2FSu3KBC4_cXnuF3ao5zJo0rDph0ijskqylY', 'RF_aehHgXlMCsXE2sXHK6pXmcluifK9gWZ5qz23JAK0');
INSERT INTO audit_entries VALUES (20, 1930478434000, 'rules.set_policy', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rules', NULL, 'admin', '192.0.2.1', 'Uw4cV_GeQZinxTAu', 'Tc56pD2Dn9yVZy0vCD9JhKZf2o-9adyoTj8w03XKBY4', NULL, NULL, '{"old":{"automaticShield":false},"new":{"automaticShield":true},"parentId":"22"}', 'pFhHdnwjvtHY5ZFz', '3BOgRAo8vWJSN4sRVk0ViOQxeJveS7mW5kJkRIr0ghY', 'W1EU39BLRatMnye0H1T9r7fXXdeH76EEi41SqX2Vu-g');
INSERT INTO audit_entries VALUES (21, 1930478434000, 'settings.update', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'settings', NULL, 'admin', '192.0.2.1', 'aB9os-rOXUPGMGo3', '16SGzCcCHE5qniR5YskS3BT2z3lDFNuauw5JPLLGwiU', NULL, NULL, '{"old":{"chatRetentionHours":1},"new":{"chatRetentionHours":72},"parentId":"22"}', 'HmBj0kp2qrgqzHgi', 'sGZ8YA38J-_T0Tq5M7LPZDp6kxrZGqPVmaeL96ZdhPA', 'sNPxlWbvttGWuiiHY3-ty3WfcdKY6ylC6zFE0H0biMg');
INSERT INTO audit_entries VALUES (22, 1930478434000, 'rules.apply_preset', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'rules', NULL, 'admin', '192.0.2.1', 'R8oWhJfxc2gxcPYm', 'FNP-D_0CPIo9MVHtoxMdGgNzB86QMxh0CzbKNhbQKiM', NULL, NULL, '{"old":null,"new":{"preset":"recommended","mode":"enforce"}}', 'lYb0UpIbYQIwyVtv', 'NcA3FUwXTM7p4iCab6LE_tFG_PBr7tIsw1-1-1_hsjc', 'Gj_D3GMtVt7bm_xE5wrAVyqO8_aEPKDHLXRB0b-PMnk');
INSERT INTO audit_entries VALUES (23, 1930478434000, 'api_key.create', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'api_key', '01a2cba9-fdf5-740a-ae6d-23b47fd0063e', 'admin', '192.0.2.1', 'VbbLc7rQGEMQt4wR', 'DVWkceZm_4KiR1qXO7ZJoYodi40lGosvE-Bb_v7G918', 'Game server', NULL, '{"old":null,"new":{"scopes":["server"]}}', '-EKC2nmy7num4dVU', 'C3-5U7YcyOZSxU_ITz30lfRMelkTrEwLhYbTUdxYSlk', 'OXCS5MToidMc89t-PJ2did0lcczvsfEbGnPY4gdx2C8');
INSERT INTO audit_entries VALUES (24, 1930478434000, 'user.strike', 'rule', '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'user', '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'Slurs and threats', NULL, 'Itns-e75VmCt25S4', 'gHMUfd3yJAlxcg184Vq8ym6ANCoBXH73VYYdwqtVjZU', 'player-sdksenz', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cba9-fe18-74b0-a83c-7a83997c04e0"}}', '4m870XmMsTRIrHEj', 'spVd1YF0NCBlYchvIqBcQGK-S_EuHjQshoHDYNX9xjc', 'gX0YEoH5mfZIAN1Z9X7sLo3a2FuN9S_SxvDHAsZy-4I');
INSERT INTO audit_entries VALUES (25, 1930478434000, 'user.strike', 'rule', '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'user', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'Slurs and threats', NULL, 'hTiOcv3nXfqA25fX', 'wSW2FmFQFD6tdyA3vzvzXDd-YnedwRK8NYG6hI0wwYU', 'player-rkxdygk', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cba9-fe43-765a-9a69-3015b7ca8301"}}', 'RILAXTRHm7XDWHs0', 'yxj-tvDtllFk6k6eB0ZdRNY4dIyKkaY3MiGyUpaptp0', '9P9kKB0eJ3UuiDnjTrASw3_Ctcrkr-A3PygBOoJxODQ');
INSERT INTO audit_entries VALUES (26, 1930478434000, 'user.strike', 'rule', '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'user', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'Slurs and threats', NULL, 'WyXdp3hI_VC8b3mo', '8DNM2H9_WL0xla67SE14hrNC7RHXDhoJpRdjQgW8g6k', 'player-52sft8z', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cba9-fe52-7594-b148-6e42a0fc1aa0"}}', 'OR0y7JEves6qbCOT', 'qaW-QfnBhPFD0qvJJMkKBhI87Fh0W57R1AAKPvvrwC4', 'eC8SsHxg3kvZ6V9vFzzNbQ9OGcHECW0VmBRCmGETmcM');
INSERT INTO audit_entries VALUES (27, 1930478434000, 'user.strike', 'rule', '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'user', '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'Slurs and threats', NULL, 'HQqZerB3K8gmEsdK', 'yUgarjPzszht2aOU1P7b-ZVb3rUB53-gmWIU1K0Up-Y', 'player-q489qnf', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cba9-fe68-7418-9e45-78555e3d0523"}}', 's-5g1z_4v8ZUiRIs', 'yIK101sGyCyxZrsAs0zmP0KqV4wCYbuZBGsfRpwT9ac', '6aHcxG0aPLfKWuYxwHv1thfcfFz-OxOXi8Uol6lYJ5s');
INSERT INTO audit_entries VALUES (28, 1930478434000, 'user.strike', 'rule', '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'user', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'Slurs and threats', NULL, 'aWoQkvc0KRl4YR_f', '9MuLSWJLditPPGobB38WrBshkijxYoEPA8V7Gb1-9AE', 'player-m8rvvjv', 'Threats are not allowed here.', '{"strikes":1,"old":null,"new":{"sanctionId":"01a2cba9-fe7a-735d-a970-3fee4a2cd0f1"}}', 'OqrBvJU8s20UNPpd', 'mtlz7SX_T6MRHcl55PDrkbFly4qPfhlxzUBVTntZMo4', 'e3nk8fPMlzAlocLLwW0en0f3qIy1IKjRMZ11UI5Rh-M');
INSERT INTO audit_entries VALUES (29, 1930478434000, 'shield.raise', 'system', NULL, 'shield', 'shield', 'System', NULL, '5yCb7UivWSdfOO-v', 'W3DGBnZDIuPxan26aJF0rnlQ6jvkGfhYrjsSRwSoHB0', NULL, 'A surge of new accounts broke rules or posted the same line.', '{"raidId":"01a2cba9-fe88-755b-895b-de6fcee1eba3","old":null,"new":{"since":"2031-03-05T12:00:33.000Z","until":"2031-03-05T12:15:34.000Z","automatic":true}}', 'Etqs0qGXuawSTCub', 'njevz7mZ7e1HD_ziU6vyO5sc2PML8XdBoLHnlE13PQY', '5yxKcTgscpoJ2fxm8Tc2luD4MbGevlET3sJNb5FYuN8');
INSERT INTO audit_entries VALUES (30, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'System', NULL, 'dSUkUv23m7F80vKg', '-bShVdEzm1XasxqXlTk8wgNal1LrmY0Hd1-D3yYqSLc', 'player-rkxdygk', NULL, '{"caseId":"01a2cba9-fe37-75f8-91ea-be8df18584e8","old":{"decision":null},"new":{"decision":"uphold"}}', '6YFMC_mEJKfZ7HwY', 'k4tRZjtWMolc1mrMRMMXnAEhRyEQkcYpgeZVvHEiRzI', '5ycOpBDeBpALRvY3QEU0JFqusheRkWhXI3nTtCkK3HI');
INSERT INTO audit_entries VALUES (31, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'System', NULL, 'aQwAukrvuJFqvngw', 'qrCUXaRtX05m4-4_-JuNMNMwDs1OG7NMIys28D5uXhA', 'player-52sft8z', NULL, '{"caseId":"01a2cba9-fe50-7370-add4-81d253fae7a8","old":{"decision":null},"new":{"decision":"uphold"}}', 'I9HdBZ5KWj6w-6ke', 'BiXdCfFtNUK0toRxVniptlvKx3NA-i4uLpW-GBtl82U', 'aCZuzdYDU8GZRaKDRmTWAlpD8UcpRbS1mK2rskTUwuw');
INSERT INTO audit_entries VALUES (32, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'System', NULL, 'B98WRLddlvtF9CHq', 'S2UDT18ObzQ_iSKR0iV_IeZDMtH93AFDdoL5E0nguPE', 'player-q489qnf', NULL, '{"caseId":"01a2cba9-fe66-753f-a946-cf6889070318","old":{"decision":null},"new":{"decision":"uphold"}}', 'Na7lonSfxBa9Nulu', 'qDtC_QASCxOEymcN8ZNqgzKpdjMTGYaQeMjQP1lrILg', 'uPK55-l4b6pYdRA1vuDmZy_M6W0okz9wgGlR5_CWAy0');
INSERT INTO audit_entries VALUES (33, 1930478434000, 'case.decide', 'system', NULL, 'user', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'System', NULL, 'fAFzwh_5rGvw_eNK', 'n5iTrcxO8R9VPByecyvC1PkxigFEaS635Q7PUmYgBEw', 'player-m8rvvjv', NULL, '{"caseId":"01a2cba9-fe78-7678-9491-ccd793177b4e","old":{"decision":null},"new":{"decision":"uphold"}}', 'rqZaHPWcWphAxvJn', '5fhsrmhJxXsT_FyZC8FXpEcs-BvKBqXCNDVIVlYZXO0', 'eI5HFSPohctNwQGJ8QBi1kvMZe02aGRS0Vp8GCg2HRQ');
INSERT INTO audit_entries VALUES (34, 1930482034000, 'invite.create', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'invite', '01a2cba9-ff5a-7568-9a35-ce0a05089d00', 'admin', '192.0.2.1', '9SlFlNLvhHA5rwnK', 'sobmW0GpcuoAzj-64Na1EahUA2kIO2gUntmIbp1VhWM', 'T5ZG-…', NULL, '{"old":null,"new":{"maxUses":2,"expiresAt":"2031-03-12T13:00:34.000Z"}}', '-gdLVYR5P4cnmqJJ', 'Y8F7XzhCjd3uooGyT-gmd194Lmc8CGTC0vl3pjuKhKs', 'bFRIXmsJieWR71LbSxuKlJVZ8Jm_II8iFsvP9lSNcIQ');
INSERT INTO audit_entries VALUES (35, 1930482039000, 'user.force_reset', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-0095-7251-8c59-eadb9a1e92bb', 'admin', '192.0.2.1', 'M01zyN_MjxqRxJWL', 'jKvfSe4kfi3Jk8wA24G-Fu9RU0k4hsQ1-Il0yxghM00', 'forgetful', 'It’s a "reason", with \ and 理由', '{"old":{"mustResetPassword":false},"new":{"mustResetPassword":true}}', 'STWHYx5BcLQvJLBg', 'CJMGfzIbk158iDKDCWybkPG8fywTB9vVFTPoYzIUF4M', 'VuILH5axEhSBbO9r2LoEgQqK7HIbJJ3lzprEkmkxILE');
INSERT INTO audit_entries VALUES (36, 1930482039000, 'api_key.create', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'api_key', '01a2cbaa-00a4-72cc-8b90-e5c8172552df', 'admin', '192.0.2.1', 'b_nY7OJIO6TcN4Mb', 'uKQGDPdP33-6QCn3zoL38DgTwSvFRXjl4kD3mMQ8Ems', 'Backend', NULL, '{"old":null,"new":{"scopes":["tokens","check"]}}', 'VNfM7aZCkhzmEkjp', 'etGz5Bq0trGqevsGgy9u1jxtW7LkVrKOUwEgDGUCZp8', 'OSFB9rnp0PLcQHEtnsOOZSYeWUlnZBlIukrHQQtYlOI');
INSERT INTO audit_entries VALUES (37, 1930482039000, 'api_key.create', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'api_key', '01a2cbaa-00a9-73e2-9907-220ebf8ecc6f', 'admin', '192.0.2.1', '-qIqnEVxGxS_8liq', '3p3mVSdCm6RjEQENHPFyRcpVD-nc_NLf-Ohg_QunzUo', 'Retired', NULL, '{"old":null,"new":{"scopes":["check"]}}', '2r2vXuwmMudT_biS', 'lnn-2yRlit-lJKD0XtCyif3J_SsCN9cE3cJPjp5Rh8U', 'xzrwhVEl4wuA3T62oNtT8J9lVCbruE_O1pnz36FwqSs');
INSERT INTO audit_entries VALUES (38, 1930482039000, 'api_key.revoke', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'api_key', '01a2cbaa-00a9-73e2-9907-220ebf8ecc6f', 'admin', '192.0.2.1', 'FXNncClG4ObXd9fM', 'twdxMJZFplE8k09c5OPil9VLtxwkPaZqVg2jAnOxmek', 'Retired', NULL, '{"old":{"scopes":["check"]},"new":null}', 'sxWtaaxkNL9dbRNm', '4Kv_n4doTEFRg-G10RhFF7aOB-bGkw1Cn4_Xq7YqZsE', 'KHXTY0hvrl3MHys8YRopp4GmG4NJ5XB0F9qzGASQ7b0');
INSERT INTO audit_entries VALUES (39, 1930482039000, 'webhook.create', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'webhook', '01a2cbaa-00c0-743b-a8e3-c26ecfcf76f4', 'admin', '192.0.2.1', 'kkTtRrNirPYcxKea', 'p7oPzvs-OHm4IMQPpmDcWXCiwmW-xVVQOnI84Wwz86A', 'Backend', NULL, '{"old":null,"new":{"name":"Backend","origin":"http://127.0.0.1:36913","format":"standard","events":["user.banned"],"enabled":true}}', 'myKY0Zpy5atrLp4b', 'iBAye4dwWIwro2uqcJ-82mysgzQsgVluwmjZHdHyMTo', '-CeMmURMSCSYW4oMi46xLpSDDnuxPmbBAg0IpkUIcyA');
INSERT INTO audit_entries VALUES (40, 1930482039000, 'webhook.rotate_secret', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'webhook', '01a2cbaa-00c0-743b-a8e3-c26ecfcf76f4', 'admin', '192.0.2.1', 'O4gGSqvZZ7nCsWtQ', 'tXgeDhza5kdU31X_R2uO0kW4ui8tcJC_Ubl6xWTxv7E', 'Backend', NULL, '{"old":{"secretVersion":1},"new":{"secretVersion":2}}', 'HsB9-NVx9uM2vqZl', '2p2feykANrfjHt68x6fbjll2soegv6HtpfwPTRRjIQE', 'Sccp8MLWjEx5OBgI-mGegKizcB6-2Ijai3Qu-XUKCxk');
INSERT INTO audit_entries VALUES (41, 1930482040000, 'user.mute', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'admin', '192.0.2.1', 'hYuFXta26XMOiXza', 'KguqEW7kbKGGhGBVZNvqUqY7YOMG39Sv46rVUz09lE4', 'rude-name', 'It’s a "reason", with \ and 理由', '{"durationSeconds":3600,"muteId":"01a2cbaa-0219-76ab-b20c-83306fd97fb7","old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-05T14:00:40.000Z"},"parentId":"42"}', 'GG-rPQ8eIi2TCqUS', '8MwCGIxB4dNSKoVVDjde5XiwTsxdYO2TzP_VJD3-SEI', 'uzaqsJfhTRTOPl--DqZQsXJVes19TpNt6-Fxnt0O4QM');
INSERT INTO audit_entries VALUES (42, 1930482040000, 'case.decide', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'admin', '192.0.2.1', '8POU8v78vNGTLRa7', 'tDq323JnL1fBFupk-h01zD3Q041jIvJhDEtRAYYzH-s', 'rude-name', 'It’s a "reason", with \ and 理由', '{"caseId":"01a2cbaa-01ff-738c-9378-f7d479d92a2c","old":{"decision":null},"new":{"decision":"mute"}}', '7bocMf7U2oG-QE-i', '2CHMuavjhgY6X_995VURXA4U5bCBO4Ehdva3izHyYAE', 'Z9FJEfnYxc7SgwZUVszZOgXlBjMLftjUpkJvC-nMmUo');
INSERT INTO audit_entries VALUES (43, 1930482040000, 'user.warn', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'admin', '192.0.2.1', 'RqZOAvwhOdVkOFTx', 'uK2A4SFO4rsy527Cu-hNnj8Iv4Vb9VnPtzfiwVDwsHo', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"sanctionId":"01a2cbaa-0233-7539-a1b1-5ef37fd75835"}}', 'yewWY4ZQTeXWe4Cb', 'woMH93usDUtmmfpaOmEAa8VON4nNCSmVNHHjAL_nMw0', 'BBFZLYe-KaPn4JevMfQLhSNDrMsMYPtNuCfI2G3PiXY');
INSERT INTO audit_entries VALUES (44, 1930482040000, 'user.add_note', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'admin', '192.0.2.1', 'mpm8Dwa8KEy3jFnP', 'P67XS-VmxZuIVQMmuLgkWU57Mvk9cyAQTH81hfZEqUE', 'rude-name', NULL, '{"note":"Two\nlines","old":null,"new":{"sanctionId":"01a2cbaa-0239-749c-8fd2-63a66d9ce876"}}', 'QgByR-PqGFdU6Clj', 'Fyv_ozGJSfD3zY1XK9iPTKulqmsW1V1Hc87ZIHcfxiM', 'rjLzVtzyGpbM2_8HTPE9Heo3hZ0gEPRRt9sTwZpc4gw');
INSERT INTO audit_entries VALUES (45, 1930482040000, 'user.rename', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'admin', '192.0.2.1', 'aQ-AO6G6WKgjt4MC', 'AciZPtclB5aVTsbHP6VWFNqRAEambSFy5g2q17v5_Gg', 'rude-name', 'It’s a "reason", with \ and 理由', '{"old":{"username":"rude-name"},"new":{"username":"muted"}}', 'JCaYftQwUtgBcnFg', '3vjEQVktnyjZA3Upc-eftjQxga5RDXMCOApl51VsqEM', 'BMaT2tC18ADyPifUjnbSqQFhSIuEh4dOHhslwEJRsjs');
INSERT INTO audit_entries VALUES (46, 1930482040000, 'endpoint.disable', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'endpoint', 'vpoF7A3sISfLiMYnHuLPSt2j', 'admin', '192.0.2.1', '4rqbIavp-1PPAZKa', 'Sm9rONe_8pXRNYVA_oVikiBiZsHiumM90YfNyIoVWkk', 'Lamp', 'It’s a "reason", with \ and 理由', '{"ownerId":"01a2cbaa-005c-763f-b8d9-d02e53d6badf","old":{"disabled":false},"new":{"disabled":true}}', '8nnau84WgMAgggCd', 'NdLqEE1OBNQ8msRKbuylj_cELE1QuoCpKbhbpEW0sPU', '4FXbkuHJALybh2fPUuvy_8xfuJNlD67wT94-th_H8pA');
INSERT INTO audit_entries VALUES (47, 1930482040000, 'address.ban', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'address', '01a2cbaa-0255-7089-bd67-ee8d0d9bc68e', 'admin', '192.0.2.1', 'tcAuuQJCkWTNIRhj', 'DtxVqqzi4cQHcEsFX5rv3uId3ufVaRM8fMe25d08hpo', '198.51.100.0/24', 'It’s a "reason", with \ and 理由', '{"durationSeconds":null,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}}', 'puBn0ClY6hGUapVw', 'BYFRzcdJT223sK2pmV1R0B4NhIy0tJ610ibCOivoOMo', 'KvpHsUmXikVCLSRzzA-YRaHEK2YDbBn_yzK4Ir-yDmo');
INSERT INTO audit_entries VALUES (48, 1930482040000, 'address.import', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'address_import', '01a2cbaa-025f-7603-acc3-eaa8f0687945', 'admin', '192.0.2.1', '90UhrJVn9B-gnpNR', 'oZFnhhc3kQHCLvMBE0G8ytcCVxDlqhOqD43zX0p-1xw', '1 range', 'It’s a "reason", with \ and 理由', '{"old":null,"new":{"format":"list","added":1,"duplicates":0,"skipped":0}}', 'zAscubTFNYUyXfCB', '4LJQs7pnKIyASyHe-xfxX0bkMn2iXNnmV6v10sEsdF4', '-KIszDolXqyL9zAG4k-yhgl6PROoaXibty7QrHWG82s');
INSERT INTO audit_entries VALUES (49, 1930482042000, 'user.ban', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-027b-7688-b23a-c30f017a93a9', 'admin', '192.0.2.1', 'boip08rgyP2in6am', '0DQQhqUkxOdQghHZQIlB8IvzFxm-zZCSYwVDp-g4Vgk', NULL, NULL, NULL, 'Sz2bHzvMAwCLSbgNXgUytC3EB0gKegfvjUM0764ghrE', '3Iw8BfBQczfH97xaKvlesSORoUVtICspmEJsVP6uzWM', 'eplvDJAgcPZk14grHbnz5HRUxiT7_yiqCiwCW5Kr4mk');
INSERT INTO audit_entries VALUES (50, 1930482042000, 'user.erase', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-027b-7688-b23a-c30f017a93a9', 'admin', '192.0.2.1', 'yTigXS1xa6sJKiue', 'rkpFjYfs74EA9SvAOuYjiG3lpDRprV3GzYSa7AYfixQ', 'erased-7a93a9', 'It’s a "reason", with \ and 理由', '{"old":{"erased":false},"new":{"erased":true}}', 'xKQzbT2XXi3WpD1T', 'CcPWxIxBuClXkXNZEFllqA6zdiN_IOP6u2D5vvyilAo', '3E47dm-kcZF8Ze5G91TQlz7163zjC-8tWvaGp7M7O-g');
INSERT INTO audit_entries VALUES (51, 1930482044000, 'settings.update', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'settings', NULL, 'admin', '192.0.2.1', 'lbS_rlXOoNyOU1IK', 'WOXnqWeUkmK7fyPPKRH1n1h1nGVy1jOOgXpHZttlz9g', NULL, NULL, '{"old":{"registration":"open","limits":{"roomsPerUser":50},"retentionDays":30,"exemptAddresses":[]},"new":{"registration":"invite","limits":{"roomsPerUser":7},"retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}}', 'UL93Hr5cYZdGFILQ', 'YR42yG8FLzkbWi6H6nYOh13JjoBn3dACSlrFDndTDo8', 'Qsd9226EI0tnNFcJNne2jCbXQER5yE9Lm9RzsyNnvvs');
INSERT INTO audit_entries VALUES (52, 1930482344000, 'user.ban', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'user', '01a2cbaa-0374-7418-87db-9c2639d73f0d', 'admin', '192.0.2.1', 'jZHBAxBTqxxnIDGj', '7Z4qyrqmX0O9Q-yFfmcs5R7uammU0ztn48Lqlb6SohE', 'banned', 'It’s a "reason", with \ and 理由', '{"banId":"01a2cbaa-047e-728e-a298-eadcddc40b22","note":"It’s a \"reason\", with \\ and 理由","durationSeconds":3600,"old":null,"new":{"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":"2031-03-05T14:05:44.000Z"}}', 'SyQpy6SrDG_HGjvD', '2uQbgDEFFaHq0yrxNnv9h8kc8Lyvnb4IaX24GuvJ1M0', 'NOZ3Q1zOMVaRac311eQlIVbGFHza6mo9ZFNEeRZvc6g');
INSERT INTO audit_entries VALUES (53, 1930482345000, 'game.view', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'game', '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 'admin', '192.0.2.1', 'LpB2oQGN2yqXX03O', 'Jbqq_fyB35T4ww9J-6Iq0pP9Bhu5_ql1up20PsF4zCI', 'RBKBGR', NULL, '{"game":"golf","status":"completed","seq":24}', 'y7-3KTsY_JdeTVWZ', 'ziO7ID9d0xicThOp6BzsbdlpVplTRyKjqGLUZMZZ73I', 'UM0zmek2eaxmbYm8uhZsc_WydvZpzSBL90mNcyPHtzo');
INSERT INTO audit_entries VALUES (54, 1930482345000, 'chat.read', 'user', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'chat', NULL, 'admin', '192.0.2.1', 'YIFLQZyIosb0upln', 'opqk_Wc4aW7bCKe_0vFGHw6-l0z5GKXG-m_iwESqYI4', NULL, NULL, '{}', 'IqKfPeeCtIqF84Xq', 'eqmLA1hXQrNLaEWabn0aLIHPyP3unJo1WqDax3-Oz_c', 'kpSBjzerIIF7rSV09TqjRWdoX1l3u87JGL90t7BRgRw');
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
INSERT INTO bans VALUES ('01a2cba9-fcaf-7248-b643-8a48c8f4fa5a', '01a2cba9-fcaf-7248-b643-87662bc857eb', 'Wall hack', NULL, 0, '{"type":"import","id":"01a2cba9-fca7-73ed-a277-d930c65597f2"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":0,"by":{"type":"import","id":"01a2cba9-fca7-73ed-a277-d930c65597f2"},"reason":"Wall hack","expiresAt":null}]', NULL);
INSERT INTO bans VALUES ('01a2cbaa-034a-777a-a2e1-5902d38d3cd9', '01a2cbaa-027b-7688-b23a-c30f017a93a9', 'It’s a "reason", with \ and 理由', NULL, 1930482042000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, 9007199254740991, '[{"step":"imposed","at":1930482042000,"by":{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":null}]', NULL);
INSERT INTO bans VALUES ('01a2cbaa-047e-728e-a298-eadcddc40b22', '01a2cbaa-0374-7418-87db-9c2639d73f0d', 'It’s a "reason", with \ and 理由', 'It’s a "reason", with \ and 理由', 1930482344000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1930485944000, NULL, 1930485944000, '[{"step":"imposed","at":1930482344000,"by":{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"},"reason":"It’s a \"reason\", with \\ and 理由","expiresAt":1930485944000}]', NULL);
CREATE TABLE `blocks` (
	`user_id` text NOT NULL,
	`blocked_id` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO blocks VALUES ('01a2cba9-fcf4-7102-bcec-d6d7eba89fba', '01a2cba9-fd1c-701f-89ce-880adff956f4', 1930478434000);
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
INSERT INTO cases VALUES ('01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe04-76d7-ad4b-d175374654a7', 1930478434000, 2, 0, '["harassment","raid"]', -1930024834000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 12);
INSERT INTO cases VALUES ('01a2cba9-fe37-75f8-91ea-be8df18584e8', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2cba9-fe50-7370-add4-81d253fae7a8', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2cba9-fe66-753f-a946-cf6889070318', '01a2cba9-fe58-7169-8651-32fbcfaa8774', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2cba9-fe78-7678-9491-ccd793177b4e', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 1930478434000, 1, 0, '["harassment"]', -1930456834000, NULL, NULL, 0, 1930478434000, 'uphold', '{"type":"system","id":null}', 'This account is in the raid''s case, and is dealt with there.', NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2cbaa-01ff-738c-9378-f7d479d92a2c', '01a2cbaa-01d5-70e7-b571-920658196d0e', 1930482040000, 1, 1, '["spam"]', -1930460440000, NULL, NULL, 0, 1930482040000, 'mute', '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, NULL, NULL);
INSERT INTO cases VALUES ('01a2cbaa-0245-742d-8e41-79ad3bd6983e', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 1930482040000, 1, 1, '["spam"]', -1930453240000, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
CREATE TABLE `changes` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`node_id` text NOT NULL,
	`change` text NOT NULL
);
INSERT INTO changes VALUES (1, 1930478403000, '316500b8', '{"type":"account","userId":"01a2cba9-fc11-749e-8c32-0f40be5c770c"}');
INSERT INTO changes VALUES (2, 1930478404000, '316500b8', '{"type":"account","userId":"01a2cba9-fc11-749e-8c32-0f40be5c770c"}');
INSERT INTO changes VALUES (3, 1930478434000, '316500b8', '{"type":"banImport"}');
INSERT INTO changes VALUES (4, 1930478434000, '316500b8', '{"type":"accountImport"}');
INSERT INTO changes VALUES (5, 1930478434000, '316500b8', '{"type":"banImport"}');
INSERT INTO changes VALUES (6, 1930478434000, '316500b8', '{"type":"accountImport"}');
INSERT INTO changes VALUES (7, 1930478434000, '316500b8', '{"type":"service","told":{"type":"user.erased","externalId":null,"id":"01a2cba9-fc98-716e-8377-f7071a55429b"}}');
INSERT INTO changes VALUES (8, 1930478434000, '316500b8', '{"type":"account","userId":"01a2cba9-fc98-716e-8377-f7071a55429b"}');
INSERT INTO changes VALUES (9, 1930478434000, '316500b8', '{"type":"blocks","userId":"01a2cba9-fd1c-701f-89ce-880adff956f4"}');
INSERT INTO changes VALUES (10, 1930478434000, '316500b8', '{"type":"account","userId":"01a2cba9-fd1c-701f-89ce-880adff956f4"}');
INSERT INTO changes VALUES (11, 1930478434000, '316500b8', '{"type":"service","userId":"01a2cba9-fcf4-7102-bcec-d6d7eba89fba","told":{"type":"user.warned","externalId":"provider:ann","reason":"For the record","noticeId":"01a2cba9-fd52-715c-a541-8dbe48e47df0"}}');
INSERT INTO changes VALUES (12, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (13, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (14, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (15, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (16, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (17, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (18, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (19, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (20, 1930478434000, '316500b8', '{"type":"rules"}');
INSERT INTO changes VALUES (21, 1930478434000, '316500b8', '{"type":"settings"}');
INSERT INTO changes VALUES (22, 1930478434000, '316500b8', '{"type":"shield"}');
INSERT INTO changes VALUES (23, 1930482038000, '316500b8', '{"type":"account","userId":"01a2cbaa-005c-763f-b8d9-d02e53d6badf"}');
INSERT INTO changes VALUES (24, 1930482039000, '316500b8', '{"type":"account","userId":"01a2cbaa-0095-7251-8c59-eadb9a1e92bb"}');
INSERT INTO changes VALUES (25, 1930482039000, '316500b8', '{"type":"room","room":"game:01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf","userId":"01a2cbaa-005c-763f-b8d9-d02e53d6badf"}');
INSERT INTO changes VALUES (26, 1930482040000, '316500b8', '{"type":"room","room":"room:den","userId":"01a2cbaa-01d5-70e7-b571-920658196d0e"}');
INSERT INTO changes VALUES (27, 1930482040000, '316500b8', '{"type":"room","room":"room:den","userId":"01a2cbaa-005c-763f-b8d9-d02e53d6badf"}');
INSERT INTO changes VALUES (28, 1930482040000, '316500b8', '{"type":"room","room":"room:den","userId":"01a2cbaa-0066-7428-828a-30c26bf34e65"}');
INSERT INTO changes VALUES (29, 1930482040000, '316500b8', '{"type":"room","room":"room:den","userId":"01a2cbaa-0066-7428-828a-30c26bf34e65"}');
INSERT INTO changes VALUES (30, 1930482040000, '316500b8', '{"type":"account","userId":"01a2cbaa-01d5-70e7-b571-920658196d0e"}');
INSERT INTO changes VALUES (31, 1930482040000, '316500b8', '{"type":"account","userId":"01a2cbaa-01d5-70e7-b571-920658196d0e"}');
INSERT INTO changes VALUES (32, 1930482040000, '316500b8', '{"type":"endpoint","endpointId":"vpoF7A3sISfLiMYnHuLPSt2j"}');
INSERT INTO changes VALUES (33, 1930482040000, '316500b8', '{"type":"addressBan","banId":"01a2cbaa-0255-7089-bd67-ee8d0d9bc68e"}');
INSERT INTO changes VALUES (34, 1930482040000, '316500b8', '{"type":"addressImport","importId":"01a2cbaa-025f-7603-acc3-eaa8f0687945"}');
INSERT INTO changes VALUES (35, 1930482042000, '316500b8', '{"type":"account","userId":"01a2cbaa-027b-7688-b23a-c30f017a93a9"}');
INSERT INTO changes VALUES (36, 1930482042000, '316500b8', '{"type":"account","userId":"01a2cbaa-027b-7688-b23a-c30f017a93a9"}');
INSERT INTO changes VALUES (37, 1930482044000, '316500b8', '{"type":"settings"}');
INSERT INTO changes VALUES (38, 1930482344000, '316500b8', '{"type":"account","userId":"01a2cbaa-0374-7418-87db-9c2639d73f0d"}');
INSERT INTO changes VALUES (39, 1930482345000, '316500b8', '{"type":"room","room":"game:01a2cbaa-04c4-715e-a2b8-0996104aa92f","userId":"01a2cbaa-005c-763f-b8d9-d02e53d6badf"}');
CREATE TABLE `chat_messages` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`audience` text NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
, `id` text, `hearers` text, `text_key` text, `shown` text, `withheld` text, `suspect` integer, `removal_id` text);
INSERT INTO chat_messages VALUES (1, 'studio:match', 'everyone', '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, '01a2cba9-fe0d-7418-9202-c6469afee61d', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (2, 'studio:match', 'everyone', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'kys loser 8', 1930478434000, '01a2cba9-fe30-718f-ad95-175c99d6bb31', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (3, 'studio:match', 'everyone', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'player-52sft8z', 'kys loser 14', 1930478434000, '01a2cba9-fe4e-76d4-8aa7-b56c3fd1845e', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (4, 'studio:match', 'everyone', '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'player-q489qnf', 'kys loser 20', 1930478434000, '01a2cba9-fe5f-72e4-a45f-d0cc8e0f6afd', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (5, 'studio:match', 'everyone', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'player-m8rvvjv', 'kys loser 26', 1930478434000, '01a2cba9-fe73-72c6-b7f4-27b3b81106b8', NULL, NULL, NULL, 'blocked', 1, NULL);
INSERT INTO chat_messages VALUES (6, 'studio:match', 'everyone', '01a2cba9-fe81-724b-9dde-0dcdf8a6c1c5', 'player-yx7snty', 'kys loser 32', 1930478434000, '01a2cba9-fe86-712b-9135-3e446f419128', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (7, 'studio:match', 'everyone', '01a2cba9-fedb-7256-b217-19a0b73364c7', 'player-s829nfg', 'kys loser 38', 1930478434000, '01a2cba9-fee0-7511-a40a-509c4559e7fd', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (8, 'studio:match', 'everyone', '01a2cba9-fee5-7320-b1d9-8c14345a026d', 'player-uufhpqh', 'kys loser 44', 1930478434000, '01a2cba9-fee9-7402-a27d-66eda3ffad2d', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (9, 'studio:match', 'everyone', '01a2cba9-feee-715d-9e39-fca4cf2385fa', 'player-ypvbamf', 'kys loser 50', 1930478434000, '01a2cba9-fef4-71ed-b626-94fdef162c3d', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (10, 'studio:match', 'everyone', '01a2cba9-ff04-7706-b4f0-0f755ca77153', 'player-b9gtuu5', 'kys loser 56', 1930478434000, '01a2cba9-ff0a-728d-b415-0ebd82c60341', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (11, 'studio:match', 'everyone', '01a2cba9-ff0f-7018-ac19-66d1203afe05', 'player-3czqyz4', 'kys loser 62', 1930478434000, '01a2cba9-ff14-7179-8c9d-2274884597e7', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (12, 'studio:match', 'everyone', '01a2cba9-ff1a-731f-a883-b067d8059614', 'player-eavm6y6', 'kys loser 68', 1930478434000, '01a2cba9-ff25-71d8-b409-8c6fb3b7ce6b', NULL, NULL, NULL, 'held', 1, NULL);
INSERT INTO chat_messages VALUES (13, 'room:den', 'everyone', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'rude-name', 'Buy gold 💰', 1930482040000, '01a2cbaa-01f1-777c-a7c6-2f91ff24462d', NULL, 'buy gold 💰', NULL, NULL, NULL, NULL);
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
INSERT INTO endpoints VALUES ('vpoF7A3sISfLiMYnHuLPSt2j', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'Lamp', 'json', NULL, 1930482040000, NULL, 1930482040000, 'It’s a "reason", with \ and 理由');
CREATE TABLE `erased_imports` (
	`hash` text PRIMARY KEY NOT NULL
);
INSERT INTO erased_imports VALUES ('U9mNU0SVEqxjL5l2IyPvuRBgdmynbcepij6fVt0YFLQ');
CREATE TABLE `erased_links` (
	`user_id` text NOT NULL,
	`erased_id` text NOT NULL,
	`kind` text NOT NULL
);
INSERT INTO erased_links VALUES ('01a2cbaa-0340-76d0-9c03-ad5c10e9bcd0', '01a2cbaa-027b-7688-b23a-c30f017a93a9', 'device');
CREATE TABLE `erased_marks` (
	`hash` text NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO erased_marks VALUES ('nziVBMeWP9GTTtAexzHm9oGnGtz4Yculg0Za2OZT0kg', '01a2cba9-fc98-716e-8377-f7071a55429b');
INSERT INTO erased_marks VALUES ('SKlYseNS35on6qRNphXRtUPlIf2Okf2cqoZM5ovJ9X0', '01a2cbaa-027b-7688-b23a-c30f017a93a9');
INSERT INTO erased_marks VALUES ('mGPxg3iZYC87mOWc3hWPwghde_6hxH7gYutQn_iNRD8', '01a2cbaa-027b-7688-b23a-c30f017a93a9');
INSERT INTO erased_marks VALUES ('utNBoiT8yPbC4Omsx-12p6T9ZMEd6n5f-NnjDMmm3W8', '01a2cbaa-027b-7688-b23a-c30f017a93a9');
CREATE TABLE `evidence_messages` (
	`report_id` text NOT NULL,
	`position` integer NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`seal` text NOT NULL
, `from_studio` integer);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe13-7079-86c9-7dcce95a3939', 0, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, 'HI_kHZBSyMBDSmD40QDb-DpU2V32oTt3CEs86AvBvDI', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe37-75f8-91ea-c185ace078bb', 0, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, 'iWQrsFqfCXSUiMouwgybpb8yXJXaL4eJyljzEBw7VAk', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe37-75f8-91ea-c185ace078bb', 1, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'kys loser 8', 1930478434000, 'kzMsQCEbbdj7XaPDXBWT-bf2qRcRH_-fjiE3XHC0Ctg', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe50-7370-add4-8639a6cec783', 0, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, 'XwNv1BZiOm39l1iR6r6r4RGzgaqf1hPAK6VjJ3J3WoI', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe50-7370-add4-8639a6cec783', 1, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'kys loser 8', 1930478434000, '1k6Mb4yzxImdCFU1N0T58xVSaNk1pS5uh4igU2TmX0I', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe50-7370-add4-8639a6cec783', 2, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'player-52sft8z', 'kys loser 14', 1930478434000, 'oNuOZebGCUMBJYKSQ0ZIWRv_Vs1OFl6ad7IxnZr-uq0', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe66-753f-a946-d09c80e53795', 0, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, '9TkixFl7qKcLrNUAX9pgeVtd0yHh6_e-hLTP-gjFNS8', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe66-753f-a946-d09c80e53795', 1, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'kys loser 8', 1930478434000, 'QwgsWXA49m067sZCxutpHe17sSBYM6tnd-Bz_64arvE', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe66-753f-a946-d09c80e53795', 2, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'player-52sft8z', 'kys loser 14', 1930478434000, '-V_whZp2PTXE3aC86Gkdzh4O7-Bf-ku452MLqGxl9OY', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe66-753f-a946-d09c80e53795', 3, '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'player-q489qnf', 'kys loser 20', 1930478434000, '8lXzq2N8A87br_XPrKNMl6Lp9ceTQbRCI5r4P6jwqc0', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe78-7678-9491-d015a2b51a4f', 0, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, 'GW4_-Zz8PMLTn4uvwB-ptrfQZY7kxH1JEfsy6HdV1ZI', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe78-7678-9491-d015a2b51a4f', 1, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'kys loser 8', 1930478434000, 'JTQ9VxYQfUzgg2OzHj39NthhlcV-vNQa21f1r_kg0iw', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe78-7678-9491-d015a2b51a4f', 2, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'player-52sft8z', 'kys loser 14', 1930478434000, 'V-TMXChUUL02MHDWIstKuDWsmA2NefrYSJAFjkjC_Nk', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe78-7678-9491-d015a2b51a4f', 3, '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'player-q489qnf', 'kys loser 20', 1930478434000, 'yhbzgLUPjF39J9FiPuQQMEr9Ef0F_sy4y7_pVzY-zWc', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe78-7678-9491-d015a2b51a4f', 4, '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'player-m8rvvjv', 'kys loser 26', 1930478434000, '3-UwrRhFHaN-zpR34WWsAi28Osfn1CkKuLsWQAUQMOg', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe8f-75b3-8ad8-a4d8e4b291ba', 0, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'kys loser 2', 1930478434000, 'G5ZVfdpVZdx6BzxX2sH4aEuQMeZoBvJIJnmEwtA9HFw', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe8f-75b3-8ad8-a4d8e4b291ba', 1, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'kys loser 8', 1930478434000, 'jf2pcMK_4pLJEcbWXlWLMN1c3w703ZHFeaVHR-SDVpo', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe8f-75b3-8ad8-a4d8e4b291ba', 2, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'player-52sft8z', 'kys loser 14', 1930478434000, 'PL5XqevPZGRfX5_wNlUStdxi0FVBojz1kRlUvhthFMs', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe8f-75b3-8ad8-a4d8e4b291ba', 3, '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'player-q489qnf', 'kys loser 20', 1930478434000, 'RZTX-9C9V_ZWM3n9lMI11nE_fGXU-WSVduAdd-BQIRk', NULL);
INSERT INTO evidence_messages VALUES ('01a2cba9-fe8f-75b3-8ad8-a4d8e4b291ba', 4, '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'player-m8rvvjv', 'kys loser 26', 1930478434000, '6ZW2hriOciyaRyGHtJOCFFbdLE8a_HOmDi29qWKejUs', NULL);
INSERT INTO evidence_messages VALUES ('01a2cbaa-01ff-738c-9378-f8a5712dde24', 0, '01a2cbaa-01d5-70e7-b571-920658196d0e', 'rude-name', 'Buy gold 💰', 1930482040000, 'plZ_WfIkkkpUEjaKQOhFvnrUFk0tmaxR7HAPXCLedKE', NULL);
CREATE TABLE `footprints` (
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`first_seen_at` integer NOT NULL,
	`last_seen_at` integer NOT NULL
);
INSERT INTO footprints VALUES ('01a2cba9-fae8-7391-8b18-78ca1be35bea', 'address', '192.0.2.1', 1930392001000, 1930392001000);
INSERT INTO footprints VALUES ('01a2cba9-fba2-7298-b735-0799a930d83d', 'address', '192.0.2.2', 1930392002000, 1930392002000);
INSERT INTO footprints VALUES ('01a2cba9-fc11-749e-8c32-0f40be5c770c', 'address', '192.0.2.3', 1930478403000, 1930478403000);
INSERT INTO footprints VALUES ('01a2cba9-fc11-749e-8c32-0f40be5c770c', 'address', '192.0.2.4', 1930478404000, 1930478404000);
INSERT INTO footprints VALUES ('01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'address', '127.0.0.1', 1930478434000, 1930478434000);
INSERT INTO footprints VALUES ('01a2cba9-fd1c-701f-89ce-880adff956f4', 'address', '127.0.0.1', 1930478434000, 1930478434000);
INSERT INTO footprints VALUES ('01a2cba9-ff73-730b-85ad-f9811018445f', 'address', '192.0.2.5', 1930482035000, 1930482035000);
INSERT INTO footprints VALUES ('01a2cba9-ff73-730b-85ad-f9811018445f', 'device', 'shared-device', 1930482035000, 1930482035000);
INSERT INTO footprints VALUES ('01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'address', '192.0.2.6', 1930482036000, 1930482036000);
INSERT INTO footprints VALUES ('01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'device', 'shared-device', 1930482036000, 1930482036000);
INSERT INTO footprints VALUES ('01a2cbaa-0066-7428-828a-30c26bf34e65', 'address', '192.0.2.7', 1930482037000, 1930482037000);
INSERT INTO footprints VALUES ('01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'address', '192.0.2.8', 1930482038000, 1930482038000);
INSERT INTO footprints VALUES ('01a2cbaa-0095-7251-8c59-eadb9a1e92bb', 'address', '192.0.2.9', 1930482039000, 1930482039000);
INSERT INTO footprints VALUES ('01a2cbaa-01d5-70e7-b571-920658196d0e', 'address', '192.0.2.10', 1930482040000, 1930482040000);
INSERT INTO footprints VALUES ('01a2cbaa-0340-76d0-9c03-ad5c10e9bcd0', 'address', '192.0.2.12', 1930482042000, 1930482042000);
INSERT INTO footprints VALUES ('01a2cbaa-0340-76d0-9c03-ad5c10e9bcd0', 'device', 'erased-device', 1930482042000, 1930482042000);
INSERT INTO footprints VALUES ('01a2cbaa-0374-7418-87db-9c2639d73f0d', 'address', '192.0.2.13', 1930482043000, 1930482043000);
INSERT INTO footprints VALUES ('01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'address', '192.0.2.14', 1930482044000, 1930482044000);
CREATE TABLE `former_names` (
	`username_key` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL
);
INSERT INTO former_names VALUES ('rude-name', '01a2cbaa-01d5-70e7-b571-920658196d0e');
CREATE TABLE `game_moves` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`game_id` text NOT NULL,
	`position` integer NOT NULL,
	`seat` integer NOT NULL,
	`move` text,
	`by` text NOT NULL,
	`created_at` integer NOT NULL
);
INSERT INTO game_moves VALUES (1, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 1, 0, '{"type":"flip","index":0}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (2, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 2, 0, '{"type":"flip","index":1}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (3, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 3, 1, '{"type":"flip","index":0}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (4, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 4, 1, '{"type":"flip","index":1}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (5, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 5, 0, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (6, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 6, 0, '{"type":"swap","index":1}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (7, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 7, 1, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (8, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 8, 1, '{"type":"swap","index":1}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (9, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 9, 0, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (10, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 10, 0, '{"type":"swap","index":2}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (11, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 11, 1, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (12, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 12, 1, '{"type":"swap","index":2}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (13, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 13, 0, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (14, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 14, 0, '{"type":"swap","index":3}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (15, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 15, 1, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (16, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 16, 1, '{"type":"swap","index":3}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (17, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 17, 0, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (18, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 18, 0, '{"type":"swap","index":4}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (19, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 19, 1, '{"type":"draw"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (20, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 20, 1, '{"type":"swap","index":4}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (21, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 21, 0, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (22, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 22, 0, '{"type":"swap","index":5}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (23, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 23, 1, '{"type":"take"}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (24, '01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 24, 1, '{"type":"swap","index":5}', 'player', 1930482039000);
INSERT INTO game_moves VALUES (25, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 1, 0, '{"type":"flip","index":0}', 'player', 1930482345000);
INSERT INTO game_moves VALUES (26, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 2, 0, '{"type":"flip","index":1}', 'player', 1930482345000);
INSERT INTO game_moves VALUES (27, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 3, 1, '{"type":"flip","index":0}', 'player', 1930482345000);
INSERT INTO game_moves VALUES (28, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 4, 1, '{"type":"flip","index":1}', 'player', 1930482345000);
INSERT INTO game_moves VALUES (29, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 5, 0, '{"type":"take"}', 'player', 1930482345000);
INSERT INTO game_moves VALUES (30, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 6, 0, '{"type":"swap","index":1}', 'player', 1930482345000);
INSERT INTO game_moves VALUES (31, '01a2cbaa-04c4-715e-a2b8-0996104aa92f', 7, 1, '{"type":"take"}', 'player', 1930482345000);
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL,
	`active` integer DEFAULT false NOT NULL
);
INSERT INTO game_seats VALUES ('01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 0, '01a2cba9-ff73-730b-85ad-f9811018445f', 0, 0);
INSERT INTO game_seats VALUES ('01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 1, '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 0, 0);
INSERT INTO game_seats VALUES ('01a2cbaa-04c4-715e-a2b8-0996104aa92f', 0, '01a2cba9-ff73-730b-85ad-f9811018445f', 0, 1);
INSERT INTO game_seats VALUES ('01a2cbaa-04c4-715e-a2b8-0996104aa92f', 1, '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 0, 1);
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
INSERT INTO games VALUES ('01a2cbaa-00cc-7131-8f78-49a0fb6cc6bf', 'RBKBGR', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2cba9-ff73-730b-85ad-f9811018445f', 'completed', 'qTyKtZdbkT0q1w7Stj5iWgQj9NeJjbE1duQMdm3kXJs', 24, 26, 0, NULL, NULL, 'over', 1, '{"winner":1,"scores":[37,23]}', NULL, 1930482039000, 1930482039000, 1930482039000, 1930482039000);
INSERT INTO games VALUES ('01a2cbaa-04c4-715e-a2b8-0996104aa92f', '6GB5FH', 'golf', 1, '{"rounds":1,"turnSeconds":60,"bots":0}', '01a2cba9-ff73-730b-85ad-f9811018445f', 'running', 'akSM6uk3co0aKHpIOA_TEceWvs4LFDUU79zT6M-lm6c', 7, 9, 0, 1, 1930482405000, 'place', 1, NULL, NULL, 1930482345000, 1930482345000, NULL, 1930482345000);
CREATE TABLE `imported_bans` (
	`import_id` text NOT NULL,
	`ban_id` text NOT NULL
);
INSERT INTO imported_bans VALUES ('01a2cba9-fca7-73ed-a277-d930c65597f2', '01a2cba9-fcaf-7248-b643-8a48c8f4fa5a');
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
INSERT INTO imports VALUES ('01a2cba9-fc7e-72b9-9913-fb75fbb58f24', 'accounts', 'done', 'csv', NULL, 1930478434000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 2, 2, 0, 0, NULL, NULL);
INSERT INTO imports VALUES ('01a2cba9-fca7-73ed-a277-d930c65597f2', 'bans', 'done', 'csv', NULL, 1930478434000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1, 1, 0, 0, NULL, NULL);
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
INSERT INTO invites VALUES ('01a2cba9-ff5a-7568-9a35-ce0a05089d00', 'T5ZGHU2UUDYE', 'It’s a "reason", with \ and 理由', 2, 1, 1930482034000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1931086834000, NULL);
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
INSERT INTO issuers VALUES ('01a2cba9-fcd8-70ed-90a5-7a73cb103695', 'provider', 'http://127.0.0.1:42741/', 'the-game', 'http://127.0.0.1:42741/jwks.json', 0, '[{"kty":"EC","kid":"7e2ecdbb-3825-48a8-9818-16816c6fef8a","alg":"ES256","crv":"P-256","x":"awbChj9ANsQCZ5C28xhKUQ7OsZiB-VoN6hx8O0BYaVg","y":"rpBChIoYkBI6gzIn09iRPK-omLZ6MWQjvstc3w0oFh4"}]', 1930482344000, 1930482344000, NULL, NULL);
CREATE TABLE `link_tokens` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` integer NOT NULL
);
INSERT INTO link_tokens VALUES ('U0LhFvbmtVFue9asgsEvbIEDd2YmRHiM8QPxlpa5UQ0', 'verify', '01a2cba9-ff73-730b-85ad-f9811018445f', 1930568435000);
INSERT INTO link_tokens VALUES ('5GUM5WuqGNbYnaPUWiZ7YvYEZ1fvkkor099BduSptDs', 'reset', '01a2cbaa-0095-7251-8c59-eadb9a1e92bb', 1930568439000);
INSERT INTO link_tokens VALUES ('kvrtxo9A2_MmqrXFl-xPjM2gVDGcAo0NZvxGc0LFWo0', 'verify', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 1930568745000);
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
INSERT INTO logins VALUES ('01a2cba9-fb2d-7064-b01e-2c91d20c709c', '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'game', 'admin', 1930392001000, 1932984001000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-fba4-758e-bbff-ee0dcb8fda8c', '01a2cba9-fba2-7298-b735-0799a930d83d', 'game', 'player', 1930392002000, 1932984002000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-fc12-76ee-b11d-308fe25b926c', '01a2cba9-fc11-749e-8c32-0f40be5c770c', 'game', 'player', 1930478403000, 1933070403000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-fc3f-71cb-bbea-4545c5c4c124', '01a2cba9-fc11-749e-8c32-0f40be5c770c', 'game', 'moderator', 1930478404000, 1933070404000, 1, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-fcf5-75aa-af11-fe81e2d8364c', '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'game', 'player', 1930478434000, 1933070434000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-fd1d-7543-837d-9f7fb691cf37', '01a2cba9-fd1c-701f-89ce-880adff956f4', 'game', 'player', 1930478434000, 1933070434000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-fd4c-737d-8638-f5a3db01d64b', '01a2cba9-fd1c-701f-89ce-880adff956f4', 'game', 'moderator', 1930478434000, 1933070434000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cba9-ff77-704c-9226-92d901b65169', '01a2cba9-ff73-730b-85ad-f9811018445f', 'game', 'player', 1930482035000, 1933074035000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cbaa-005c-763f-b8d9-d4ef9cf76a80', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'game', 'player', 1930482036000, 1933074036000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cbaa-0067-7222-8b1a-6d1564f208e2', '01a2cbaa-0066-7428-828a-30c26bf34e65', 'game', 'player', 1930482037000, 1933074037000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cbaa-007e-738c-a404-e0be9e4abc63', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'game', 'player', 1930482038000, 1933074038000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2cbaa-0096-703c-b33f-ef7fa65550b4', '01a2cbaa-0095-7251-8c59-eadb9a1e92bb', 'game', 'player', 1930482039000, 1933074039000, 0, NULL, 'password');
INSERT INTO logins VALUES ('01a2cbaa-00b8-71c3-acd5-0609eb2896da', '01a2cbaa-00b8-71c3-acd5-03a9be566cfc', 'game', 'player', 1930482039000, 1933074039000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cbaa-01d5-70e7-b571-962d12625423', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'game', 'player', 1930482040000, 1933074040000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cbaa-0283-7638-b828-e3c00f203b91', '01a2cbaa-027b-7688-b23a-c30f017a93a9', 'game', 'player', 1930482041000, 1933074041000, 0, NULL, 'sign_out');
INSERT INTO logins VALUES ('01a2cbaa-0341-7619-87dc-5c66377f85b7', '01a2cbaa-0340-76d0-9c03-ad5c10e9bcd0', 'game', 'player', 1930482042000, 1933074042000, 0, NULL, NULL);
INSERT INTO logins VALUES ('01a2cbaa-0374-7418-87db-a318e1cc4961', '01a2cbaa-0374-7418-87db-9c2639d73f0d', 'game', 'player', 1930482043000, 1933074043000, 0, NULL, 'ban');
INSERT INTO logins VALUES ('01a2cbaa-03c4-71aa-9376-ed9b6c257df4', '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'game', 'player', 1930482044000, 1933074044000, 0, NULL, NULL);
CREATE TABLE `mail_log` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`kind` text NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text
);
INSERT INTO mail_log VALUES ('01a2cba9-ff76-7225-9f35-205eeefedd5e', 1930482035000, 'verification', '01a2cba9-ff73-730b-85ad-f9811018445f', 'sent', 1, NULL);
INSERT INTO mail_log VALUES ('01a2cbaa-04b9-7181-ae68-ca0c8dd59a6a', 1930482345000, 'verification', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'queued', 1, 'connect ECONNREFUSED 127.0.0.1:40349');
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
INSERT INTO mail_queue VALUES ('01a2cbaa-04b9-7181-ae68-ca0c8dd59a6a', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'verification', 'tD0EPK0ObCF0mKa-A7rYgNQnTOd1aiSFHzGK0gbj9REnqh7JcWDqAh6vd3FwsGLucQwPsmK27cztVfH4LlCjtUf9ruoOl9DQDRJ0PTMshZ942yRuY08yBGOpwkQYR2UhxDoGUR0yiN4mTMIpMpYNOBttaARmx7twxEa0p7bH3mwz22azIgW9CBdMDNnLfZii0C-j9_1vMs3l-pbG-LSe_sx6EbRF0SGfe94jVPwDbzfnmJ21sgO9RvUOQ8WqYe1ygrw2J02J4mPatLZy851hoc_GyX9TFZRjmp0iVOobar17OxNH5dBET5ChewwNdKPgEn84sk0TyV99GPaVA4bsdjFZKoSDKgwanC2pR2y2-uAY3Gd77KVxnSX9dlNRL4gb5ntDsW3LWDPWgyngUdpK604W8V18UYtHNqk9yfzskYMuV-Q1S_BpETf4zIq1VCi2C5i1freD7IstXzSsKTE3-Buc2rimgAlqUfW627d4vzkUslBXzhaSgnvoWp24PixL4XDEje_GeyvOJlDAJ5Wdj8f2QualgpJfqU5wsCqKSa-mS9srXIoxqKcmXqMcQTZPJi8Gvlw5Lw', 1930482345000, 1930482355000, 0, 1);
CREATE TABLE `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
INSERT INTO meta VALUES ('secret_fingerprint', '"GCJWZVuvb0q5nGoPk7uOiDxGCSe8g00cH_lKtZmSqgQ"');
INSERT INTO meta VALUES ('audit_head', '{"seq":54,"hash":"kpSBjzerIIF7rSV09TqjRWdoX1l3u87JGL90t7BRgRw","seal":"bwEtNoi42PF7YnKrc_MU6FWUAXIDQXHaiyRVoXmK2Pc"}');
INSERT INTO meta VALUES ('rule_policy', '{"automaticShield":true}');
INSERT INTO meta VALUES ('settings', '{"chatRetentionHours":72,"limits":{"roomsPerUser":7},"registration":"invite","retentionDays":90,"exemptAddresses":["203.0.113.0/24"]}');
INSERT INTO meta VALUES ('erasures_finished', '1930481744000');
CREATE TABLE `news` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`user_id` text NOT NULL,
	`event` text NOT NULL,
	`data` text NOT NULL
);
INSERT INTO news VALUES (1, '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'moderation:undone', '{"action":"warn","text":"A warning has been taken back. It does not count against you."}');
INSERT INTO news VALUES (2, '01a2cba9-ff73-730b-85ad-f9811018445f', 'report:resolved', '{"reportId":"01a2cbaa-01ff-738c-9378-f8a5712dde24","outcome":"upheld"}');
CREATE TABLE `outside_players` (
	`user_id` text PRIMARY KEY NOT NULL,
	`online_until` integer NOT NULL
);
INSERT INTO outside_players VALUES ('01a2cbaa-00b8-71c3-acd5-03a9be566cfc', 1930482525000);
CREATE TABLE `past_members` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	`left_at` integer NOT NULL
);
INSERT INTO past_members VALUES (1, 'room:den', '01a2cbaa-0066-7428-828a-30c26bf34e65', 1930482040000, 1930482040000);
CREATE TABLE `profiles` (
	`id` text PRIMARY KEY NOT NULL,
	`terms` text NOT NULL
);
INSERT INTO profiles VALUES ('01a2cba9-fd2b-7492-a5dd-7831cc3961eb', '{"name":"Greeter","permissions":["users.sanction"],"maxMuteSeconds":600,"maxBanSeconds":null,"sanctionsPerHour":null}');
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
INSERT INTO raid_accounts VALUES (1, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe04-76d7-ad4b-d175374654a7', 1, 'studio:match', 'kys loser 2', 1930478434000);
INSERT INTO raid_accounts VALUES (2, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 1, 'studio:match', 'kys loser 8', 1930478434000);
INSERT INTO raid_accounts VALUES (3, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 1, 'studio:match', 'kys loser 14', 1930478434000);
INSERT INTO raid_accounts VALUES (4, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe58-7169-8651-32fbcfaa8774', 1, 'studio:match', 'kys loser 20', 1930478434000);
INSERT INTO raid_accounts VALUES (5, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 1, 'studio:match', 'kys loser 26', 1930478434000);
INSERT INTO raid_accounts VALUES (6, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe81-724b-9dde-0dcdf8a6c1c5', 1, 'studio:match', 'kys loser 32', 1930478434000);
INSERT INTO raid_accounts VALUES (7, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fedb-7256-b217-19a0b73364c7', 1, 'studio:match', 'kys loser 38', 1930478434000);
INSERT INTO raid_accounts VALUES (8, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fee5-7320-b1d9-8c14345a026d', 1, 'studio:match', 'kys loser 44', 1930478434000);
INSERT INTO raid_accounts VALUES (9, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-feee-715d-9e39-fca4cf2385fa', 1, 'studio:match', 'kys loser 50', 1930478434000);
INSERT INTO raid_accounts VALUES (10, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-ff04-7706-b4f0-0f755ca77153', 1, 'studio:match', 'kys loser 56', 1930478434000);
INSERT INTO raid_accounts VALUES (11, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-ff0f-7018-ac19-66d1203afe05', 1, 'studio:match', 'kys loser 62', 1930478434000);
INSERT INTO raid_accounts VALUES (12, '01a2cba9-fe88-755b-895b-de6fcee1eba3', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-ff1a-731f-a883-b067d8059614', 1, 'studio:match', 'kys loser 68', 1930478434000);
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
INSERT INTO raids VALUES ('01a2cba9-fe88-755b-895b-de6fcee1eba3', 1930478434000, 1930478433000, 1930479334000, 1, 0, '01a2cba9-fe13-7079-86c9-78b3be438aa8', 1930482034000);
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
INSERT INTO reports VALUES ('01a2cba9-fe13-7079-86c9-7dcce95a3939', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe04-76d7-ad4b-d175374654a7', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 1, NULL, NULL, 1930478434000, NULL, 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2cba9-fe37-75f8-91ea-c185ace078bb', '01a2cba9-fe37-75f8-91ea-be8df18584e8', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 2, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2cba9-fe50-7370-add4-8639a6cec783', '01a2cba9-fe50-7370-add4-81d253fae7a8', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 3, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2cba9-fe66-753f-a946-d09c80e53795', '01a2cba9-fe66-753f-a946-cf6889070318', '01a2cba9-fe58-7169-8651-32fbcfaa8774', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 4, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2cba9-fe78-7678-9491-d015a2b51a4f', '01a2cba9-fe78-7678-9491-ccd793177b4e', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', NULL, 0, 0, 'harassment', 'The rule “Slurs and threats” blocked this player''s last line in the evidence.', 'studio:match', 5, NULL, NULL, 1930478434000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2cba9-fe8f-75b3-8ad8-a4d8e4b291ba', '01a2cba9-fe13-7079-86c9-78b3be438aa8', '01a2cba9-fe04-76d7-ad4b-d175374654a7', NULL, 0, 0, 'raid', 'The shield went up. This case lists the new accounts that chatted, or tried to.', NULL, 5, NULL, NULL, 1930478434000, NULL, 0, NULL, NULL);
INSERT INTO reports VALUES ('01a2cbaa-01ff-738c-9378-f8a5712dde24', '01a2cbaa-01ff-738c-9378-f7d479d92a2c', '01a2cbaa-01d5-70e7-b571-920658196d0e', '01a2cba9-ff73-730b-85ad-f9811018445f', 0, 0, 'spam', 'It’s a "reason", with \ and 理由', 'room:den', 1, NULL, NULL, 1930482040000, 'upheld', 1, NULL, NULL);
INSERT INTO reports VALUES ('01a2cbaa-0245-742d-8e41-7e374a93ed64', '01a2cbaa-0245-742d-8e41-79ad3bd6983e', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', '01a2cba9-ff73-730b-85ad-f9811018445f', 1, 1, 'spam', '', NULL, 0, NULL, NULL, 1930482040000, NULL, 0, NULL, NULL);
CREATE TABLE `room_members` (
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL
);
INSERT INTO room_members VALUES ('room:den', '01a2cba9-ff73-730b-85ad-f9811018445f', 1930482040000);
INSERT INTO room_members VALUES ('room:den', '01a2cbaa-01d5-70e7-b571-920658196d0e', 1930482040000);
INSERT INTO room_members VALUES ('room:den', '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 1930482040000);
CREATE TABLE `rooms` (
	`room` text PRIMARY KEY NOT NULL,
	`owner_id` text,
	`visibility` text NOT NULL,
	`created_at` integer NOT NULL
, `open_chat` integer DEFAULT false NOT NULL);
INSERT INTO rooms VALUES ('room:den', '01a2cba9-ff73-730b-85ad-f9811018445f', 'private', 1930482040000, 0);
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
INSERT INTO rule_hits VALUES (1, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fe04-76d7-ad4b-d175374654a7', '01a2cba9-fe0d-7418-9202-c6469afee61d', NULL, 'threat', '["block","report","strike"]', '01a2cba9-fe13-7079-86c9-7dcce95a3939', '01a2cba9-fe18-74b0-a83c-7a83997c04e0', NULL, 0, 1);
INSERT INTO rule_hits VALUES (2, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fe04-76d7-ad4b-d175374654a7', '01a2cba9-fe0d-7418-9202-c6469afee61d', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (3, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', '01a2cba9-fe30-718f-ad95-175c99d6bb31', NULL, 'threat', '["block","report","strike"]', '01a2cba9-fe37-75f8-91ea-c185ace078bb', '01a2cba9-fe43-765a-9a69-3015b7ca8301', NULL, 0, 1);
INSERT INTO rule_hits VALUES (4, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', '01a2cba9-fe30-718f-ad95-175c99d6bb31', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (5, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', '01a2cba9-fe4e-76d4-8aa7-b56c3fd1845e', NULL, 'threat', '["block","report","strike"]', '01a2cba9-fe50-7370-add4-8639a6cec783', '01a2cba9-fe52-7594-b148-6e42a0fc1aa0', NULL, 0, 1);
INSERT INTO rule_hits VALUES (6, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', '01a2cba9-fe4e-76d4-8aa7-b56c3fd1845e', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (7, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fe58-7169-8651-32fbcfaa8774', '01a2cba9-fe5f-72e4-a45f-d0cc8e0f6afd', NULL, 'threat', '["block","report","strike"]', '01a2cba9-fe66-753f-a946-d09c80e53795', '01a2cba9-fe68-7418-9e45-78555e3d0523', NULL, 0, 1);
INSERT INTO rule_hits VALUES (8, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fe58-7169-8651-32fbcfaa8774', '01a2cba9-fe5f-72e4-a45f-d0cc8e0f6afd', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (9, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', '01a2cba9-fe73-72c6-b7f4-27b3b81106b8', NULL, 'threat', '["block","report","strike"]', '01a2cba9-fe78-7678-9491-d015a2b51a4f', '01a2cba9-fe7a-735d-a970-3fee4a2cd0f1', NULL, 0, 1);
INSERT INTO rule_hits VALUES (10, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', '01a2cba9-fe73-72c6-b7f4-27b3b81106b8', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (11, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fe81-724b-9dde-0dcdf8a6c1c5', '01a2cba9-fe86-712b-9135-3e446f419128', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (12, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fe81-724b-9dde-0dcdf8a6c1c5', '01a2cba9-fe86-712b-9135-3e446f419128', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (13, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fedb-7256-b217-19a0b73364c7', '01a2cba9-fee0-7511-a40a-509c4559e7fd', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (14, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fedb-7256-b217-19a0b73364c7', '01a2cba9-fee0-7511-a40a-509c4559e7fd', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (15, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-fee5-7320-b1d9-8c14345a026d', '01a2cba9-fee9-7402-a27d-66eda3ffad2d', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (16, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-fee5-7320-b1d9-8c14345a026d', '01a2cba9-fee9-7402-a27d-66eda3ffad2d', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (17, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-feee-715d-9e39-fca4cf2385fa', '01a2cba9-fef4-71ed-b626-94fdef162c3d', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (18, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-feee-715d-9e39-fca4cf2385fa', '01a2cba9-fef4-71ed-b626-94fdef162c3d', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (19, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-ff04-7706-b4f0-0f755ca77153', '01a2cba9-ff0a-728d-b415-0ebd82c60341', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (20, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-ff04-7706-b4f0-0f755ca77153', '01a2cba9-ff0a-728d-b415-0ebd82c60341', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (21, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-ff0f-7018-ac19-66d1203afe05', '01a2cba9-ff14-7179-8c9d-2274884597e7', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (22, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-ff0f-7018-ac19-66d1203afe05', '01a2cba9-ff14-7179-8c9d-2274884597e7', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (23, '01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 1930478434000, '01a2cba9-ff1a-731f-a883-b067d8059614', '01a2cba9-ff25-71d8-b409-8c6fb3b7ce6b', NULL, 'threat', '[]', NULL, NULL, NULL, 0, 0);
INSERT INTO rule_hits VALUES (24, '01a2cba9-fd81-772a-9df6-14687f1136d2', 1930478434000, '01a2cba9-ff1a-731f-a883-b067d8059614', '01a2cba9-ff25-71d8-b409-8c6fb3b7ce6b', NULL, 'insult', '[]', NULL, NULL, NULL, 0, 0);
CREATE TABLE `rules` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`terms` text NOT NULL,
	`preset` text,
	`revision` integer NOT NULL,
	`deleted` integer NOT NULL
);
INSERT INTO rules VALUES ('01a2cba9-fd7f-73a3-8e3b-87bcf07feeed', 'Slurs and threats', '{"name":"Slurs and threats","mode":"enforce","on":"chat","categories":["slur","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block","report","strike"],"message":null}', 'hate', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd80-705d-ad37-7fd1a7682405', 'Profanity', '{"name":"Profanity","mode":"enforce","on":"chat","categories":["profanity","sexual"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'profanity', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd81-772a-9df6-14687f1136d2', 'Insults', '{"name":"Insults","mode":"watch","on":"chat","categories":["insult"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'insults', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd82-776e-8c52-0e50e10eeb3a', 'Repeats and floods', '{"name":"Repeats and floods","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":{"times":3,"seconds":30},"crowd":null,"pace":{"lines":10,"seconds":10},"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'floods', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd83-7045-8c79-a56afe071cec', 'Links from new accounts', '{"name":"Links from new accounts","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":"all","allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":86400,"effects":["block"],"message":"Accounts can post links once they are a day old."}', 'links', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd83-7045-8c79-abaaa593b2fd', 'Tidy lines', '{"name":"Tidy lines","mode":"enforce","on":"chat","categories":[],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":true,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["mask"],"message":null}', 'tidy', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd84-7213-b556-0bf6c7f258cc', 'Offensive names', '{"name":"Offensive names","mode":"enforce","on":"name","categories":["profanity","slur","sexual","threat"],"terms":[],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":null}', 'names', 1, 0);
INSERT INTO rules VALUES ('01a2cba9-fd87-7189-ad3e-204ad2462835', 'Reserved names', '{"name":"Reserved names","mode":"enforce","on":"name","categories":[],"terms":["admin","theadmin","*administrator*","*moderator*","server","system","staff","official"],"allow":[],"patterns":[],"links":null,"allowedHosts":[],"untidy":false,"repeats":null,"crowd":null,"pace":null,"accountAgeUnderSeconds":null,"effects":["block"],"message":"Names that suggest staff or the server are reserved."}', 'reserved', 1, 0);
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
INSERT INTO sanctions VALUES ('01a2cba9-fbba-725d-a1bb-cfb3d36546f2', '01a2cba9-fba2-7298-b735-0799a930d83d', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930392002000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cba9-fd52-715c-a541-8dbe48e47df0', '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'warn', 'For the record', NULL, 1930478434000, '{"type":"user","id":"01a2cba9-fd1c-701f-89ce-880adff956f4"}', NULL, 1930478434000, 1930478434000);
INSERT INTO sanctions VALUES ('01a2cba9-fe18-74b0-a83c-7a83997c04e0', '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cba9-fd7f-73a3-8e3b-87bcf07feeed"}', 1931083234000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cba9-fe43-765a-9a69-3015b7ca8301', '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cba9-fd7f-73a3-8e3b-87bcf07feeed"}', 1931083234000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cba9-fe52-7594-b148-6e42a0fc1aa0', '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cba9-fd7f-73a3-8e3b-87bcf07feeed"}', 1931083234000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cba9-fe68-7418-9e45-78555e3d0523', '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cba9-fd7f-73a3-8e3b-87bcf07feeed"}', 1931083234000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cba9-fe7a-735d-a970-3fee4a2cd0f1', '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'strike', 'Threats are not allowed here.', NULL, 1930478434000, '{"type":"rule","id":"01a2cba9-fd7f-73a3-8e3b-87bcf07feeed"}', 1931083234000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cbaa-0219-76ab-b20c-83306fd97fb7', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'mute', 'It’s a "reason", with \ and 理由', NULL, 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', 1930485640000, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cbaa-0233-7539-a1b1-5ef37fd75835', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'warn', 'It’s a "reason", with \ and 理由', NULL, 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cbaa-0239-749c-8fd2-63a66d9ce876', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'note', NULL, 'Two
lines', 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, NULL);
INSERT INTO sanctions VALUES ('01a2cbaa-0240-7629-a2cb-2d718ae0b763', '01a2cbaa-01d5-70e7-b571-920658196d0e', 'rename', 'It’s a "reason", with \ and 理由', 'Was rude-name.', 1930482040000, '{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"}', NULL, NULL, NULL);
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`confirmed` integer NOT NULL,
	`last_step` integer NOT NULL,
	`recovery_hashes` text NOT NULL
);
INSERT INTO second_factors VALUES ('01a2cba9-fc11-749e-8c32-0f40be5c770c', 'fXQtGDHASrEfNjluSDrVYcL8QM1fcdW23zmdubRS_yY', 1, 64349280, '["7nQtgCBYezUSfsBmTP0RVZdQW0myIiuSHgkXjZEfKxM","n9FrS1kMAXFzPp4sfZPB5Z984aVsvt1ci9EVn39_GZ8","P8FZH3Je2B8EUyDr2CHae7GfaJOpT4NsbZttugLeMD8","paxVfbOJtesMAYBRjtDkQupT6-JMhuLGrjvsULNnq6I","6tLjFAjDP9fat4iSX12s7Y_clUddBontdLOf-FxADTQ","hIm70NKxFrCjO0NssJvgrTDTmCOfjvXDZ2OctD8UuZk","c9QTb124YHBfk1B2qy5Dlm11Ql5_W_gvx0a0T5qLReo","Adw-GhgttQVaB2ryy4uDixeusFZLumJtntA_mMXMKxg","WbeAKG0592QeMjN8nvJzs-UbkiBDOcvM3mLxImAXLoY","-AwK9Ow-xVmb3Vsf5ZSzxjTslTqFo3fP3n9LxMm0aWw"]');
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
INSERT INTO security_events VALUES (1, 1930478434000, 'shield_raised', 0, 'The shield is up, and new accounts cannot chat: A surge of new accounts broke rules or posted the same line. See https://gatehouse.example/cases', NULL, NULL, NULL, NULL, NULL, NULL, '{"raidId":"01a2cba9-fe88-755b-895b-de6fcee1eba3","automatic":true}', 1);
INSERT INTO security_events VALUES (3, 1930482344000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (4, 1930482344000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (5, 1930482344000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (6, 1930482344000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 1);
INSERT INTO security_events VALUES (7, 1930482344000, 'login_failed', 1, 'Sign-in failed: wrong password.', 'auth.login', '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', NULL, '192.0.2.14', '192.0.2.14', 'node', '{"outcome":"wrong_password"}', 2);
INSERT INTO security_events VALUES (8, 1930482344000, 'user_banned', 0, 'Banned: It’s a "reason", with \ and 理由', NULL, '01a2cbaa-0374-7418-87db-9c2639d73f0d', NULL, NULL, NULL, NULL, '{"banId":"01a2cbaa-047e-728e-a298-eadcddc40b22"}', 1);
INSERT INTO security_events VALUES (9, 1930482345000, 'login_failed', 1, 'Sign-in refused: the account is banned.', 'auth.login', '01a2cbaa-0374-7418-87db-9c2639d73f0d', NULL, '192.0.2.15', '192.0.2.15', 'node', '{"outcome":"banned"}', 1);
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
INSERT INTO sign_in_attempts VALUES (1, 1930392001000, '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'success', '192.0.2.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (2, 1930478404000, '01a2cba9-fc11-749e-8c32-0f40be5c770c', 'success', '192.0.2.4', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (3, 1930478434000, '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (4, 1930478434000, '01a2cba9-fd1c-701f-89ce-880adff956f4', 'success', '127.0.0.1', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (5, 1930482038000, '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'success', '192.0.2.8', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (6, 1930482344000, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (7, 1930482344000, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (8, 1930482344000, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (9, 1930482344000, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (10, 1930482344000, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'wrong_password', '192.0.2.14', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (11, 1930482344000, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'locked', '192.0.2.14', 'node', NULL, 1);
INSERT INTO sign_in_attempts VALUES (12, 1930482345000, '01a2cbaa-0374-7418-87db-9c2639d73f0d', 'banned', '192.0.2.15', 'node', NULL, 1);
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
INSERT INTO sign_in_states VALUES ('01a2cba9-fae8-7391-8b18-78ca1be35bea', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.1","at":1930392001000}]', '[{"bucket":"192.0.2.1","failures":0,"lockedUntil":0}]', 1930392001000, '192.0.2.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cba9-fba2-7298-b735-0799a930d83d', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.2","at":1930392002000}]', '[{"bucket":"192.0.2.2","failures":0,"lockedUntil":0}]', 1930392002000, '192.0.2.2', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cba9-fc11-749e-8c32-0f40be5c770c', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.4","at":1930478404000},{"bucket":"192.0.2.3","at":1930478403000}]', '[{"bucket":"192.0.2.4","failures":0,"lockedUntil":0},{"bucket":"192.0.2.3","failures":0,"lockedUntil":0}]', 1930478404000, '192.0.2.4', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"127.0.0.1","at":1930478434000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930478434000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cba9-fd1c-701f-89ce-880adff956f4', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"127.0.0.1","at":1930478434000}]', '[{"bucket":"127.0.0.1","failures":0,"lockedUntil":0}]', 1930478434000, '127.0.0.1', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cba9-ff73-730b-85ad-f9811018445f', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.5","at":1930482035000}]', '[{"bucket":"192.0.2.5","failures":0,"lockedUntil":0}]', 1930482035000, '192.0.2.5', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-005c-763f-b8d9-d02e53d6badf', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.8","at":1930482038000},{"bucket":"192.0.2.6","at":1930482036000}]', '[{"bucket":"192.0.2.8","failures":0,"lockedUntil":0},{"bucket":"192.0.2.6","failures":0,"lockedUntil":0}]', 1930482038000, '192.0.2.8', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-0066-7428-828a-30c26bf34e65', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.7","at":1930482037000}]', '[{"bucket":"192.0.2.7","failures":0,"lockedUntil":0}]', 1930482037000, '192.0.2.7', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-0095-7251-8c59-eadb9a1e92bb', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.9","at":1930482039000}]', '[{"bucket":"192.0.2.9","failures":0,"lockedUntil":0}]', 1930482039000, '192.0.2.9', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-01d5-70e7-b571-920658196d0e', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.10","at":1930482040000}]', '[{"bucket":"192.0.2.10","failures":0,"lockedUntil":0}]', 1930482040000, '192.0.2.10', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-0340-76d0-9c03-ad5c10e9bcd0', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.12","at":1930482042000}]', '[{"bucket":"192.0.2.12","failures":0,"lockedUntil":0}]', 1930482042000, '192.0.2.12', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-0374-7418-87db-9c2639d73f0d', 0, 0, 0, 0, 0, 0, '[]', '[{"bucket":"192.0.2.13","at":1930482043000}]', '[{"bucket":"192.0.2.13","failures":0,"lockedUntil":0}]', 1930482043000, '192.0.2.13', 0, NULL, NULL);
INSERT INTO sign_in_states VALUES ('01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 6, 0, 1930482344000, 1930483244000, 1930568744000, 0, '[1930482344000,1930482344000,1930482344000,1930482344000,1930482344000,1930482344000]', '[{"bucket":"192.0.2.14","at":1930482344000}]', '[{"bucket":"192.0.2.14","failures":0,"lockedUntil":1930483244000}]', 1930482044000, '192.0.2.14', 70, 'locked', 1930483244000);
CREATE TABLE `stats_snapshots` (
	`at` integer PRIMARY KEY NOT NULL,
	`online` integer NOT NULL,
	`active_games` integer NOT NULL,
	`sign_ups` integer NOT NULL,
	`game_events` integer NOT NULL
);
INSERT INTO stats_snapshots VALUES (1930478100000, 0, 0, 0, 0);
INSERT INTO stats_snapshots VALUES (1930481700000, 0, 0, 0, 0);
INSERT INTO stats_snapshots VALUES (1930482000000, 0, 0, 10, 24);
CREATE TABLE `undone_entries` (
	`seq` integer PRIMARY KEY NOT NULL
);
INSERT INTO undone_entries VALUES (10);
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
INSERT INTO users VALUES (1, '01a2cba9-fae8-7391-8b18-78ca1be35bea', 'admin', 'admin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$OSmDLPodL4Dp0MgsOmZDNQ$jpV4P0ZqRNEgofvXU7QypA19KryJvC8eTHRseNUavdw', NULL, NULL, 0, 'admin', 0, 0, 0, NULL, 0, 0, 1930392000000, 1930392001000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (2, '01a2cba9-fba2-7298-b735-0799a930d83d', 'early', 'early', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$hWL/BWmZvljIVx6AHlLwFw$QlulWApxQg64wh7986NTOSFr4P95kR2ln0Dx8e8jYFY', NULL, NULL, 0, 'player', 0, 1, 0, NULL, 0, 0, 1930392002000, 1930392002000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (3, '01a2cba9-fc11-749e-8c32-0f40be5c770c', 'moderator', 'moderator', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$mVo+JarA++8pwXpkM+YHmQ$6iQujSjFjEja69DFvVxx6gsTQXwrJmQ71x0BuoOHm5w', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 1930478403000, 1930478404000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (4, '01a2cba9-fc98-716e-8377-f08cf3ca8b09', 'veteran', 'veteran', NULL, NULL, 0, 'imported:$argon2id$v=19$m=19456,t=2,p=1$gjwf+jCVSG00WbBQ8tnYPQ$QfPfz5jdhVpNpcszQDdh6FpaYjO4sK1HIPNu1n6deKM', NULL, 'studio:2', 0, 'player', 0, 0, 0, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2cba9-fc7e-72b9-9913-fb75fbb58f24', NULL);
INSERT INTO users VALUES (5, '01a2cba9-fc98-716e-8377-f7071a55429b', 'erased-55429b', 'erased-55429b:5', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 0, NULL, 1930478434000, NULL, NULL, '01a2cba9-fc7e-72b9-9913-fb75fbb58f24', NULL);
INSERT INTO users VALUES (6, '01a2cba9-fcaf-7248-b643-87662bc857eb', 'player-4t8crj9', 'player-4t8crj9', NULL, NULL, 0, NULL, NULL, 'studio:banned', 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, '01a2cba9-fca7-73ed-a277-d930c65597f2', NULL);
INSERT INTO users VALUES (7, '01a2cba9-fcf4-7102-bcec-d6d7eba89fba', 'ann', 'ann', NULL, NULL, 0, NULL, NULL, 'provider:ann', 0, 'player', 0, 1, 0, NULL, 0, 0, 1930478434000, 1930478434000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (8, '01a2cba9-fd1c-701f-89ce-880adff956f4', 'helper', 'helper', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$7NCyA9W27MOEb4rBNDKB4g$TBWnLQb1l3gegUGASvSD/+mapeKfV1cmnW+V98ji3+Y', NULL, NULL, 0, 'moderator', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930478434000, NULL, NULL, '01a2cba9-fd2b-7492-a5dd-7831cc3961eb', NULL, NULL);
INSERT INTO users VALUES (9, '01a2cba9-fe04-76d7-ad4b-d175374654a7', 'player-sdksenz', 'player-sdksenz', NULL, NULL, 0, NULL, NULL, 'raider:0', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (10, '01a2cba9-fe22-70ce-af6c-edcf9e90b4a9', 'player-rkxdygk', 'player-rkxdygk', NULL, NULL, 0, NULL, NULL, 'raider:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (11, '01a2cba9-fe49-723c-9f51-1e1404d6fdf5', 'player-52sft8z', 'player-52sft8z', NULL, NULL, 0, NULL, NULL, 'raider:2', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (12, '01a2cba9-fe58-7169-8651-32fbcfaa8774', 'player-q489qnf', 'player-q489qnf', NULL, NULL, 0, NULL, NULL, 'raider:3', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (13, '01a2cba9-fe6e-70e8-bbe4-8d78ca7487e0', 'player-m8rvvjv', 'player-m8rvvjv', NULL, NULL, 0, NULL, NULL, 'raider:4', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (14, '01a2cba9-fe81-724b-9dde-0dcdf8a6c1c5', 'player-yx7snty', 'player-yx7snty', NULL, NULL, 0, NULL, NULL, 'raider:5', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (15, '01a2cba9-fedb-7256-b217-19a0b73364c7', 'player-s829nfg', 'player-s829nfg', NULL, NULL, 0, NULL, NULL, 'raider:6', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (16, '01a2cba9-fee5-7320-b1d9-8c14345a026d', 'player-uufhpqh', 'player-uufhpqh', NULL, NULL, 0, NULL, NULL, 'raider:7', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (17, '01a2cba9-feee-715d-9e39-fca4cf2385fa', 'player-ypvbamf', 'player-ypvbamf', NULL, NULL, 0, NULL, NULL, 'raider:8', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (18, '01a2cba9-ff04-7706-b4f0-0f755ca77153', 'player-b9gtuu5', 'player-b9gtuu5', NULL, NULL, 0, NULL, NULL, 'raider:9', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (19, '01a2cba9-ff0f-7018-ac19-66d1203afe05', 'player-3czqyz4', 'player-3czqyz4', NULL, NULL, 0, NULL, NULL, 'raider:10', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (20, '01a2cba9-ff1a-731f-a883-b067d8059614', 'player-eavm6y6', 'player-eavm6y6', NULL, NULL, 0, NULL, NULL, 'raider:11', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930478434000, 1930482034000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (21, '01a2cba9-ff73-730b-85ad-f9811018445f', 'Игрок', 'игрок', 'player@example.com', 'player@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$geFEmwp8WnDi2XBH0mzJZA$7JIw56BhmFZ3nAPUo1ZYwO+SsciPvU22x8bl701FZy4', NULL, NULL, 0, 'player', 0, 1, 0, '01a2cba9-ff5a-7568-9a35-ce0a05089d00', 1, 0, 1930482035000, 1930482035000, NULL, 'player@example.com', NULL, NULL, NULL);
INSERT INTO users VALUES (22, '01a2cbaa-005c-763f-b8d9-d02e53d6badf', 'rival', 'rival', 'rival@example.com', 'rival@example.com', 0, '$argon2id$v=19$m=19456,t=2,p=1$QRIDdKglsoHT4UFjY8Ud4g$7758+2+VjhOGzpXDP49k3Vnbqp8fmzLpHvUR/b6aW30', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 1, 1, 1930482036000, 1930482038000, NULL, 'rival@example.com', NULL, NULL, NULL);
INSERT INTO users VALUES (23, '01a2cbaa-0066-7428-828a-30c26bf34e65', 'guest', 'guest', NULL, NULL, 0, NULL, 'Lg30gg5hAabe8MNzTBxa4tNS9G7B0tm__lvaOG2y-jE', NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930482037000, 1930482037000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (24, '01a2cbaa-0095-7251-8c59-eadb9a1e92bb', 'forgetful', 'forgetful', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$rNPZPpChSj3Jm8bNbkiMzQ$5ZVbFzf3t0N+iGtsNzucmBJ3Z5oDw3NtyZ++6wAl/AE', NULL, NULL, 1, 'player', 0, 0, 0, NULL, 0, 0, 1930482039000, 1930482039000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (25, '01a2cbaa-00b8-71c3-acd5-03a9be566cfc', 'player-bjmg6j9', 'player-bjmg6j9', NULL, NULL, 0, NULL, NULL, 'studio:1', 0, 'player', 0, 0, 0, NULL, 0, 0, 1930482039000, 1930482345000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (26, '01a2cbaa-01d5-70e7-b571-920658196d0e', 'muted', 'muted', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$RgNFcHzBL/2q2x0kX5Ua7A$R7nezNSg2SF3ec9TXCOqATSutcmpMQ2EaEmlcb0rMjA', NULL, NULL, 0, 'player', 1930485640000, 1, 0, NULL, 0, 0, 1930482040000, 1930482040000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (27, '01a2cbaa-027b-7688-b23a-c30f017a93a9', 'erased-7a93a9', 'erased-7a93a9:27', NULL, NULL, 0, NULL, NULL, NULL, 0, 'player', 0, 0, 9007199254740991, NULL, 0, 0, 1930482041000, NULL, 1930482042000, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (28, '01a2cbaa-0340-76d0-9c03-ad5c10e9bcd0', 'twin', 'twin', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$g5OkzUwGgi/HLVt5vu7qWw$1FAQxrUJvmDmNlRMxwPTPrw4hEQHvuyprs5tMPhdPNw', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930482042000, 1930482042000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (29, '01a2cbaa-0374-7418-87db-9c2639d73f0d', 'banned', 'banned', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$n3TrjxgSttkwAJ6y6WwoPw$FqzllpDBdU/8tIujgG+aWm7sPLi9uZY6VigrKePiMV0', NULL, NULL, 0, 'player', 0, 0, 1930485944000, NULL, 0, 0, 1930482043000, 1930482043000, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES (30, '01a2cbaa-03c3-755e-bc0a-c8a4aea9ef8f', 'locked', 'locked', NULL, NULL, 0, '$argon2id$v=19$m=19456,t=2,p=1$rl9mJkRkdxsdW3xRi6PPaQ$EAvdkex8RCXnlodkYKk9IkbmE3qz2zFoEtb+JILgNA4', NULL, NULL, 0, 'player', 0, 0, 0, NULL, 0, 0, 1930482044000, 1930482044000, NULL, NULL, NULL, NULL, NULL);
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
INSERT INTO webhook_deliveries VALUES ('01a2cbaa-034c-742f-ae1d-93d18a248871', '01a2cbaa-00c0-743b-a8e3-c26ecfcf76f4', 'user.banned', 1930482042000, '{"player":{"id":"01a2cbaa-027b-7688-b23a-c30f017a93a9","username":null,"externalId":null},"banId":"01a2cbaa-034a-777a-a2e1-5902d38d3cd9","expiresAt":null,"actor":{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"},"reason":null}', NULL, '01a2cbaa-027b-7688-b23a-c30f017a93a9', NULL, NULL, 'delivered', 1930482042000, 0, '[{"at":"2031-03-05T13:00:42.000Z","durationMs":0,"status":200,"error":null}]');
INSERT INTO webhook_deliveries VALUES ('01a2cbaa-0480-7631-9f34-80075aff1b0a', '01a2cbaa-00c0-743b-a8e3-c26ecfcf76f4', 'user.banned', 1930482344000, '{"player":{"id":"01a2cbaa-0374-7418-87db-9c2639d73f0d","username":null,"externalId":null},"banId":"01a2cbaa-047e-728e-a298-eadcddc40b22","expiresAt":"2031-03-05T14:05:44.000Z","actor":{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"},"reason":null}', '{"player":{"id":"01a2cbaa-0374-7418-87db-9c2639d73f0d","username":"banned","externalId":null},"reason":"It’s a \"reason\", with \\ and 理由"}', '01a2cbaa-0374-7418-87db-9c2639d73f0d', NULL, NULL, 'pending', 1930482349000, 1, '[{"at":"2031-03-05T13:05:44.000Z","durationMs":0,"status":503,"error":"Answered 503."}]');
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
INSERT INTO webhooks VALUES ('01a2cbaa-00c0-743b-a8e3-c26ecfcf76f4', 'Backend', '4wViyXlhXvZDNUmAMf07SNjEiwXN_ScUlLuNU9O2dRIOWmseixVg4yRkJG6CiVMJ5OjuTZpA4CNFIKaPKzIGucs', 'standard', '["user.banned"]', 1, 1930482039000, 2, 1930482039000, 0, NULL, '{"at":"2031-03-05T13:05:44.000Z","durationMs":0,"status":503,"error":"Answered 503."}', NULL);
CREATE TABLE `work_days` (
	`day` integer PRIMARY KEY NOT NULL,
	`work` text NOT NULL
);
INSERT INTO work_days VALUES (1930348800000, '{"members":[{"actor":{"type":"user","id":"01a2cba9-fae8-7391-8b18-78ca1be35bea"},"cases":0,"sanctions":1,"bans":0,"decideMs":[]}],"sanctionedAfterMs":[43202000]}');
CREATE VIRTUAL TABLE user_search USING fts5(grams, content = '', contentless_delete = 1, detail = none, tokenize = ascii);
DELETE FROM user_search_config;
INSERT INTO user_search_config VALUES ('deletemerge', 0);
INSERT INTO user_search_config VALUES ('version', 4);
DELETE FROM user_search_data;
INSERT INTO user_search_data VALUES (1, X'228900');
INSERT INTO user_search_data VALUES (10, X'00000001FF0000010204260004100101011F01011C0101012020000001020101212100000103010122220000010000');
INSERT INTO user_search_data VALUES (137438953473, X'0000004604306E36311D040236651D060236651D0301321D040236311D060236651D0301341D0301351D040236341D0301651D040236351D060236341D0501651D060236351D0406050504050504040504050504');
INSERT INTO user_search_data VALUES (274877906945, X'0000004B04306E36331E040236621E060236351E0301341E0301351E040236341E0301621E040236351E060236341E0301631E040236661E060236331E0301661E040236331E060236621E040605050404050405050405050405');
INSERT INTO user_search_data VALUES (412316860417, X'000001110430653265160402363316060236661602023430160402363516060237381602023631160402366316060234301605016416060237301603013316040236661606023664160301351604023265160602363316040237381606023631160301391604023736160602363116030163160402343016060236351604023635160602326516030164160402373016060236631603016616040236641602023730160402366316060236351603013216040236391606023736160301361604023631160602366316030138160402363116060236641601036E363116040236631603013916040237361606023631160301631602023732160402363916060237361603013616040236311606023663160406050505050505050504050405050405050505040505040505050504050504050505050405050405050405050605040505040505050405');
INSERT INTO user_search_data VALUES (2199023255553, X'0000091104306532651504023633150602366615020234301504023635150602373815020236311504023664150602373015040237391506023635150301331504023666150602366415030135150402326515060236331504023732150602343015050138150602363115030163150402363115060237391505013515060232651503016415040237301506023663150301661504023664150202373015040236631506023631150701351503013215040234301506023635150301381504023631150602366415030139150402363515060237321501036E326405010301010101010101010101010502040233331306023633130501340606023734060501350506060233320B070135050501371B060236311B040236321207060233391206023661190501351406023631140501640D060233380D040237310C060233340C0501320A060236620A0501330906060233380F06023634090501351006023735100501390E0306023730110701380E020233320506040C040233371B050139050A06023632050701650F040237330B060236360B0301331308040236311B060233391B05013313060237611303013405010607040233320506023339050501380C060233390C04023734060602333806030135050607040233320B060237330B050134050602333205050135050602333405030136140504023661190602333919040237391406023336140301370E0D040236311B060233391B040237330E060236650E0301380605010102040233320F060233390F0501390C060237310C04023633060602373206040237320D060237360D0501610B03013905010603030702040233331B060236311B0501611B060233321B040236320506023361050501371206023734120501650F060236360F040237310C060236650C0301610516040233321B060233371B050135050202363101010101010101020101010101010101010101020302040233391B060233331B0701611B0402363401060236640105016316050164110602363611050165040306023665070402373202060236630205013305160602363505160501340306023666030501361406023664140501390603010101010101010101010105060236350603010101010101010101010105030132050C01070402333912060236371205016105060233350504023631110602366411050161190602366419030133060D040237320606023661060501611306023731130301340102020401100104023264051606023335050701371B04023635030602373203050162090602373309050164010602363901040237390A060236370A03013502010101010201010101010101010101010103010101010402363102120602373202070136140501340515010602326405160501630806023730080501650906023761090402373203010101020101010101010101010101010502060232640603010101010101010101010105060236310301011605013317060237341705013404140602363504070136180301360B0103010107040236370F050138100602373010050166180602373218040237340B060233380B0501351806023663180301370A050305010104023336190602366119040236351806023734180501620A040237341206023735120501351706023635170301380808040236350806023663080402373010060237311003013901150604023665011B0402373616060236311603016106070C04023339061304023664190602363719040237360D0301620901040237330906023635090501380A060236340A030163020402010101010101010101010101020201040236310603010101010101010101010105060237390603010101010101010101010105040237300806023635080501390203016401020A04030501040233361406023739140501380D060237320D0402363611050137190602333619050139010602366501050166030602363403040237351A060237341A030165010303020302010D040236360C03060236370F05016507040237340E060237390E05016109030166031504023634030602363503040237320315060236371802023730060201010101010101010101010105040236350806023732080501630603010101010101010101010105060236310603010101010101010101010105040237311006023638100501361106023632110301310C0403040233340C060233380C04023638100501650C060236360C04023739130602376113030132020101010102010101010101010101010101020201020402326406030101010101010101010101050602333313070134060701350B060236321207070135140701640D060237310C0701320A0701330906070135100701390E0304023631030101160602366504060237330516070134030501371806023635180501391606023736160501610606023339060501620A060237380A050163020602373902040237360D060237360D03013305040203010804040233380F060233320F04023634090602366209050135050412060236340516070165090501360B060237340B0501650E060237340E0402373417030134030102050304050102020402333806050602363306060237610B040236350416060236341A0602373204050136180602373518050166030602373203040237351206023735120501371C060236391C0501390E030135100205010204023335120402363517060237331705013610060236381005016318040237341A060236351A0501351002060233351206023636100301360409040302040236311606023663160501321106023631110501350406023734040501610D060237360D050164140602333614040237360D060236610D0301371C040236391C060236651C0301380A04040233370E060237330E040236340A060237390A03013902040301010101010101010101010504023336140402363506030101010101010101010101050602373206030101010101010101010101050501370A060236620A040237301106023736110501380E060233370E05016113060233341303016109020804023334130402373113060237391302046430623315060464313830150A04643062651505013815060464306233150A046431383015050161150501651506046430626115030331383015060464306265150A0464306261150406050505050505050505050405050405050505040504050504050405050405050505040405050405050405051505050405050504040506050504050405050504050505050405050504080505050405050505050405070505040505050605050405040505050505050505050505080505040505050505040A050504050505040504050505050505041A050504050504040505050505050604050405111207050504050505040505050504050A06050405050405040505051A06050406060405040517120804050505040905040504050505040509050505050405050405050505050506060505060605050505050504051512120505040A050504050504050405040505050B0605040505040505050605130505111205050405060505050405050519120504040604040504050405080506040405040504050405040505050A0505050506060404050405050D060505060505040504050505040504080505050405040505050505080505040504050405040505050405050505050505120512120405050504050405060505050707070407070404070607');
INSERT INTO user_search_data VALUES (9009398277996544, X'04000000000000010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000000000000000000000000000000000000000000');
DELETE FROM user_search_docsize;
INSERT INTO user_search_docsize VALUES (1, X'0F', 1);
INSERT INTO user_search_docsize VALUES (2, X'0F', 2);
INSERT INTO user_search_docsize VALUES (3, X'1B', 3);
INSERT INTO user_search_docsize VALUES (4, X'15', 4);
INSERT INTO user_search_docsize VALUES (5, X'2D', 7);
INSERT INTO user_search_docsize VALUES (6, X'2A', 6);
INSERT INTO user_search_docsize VALUES (7, X'09', 8);
INSERT INTO user_search_docsize VALUES (8, X'12', 9);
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
INSERT INTO user_search_docsize VALUES (20, X'2A', 21);
INSERT INTO user_search_docsize VALUES (21, X'45', 22);
INSERT INTO user_search_docsize VALUES (22, X'42', 34);
INSERT INTO user_search_docsize VALUES (23, X'0F', 24);
INSERT INTO user_search_docsize VALUES (24, X'1B', 25);
INSERT INTO user_search_docsize VALUES (25, X'2A', 26);
INSERT INTO user_search_docsize VALUES (26, X'0F', 28);
INSERT INTO user_search_docsize VALUES (27, X'30', 31);
INSERT INTO user_search_docsize VALUES (28, X'0C', 30);
INSERT INTO user_search_docsize VALUES (29, X'12', 32);
INSERT INTO user_search_docsize VALUES (30, X'12', 33);
DELETE FROM user_search_idx;
INSERT INTO user_search_idx VALUES (1, X'', 2);
INSERT INTO user_search_idx VALUES (2, X'', 2);
INSERT INTO user_search_idx VALUES (3, X'', 2);
INSERT INTO user_search_idx VALUES (16, X'', 2);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES ('users', 30);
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
