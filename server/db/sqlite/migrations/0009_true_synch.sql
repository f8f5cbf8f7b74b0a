CREATE TABLE `chat_messages` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`audience` text NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `chat_room` ON `chat_messages` (`room`,`seq`);--> statement-breakpoint
CREATE INDEX `chat_time` ON `chat_messages` (`sent_at`);--> statement-breakpoint
CREATE INDEX `chat_user` ON `chat_messages` (`user_id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE UNIQUE INDEX `cases_one_open` ON `cases` (`user_id`) WHERE closed_at is null;--> statement-breakpoint
CREATE INDEX `cases_queue` ON `cases` (`rank`,`id`) WHERE closed_at is null;--> statement-breakpoint
CREATE INDEX `cases_claimant` ON `cases` (`claimant_id`) WHERE claimant_id is not null;--> statement-breakpoint
CREATE INDEX `cases_closed` ON `cases` (`closed_at`,`id`) WHERE closed_at is not null;--> statement-breakpoint
CREATE INDEX `cases_user` ON `cases` (`user_id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `reports_case` ON `reports` (`case_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `reports_about` ON `reports` (`user_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `reports_by` ON `reports` (`reporter_id`,`created_at`,`id`);--> statement-breakpoint
CREATE TABLE `evidence_messages` (
	`report_id` text NOT NULL,
	`position` integer NOT NULL,
	`user_id` text NOT NULL,
	`username` text NOT NULL,
	`text` text NOT NULL,
	`sent_at` integer NOT NULL,
	`seal` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `evidence_report` ON `evidence_messages` (`report_id`,`position`);--> statement-breakpoint
CREATE INDEX `evidence_user` ON `evidence_messages` (`user_id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `sanctions_user` ON `sanctions` (`user_id`,`created_at`,`id`);--> statement-breakpoint
CREATE TABLE `former_names` (
	`username_key` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `former_names_user` ON `former_names` (`user_id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE UNIQUE INDEX `appeals_ban` ON `appeals` (`ban_id`);--> statement-breakpoint
CREATE INDEX `appeals_time` ON `appeals` (`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `appeals_status` ON `appeals` (`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `appeals_user` ON `appeals` (`user_id`,`created_at`,`id`);--> statement-breakpoint
ALTER TABLE `users` ADD `muted_until` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `users` ADD `has_notices` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `bans` ADD `note` text;