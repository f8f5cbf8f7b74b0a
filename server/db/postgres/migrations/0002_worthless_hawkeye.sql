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
	"forfeited" boolean DEFAULT false NOT NULL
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
CREATE INDEX "games_due" ON "games" USING btree ("due_at");--> statement-breakpoint
CREATE UNIQUE INDEX "game_seats_seat" ON "game_seats" USING btree ("game_id","seat");--> statement-breakpoint
CREATE UNIQUE INDEX "game_seats_user" ON "game_seats" USING btree ("user_id","game_id");--> statement-breakpoint
CREATE UNIQUE INDEX "game_moves_position" ON "game_moves" USING btree ("game_id","position");--> statement-breakpoint
CREATE INDEX "game_moves_time" ON "game_moves" USING btree ("created_at");