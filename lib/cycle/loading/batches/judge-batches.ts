import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { inEditingOrder } from "@/lib/engine/rules/initial-edit";
import { STUDENT_COMPONENT } from "@/lib/engine/state-profile";
import { Reach } from "@/lib/load/reach";
import { entryOf, isInvalid } from "@/lib/load/report-lines";
import type { SurveyRecords } from "@/lib/load/survey-records";
import type { Workspace } from "@/lib/load/workspace";
import type { ReportEntry } from "@/lib/reports/report";
import type { Survey } from "@/lib/store/handles/survey";
import { findArrival } from "@/lib/store/submissions/arrivals";
import { notCheckedIn, type FileReport } from "../file-report";
import { rulesWith, validateReach, type Consequences, type OwnRecords } from "../judge-files";
import { editBatch, type BatchFile, type EditedBatch } from "./edit-batch";
import { Footprint } from "./footprint";
import { LateLines } from "./late-lines";
import { WithBatches } from "./with-batches";

// Stage 3 for a submission of batches. It reads, and writes nothing, so it needs no lock.

export interface JudgedBatch extends EditedBatch {
  report: FileReport;
}

export interface JudgedBatches {
  /** In the order in which they are applied. */
  batches: JudgedBatch[];
  consequences: Consequences;
  footprint: Footprint;
}

interface Edited {
  batches: EditedBatch[];
  records: WithBatches;
  reach: Reach;
  footprint: Footprint;
}

/** One fixed-width batch is enough for its format's guessed positions to be trusted no longer. */
function rulesAfter(survey: Survey, files: readonly BatchFile[]): SurveyRules {
  return rulesWith(
    survey.rules(),
    files.map(({ sent: { format, file } }) => ({
      format,
      byName: file.byName && (findArrival(survey, format)?.byName ?? true),
    })),
  );
}

/** Whether the format's records that the batch leaves alone may be judged otherwise after it. */
function changesItsRules(survey: Survey, { sent: { format, file }, lines }: BatchFile): boolean {
  const arrival = findArrival(survey, format);
  if (!arrival) return true;
  const hasGuesses = lines.edition.fields.some(({ provisional }) => provisional);
  return hasGuesses && !file.byName && arrival.byName;
}

/** Edits the files in order, and again for as long as late lines taken on trust are refused. */
function editBatches(
  survey: Survey,
  files: readonly BatchFile[],
  after: SurveyRules,
  keepCorrections: boolean,
): Edited {
  const formats = files.map(({ sent }) => sent.format);
  const turns = files.map((file, index) => {
    const { format, file: sent } = file.sent;
    const before = rulesAfter(survey, files.slice(0, index));
    const isLate = survey.isClosed() && file.lines.edition.format.component === STUDENT_COMPONENT;
    const rules = before.of(format, { trustsProvisional: sent.byName });
    return { file, rules, late: isLate ? new LateLines(after.of(format)) : undefined };
  });
  for (;;) {
    const [records, reach] = [new WithBatches(survey), new Reach()];
    const footprint = new Footprint(after, formats);
    const editing = { survey, records, reach, footprint, keepCorrections };
    for (const file of files) if (changesItsRules(survey, file)) reach.touchWhole(file.sent.format);
    const batches = turns.map(({ file, rules, late }) => editBatch(editing, file, rules, late));
    const refused = batches.map(({ writes }, at) =>
      turns[at]?.late?.refuseUnproven(writes, records),
    );
    if (!refused.some(Boolean)) return { batches, records, reach, footprint };
  }
}

function ownRecordsOf({ writes }: EditedBatch): OwnRecords {
  return {
    due: writes.accepted(),
    take(id, findings) {
      const row = writes.rowOf(id);
      if (row !== undefined) writes.lines.judge(row, "accepted", findings);
      return row !== undefined;
    },
  };
}

/** The lines that were refused, and those whose records have findings. */
function* entriesOf(batch: EditedBatch, records: SurveyRecords): Generator<ReportEntry> {
  const { lines } = batch.writes;
  const file = { lines, keepers: new Map<number, number>() };
  for (const row of lines.rowsWhere((each) => lines.findings(each).length > 0))
    yield { ...entryOf(file, row, records), alreadyStored: batch.alreadyStored.has(row) };
}

function reportOn(batch: EditedBatch, { rules, records }: Consequences): FileReport {
  const { sent, writes, totals, clashes } = batch;
  const entries = { [Symbol.iterator]: () => entriesOf(batch, records) };
  for (const { status, school, findings } of entries)
    if (status === "accepted" && isInvalid(findings)) totals.of(school).nonFatal++;
  const caveats = rules.caveats(sent.format, { trustsProvisional: sent.file.byName });
  return {
    // An approval is for a change to the survey's records, so it outlasts a batch that makes none.
    sent: totals.sum().accepted > 0 ? sent : { ...sent, approval: undefined },
    edition: writes.lines.edition,
    held: false,
    replaced: 0,
    differences: null,
    entries,
    totals,
    aggregates: new Map(),
    notChecked: notCheckedIn(sent, { editedUnder: rules, rules }),
    notes: [...sent.file.notes(), ...caveats],
    corrections: clashes,
  };
}

export function judgeBatches(
  survey: Survey,
  files: readonly BatchFile[],
  { keepCorrections, workspace }: { keepCorrections: boolean; workspace: Workspace },
): JudgedBatches {
  const rules = rulesAfter(survey, files);
  const ordered = inEditingOrder(files, ({ sent }) => rules.of(sent.format));
  const { batches, records, reach, footprint } = editBatches(
    survey,
    ordered,
    rules,
    keepCorrections,
  );
  const own = new Map(batches.map((batch) => [batch.sent.format, ownRecordsOf(batch)]));
  const formats = new Set([...survey.arrivedFormats(), ...own.keys()]);
  const consequences = validateReach(
    survey,
    { rules, records, reach },
    { formats, own, workspace },
  );
  return {
    batches: batches.map((batch) => ({ ...batch, report: reportOn(batch, consequences) })),
    consequences,
    footprint,
  };
}
