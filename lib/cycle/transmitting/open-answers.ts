import type { AnswerKind, ReturnedFile } from "@/lib/domain/state/state-file";
import { surveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { describeDataSet, findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import type { Edition } from "@/lib/engine/edition";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { identify } from "@/lib/intake/identify";
import { openMembers, type Member } from "@/lib/intake/open-file";
import type { Survey } from "@/lib/store/handles/survey";
import { getUpload, uploadPath } from "@/lib/store/installation/uploads";
import { digestOf } from "@/lib/support/file-digest";
import { Refusal } from "@/lib/support/refusal";

export const KINDS_BY_DATA_SET: Partial<Record<string, AnswerKind>> = {
  "error-file": "errors",
  "validation-error-file": "validation-errors",
};

/** A file from the state that is known to be of this survey. */
export interface OpenedAnswer {
  name: string;
  bytes: number;
  sha256: string;
  kind: AnswerKind;
  edition: Edition;
  records: Iterable<SentRecord>;
}

function invalid(message: string): Refusal {
  return new Refusal("invalid", `${message} Nothing was read.`);
}

function identifyAnswer(
  survey: Survey,
  name: string,
  stated: ReturnedFile,
): Pick<OpenedAnswer, "kind" | "edition"> {
  const rules = survey.rules();
  const dataSet = parseDataSetName(name);
  if (dataSet && surveyKey(dataSet) !== survey.key) {
    const named = `district ${dataSet.district}, ${surveyTitle(dataSet)}`;
    const ours = `district ${survey.id.district}, ${surveyTitle(survey.id)}`;
    throw invalid(`${name} is for ${named}, and this is ${ours}.`);
  }
  const known = dataSet && findDataSet(rules.catalog.formats(), dataSet);
  if (dataSet && !known)
    throw invalid(`${name}: no format has the data set ${describeDataSet(dataSet)}.`);
  const format = known?.format.id ?? stated.format;
  if (format === undefined)
    throw invalid(`${name} is not named as a data set, so its format must be given.`);

  const named = KINDS_BY_DATA_SET[known?.kind ?? ""];
  if (known && !named && !["submitted", "would-load"].includes(known.kind))
    throw invalid(`${name} is a report for people to read. Send the error file that came with it.`);
  if (named && stated.as === "held")
    throw invalid(`${name} is named as an error file, so it cannot be the state's copy.`);
  const kind = named ?? stated.as;
  if (!kind)
    throw invalid(
      `${name} is not named as an error file. Say whether it holds errors, or the records that the state holds.`,
    );
  return { kind, edition: rules.edition(format) };
}

async function openAnswer(
  survey: Survey,
  { file, path }: Member,
  stated: ReturnedFile,
): Promise<OpenedAnswer> {
  const { kind, edition } = identifyAnswer(survey, file.name, stated);
  // An error file with no lines is the state's way of saying that all was well.
  const isEmpty = file.sample?.(edition).isEmpty ?? false;
  const identity = { ...survey.id, format: edition.format.id };
  const [warning] = isEmpty ? [] : identify(file, survey.rules().catalog, identity).warnings;
  if (warning) throw invalid(warning);
  const records = isEmpty ? [] : file.records(edition, survey.id);
  return { ...(await digestOf(path)), name: file.name, kind, edition, records };
}

/** Each member of an archive is an answer of its own. */
export async function openAnswers(
  survey: Survey,
  returned: readonly ReturnedFile[],
  scratch: string,
): Promise<OpenedAnswer[]> {
  const { installation } = survey;
  const answers: OpenedAnswer[] = [];
  for (const stated of returned) {
    const { id, name } = getUpload(installation, stated.upload);
    for (const member of await openMembers(uploadPath(installation, id), name, scratch))
      answers.push(await openAnswer(survey, member, stated));
  }
  return answers;
}
