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
CREATE INDEX "mail_log_time" ON "mail_log" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "mail_log_user" ON "mail_log" USING btree ("user_id");