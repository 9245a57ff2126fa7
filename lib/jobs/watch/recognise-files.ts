import { failureOf } from "@/lib/domain/failure";
import type { InspectedFile, SentFile } from "@/lib/domain/submission";
import { surveyKey, wholeSurveyId } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { Installation } from "@/lib/store/handles/installation";
import { inspectInWorker } from "../inspect-in-worker";
import { copyIn, WATCHED_FOLDER, type FolderEntry } from "./folder-entries";

/** A file of the folder, or a member of an archive there, as far as it could be made out. */
export interface FoundFile {
  entry: FolderEntry;
  member: number;
  name: string;
  survey?: SurveyId;
  /** Absent if its format is unknown. */
  sent?: SentFile;
  problem?: string;
  isEmpty?: boolean;
  /** It could not even be copied. */
  isUnread?: true;
}

/** Nobody is here to answer a question or to wave a warning through, so either stops the file. */
function problemOf(file: InspectedFile): string | undefined {
  const { name, isEmpty, problem, identity, warnings } = file;
  if (isEmpty)
    return `${name} has no records. If there is nothing to report, declare that on the upload page.`;
  if (problem?.asks) return `${problem.message} Send ${name} from the upload page to answer that.`;
  if (problem) return problem.message;
  const advice = "Give it its data set name, such as DPS03.GU.F61025.Y03042.";
  if (!identity.format)
    return `${name} is not in any format that Editcycle knows by its name or its content. If it is a survey file, give it its data set name.`;
  if (!wholeSurveyId(identity))
    return `${name} does not say which district, year and survey it is for. ${advice}`;
  return warnings[0];
}

async function inspect(
  installation: Installation,
  entry: FolderEntry,
  upload: string,
  stated: InspectedFile["identity"] = {},
): Promise<FoundFile[]> {
  const files = await inspectInWorker(
    installation,
    { upload, stated, options: {} },
    WATCHED_FOLDER,
  );
  return files.map((file) => {
    const {
      member,
      name,
      options,
      isEmpty,
      identity: { format },
    } = file;
    const sent = format === undefined ? undefined : { upload, member, format, options };
    return {
      entry,
      member,
      name,
      sent,
      isEmpty,
      survey: wholeSurveyId(file.identity),
      problem: problemOf(file),
    };
  });
}

async function takeIn(installation: Installation, entry: FolderEntry): Promise<FoundFile[]> {
  try {
    return await inspect(installation, entry, (await copyIn(installation, entry)).id);
  } catch (error) {
    const { message } = failureOf(error, { task: "watch" });
    return [{ entry, member: 0, name: entry.name, problem: message, isUnread: true }];
  }
}

/**
 * Copies files into the data folder and says what each is. As on the upload page, one that does not
 * name its survey belongs to that of the others, if they agree.
 */
export async function recogniseFiles(
  installation: Installation,
  entries: readonly FolderEntry[],
): Promise<FoundFile[]> {
  const files: FoundFile[] = [];
  for (const entry of entries) files.push(...(await takeIn(installation, entry)));
  const surveys = files.flatMap(({ survey, problem }) => (survey && !problem ? survey : []));
  if (new Set(surveys.map(surveyKey)).size !== 1) return files;
  for (const file of files) {
    if (file.survey || !file.sent) continue;
    // If this fails, the file keeps the problem that it has.
    const again = await inspect(installation, file.entry, file.sent.upload, surveys[0]).catch(
      () => [],
    );
    Object.assign(file, again[file.member]);
  }
  return files;
}
