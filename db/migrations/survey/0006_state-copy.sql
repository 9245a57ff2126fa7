CREATE TABLE `state_differences` (
	`id` integer PRIMARY KEY NOT NULL,
	`format` text NOT NULL,
	`key` text NOT NULL,
	`standing` text,
	`record` integer,
	`school` text NOT NULL,
	`fte` integer NOT NULL,
	`held` text,
	`held_school` text NOT NULL,
	`held_fte` integer NOT NULL,
	`is_rejected` integer NOT NULL,
	`is_unsure` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `state_differences_key` ON `state_differences` (`format`,`key`);--> statement-breakpoint
CREATE INDEX `state_differences_record` ON `state_differences` (`record`) WHERE record is not null;--> statement-breakpoint
CREATE TABLE `state_errors` (
	`id` integer PRIMARY KEY NOT NULL,
	`file` integer NOT NULL,
	`line` integer NOT NULL,
	`format` text NOT NULL,
	`key` text NOT NULL,
	`school` text NOT NULL,
	`image` text NOT NULL,
	`code` text NOT NULL,
	`rules` text NOT NULL,
	`verdict` text NOT NULL,
	`sent_file` integer,
	`sent_line` integer,
	`record` integer,
	`is_open` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `state_errors_file` ON `state_errors` (`file`);--> statement-breakpoint
CREATE INDEX `state_errors_key` ON `state_errors` (`format`,`key`);--> statement-breakpoint
CREATE INDEX `state_errors_record` ON `state_errors` (`record`);--> statement-breakpoint
CREATE TABLE `state_file_pieces` (
	`id` integer PRIMARY KEY NOT NULL,
	`file` integer NOT NULL,
	`bytes` blob NOT NULL
);
--> statement-breakpoint
CREATE INDEX `state_file_pieces_file` ON `state_file_pieces` (`file`);--> statement-breakpoint
CREATE TABLE `state_file_records` (
	`file` integer NOT NULL,
	`first` integer NOT NULL,
	`last` integer NOT NULL,
	PRIMARY KEY(`file`, `first`)
);
--> statement-breakpoint
CREATE TABLE `state_files` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`change` integer NOT NULL,
	`format` text NOT NULL,
	`kind` text NOT NULL,
	`name` text NOT NULL,
	`bytes` integer NOT NULL,
	`sha256` text NOT NULL,
	`encoding` text NOT NULL,
	`pack_version` integer NOT NULL,
	`lines` integer NOT NULL,
	`transactions` text,
	`unmatched` integer NOT NULL,
	`fate` text,
	`notes` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `state_formats` (
	`format` text PRIMARY KEY NOT NULL,
	`is_loaded` integer NOT NULL
);
