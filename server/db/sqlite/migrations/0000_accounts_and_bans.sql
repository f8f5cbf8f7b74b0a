CREATE TABLE `meta` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `changes` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`created_at` integer NOT NULL,
	`node_id` text NOT NULL,
	`change` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `users` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`username` text NOT NULL,
	`username_key` text NOT NULL,
	`email` text,
	`email_key` text,
	`email_verified` integer DEFAULT false NOT NULL,
	`password_hash` text,
	`must_reset_password` integer DEFAULT false NOT NULL,
	`role` text NOT NULL,
	`invite_id` text,
	`games_played` integer DEFAULT 0 NOT NULL,
	`games_won` integer DEFAULT 0 NOT NULL,
	`created_at` integer NOT NULL,
	`last_seen_at` integer,
	`erased_at` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_id` ON `users` (`id`);--> statement-breakpoint
CREATE UNIQUE INDEX `users_username` ON `users` (`username_key`);--> statement-breakpoint
CREATE UNIQUE INDEX `users_email` ON `users` (`email_key`);--> statement-breakpoint
CREATE INDEX `users_role` ON `users` (`role`,`seq`);--> statement-breakpoint
CREATE INDEX `users_invite` ON `users` (`invite_id`,`seq`) WHERE invite_id is not null;--> statement-breakpoint
CREATE INDEX `users_erased` ON `users` (`seq`) WHERE erased_at is not null;--> statement-breakpoint
CREATE TABLE `logins` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`granted_role` text NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	`revoked_for` text
);
--> statement-breakpoint
CREATE INDEX `logins_user` ON `logins` (`user_id`);--> statement-breakpoint
CREATE INDEX `logins_expiry` ON `logins` (`expires_at`);--> statement-breakpoint
CREATE TABLE `link_tokens` (
	`hash` text PRIMARY KEY NOT NULL,
	`purpose` text NOT NULL,
	`user_id` text,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `link_tokens_user` ON `link_tokens` (`user_id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `sign_in_attempts_time` ON `sign_in_attempts` (`created_at`);--> statement-breakpoint
CREATE INDEX `sign_in_attempts_user` ON `sign_in_attempts` (`user_id`,`created_at`,`seq`);--> statement-breakpoint
CREATE TABLE `bans` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`reason` text NOT NULL,
	`created_at` integer NOT NULL,
	`created_by` text NOT NULL,
	`expires_at` integer,
	`lifted_at` integer,
	`ends_at` integer NOT NULL,
	`history` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `bans_user` ON `bans` (`user_id`,`ends_at`);--> statement-breakpoint
CREATE INDEX `bans_end` ON `bans` (`ends_at`);--> statement-breakpoint
CREATE INDEX `bans_time` ON `bans` (`created_at`,`id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE UNIQUE INDEX `invites_code` ON `invites` (`code`);--> statement-breakpoint
CREATE INDEX `invites_time` ON `invites` (`created_at`,`id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `audit_time` ON `audit_entries` (`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_action` ON `audit_entries` (`action`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_actor` ON `audit_entries` (`actor_id`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_target` ON `audit_entries` (`target_id`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_target_type` ON `audit_entries` (`target_type`,`created_at`,`seq`);--> statement-breakpoint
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
	`user_agent` text,
	`details` text,
	`count` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `security_events_time` ON `security_events` (`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `security_events_type` ON `security_events` (`type`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `security_events_user` ON `security_events` (`user_id`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `security_events_address` ON `security_events` (`address`,`created_at`,`seq`);