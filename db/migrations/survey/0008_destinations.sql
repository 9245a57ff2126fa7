CREATE TABLE `state_deliveries` (
	`id` integer PRIMARY KEY NOT NULL,
	`file` integer NOT NULL,
	`at` text NOT NULL,
	`by` text NOT NULL,
	`to` text NOT NULL,
	`outcome` text NOT NULL,
	`problem` text
);
