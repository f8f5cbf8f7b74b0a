CREATE TABLE `mail_log` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`kind` text NOT NULL,
	`user_id` text,
	`outcome` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text
);
--> statement-breakpoint
CREATE INDEX `mail_log_time` ON `mail_log` (`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `mail_log_user` ON `mail_log` (`user_id`);