CREATE TABLE "meta" (
	"key" text PRIMARY KEY NOT NULL,
	"value" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "changes" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"node_id" text NOT NULL,
	"change" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"id" text NOT NULL,
	"username" text NOT NULL,
	"username_key" text NOT NULL,
	"email" text,
	"email_key" text,
	"email_verified" boolean DEFAULT false NOT NULL,
	"password_hash" text,
	"guest_hash" text,
	"external_id" text,
	"must_reset_password" boolean DEFAULT false NOT NULL,
	"role" text NOT NULL,
	"muted_until" bigint DEFAULT 0 NOT NULL,
	"has_notices" boolean DEFAULT false NOT NULL,
	"banned_until" bigint DEFAULT 0 NOT NULL,
	"invite_id" text,
	"games_played" bigint DEFAULT 0 NOT NULL,
	"games_won" bigint DEFAULT 0 NOT NULL,
	"created_at" bigint NOT NULL,
	"last_seen_at" bigint,
	"erased_at" bigint
);
--> statement-breakpoint
CREATE TABLE "logins" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"kind" text NOT NULL,
	"granted_role" text NOT NULL,
	"created_at" bigint NOT NULL,
	"expires_at" bigint NOT NULL,
	"second_factor" boolean DEFAULT false NOT NULL,
	"parent_login_id" text,
	"revoked_for" text
);
--> statement-breakpoint
CREATE TABLE "link_tokens" (
	"hash" text PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"user_id" text,
	"expires_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_in_attempts" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"user_id" text,
	"outcome" text NOT NULL,
	"address" text NOT NULL,
	"user_agent" text,
	"device_id" text,
	"count" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bans" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"reason" text NOT NULL,
	"note" text,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"expires_at" bigint,
	"lifted_at" bigint,
	"ends_at" bigint NOT NULL,
	"history" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invites" (
	"id" text PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"note" text,
	"max_uses" bigint NOT NULL,
	"use_count" bigint DEFAULT 0 NOT NULL,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"expires_at" bigint,
	"revoked_at" bigint
);
--> statement-breakpoint
CREATE TABLE "audit_entries" (
	"seq" bigint PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"action" text NOT NULL,
	"actor_type" text NOT NULL,
	"actor_id" text,
	"target_type" text NOT NULL,
	"target_id" text,
	"actor_name" text,
	"address" text,
	"actor_salt" text NOT NULL,
	"actor_digest" text NOT NULL,
	"target_name" text,
	"reason" text,
	"details" text,
	"target_salt" text NOT NULL,
	"target_digest" text NOT NULL,
	"hash" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "security_events" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"type" text NOT NULL,
	"blocked" boolean NOT NULL,
	"message" text NOT NULL,
	"route" text,
	"user_id" text,
	"connection_id" text,
	"address" text,
	"network" text,
	"user_agent" text,
	"details" text,
	"count" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sign_in_states" (
	"user_id" text PRIMARY KEY NOT NULL,
	"failures_in_row" bigint NOT NULL,
	"failures_toward_lock" bigint NOT NULL,
	"last_failed_at" bigint NOT NULL,
	"locked_until" bigint NOT NULL,
	"suspicious_until" bigint NOT NULL,
	"flagged" boolean NOT NULL,
	"failure_times" text NOT NULL,
	"attempt_addresses" text NOT NULL,
	"known_addresses" text NOT NULL,
	"last_sign_in_at" bigint NOT NULL,
	"last_sign_in_address" text,
	"score" bigint NOT NULL,
	"status" text,
	"rescore_at" bigint
);
--> statement-breakpoint
CREATE TABLE "footprints" (
	"user_id" text NOT NULL,
	"kind" text NOT NULL,
	"value" text NOT NULL,
	"first_seen_at" bigint NOT NULL,
	"last_seen_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "second_factors" (
	"user_id" text PRIMARY KEY NOT NULL,
	"salt" text NOT NULL,
	"confirmed" boolean NOT NULL,
	"last_step" bigint NOT NULL,
	"recovery_hashes" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "erased_marks" (
	"hash" text NOT NULL,
	"user_id" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"hash" text NOT NULL,
	"hint" text NOT NULL,
	"scopes" text NOT NULL,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"last_used_at" bigint,
	"revoked_at" bigint
);
--> statement-breakpoint
CREATE TABLE "mail_log" (
	"id" text PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"kind" text NOT NULL,
	"user_id" text,
	"outcome" text NOT NULL,
	"attempts" bigint NOT NULL,
	"error" text
);
--> statement-breakpoint
CREATE TABLE "chat_messages" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"room" text NOT NULL,
	"audience" text NOT NULL,
	"user_id" text NOT NULL,
	"username" text NOT NULL,
	"text" text NOT NULL,
	"sent_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "past_members" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"room" text NOT NULL,
	"user_id" text NOT NULL,
	"joined_at" bigint NOT NULL,
	"left_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cases" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"opened_at" bigint NOT NULL,
	"report_count" bigint NOT NULL,
	"reporter_count" bigint NOT NULL,
	"categories" text NOT NULL,
	"rank" bigint NOT NULL,
	"claimed_by" text,
	"claimant_id" text,
	"claimed_until" bigint NOT NULL,
	"closed_at" bigint,
	"decision" text,
	"decided_by" text,
	"note" text
);
--> statement-breakpoint
CREATE TABLE "reports" (
	"id" text PRIMARY KEY NOT NULL,
	"case_id" text NOT NULL,
	"user_id" text NOT NULL,
	"reporter_id" text,
	"reporter_upheld" bigint NOT NULL,
	"reporter_decided" bigint NOT NULL,
	"category" text NOT NULL,
	"text" text NOT NULL,
	"room" text,
	"message_count" bigint NOT NULL,
	"game_id" text,
	"game_seq" bigint,
	"created_at" bigint NOT NULL,
	"outcome" text
);
--> statement-breakpoint
CREATE TABLE "evidence_messages" (
	"report_id" text NOT NULL,
	"position" bigint NOT NULL,
	"user_id" text NOT NULL,
	"username" text NOT NULL,
	"text" text NOT NULL,
	"sent_at" bigint NOT NULL,
	"seal" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sanctions" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"kind" text NOT NULL,
	"reason" text,
	"note" text,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"expires_at" bigint,
	"settled_at" bigint
);
--> statement-breakpoint
CREATE TABLE "former_names" (
	"username_key" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "appeals" (
	"id" text PRIMARY KEY NOT NULL,
	"ban_id" text NOT NULL,
	"user_id" text NOT NULL,
	"text" text NOT NULL,
	"created_at" bigint NOT NULL,
	"status" text NOT NULL,
	"answer" text,
	"decided_at" bigint,
	"decided_by" text
);
--> statement-breakpoint
CREATE TABLE "address_bans" (
	"id" text PRIMARY KEY NOT NULL,
	"range" text NOT NULL,
	"reason" text NOT NULL,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"expires_at" bigint,
	"lifted_at" bigint,
	"ends_at" bigint NOT NULL,
	"import_id" text
);
--> statement-breakpoint
CREATE TABLE "address_imports" (
	"id" text PRIMARY KEY NOT NULL,
	"status" text NOT NULL,
	"format" text NOT NULL,
	"reason" text NOT NULL,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"added" bigint NOT NULL,
	"duplicates" bigint NOT NULL,
	"skipped" bigint NOT NULL,
	"written" bigint NOT NULL,
	"written_at" bigint NOT NULL,
	"removed_at" bigint,
	"purged" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "rooms" (
	"room" text PRIMARY KEY NOT NULL,
	"owner_id" text,
	"visibility" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "room_members" (
	"room" text NOT NULL,
	"user_id" text NOT NULL,
	"joined_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "endpoints" (
	"id" text PRIMARY KEY NOT NULL,
	"owner_id" text NOT NULL,
	"name" text NOT NULL,
	"mode" text NOT NULL,
	"prefix" text,
	"created_at" bigint NOT NULL,
	"last_activity_at" bigint,
	"disabled_at" bigint,
	"disabled_reason" text
);
--> statement-breakpoint
CREATE TABLE "games" (
	"id" text PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"game" text NOT NULL,
	"rules_version" bigint NOT NULL,
	"options" text NOT NULL,
	"host_id" text NOT NULL,
	"status" text NOT NULL,
	"seed" text,
	"move_count" bigint DEFAULT 0 NOT NULL,
	"revision" bigint DEFAULT 0 NOT NULL,
	"failures" bigint DEFAULT 0 NOT NULL,
	"turn" bigint,
	"due_at" bigint,
	"phase" text,
	"round" bigint,
	"result" text,
	"end_reason" text,
	"created_at" bigint NOT NULL,
	"started_at" bigint,
	"ended_at" bigint,
	"idle_since" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "game_seats" (
	"game_id" text NOT NULL,
	"seat" bigint NOT NULL,
	"user_id" text,
	"forfeited" boolean DEFAULT false NOT NULL,
	"active" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "game_moves" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"game_id" text NOT NULL,
	"position" bigint NOT NULL,
	"seat" bigint NOT NULL,
	"move" text,
	"by" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "stats_snapshots" (
	"at" bigint PRIMARY KEY NOT NULL,
	"online" bigint NOT NULL,
	"active_games" bigint NOT NULL,
	"sign_ups" bigint NOT NULL,
	"game_events" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"sealed_url" text NOT NULL,
	"format" text NOT NULL,
	"events" text NOT NULL,
	"enabled" boolean NOT NULL,
	"created_at" bigint NOT NULL,
	"secret_version" bigint NOT NULL,
	"rotated_at" bigint,
	"busy_until" bigint NOT NULL,
	"lease_id" text,
	"last_attempt" text
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" text PRIMARY KEY NOT NULL,
	"webhook_id" text NOT NULL,
	"event" text NOT NULL,
	"created_at" bigint NOT NULL,
	"data" text NOT NULL,
	"personal" text,
	"user_id" text,
	"text" text,
	"author_id" text,
	"status" text NOT NULL,
	"due_at" bigint NOT NULL,
	"failures" bigint NOT NULL,
	"attempts" text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "users_id" ON "users" USING btree ("id");--> statement-breakpoint
CREATE UNIQUE INDEX "users_username" ON "users" USING btree ("username_key");--> statement-breakpoint
CREATE UNIQUE INDEX "users_email" ON "users" USING btree ("email_key");--> statement-breakpoint
CREATE UNIQUE INDEX "users_guest" ON "users" USING btree ("guest_hash") WHERE guest_hash is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "users_external" ON "users" USING btree ("external_id") WHERE external_id is not null;--> statement-breakpoint
CREATE INDEX "users_role" ON "users" USING btree ("role","seq");--> statement-breakpoint
CREATE INDEX "users_invite" ON "users" USING btree ("invite_id","seq") WHERE invite_id is not null;--> statement-breakpoint
CREATE INDEX "users_erased" ON "users" USING btree ("seq") WHERE erased_at is not null;--> statement-breakpoint
CREATE INDEX "users_banned" ON "users" USING btree ("seq","banned_until","erased_at","username_key","email_key") WHERE banned_until > 0;--> statement-breakpoint
CREATE INDEX "users_created" ON "users" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "users_last_seen" ON "users" USING btree ("last_seen_at");--> statement-breakpoint
CREATE INDEX "users_ranking" ON "users" USING btree (games_won desc,"games_played","seq") WHERE games_played >= 5;--> statement-breakpoint
CREATE INDEX "logins_user" ON "logins" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "logins_expiry" ON "logins" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "link_tokens_user" ON "link_tokens" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "sign_in_attempts_time" ON "sign_in_attempts" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "sign_in_attempts_user" ON "sign_in_attempts" USING btree ("user_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "sign_in_attempts_failed" ON "sign_in_attempts" USING btree ("user_id","created_at","seq") WHERE outcome <> 'success';--> statement-breakpoint
CREATE INDEX "bans_user" ON "bans" USING btree ("user_id","ends_at");--> statement-breakpoint
CREATE INDEX "bans_end" ON "bans" USING btree ("ends_at");--> statement-breakpoint
CREATE INDEX "bans_time" ON "bans" USING btree ("created_at","id");--> statement-breakpoint
CREATE UNIQUE INDEX "invites_code" ON "invites" USING btree ("code");--> statement-breakpoint
CREATE INDEX "invites_time" ON "invites" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "audit_time" ON "audit_entries" USING btree ("created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_action" ON "audit_entries" USING btree ("action","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_actor" ON "audit_entries" USING btree ("actor_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_actor_action" ON "audit_entries" USING btree ("actor_id","action","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_actor_target_type" ON "audit_entries" USING btree ("actor_id","target_type","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_action_target_type" ON "audit_entries" USING btree ("action","target_type","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_target" ON "audit_entries" USING btree ("target_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_target_action" ON "audit_entries" USING btree ("target_id","action","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_target_type" ON "audit_entries" USING btree ("target_type","created_at","seq");--> statement-breakpoint
CREATE INDEX "security_events_feed" ON "security_events" USING btree ("type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "security_events_of_user" ON "security_events" USING btree ("user_id","type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "security_events_of_network" ON "security_events" USING btree ("network","type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "security_events_of_user_on_network" ON "security_events" USING btree ("user_id","network","type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "sign_in_states_score" ON "sign_in_states" USING btree ("score","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_failures" ON "sign_in_states" USING btree ("failures_in_row","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_last_failure" ON "sign_in_states" USING btree ("last_failed_at","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_status" ON "sign_in_states" USING btree ("status","score","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_rescore" ON "sign_in_states" USING btree ("rescore_at") WHERE rescore_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "footprints_user" ON "footprints" USING btree ("user_id","kind","value");--> statement-breakpoint
CREATE INDEX "footprints_value" ON "footprints" USING btree ("kind","value","last_seen_at");--> statement-breakpoint
CREATE UNIQUE INDEX "erased_marks_hash" ON "erased_marks" USING btree ("hash","user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "api_keys_hash" ON "api_keys" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "api_keys_time" ON "api_keys" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "mail_log_time" ON "mail_log" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "mail_log_user" ON "mail_log" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "chat_room" ON "chat_messages" USING btree ("room","seq");--> statement-breakpoint
CREATE INDEX "chat_time" ON "chat_messages" USING btree ("sent_at");--> statement-breakpoint
CREATE INDEX "chat_user" ON "chat_messages" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "past_members_user" ON "past_members" USING btree ("user_id","room");--> statement-breakpoint
CREATE INDEX "past_members_time" ON "past_members" USING btree ("left_at");--> statement-breakpoint
CREATE UNIQUE INDEX "cases_one_open" ON "cases" USING btree ("user_id") WHERE closed_at is null;--> statement-breakpoint
CREATE INDEX "cases_queue" ON "cases" USING btree ("rank","id") WHERE closed_at is null;--> statement-breakpoint
CREATE INDEX "cases_claimant" ON "cases" USING btree ("claimant_id") WHERE claimant_id is not null;--> statement-breakpoint
CREATE INDEX "cases_closed" ON "cases" USING btree ("closed_at","id") WHERE closed_at is not null;--> statement-breakpoint
CREATE INDEX "cases_user" ON "cases" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "reports_case" ON "reports" USING btree ("case_id","created_at","id");--> statement-breakpoint
CREATE INDEX "reports_about" ON "reports" USING btree ("user_id","created_at","id");--> statement-breakpoint
CREATE INDEX "reports_by" ON "reports" USING btree ("reporter_id","created_at","id");--> statement-breakpoint
CREATE UNIQUE INDEX "evidence_report" ON "evidence_messages" USING btree ("report_id","position");--> statement-breakpoint
CREATE INDEX "evidence_user" ON "evidence_messages" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "sanctions_user" ON "sanctions" USING btree ("user_id","created_at","id");--> statement-breakpoint
CREATE INDEX "former_names_user" ON "former_names" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "appeals_ban" ON "appeals" USING btree ("ban_id");--> statement-breakpoint
CREATE INDEX "appeals_time" ON "appeals" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "appeals_status" ON "appeals" USING btree ("status","created_at","id");--> statement-breakpoint
CREATE INDEX "appeals_user" ON "appeals" USING btree ("user_id","created_at","id");--> statement-breakpoint
CREATE INDEX "address_bans_range" ON "address_bans" USING btree ("range");--> statement-breakpoint
CREATE INDEX "address_bans_end" ON "address_bans" USING btree ("ends_at");--> statement-breakpoint
CREATE INDEX "address_bans_import" ON "address_bans" USING btree ("import_id","id");--> statement-breakpoint
CREATE INDEX "rooms_owner" ON "rooms" USING btree ("owner_id");--> statement-breakpoint
CREATE UNIQUE INDEX "room_members_member" ON "room_members" USING btree ("room","user_id");--> statement-breakpoint
CREATE INDEX "room_members_room" ON "room_members" USING btree ("room","joined_at","user_id");--> statement-breakpoint
CREATE INDEX "room_members_user" ON "room_members" USING btree ("user_id","joined_at","room");--> statement-breakpoint
CREATE INDEX "endpoints_owner" ON "endpoints" USING btree ("owner_id");--> statement-breakpoint
CREATE INDEX "endpoints_time" ON "endpoints" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "endpoints_disabled" ON "endpoints" USING btree ("created_at","id") WHERE disabled_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "games_code" ON "games" USING btree ("code");--> statement-breakpoint
CREATE INDEX "games_time" ON "games" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "games_status" ON "games" USING btree ("status","created_at","id");--> statement-breakpoint
CREATE INDEX "games_started" ON "games" USING btree ("started_at");--> statement-breakpoint
CREATE INDEX "games_ended" ON "games" USING btree ("status","ended_at");--> statement-breakpoint
CREATE INDEX "games_due" ON "games" USING btree ("due_at");--> statement-breakpoint
CREATE UNIQUE INDEX "game_seats_seat" ON "game_seats" USING btree ("game_id","seat");--> statement-breakpoint
CREATE UNIQUE INDEX "game_seats_user" ON "game_seats" USING btree ("user_id","game_id");--> statement-breakpoint
CREATE INDEX "game_seats_active" ON "game_seats" USING btree ("user_id","active");--> statement-breakpoint
CREATE UNIQUE INDEX "game_moves_position" ON "game_moves" USING btree ("game_id","position");--> statement-breakpoint
CREATE INDEX "game_moves_time" ON "game_moves" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "webhook_deliveries" USING btree ("webhook_id","status","due_at","id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_log" ON "webhook_deliveries" USING btree ("webhook_id","id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_status" ON "webhook_deliveries" USING btree ("status","id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_user" ON "webhook_deliveries" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_author" ON "webhook_deliveries" USING btree ("author_id");