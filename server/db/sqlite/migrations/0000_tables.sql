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
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_id` ON `users` (`id`);--> statement-breakpoint
CREATE UNIQUE INDEX `users_username` ON `users` (`username_key`);--> statement-breakpoint
CREATE UNIQUE INDEX `users_email` ON `users` (`email_key`);--> statement-breakpoint
CREATE UNIQUE INDEX `users_guest` ON `users` (`guest_hash`) WHERE guest_hash is not null;--> statement-breakpoint
CREATE UNIQUE INDEX `users_external` ON `users` (`external_id`) WHERE external_id is not null;--> statement-breakpoint
CREATE INDEX `users_role` ON `users` (`role`,`seq`);--> statement-breakpoint
CREATE INDEX `users_invite` ON `users` (`invite_id`,`seq`) WHERE invite_id is not null;--> statement-breakpoint
CREATE INDEX `users_erased` ON `users` (`seq`) WHERE erased_at is not null;--> statement-breakpoint
CREATE INDEX `users_banned` ON `users` (`seq`,`banned_until`,`erased_at`,`username_key`,`email_key`) WHERE banned_until > 0;--> statement-breakpoint
CREATE INDEX `users_created` ON `users` (`created_at`);--> statement-breakpoint
CREATE INDEX `users_last_seen` ON `users` (`last_seen_at`);--> statement-breakpoint
CREATE INDEX `users_ranking` ON `users` (games_won desc,`games_played`,`seq`) WHERE games_played >= 5;--> statement-breakpoint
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
CREATE INDEX `sign_in_attempts_failed` ON `sign_in_attempts` (`user_id`,`created_at`,`seq`) WHERE outcome <> 'success';--> statement-breakpoint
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
CREATE INDEX `audit_actor_action` ON `audit_entries` (`actor_id`,`action`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_actor_target_type` ON `audit_entries` (`actor_id`,`target_type`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_action_target_type` ON `audit_entries` (`action`,`target_type`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_target` ON `audit_entries` (`target_id`,`created_at`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_target_action` ON `audit_entries` (`target_id`,`action`,`created_at`,`seq`);--> statement-breakpoint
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
	`network` text,
	`user_agent` text,
	`details` text,
	`count` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `security_events_feed` ON `security_events` (`type`,`created_at`,`seq`,`count`);--> statement-breakpoint
CREATE INDEX `security_events_of_user` ON `security_events` (`user_id`,`type`,`created_at`,`seq`,`count`);--> statement-breakpoint
CREATE INDEX `security_events_of_network` ON `security_events` (`network`,`type`,`created_at`,`seq`,`count`);--> statement-breakpoint
CREATE INDEX `security_events_of_user_on_network` ON `security_events` (`user_id`,`network`,`type`,`created_at`,`seq`,`count`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `sign_in_states_score` ON `sign_in_states` (`score`,`user_id`) WHERE status is not null;--> statement-breakpoint
CREATE INDEX `sign_in_states_failures` ON `sign_in_states` (`failures_in_row`,`user_id`) WHERE status is not null;--> statement-breakpoint
CREATE INDEX `sign_in_states_last_failure` ON `sign_in_states` (`last_failed_at`,`user_id`) WHERE status is not null;--> statement-breakpoint
CREATE INDEX `sign_in_states_status` ON `sign_in_states` (`status`,`score`,`user_id`) WHERE status is not null;--> statement-breakpoint
CREATE INDEX `sign_in_states_rescore` ON `sign_in_states` (`rescore_at`) WHERE rescore_at is not null;--> statement-breakpoint
CREATE TABLE `footprints` (
	`user_id` text NOT NULL,
	`kind` text NOT NULL,
	`value` text NOT NULL,
	`first_seen_at` integer NOT NULL,
	`last_seen_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `footprints_user` ON `footprints` (`user_id`,`kind`,`value`);--> statement-breakpoint
CREATE INDEX `footprints_value` ON `footprints` (`kind`,`value`,`last_seen_at`);--> statement-breakpoint
CREATE TABLE `second_factors` (
	`user_id` text PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`confirmed` integer NOT NULL,
	`last_step` integer NOT NULL,
	`recovery_hashes` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `erased_marks` (
	`hash` text NOT NULL,
	`user_id` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `erased_marks_hash` ON `erased_marks` (`hash`,`user_id`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_hash` ON `api_keys` (`hash`);--> statement-breakpoint
CREATE INDEX `api_keys_time` ON `api_keys` (`created_at`,`id`);--> statement-breakpoint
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
CREATE INDEX `mail_log_user` ON `mail_log` (`user_id`);--> statement-breakpoint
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
CREATE TABLE `past_members` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`room` text NOT NULL,
	`user_id` text NOT NULL,
	`joined_at` integer NOT NULL,
	`left_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `past_members_user` ON `past_members` (`user_id`,`room`);--> statement-breakpoint
CREATE INDEX `past_members_time` ON `past_members` (`left_at`);--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `address_bans_range` ON `address_bans` (`range`);--> statement-breakpoint
CREATE INDEX `address_bans_end` ON `address_bans` (`ends_at`);--> statement-breakpoint
CREATE INDEX `address_bans_import` ON `address_bans` (`import_id`,`id`);--> statement-breakpoint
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
);
--> statement-breakpoint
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
--> statement-breakpoint
CREATE UNIQUE INDEX `games_code` ON `games` (`code`);--> statement-breakpoint
CREATE INDEX `games_time` ON `games` (`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_status` ON `games` (`status`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `games_started` ON `games` (`started_at`);--> statement-breakpoint
CREATE INDEX `games_ended` ON `games` (`status`,`ended_at`);--> statement-breakpoint
CREATE INDEX `games_due` ON `games` (`due_at`);--> statement-breakpoint
CREATE TABLE `game_seats` (
	`game_id` text NOT NULL,
	`seat` integer NOT NULL,
	`user_id` text,
	`forfeited` integer DEFAULT false NOT NULL,
	`active` integer DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `game_seats_seat` ON `game_seats` (`game_id`,`seat`);--> statement-breakpoint
CREATE UNIQUE INDEX `game_seats_user` ON `game_seats` (`user_id`,`game_id`);--> statement-breakpoint
CREATE INDEX `game_seats_active` ON `game_seats` (`user_id`,`active`);--> statement-breakpoint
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
CREATE INDEX `game_moves_time` ON `game_moves` (`created_at`);--> statement-breakpoint
CREATE TABLE `stats_snapshots` (
	`at` integer PRIMARY KEY NOT NULL,
	`online` integer NOT NULL,
	`active_games` integer NOT NULL,
	`sign_ups` integer NOT NULL,
	`game_events` integer NOT NULL
);
--> statement-breakpoint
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
);
--> statement-breakpoint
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
--> statement-breakpoint
CREATE INDEX `webhook_deliveries_due` ON `webhook_deliveries` (`webhook_id`,`status`,`due_at`,`id`);--> statement-breakpoint
CREATE INDEX `webhook_deliveries_log` ON `webhook_deliveries` (`webhook_id`,`id`);--> statement-breakpoint
CREATE INDEX `webhook_deliveries_status` ON `webhook_deliveries` (`status`,`id`);--> statement-breakpoint
CREATE INDEX `webhook_deliveries_user` ON `webhook_deliveries` (`user_id`);--> statement-breakpoint
CREATE INDEX `webhook_deliveries_author` ON `webhook_deliveries` (`author_id`);