CREATE TABLE "erased_marks" (
	"hash" text NOT NULL,
	"user_id" text NOT NULL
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
CREATE UNIQUE INDEX "erased_marks_hash" ON "erased_marks" USING btree ("hash","user_id");--> statement-breakpoint
CREATE INDEX "past_members_user" ON "past_members" USING btree ("user_id","room");--> statement-breakpoint
CREATE INDEX "past_members_time" ON "past_members" USING btree ("left_at");