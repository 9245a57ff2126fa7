CREATE TABLE `collected_files` (
	`district` text NOT NULL,
	`name` text NOT NULL,
	`stamp` text NOT NULL,
	`survey` text,
	`state` text NOT NULL,
	`problem` text,
	`job` text,
	`seen_at` text NOT NULL,
	PRIMARY KEY(`district`, `name`, `stamp`)
);
--> statement-breakpoint
CREATE TABLE `destinations` (
	`district` text PRIMARY KEY NOT NULL,
	`host` text NOT NULL,
	`port` integer NOT NULL,
	`user` text NOT NULL,
	`host_key` text NOT NULL,
	`deliver_to` text NOT NULL,
	`collect_from` text,
	`collect_minutes` integer,
	`holds_copies` integer NOT NULL,
	`secret_kind` text NOT NULL,
	`sealed_secret` text NOT NULL,
	`last_collection` text
);
