import { and, gte, isNull, lte, or, sql, type SQL } from "drizzle-orm";
import { findings } from "@/db/survey/schema";
import type { AgeFilter } from "@/lib/domain/finding-age";
import type { Survey } from "../handles/survey";
import { latestNight, type Night } from "../submissions/nights";
import { lastWrittenWithoutHistory } from "./trends";

// Conditions on `findings`, by how old they are.

const A_DAY = 86_400_000;

export function isNews(
  night: Night | undefined,
  news: NonNullable<AgeFilter["age"]>,
): SQL | undefined {
  if (!night) return sql`false`;
  return news === "back"
    ? gte(findings.returned, night.first)
    : and(gte(findings.raised, night.first), isNull(findings.returned));
}

function isOlderThan(survey: Survey, days: number): SQL | undefined {
  const limit = new Date(survey.installation.now().getTime() - days * A_DAY).toISOString();
  const lastByThen = survey
    .statement<{ id: number }>("select id from changes where at <= ? order by id desc limit 1")
    .get(limit);
  const bound = lastWrittenWithoutHistory(survey);
  return or(
    lte(findings.raised, lastByThen?.id ?? 0),
    bound && bound <= limit ? isNull(findings.raised) : undefined,
  );
}

/** Undefined if the filter says nothing of age. */
export function isOfAge(survey: Survey, { age, olderThan }: AgeFilter): SQL | undefined {
  return and(
    age && isNews(latestNight(survey), age),
    olderThan ? isOlderThan(survey, olderThan) : undefined,
  );
}
