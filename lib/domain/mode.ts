/**
 * Which end of the cycle an installation is. A district takes an extract from its own system every
 * night. A collection takes one file for each format from many districts, and then corrections.
 */
export const MODES = ["district", "collection"] as const;
export type Mode = (typeof MODES)[number];
