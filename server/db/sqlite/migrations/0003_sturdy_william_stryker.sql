ALTER TABLE `games` ADD `revision` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `games` ADD `failures` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `game_seats` ADD `active` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `game_seats_active` ON `game_seats` (`user_id`,`active`);