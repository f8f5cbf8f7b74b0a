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
CREATE TABLE "ban_marks" (
	"hash" text NOT NULL,
	"ban_id" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "logins" ADD COLUMN "second_factor" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "logins" ADD COLUMN "parent_login_id" text;--> statement-breakpoint
CREATE INDEX "sign_in_states_score" ON "sign_in_states" USING btree ("score","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_failures" ON "sign_in_states" USING btree ("failures_in_row","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_last_failure" ON "sign_in_states" USING btree ("last_failed_at","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_status" ON "sign_in_states" USING btree ("status","score","user_id") WHERE status is not null;--> statement-breakpoint
CREATE INDEX "sign_in_states_rescore" ON "sign_in_states" USING btree ("rescore_at") WHERE rescore_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "footprints_user" ON "footprints" USING btree ("user_id","kind","value");--> statement-breakpoint
CREATE INDEX "footprints_value" ON "footprints" USING btree ("kind","value","last_seen_at");--> statement-breakpoint
CREATE UNIQUE INDEX "ban_marks_hash" ON "ban_marks" USING btree ("hash","ban_id");