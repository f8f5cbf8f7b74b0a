CREATE TABLE `work_days` (
	`day` integer PRIMARY KEY NOT NULL,
	`work` text NOT NULL
);
