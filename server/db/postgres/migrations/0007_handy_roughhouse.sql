DROP INDEX "security_events_time";--> statement-breakpoint
DROP INDEX "security_events_type";--> statement-breakpoint
DROP INDEX "security_events_user";--> statement-breakpoint
DROP INDEX "security_events_address";--> statement-breakpoint
ALTER TABLE "security_events" ADD COLUMN "network" text;--> statement-breakpoint
CREATE INDEX "security_events_feed" ON "security_events" USING btree ("type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "security_events_of_user" ON "security_events" USING btree ("user_id","type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "security_events_of_network" ON "security_events" USING btree ("network","type","created_at","seq","count");--> statement-breakpoint
CREATE INDEX "security_events_of_user_on_network" ON "security_events" USING btree ("user_id","network","type","created_at","seq","count");