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
ALTER TABLE "users" ADD COLUMN "muted_until" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "has_notices" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "bans" ADD COLUMN "note" text;--> statement-breakpoint
CREATE INDEX "chat_room" ON "chat_messages" USING btree ("room","seq");--> statement-breakpoint
CREATE INDEX "chat_time" ON "chat_messages" USING btree ("sent_at");--> statement-breakpoint
CREATE INDEX "chat_user" ON "chat_messages" USING btree ("user_id");--> statement-breakpoint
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
CREATE INDEX "appeals_user" ON "appeals" USING btree ("user_id","created_at","id");