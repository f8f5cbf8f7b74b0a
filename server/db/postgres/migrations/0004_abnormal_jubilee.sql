CREATE TABLE "stats_snapshots" (
	"at" bigint PRIMARY KEY NOT NULL,
	"online" bigint NOT NULL,
	"active_games" bigint NOT NULL,
	"sign_ups" bigint NOT NULL,
	"game_events" bigint NOT NULL
);
--> statement-breakpoint
CREATE INDEX "users_created" ON "users" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "users_last_seen" ON "users" USING btree ("last_seen_at");--> statement-breakpoint
CREATE INDEX "users_ranking" ON "users" USING btree (games_won desc,"games_played","seq") WHERE games_played >= 5;--> statement-breakpoint
CREATE INDEX "games_started" ON "games" USING btree ("started_at");--> statement-breakpoint
CREATE INDEX "games_ended" ON "games" USING btree ("status","ended_at");