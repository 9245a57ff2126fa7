import { eq, isNull } from "drizzle-orm";
import { jobs, uploads } from "@/db/control/schema";
import { isFinished, resultOfKind } from "@/lib/domain/job";
import { surveyKey, wholeSurveyId } from "@/lib/domain/survey-key";
import { parseDataSetName } from "@/lib/engine/data-set-name";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { Survey } from "../handles/survey";

const UPLOAD_ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;

/** Found by their names, so that a table added later cannot be forgotten. */
const COLUMNS_OF_UPLOADS = `
  select t.name "table", c.name "column" from sqlite_schema t, pragma_table_info(t.name) c
  where t.type = 'table' and c.name in ('upload', 'parts')`;

function idsIn(value: unknown): string[] {
  return JSON.stringify(value).match(UPLOAD_ID) ?? [];
}

function storedIn(survey: Survey): string[] {
  const columns = survey.statement<{ table: string; column: string }>(COLUMNS_OF_UPLOADS).all();
  return columns.flatMap(({ table, column }) =>
    idsIn(survey.statement(`select distinct "${column}" from "${table}"`).all()),
  );
}

function jobsOf({ installation, key }: Survey): (typeof jobs.$inferSelect)[] {
  return installation.control.select().from(jobs).where(eq(jobs.survey, key)).all();
}

/** Files that were never submitted, but are the survey's by their name or their content. */
function recognisedAs({ installation: { control }, key }: Survey): string[] {
  const isOurs = (identity: Partial<SurveyId> = {}): boolean => {
    const id = wholeSurveyId(identity);
    return id !== undefined && surveyKey(id) === key;
  };
  const named = control
    .select()
    .from(uploads)
    .all()
    .filter(({ name }) => isOurs(parseDataSetName(name)));
  const inspections = control
    .select()
    .from(jobs)
    .where(isNull(jobs.survey))
    .all()
    .filter((job) =>
      resultOfKind("inspect", job)?.inspected.some(({ identity }) => isOurs(identity)),
    );
  return [...named.map(({ id }) => id), ...idsIn(inspections.map(({ task }) => task))];
}

export interface SurveyUploads {
  /** Loaded, tried, refused or only looked at, with the findings of trials. Some may be gone already. */
  all: string[];
  /** Those that no other survey needs. An archive of several goes with the last of them. */
  own: string[];
}

export function uploadsOf(survey: Survey): SurveyUploads {
  const { installation, key } = survey;
  const worked = idsIn(jobsOf(survey).map(({ task, result }) => [task, result]));
  const all = [...new Set([...storedIn(survey), ...worked, ...recognisedAs(survey)])];
  const needed = installation
    .surveyIds()
    .filter((id) => surveyKey(id) !== key)
    .map((id) => installation.survey(id))
    .flatMap((other) => [
      ...storedIn(other),
      ...idsIn(jobsOf(other).filter((job) => !isFinished(job))),
    ]);
  const shared = new Set(needed);
  return { all, own: all.filter((upload) => !shared.has(upload)) };
}
