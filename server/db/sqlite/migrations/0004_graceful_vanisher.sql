CREATE TABLE `stats_snapshots` (
	`at` integer PRIMARY KEY NOT NULL,
	`online` integer NOT NULL,
	`active_games` integer NOT NULL,
	`sign_ups` integer NOT NULL,
	`game_events` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `users_created` ON `users` (`created_at`);--> statement-breakpoint
CREATE INDEX `users_last_seen` ON `users` (`last_seen_at`);--> statement-breakpoint
CREATE INDEX `users_ranking` ON `users` (games_won desc,`games_played`,`seq`) WHERE games_played >= 5;--> statement-breakpoint
CREATE INDEX `games_started` ON `games` (`started_at`);--> statement-breakpoint
CREATE INDEX `games_ended` ON `games` (`status`,`ended_at`);