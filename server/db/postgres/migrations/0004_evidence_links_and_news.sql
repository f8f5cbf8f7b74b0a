CREATE TABLE "erased_links" (
	"user_id" text NOT NULL,
	"erased_id" text NOT NULL,
	"kind" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "news" (
	"seq" bigserial PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"event" text NOT NULL,
	"data" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "mailbox_key" text;--> statement-breakpoint
ALTER TABLE "chat_messages" ADD COLUMN "id" text;--> statement-breakpoint
ALTER TABLE "chat_messages" ADD COLUMN "hearers" text;--> statement-breakpoint
ALTER TABLE "reports" ADD COLUMN "new_lines" bigint;--> statement-breakpoint
ALTER TABLE "address_imports" ADD COLUMN "ranges" bigint;--> statement-breakpoint
CREATE UNIQUE INDEX "erased_links_user" ON "erased_links" USING btree ("user_id","erased_id","kind");--> statement-breakpoint
CREATE INDEX "erased_links_erased" ON "erased_links" USING btree ("erased_id");--> statement-breakpoint
CREATE INDEX "news_user" ON "news" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "users_mailbox" ON "users" USING btree ("mailbox_key") WHERE mailbox_key is not null;--> statement-breakpoint
CREATE INDEX "users_without_mailbox" ON "users" USING btree ("seq") WHERE email is not null and mailbox_key is null;--> statement-breakpoint
CREATE INDEX "past_members_stay" ON "past_members" USING btree ("user_id","room","left_at","joined_at");