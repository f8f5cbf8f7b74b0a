CREATE TABLE `erased_links` (
	`user_id` text NOT NULL,
	`erased_id` text NOT NULL,
	`kind` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `erased_links_user` ON `erased_links` (`user_id`,`erased_id`,`kind`);--> statement-breakpoint
CREATE INDEX `erased_links_erased` ON `erased_links` (`erased_id`);--> statement-breakpoint
CREATE TABLE `news` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`user_id` text NOT NULL,
	`event` text NOT NULL,
	`data` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `news_user` ON `news` (`user_id`);--> statement-breakpoint
ALTER TABLE `users` ADD `mailbox_key` text;--> statement-breakpoint
CREATE INDEX `users_mailbox` ON `users` (`mailbox_key`) WHERE mailbox_key is not null;--> statement-breakpoint
CREATE INDEX `users_without_mailbox` ON `users` (`seq`) WHERE email is not null and mailbox_key is null;--> statement-breakpoint
ALTER TABLE `chat_messages` ADD `id` text;--> statement-breakpoint
ALTER TABLE `chat_messages` ADD `hearers` text;--> statement-breakpoint
ALTER TABLE `reports` ADD `new_lines` integer;--> statement-breakpoint
ALTER TABLE `address_imports` ADD `ranges` integer;--> statement-breakpoint
CREATE INDEX `past_members_stay` ON `past_members` (`user_id`,`room`,`left_at`,`joined_at`);