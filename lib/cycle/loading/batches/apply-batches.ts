import { methodsBetween, stepsSince, type ChangeMethod } from "@/lib/store/records/changes";
import { findRecord, type StoredRecord } from "@/lib/store/records/records";
import { putCorrection } from "../../writing/correction-log";
import type { SurveyWriter } from "../../writing/survey-writer";
import { applyConsequences } from "../apply-files";
import { closeReceipt, openReceipt } from "../keep-receipts";
import { recheckSavesSince } from "../meanwhile";
import type { JudgedBatch, JudgedBatches } from "./judge-batches";
import { rowThatAdds } from "./pending-writes";

// Stages 4 and 5 for batches. The records come with their findings, so nothing here is judged.

/** These leave a step for each record that they write. A load does not. */
const TRACEABLE: readonly ChangeMethod[] = ["online", "bulk", "undo", "review"];

/** Makes each line's write, and notes on its row the id of the record that results. */
function write(writer: SurveyWriter, batch: JudgedBatch, submission: number): void {
  const { survey } = writer;
  const { format, file } = batch.sent;
  const { lines } = batch.writes;
  const storedId = (id: number): number => {
    const row = rowThatAdds(id);
    return row === undefined ? id : lines.record(row);
  };
  const stored = (id: number): StoredRecord => {
    const record = findRecord(survey, storedId(id));
    if (!record) throw new Error(`Record ${storedId(id)} went while a batch was being judged.`);
    return record;
  };

  if (!survey.arrivedFormats().includes(format)) writer.startFormat(format);
  if (!file.byName) writer.noteFixedWidth(format);
  const count = lines.workspace.counter(`Applying ${lines.edition.format.name}`, lines.size);
  for (let row = 0; row < lines.size; row++) {
    count();
    const { puts, dequeues, deletes } = batch.writes.writeAt(row);
    for (const id of [dequeues, deletes]) if (id) writer.remove(stored(id));
    if (puts) {
      const isRefused = lines.standing(row) === "rejected";
      const next = {
        image: lines.image(row),
        status: isRefused ? ("rejected" as const) : ("accepted" as const),
        findings: isRefused ? lines.findings(row) : [],
        submission,
        line: lines.line(row),
      };
      const isNew = rowThatAdds(puts) === row;
      const { id } = isNew ? writer.add(format, next) : writer.replace(stored(puts), next);
      lines.setRecord(row, id);
    }
    const correction = batch.corrections.get(row);
    if (correction) putCorrection(writer, { ...correction, record: storedId(correction.record) });
  }
}

function giveFindings(writer: SurveyWriter, { sent, writes: { lines } }: JudgedBatch): void {
  const rules = writer.rules.of(sent.format);
  for (const row of lines.rowsWhere((each) => lines.findings(each).length > 0)) {
    const record = findRecord(writer.survey, lines.record(row));
    if (record?.status === "accepted") writer.recheck.restate(rules, record, lines.findings(row));
  }
}

/**
 * Writes batches that were judged after the change `since`, and rechecks what has been saved from
 * then on. Gives each format's receipt.
 */
export function applyBatches(
  writer: SurveyWriter,
  since: number,
  { batches, consequences }: JudgedBatches,
): Map<string, number> {
  const contested = recheckSavesSince(writer, since);
  const opened = batches.map((batch) => ({
    batch,
    receipt: openReceipt(writer, "batch", batch.report),
  }));
  writer.recheck.ignoring(() => {
    for (const { batch, receipt } of opened) write(writer, batch, receipt.submission);
  });
  for (const batch of batches) giveFindings(writer, batch);
  applyConsequences(writer, consequences, contested);
  writer.settle();
  for (const { batch, receipt } of opened)
    closeReceipt(writer.survey, "batch", batch.report, receipt);
  return new Map(opened.map(({ batch, receipt }) => [batch.sent.format, receipt.submission]));
}

/** Whether a change made since the batches were judged may have made a verdict on them wrong. */
export function isOvertaken(
  { survey, change }: SurveyWriter,
  since: number,
  { footprint }: JudgedBatches,
): boolean {
  return (
    methodsBetween(survey, since, change).some((method) => !TRACEABLE.includes(method)) ||
    stepsSince(survey, since).some((step) => footprint.isCrossedBy(survey, step))
  );
}
