CREATE TABLE "mail_queue" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"kind" text NOT NULL,
	"sealed" text NOT NULL,
	"queued_at" bigint NOT NULL,
	"due_at" bigint NOT NULL,
	"sending" boolean DEFAULT false NOT NULL,
	"attempts" bigint NOT NULL
);
--> statement-breakpoint
CREATE INDEX "mail_queue_due" ON "mail_queue" USING btree ("due_at","id");--> statement-breakpoint
CREATE INDEX "mail_queue_kind" ON "mail_queue" USING btree ("kind");--> statement-breakpoint
CREATE INDEX "mail_queue_user" ON "mail_queue" USING btree ("user_id","kind");--> statement-breakpoint
CREATE INDEX "reports_game" ON "reports" USING btree ("game_id") WHERE game_id is not null;