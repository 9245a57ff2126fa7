import type { Task } from "@/lib/domain/job";
import type { InspectedFile } from "@/lib/domain/submission";
import { wholeSurveyId } from "@/lib/domain/survey-key";
import { identify } from "@/lib/intake/identify";
import { openFile } from "@/lib/intake/open-file";
import { Question, type ReadOptions } from "@/lib/intake/read-options";
import type { SurveyFile } from "@/lib/intake/survey-file";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import { rememberedColumns } from "@/lib/store/installation/column-mappings";
import { getUpload, uploadPath } from "@/lib/store/installation/uploads";
import { isRefusal } from "@/lib/support/refusal";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { isWholeFile, startOf } from "./whole-file";

type Inspection = Extract<Task, { kind: "inspect" }>;

function problemOf(error: unknown): NonNullable<InspectedFile["problem"]> {
  if (!isRefusal(error)) throw error;
  return { message: error.message, asks: error instanceof Question ? error.asks : undefined };
}

/** The survey that a file is for, if its name or content says. */
export function surveyOf(
  installation: Installation,
  identity: InspectedFile["identity"],
): Survey | undefined {
  const id = wholeSurveyId(identity);
  return id && installation.survey(id);
}

function inspectFile(
  installation: Installation,
  file: SurveyFile,
  member: number,
  task: Inspection,
  options: ReadOptions,
): InspectedFile {
  const inspected: InspectedFile = {
    member,
    name: file.name,
    identity: task.stated,
    basis: "none",
    warnings: [],
    notes: [],
    isEmpty: false,
    options,
  };
  try {
    Object.assign(inspected, identify(file, installation.catalog, task.stated));
    const { format, year } = inspected.identity;
    const edition = format && year ? installation.catalog.edition(format, year) : undefined;
    if (!edition) return inspected;
    inspected.answeredColumns = file.answeredColumns?.(edition);
    const images = startOf(file.records(edition, inspected.identity));
    const survey = surveyOf(installation, inspected.identity);
    return {
      ...inspected,
      isEmpty: images.length === 0,
      isWhole: survey !== undefined && isWholeFile(survey, edition.format.id, images),
      notes: file.notes(),
    };
  } catch (error) {
    return { ...inspected, problem: problemOf(error) };
  }
}

/** Says what an upload holds, for the sender to confirm. A problem is reported, not thrown. */
export async function inspectUpload(
  installation: Installation,
  task: Inspection,
): Promise<InspectedFile[]> {
  const { name, bytes } = getUpload(installation, task.upload);
  const inspect = (options: ReadOptions): Promise<InspectedFile[]> =>
    withScratchFolder(async (scratch) => {
      const files = await openFile(uploadPath(installation, task.upload), name, scratch, options);
      return files.map((file, member) => inspectFile(installation, file, member, task, options));
    }, installation.scratchFolder);

  try {
    const files = await inspect(task.options);
    for (const [member, { identity, problem }] of files.entries()) {
      const { district, format } = identity;
      const columns =
        problem?.asks?.option === "columns" &&
        district &&
        format &&
        rememberedColumns(installation, district, format);
      if (!columns) continue;
      const again = await inspect({
        ...task.options,
        columns: { ...columns, ...task.options.columns },
      });
      files.splice(member, 1, ...again.slice(member, member + 1));
    }
    return bytes === 0 ? files.map((file) => ({ ...file, isEmpty: true })) : files;
  } catch (error) {
    const { stated: identity, options } = task;
    return [
      {
        member: 0,
        name,
        identity,
        basis: "none",
        warnings: [],
        notes: [],
        isEmpty: false,
        options,
        problem: problemOf(error),
      },
    ];
  }
}
