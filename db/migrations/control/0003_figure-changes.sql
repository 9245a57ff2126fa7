CREATE TABLE `figure_changes` (
	`id` integer PRIMARY KEY NOT NULL,
	`year` text NOT NULL,
	`version` text NOT NULL,
	`before` text,
	`after` text,
	`made_by` text NOT NULL,
	`made_at` text NOT NULL
);
