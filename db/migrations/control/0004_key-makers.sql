ALTER TABLE `api_keys` ADD `created_by_id` text;--> statement-breakpoint
UPDATE `api_keys` SET `created_by_id` = (
	SELECT `actor_id` FROM `audit_log`
	WHERE `topic` = 'keys' AND `at` >= `api_keys`.`created_at` AND `actor` = `api_keys`.`created_by`
		AND `summary` = 'Made the ' || `api_keys`.`role` || '''s key "' || `api_keys`.`name` || '"'
	ORDER BY `id` LIMIT 1
);
