import type { InspectedFile } from "@/lib/domain/submission";
import type { SurveyId } from "@/lib/engine/survey-context";

export type Identity = InspectedFile["identity"];

/** A file that has been uploaded and inspected, but not submitted. An archive gives several. */
export interface ChosenFile extends InspectedFile {
  id: string;
  upload: string;
  /** The name of what was dropped: the file itself, or its archive. */
  source: string;
  /** How many files the upload was found to hold. */
  members: number;
  /** What the sender has corrected. */
  stated: Identity;
  /** The inspection that is awaited. The answer to any earlier one is out of date. */
  awaited?: symbol;
}

export type Standing = "checking" | "empty" | "question" | "unreadable" | "unidentified" | "ready";

export function standingOf({ awaited, isEmpty, problem, identity }: ChosenFile): Standing {
  if (awaited) return "checking";
  if (isEmpty) return "empty";
  if (problem) return problem.asks ? "question" : "unreadable";
  return identity.format ? "ready" : "unidentified";
}

export function isLeftOut({ isEmpty, problem }: ChosenFile): boolean {
  return isEmpty || (problem !== undefined && !problem.asks);
}

/** Each value that the files give for a part of the survey. Those left out speak only if all are. */
export function valuesOf(files: readonly ChosenFile[], part: keyof SurveyId): string[] {
  const sent = files.filter((file) => !isLeftOut(file));
  return [
    ...new Set((sent.length > 0 ? sent : files).flatMap(({ identity }) => identity[part] ?? [])),
  ];
}

export const SURVEY_PARTS = ["district", "year", "survey"] as const;

export function isMixed(files: readonly ChosenFile[]): boolean {
  return SURVEY_PARTS.some((part) => valuesOf(files, part).length > 1);
}

/** The one survey that all the files belong to, if there is one. */
export function commonSurvey(files: readonly ChosenFile[]): SurveyId | undefined {
  const [district, year, survey] = SURVEY_PARTS.map((part) => valuesOf(files, part)[0]);
  if (isMixed(files) || !district || !year || survey === undefined) return undefined;
  return { district, year, survey };
}
