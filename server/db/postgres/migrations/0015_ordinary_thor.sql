ALTER TABLE "users" ADD COLUMN "banned_until" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
UPDATE users SET banned_until = ended.at FROM (SELECT user_id, max(ends_at) AS at FROM bans GROUP BY user_id) AS ended WHERE ended.user_id = users.id;--> statement-breakpoint
CREATE INDEX "users_banned" ON "users" USING btree ("seq","banned_until","erased_at","username_key","email_key") WHERE banned_until > 0;--> statement-breakpoint
CREATE INDEX "audit_actor_action" ON "audit_entries" USING btree ("actor_id","action","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_actor_target_type" ON "audit_entries" USING btree ("actor_id","target_type","created_at","seq");--> statement-breakpoint
CREATE INDEX "audit_action_target_type" ON "audit_entries" USING btree ("action","target_type","created_at","seq");