CREATE TABLE "work_days" (
	"day" bigint PRIMARY KEY NOT NULL,
	"work" text NOT NULL
);
