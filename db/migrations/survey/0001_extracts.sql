CREATE TABLE `clashes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`change` integer NOT NULL,
	`record` integer NOT NULL,
	`format` text NOT NULL,
	`school` text NOT NULL,
	`kind` text NOT NULL,
	`fields` text NOT NULL,
	`base` text,
	`ours` text,
	`theirs` text,
	`misfit` text,
	`candidates` text NOT NULL,
	`corrected_by` text NOT NULL,
	`corrected_at` text NOT NULL,
	`settled_by` integer
);
--> statement-breakpoint
CREATE INDEX `clashes_open` ON `clashes` (`settled_by`,`school`);--> statement-breakpoint
CREATE INDEX `clashes_record` ON `clashes` (`record`);--> statement-breakpoint
CREATE TABLE `line_changes` (
	`id` integer PRIMARY KEY NOT NULL,
	`change` integer NOT NULL,
	`record` integer NOT NULL,
	`format` text NOT NULL,
	`school` text NOT NULL,
	`before` text,
	`misfit_before` text,
	`submission` integer,
	`line` integer,
	`version` integer,
	`after` text,
	`misfit_after` text,
	`outcome` text,
	`correction` text
);
--> statement-breakpoint
CREATE INDEX `line_changes_change` ON `line_changes` (`change`);--> statement-breakpoint
CREATE INDEX `line_changes_record` ON `line_changes` (`record`);--> statement-breakpoint
CREATE TABLE `line_orders` (
	`submission` integer PRIMARY KEY NOT NULL,
	`records` blob NOT NULL
);
--> statement-breakpoint
ALTER TABLE `corrections` ADD `misfit` text;--> statement-breakpoint
ALTER TABLE `submissions` ADD `differences` text;