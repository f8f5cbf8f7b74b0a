CREATE INDEX `users_muted` ON `users` (`seq`,`muted_until`) WHERE muted_until > 0;--> statement-breakpoint
CREATE INDEX `bans_author` ON `bans` (`created_by`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `sanctions_mutes` ON `sanctions` (`id`,`settled_at`,`expires_at`) WHERE kind = 'mute';