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
--> statement-breakpoint
CREATE INDEX `mail_queue_due` ON `mail_queue` (`due_at`,`id`);--> statement-breakpoint
CREATE INDEX `mail_queue_kind` ON `mail_queue` (`kind`);--> statement-breakpoint
CREATE INDEX `mail_queue_user` ON `mail_queue` (`user_id`,`kind`);--> statement-breakpoint
CREATE INDEX `reports_game` ON `reports` (`game_id`) WHERE game_id is not null;--> statement-breakpoint
CREATE TRIGGER user_search_delete AFTER DELETE ON users BEGIN
  DELETE FROM user_search WHERE rowid = old.seq;
END;
