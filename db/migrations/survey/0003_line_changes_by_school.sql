DROP INDEX `line_changes_change`;--> statement-breakpoint
CREATE INDEX `line_changes_change` ON `line_changes` (`change`,`school`);