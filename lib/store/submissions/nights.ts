import { desc, eq, inArray } from "drizzle-orm";
import { submissions } from "@/db/survey/schema";
import { easternClock } from "@/lib/support/eastern-time";
import type { Survey } from "../handles/survey";
import type { Submission } from "./submissions";

/** Formats sent apart are one night's work if they came within this many hours of the last. */
const NIGHT_HOURS = 12;
const AN_HOUR = 3_600_000;

/** The extracts that count as one: the newest, and those of other formats that came just before. */
export interface Night {
  /** The earliest of its changes. Whatever has happened from this one on is news. */
  first: number;
  changes: number[];
  /** When the last of them came. */
  at: string;
}

interface Extract {
  change: number;
  at: string;
  formats: string[];
}

const EXTRACTS = `
  select change, max(submitted_at) at, json_group_array(format) formats,
    sum((differences ->> '$.lines.added') + (differences ->> '$.lines.changed')
      + (differences ->> '$.lines.deleted')) differing
  from submissions where type = 'extract' and (status = 'loaded' or change = @underWay)
  group by change order by change`;

function hoursBetween(earlier: string, later: string): number {
  return (Date.parse(later) - Date.parse(earlier)) / AN_HOUR;
}

function isSameDayOrNight(earlier: string, later: string): boolean {
  const dayOf = (at: string): string => easternClock(new Date(at)).date;
  const hours = hoursBetween(earlier, later);
  return hours <= NIGHT_HOURS || (hours < 24 && dayOf(earlier) === dayOf(later));
}

/** Newest first. The same lines sent again that day are left out, or they would hide the news. */
function extractsInForce(survey: Survey, underWay: number): Extract[] {
  const rows = survey
    .statement<{ change: number; at: string; formats: string; differing: number | null }>(EXTRACTS)
    .all({ underWay });
  const extracts: Extract[] = [];
  const lastCame = new Map<string, string>();
  for (const { change, at, differing, ...row } of rows) {
    const formats = JSON.parse(row.formats) as string[];
    const cameToday = (format: string): boolean => {
      const last = lastCame.get(format);
      return last !== undefined && isSameDayOrNight(last, at);
    };
    if (differing === 0 && formats.every(cameToday)) continue;
    for (const format of formats) lastCame.set(format, at);
    extracts.push({ change, at, formats });
  }
  return extracts.reverse();
}

/** Held and rolled-back extracts do not count. `underWay` is a change that is loading one now. */
export function latestNight(survey: Survey, underWay = 0): Night | undefined {
  const extracts = extractsInForce(survey, underWay);
  const at = extracts[0]?.at;
  if (at === undefined) return undefined;
  const changes: number[] = [];
  const seen = new Set<string>();
  for (const extract of extracts) {
    const { formats } = extract;
    const hoursBefore = hoursBetween(extract.at, at);
    if (hoursBefore > NIGHT_HOURS || formats.some((format) => seen.has(format))) break;
    for (const format of formats) seen.add(format);
    changes.push(extract.change);
  }
  return { first: Math.min(...changes), changes, at };
}

/** Three weeks of nights, even if each comes as several extracts. */
const MOST_ARRIVALS = 200;

/** When the latest extracts came, newest first, whatever became of them. */
export function extractTimes({ db }: Survey): string[] {
  const arrivals = db
    .selectDistinct({ change: submissions.change, at: submissions.submittedAt })
    .from(submissions)
    .where(eq(submissions.type, "extract"))
    .orderBy(desc(submissions.change))
    .limit(MOST_ARRIVALS)
    .all();
  return arrivals.map(({ at }) => at);
}

export function differencesOfNight(
  { db }: Survey,
  night: Night,
): Pick<Submission, "differences">[] {
  return db
    .select({ differences: submissions.differences })
    .from(submissions)
    .where(inArray(submissions.change, night.changes))
    .all();
}

export function isFirstNight(survey: Survey, night: Night): boolean {
  const earlier = "select 1 from submissions where change < ? and status = 'loaded'";
  return survey.statement(earlier).get(night.first) === undefined;
}
