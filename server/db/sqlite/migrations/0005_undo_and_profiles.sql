CREATE TABLE `undone_entries` (
	`seq` integer PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `profiles` (
	`id` text PRIMARY KEY NOT NULL,
	`terms` text NOT NULL
);
--> statement-breakpoint
ALTER TABLE `users` ADD `profile_id` text;--> statement-breakpoint
ALTER TABLE `bans` ADD `undone_at` integer;--> statement-breakpoint
ALTER TABLE `cases` ADD `escalation` text;--> statement-breakpoint
ALTER TABLE `cases` ADD `escalation_note` text;--> statement-breakpoint
ALTER TABLE `sanctions` ADD `undone_at` integer;