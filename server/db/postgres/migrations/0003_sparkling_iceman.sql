ALTER TABLE "games" ADD COLUMN "revision" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "games" ADD COLUMN "failures" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "game_seats" ADD COLUMN "active" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "game_seats_active" ON "game_seats" USING btree ("user_id","active");