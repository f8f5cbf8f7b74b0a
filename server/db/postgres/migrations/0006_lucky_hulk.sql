CREATE TABLE "address_bans" (
	"id" text PRIMARY KEY NOT NULL,
	"range" text NOT NULL,
	"reason" text NOT NULL,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"expires_at" bigint,
	"lifted_at" bigint,
	"ends_at" bigint NOT NULL,
	"import_id" text
);
--> statement-breakpoint
CREATE TABLE "address_imports" (
	"id" text PRIMARY KEY NOT NULL,
	"status" text NOT NULL,
	"format" text NOT NULL,
	"reason" text NOT NULL,
	"created_at" bigint NOT NULL,
	"created_by" text NOT NULL,
	"added" bigint NOT NULL,
	"duplicates" bigint NOT NULL,
	"skipped" bigint NOT NULL,
	"written" bigint NOT NULL,
	"written_at" bigint NOT NULL,
	"removed_at" bigint,
	"purged" boolean NOT NULL
);
--> statement-breakpoint
CREATE INDEX "address_bans_range" ON "address_bans" USING btree ("range");--> statement-breakpoint
CREATE INDEX "address_bans_import" ON "address_bans" USING btree ("import_id","id");