CREATE TABLE `former_schools` (
	`format` text NOT NULL,
	`person` text NOT NULL,
	`school` text NOT NULL,
	`change` integer NOT NULL,
	PRIMARY KEY(`format`, `person`)
);
