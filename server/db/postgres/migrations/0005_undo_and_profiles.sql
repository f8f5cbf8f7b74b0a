CREATE TABLE "undone_entries" (
	"seq" bigint PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "profiles" (
	"id" text PRIMARY KEY NOT NULL,
	"terms" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "profile_id" text;--> statement-breakpoint
ALTER TABLE "bans" ADD COLUMN "undone_at" bigint;--> statement-breakpoint
ALTER TABLE "cases" ADD COLUMN "escalation" text;--> statement-breakpoint
ALTER TABLE "cases" ADD COLUMN "escalation_note" text;--> statement-breakpoint
ALTER TABLE "sanctions" ADD COLUMN "undone_at" bigint;