CREATE TABLE `cleared_findings` (
	`id` integer PRIMARY KEY NOT NULL,
	`record` integer NOT NULL,
	`format` text NOT NULL,
	`school` text NOT NULL,
	`rule` text NOT NULL,
	`kind` text NOT NULL,
	`raised` integer,
	`returned` integer,
	`cleared` integer NOT NULL,
	`ending` text NOT NULL,
	`reopened` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `cleared_findings_record` ON `cleared_findings` (`record`,`rule`);--> statement-breakpoint
CREATE INDEX `cleared_findings_change` ON `cleared_findings` (`cleared`,`ending`,`reopened`,`school`);--> statement-breakpoint
CREATE TABLE `fte_trend` (
	`day` text NOT NULL,
	`program` text NOT NULL,
	`school` text NOT NULL,
	`rise` integer NOT NULL,
	PRIMARY KEY(`day`, `program`, `school`)
);
--> statement-breakpoint
CREATE TABLE `history_start` (
	`change` integer PRIMARY KEY NOT NULL
);
--> statement-breakpoint
ALTER TABLE `findings` ADD `raised` integer;--> statement-breakpoint
ALTER TABLE `findings` ADD `returned` integer;--> statement-breakpoint
CREATE INDEX `findings_age` ON `findings` (`rule`,`format`,`kind`,`school`,`excused`,`raised`,`returned`);