import type { Differences, Loss } from "@/lib/domain/extracts/extract";
import type { Clashes, SubmissionRequest } from "@/lib/domain/submission";
import type { Finding } from "@/lib/engine/finding";
import { counted } from "@/lib/engine/rules/wording";
import { compareLines } from "@/lib/load/compare-lines";
import { planOf, tallyOf } from "@/lib/load/differences";
import type { FileLines } from "@/lib/load/file-lines";
import { changedFields, type Merge, type MergePolicy } from "@/lib/load/merge-correction";
import { readLines } from "@/lib/load/read-lines";
import { entriesOf, totalsOf } from "@/lib/load/report-lines";
import type { Workspace } from "@/lib/load/workspace";
import { totalCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { modeOf } from "@/lib/store/installation/mode";
import { aggregatesOf } from "@/lib/store/records/records";
import { holdingsOf } from "@/lib/store/submissions/holdings";
import { lastLoaded, type Submission } from "@/lib/store/submissions/submissions";
import type { AdmittedFile } from "../receiving/admit-files";
import type { PlannedFile } from "./apply-file";
import { lossesOf } from "./brake";
import { noteClash } from "./correction-guard";
import { notCheckedIn, type FileReport } from "./file-report";
import { editFiles, validateFiles, type Consequences, type JudgedFile } from "./judge-files";
import { isJudgedAsBefore, repeatedBy, storedLinesOf } from "./unchanged-file";

// Stages 1 to 3 of an initial file, a retransmission or an extract.

const NO_CLASHES: Clashes = { kept: false, count: 0, examples: [] };

export interface ReadFile {
  sent: AdmittedFile;
  /** The last extract, if this is its very file. */
  repeats?: Submission;
  /** Undefined if there was no need to read it. */
  lines?: FileLines;
}

export interface JudgedSubmission {
  /** In the order in which they are applied. */
  files: PlannedFile[];
  /** In the order in which they were sent. */
  reports: FileReport[];
  consequences: Consequences;
}

function isNightly(survey: Survey, { type }: SubmissionRequest): boolean {
  return type === "extract" && modeOf(survey.installation) === "district";
}

function policyOf({ type, keepCorrections }: SubmissionRequest): MergePolicy {
  return type === "extract" ? "three-way" : keepCorrections ? "corrections" : "file";
}

export function readFiles(
  survey: Survey,
  admitted: readonly AdmittedFile[],
  request: SubmissionRequest,
  workspace: Workspace,
): ReadFile[] {
  const files = admitted.map((sent) => ({
    sent,
    repeats: request.type === "extract" ? repeatedBy(survey, sent) : undefined,
  }));
  const changing = files.filter(({ repeats }) => !repeats).map(({ sent }) => sent.format);
  return files.map(({ sent, repeats }) => {
    if (repeats && isNightly(survey, request) && isJudgedAsBefore(survey, repeats, changing))
      return { sent, repeats };
    const edition = survey.rules().edition(sent.format);
    return {
      sent,
      repeats,
      lines: readLines(edition, sent.file.records(edition, survey.id), workspace),
    };
  });
}

function isLeftOut({ before, line }: Merge): boolean {
  return !line && before.sent !== null && before.current !== null;
}

/** For a retransmission, each correction that the file disagrees with. For an extract, those it wins. */
function clashesOf({ lines: { edition }, merges, policy }: JudgedFile): Clashes {
  const clashes: Clashes = { kept: policy === "corrections", count: 0, examples: [] };
  const isListed = (merge: Merge): boolean =>
    policy === "three-way"
      ? merge.outcome === "clashed"
      : merge.outcome !== "fixed-at-source" && !isLeftOut(merge);
  const place = ({ line }: Merge): number => line?.line ?? Number.MAX_SAFE_INTEGER;
  for (const merge of [...merges.values()].filter(isListed).sort((a, b) => place(a) - place(b))) {
    const { before: correction, line, clash } = merge;
    const { sent, current } = correction;
    const corrected =
      sent === null || current === null ? edition.fields : changedFields(edition, sent, current);
    const fields = (
      current === null || !line ? [] : changedFields(edition, current, line.image)
    ).filter((field) =>
      clash && policy === "three-way" ? clash.fields.includes(field.id) : corrected.includes(field),
    );
    noteClash(
      clashes,
      edition,
      { correction, sent: line?.image ?? null, fields },
      line?.line ?? null,
    );
  }
  return clashes;
}

function aggregatesAfter(
  survey: Survey,
  format: string,
  { aggregates }: Consequences,
): Map<string, Finding[]> {
  const after = new Map([...aggregatesOf(survey, format), ...(aggregates.get(format) ?? [])]);
  return new Map([...after].filter(([, findings]) => findings.length > 0));
}

function reportOnJudged(
  survey: Survey,
  { sent, repeats }: ReadFile,
  file: JudgedFile,
  consequences: Consequences,
  losses: Loss[] | undefined,
): FileReport {
  const { format, byName, lines, held, editedUnder, merges } = file;
  const { rules, records } = consequences;
  const leftOut = [...merges.values()].filter(isLeftOut).length;
  const differences: Differences | null = losses
    ? { ...tallyOf(file), isRepeat: repeats !== undefined, losses }
    : null;
  return {
    sent,
    held,
    differences,
    edition: lines.edition,
    corrections: clashesOf(file),
    entries: entriesOf(file, records),
    totals: totalsOf(lines, records),
    aggregates: held ? new Map() : aggregatesAfter(survey, format, consequences),
    notChecked: notCheckedIn(sent, { editedUnder, rules }),
    notes: [
      ...sent.file.notes(),
      ...(leftOut > 0 && !differences
        ? [`The new file leaves out ${counted(leftOut, "record")} that had been corrected on-line.`]
        : []),
      ...rules.caveats(format, { trustsProvisional: byName }),
    ],
    replaced: held || differences ? 0 : totalCountsOf(survey, null, format).accepted,
  };
}

function reportOnUnread(
  survey: Survey,
  { sent, repeats }: ReadFile,
  consequences: Consequences,
  held: boolean,
): FileReport {
  const { format } = sent;
  const { rules, restated } = consequences;
  const {
    entries,
    totals,
    corrections: kept,
  } = storedLinesOf(survey, format, restated.get(format));
  return {
    sent,
    held,
    entries,
    totals,
    edition: rules.edition(format),
    corrections: NO_CLASHES,
    replaced: 0,
    aggregates: aggregatesAfter(survey, format, consequences),
    notChecked: notCheckedIn(sent, { editedUnder: rules, rules }),
    notes: repeats?.notes ?? [],
    differences: {
      lines: { unchanged: totals.sum().submitted, added: 0, changed: 0, deleted: 0 },
      corrections: { kept, fixedAtSource: 0, clashed: 0 },
      isRepeat: true,
      losses: [],
    },
  };
}

export function judgeWholeFiles(
  survey: Survey,
  read: readonly ReadFile[],
  request: SubmissionRequest,
  workspace: Workspace,
): JudgedSubmission {
  const policy = policyOf(request);
  const incoming = read.flatMap(({ sent: { format, file }, lines }) => {
    if (!lines) return [];
    const compared = compareLines(lines, holdingsOf(survey, format, workspace.findings), policy);
    return {
      ...compared,
      format,
      policy,
      byName: file.byName,
      isFirst: !lastLoaded(survey, format),
    };
  });
  const edited = editFiles(
    survey,
    incoming,
    !request.loadDespiteErrors && !isNightly(survey, request),
  );

  const losses = new Map(
    request.type === "extract" ? edited.map((file) => [file.format, lossesOf(survey, file)]) : [],
  );
  const isBraked = !request.acceptLosses && [...losses.values()].some(({ length }) => length > 0);
  // One night's formats belong together: half of them would leave records without their partners.
  const files = isBraked ? edited.map((file) => ({ ...file, held: true })) : edited;

  const consequences = validateFiles(survey, files, {
    workspace,
    compares: request.type === "initial",
  });
  const reports = read.map((each) => {
    const file = files.find(({ format }) => format === each.sent.format);
    return file
      ? reportOnJudged(survey, each, file, consequences, losses.get(file.format))
      : reportOnUnread(survey, each, consequences, isBraked);
  });
  const loading = files.filter(({ held }) => !held);
  return { files: loading.map((file) => ({ ...file, plan: planOf(file) })), reports, consequences };
}
