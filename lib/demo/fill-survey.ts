import type { Catalog } from "@/lib/catalog/catalog";
import { saveRecord } from "@/lib/cycle/correcting/edit-online";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import type { Author } from "@/lib/cycle/writing/survey-writer";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { submissionRequestSchema, type SubmissionType } from "@/lib/domain/submission";
import { STAFF_COMPONENT } from "@/lib/engine/state-profile";
import { encodeRecords } from "@/lib/intake/write-records";
import { performTask, type SurveyTask } from "@/lib/jobs/perform-task";
import { spreadsheetOf } from "@/lib/sample/spreadsheet";
import type { SampleFile, SampleSurvey } from "@/lib/sample/staff-survey";
import { YEAR } from "@/lib/sample/student/school-calendar";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import { receiveUpload } from "@/lib/store/installation/uploads";
import { findingsOf, findRecord } from "@/lib/store/records/records";
import { found } from "@/lib/support/refusal";
import { queuePage } from "@/lib/workbench/queue/work-queue";
import { suggestionsFor } from "@/lib/workbench/record/suggestions";
import { SurveyView } from "@/lib/workbench/survey-view";
import type { DemoClock } from "./demo-clock";

export const AUTHOR: Author = { id: "demo", name: "Demo set-up" };

/** What each of the two demos is filled from. */
export interface DemoSetting {
  installation: Installation;
  clock: DemoClock;
  students: number;
  password: string;
}

export interface SentSample {
  format: string;
  name: string;
  content: Buffer;
}

export function bytesOf(images: Iterable<string>): Buffer {
  return Buffer.concat([...encodeRecords(images)]);
}

/** This year's staff formats go as spreadsheets, in which the rules on provisional positions run. */
export function asSent(
  { format, name, images }: SampleFile,
  year: string,
  catalog: Catalog,
): SentSample {
  const edition = found(catalog.edition(format, year), `format ${format}`);
  return year === YEAR && edition.format.component === STAFF_COMPONENT
    ? { format, name: `${name}.csv`, content: Buffer.from(spreadsheetOf(edition, images)) }
    : { format, name, content: bytesOf(images) };
}

/** Uploads the files, and gives the task that would submit them. */
export async function submissionOf(
  installation: Installation,
  type: SubmissionType,
  sent: readonly SentSample[],
  sender: Author,
): Promise<SurveyTask> {
  const files = [];
  for (const { format, name, content } of sent) {
    const about = { name, uploaderId: sender.id, mostBytes: Infinity };
    const { id } = await receiveUpload(installation, about, [content]);
    files.push({ upload: id, format });
  }
  return { kind: "submit", request: submissionRequestSchema.parse({ type, files }) };
}

export async function submitSample(
  installation: Installation,
  sample: SampleSurvey,
): Promise<Survey> {
  const survey = installation.writableSurvey(sample.survey);
  // A small district may have nobody in a rare program, and an empty file is refused.
  const files = sample.files
    .filter(({ images }) => images.length > 0)
    .map((file) => asSent(file, sample.survey.year, installation.catalog));
  const task = await submissionOf(installation, "initial", files, AUTHOR);
  await performTask(survey, task, { author: AUTHOR });
  return survey;
}

interface Corrector {
  author?: Author;
  schools?: SchoolScope;
  /** People whose records are to be left alone. */
  spared?: ReadonlySet<string>;
}

/** Takes the suggested fix on some rejected records, as a clerk would have on an earlier day. */
export async function correctSome(
  survey: Survey,
  count: number,
  { author = AUTHOR, schools = null, spared }: Corrector = {},
): Promise<void> {
  if (count === 0) return;
  const view = new SurveyView(survey, schools);
  const fixes = queuePage(view, { kind: "reject" }, { limit: 500 }).flatMap((item) => {
    const record = item.record === null ? undefined : findRecord(survey, item.record);
    if (!record || spared?.has(record.person)) return [];
    const [finding, ...more] = findingsOf(survey, record.id);
    const [suggestion] = finding && more.length === 0 ? suggestionsFor(view, record, finding) : [];
    return suggestion?.isRewriting ? [{ record, suggestion }] : [];
  });
  const every = Math.max(1, Math.floor(fixes.length / count));
  for (const { record, suggestion } of fixes
    .filter((_, index) => index % every === 0)
    .slice(0, count)) {
    await changeSurvey(survey, { author, method: "online", summary: "" }, (writer) =>
      saveRecord(
        writer,
        { record: record.id, version: record.version },
        { values: { [suggestion.field]: suggestion.raw } },
        null,
      ),
    );
  }
}
