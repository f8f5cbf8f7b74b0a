CREATE INDEX "users_muted" ON "users" USING btree ("seq","muted_until") WHERE muted_until > 0;--> statement-breakpoint
CREATE INDEX "bans_author" ON "bans" USING btree ("created_by","created_at","id");--> statement-breakpoint
CREATE INDEX "sanctions_mutes" ON "sanctions" USING btree ("id","settled_at","expires_at") WHERE kind = 'mute';