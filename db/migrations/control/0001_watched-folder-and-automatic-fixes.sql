CREATE TABLE `watched_files` (
	`path` text NOT NULL,
	`member` integer NOT NULL,
	`stamp` text NOT NULL,
	`name` text NOT NULL,
	`survey` text,
	`state` text NOT NULL,
	`problem` text,
	`sent` text,
	`job` text,
	`taken_at` text NOT NULL,
	`is_gone` integer DEFAULT false NOT NULL,
	PRIMARY KEY(`path`, `member`)
);
--> statement-breakpoint
ALTER TABLE `saved_fixes` ADD `automatic` integer DEFAULT false NOT NULL;