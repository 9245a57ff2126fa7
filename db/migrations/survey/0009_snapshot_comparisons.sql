CREATE TABLE `snapshot_comparisons` (
	`comparison` text PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`pack_version` integer NOT NULL,
	`facts` text NOT NULL,
	`counts` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `snapshot_differences` (
	`id` integer PRIMARY KEY NOT NULL,
	`comparison` text NOT NULL,
	`format` text NOT NULL,
	`school` text NOT NULL,
	`earlier` text,
	`later` text
);
--> statement-breakpoint
CREATE INDEX `snapshot_differences_comparison` ON `snapshot_differences` (`comparison`);