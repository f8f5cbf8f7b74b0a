CREATE TABLE `rooms` (
	`room` text PRIMARY KEY NOT NULL,
	`owner_id` text,
	`visibility` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `rooms_owner` ON `rooms` (`owner_id`);--> statement-breakpoint
CREATE TABLE `room_members` (
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `room_members_member` ON `room_members` (`room`,`user_id`);--> statement-breakpoint
CREATE INDEX `room_members_room` ON `room_members` (`room`,`joined_at`,`user_id`);--> statement-breakpoint
CREATE INDEX `room_members_user` ON `room_members` (`user_id`,`joined_at`,`room`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `endpoints_owner` ON `endpoints` (`owner_id`);--> statement-breakpoint
CREATE INDEX `endpoints_time` ON `endpoints` (`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `endpoints_disabled` ON `endpoints` (`created_at`,`id`) WHERE disabled_at is not null;--> statement-breakpoint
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
--> statement-breakpoint
CREATE UNIQUE INDEX `games_code` ON `games` (`code`);--> statement-breakpoint
CREATE INDEX `games_time` ON `games` (`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_status` ON `games` (`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_due` ON `games` (`due_at`);--> statement-breakpoint
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `game_seats_seat` ON `game_seats` (`game_id`,`seat`);--> statement-breakpoint
CREATE UNIQUE INDEX `game_seats_user` ON `game_seats` (`user_id`,`game_id`);--> statement-breakpoint
CREATE TABLE `game_moves` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`game_id` text NOT NULL,
	`position` integer NOT NULL,
	`seat` integer NOT NULL,
	`move` text,
	`by` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `game_moves_position` ON `game_moves` (`game_id`,`position`);--> statement-breakpoint
CREATE INDEX `game_moves_time` ON `game_moves` (`created_at`);