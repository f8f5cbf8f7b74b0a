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
	"must_reset_password" boolean DEFAULT false NOT NULL,
	"role" text NOT NULL,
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
	"user_agent" text,
	"details" text,
	"count" bigint NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "users_id" ON "users" USING btree ("id");--> statement-breakpoint
CREATE UNIQUE INDEX "users_username" ON "users" USING btree ("username_key");--> statement-breakpoint
CREATE UNIQUE INDEX "users_email" ON "users" USING btree ("email_key");--> statement-breakpoint
CREATE INDEX "users_role" ON "users" USING btree ("role","seq");--> statement-breakpoint
CREATE INDEX "users_invite" ON "users" USING btree ("invite_id","seq") WHERE invite_id is not null;--> statement-breakpoint
CREATE INDEX "users_erased" ON "users" USING btree ("seq") WHERE erased_at is not null;--> statement-breakpoint
CREATE INDEX "logins_user" ON "logins" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "logins_expiry" ON "logins" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "link_tokens_user" ON "link_tokens" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "sign_in_attempts_time" ON "sign_in_attempts" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "sign_in_attempts_user" ON "sign_in_attempts" USING btree ("user_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "bans_user" ON "bans" USING btree ("user_id","ends_at");--> statement-breakpoint
CREATE INDEX "bans_end" ON "bans" USING btree ("ends_at");--> statement-breakpoint
CREATE INDEX "bans_time" ON "bans" USING btree ("created_at","id");--> statement-breakpoint
CREATE UNIQUE INDEX "invites_code" ON "invites" USING btree ("code");--> statement-breakpoint
CREATE INDEX "invites_time" ON "invites" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "audit_time" ON "audit_entries" USING btree ("created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_action" ON "audit_entries" USING btree ("action","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_actor" ON "audit_entries" USING btree ("actor_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_target" ON "audit_entries" USING btree ("target_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_target_type" ON "audit_entries" USING btree ("target_type","created_at","seq");--> statement-breakpoint
CREATE INDEX "security_events_time" ON "security_events" USING btree ("created_at","seq");--> statement-breakpoint
CREATE INDEX "security_events_type" ON "security_events" USING btree ("type","created_at","seq");--> statement-breakpoint
CREATE INDEX "security_events_user" ON "security_events" USING btree ("user_id","created_at","seq");--> statement-breakpoint
CREATE INDEX "security_events_address" ON "security_events" USING btree ("address","created_at","seq");