import { stepsSince, type RecordState } from "@/lib/store/records/changes";
import { setErrorOpen } from "@/lib/store/state/state-errors";
import type { OurRecord, StateSide } from "../validating/state-ledger";
import type { SurveyWriter } from "../writing/survey-writer";

/** How the state's copy of a format stood to ours at one moment. */
export interface StateCopy {
  format: string;
  isLoaded: boolean;
  /** What the state holds, or has rejected, that is not simply one of our records. */
  theirs: StateSide[];
  /** Our accepted records that the state does not simply hold. */
  ours: OurRecord[];
  /** By id, the stored errors that have opened or closed. */
  openness: ReadonlyMap<number, boolean>;
}

function catchUpOnSaves(writer: SurveyWriter, format: string, since: number): void {
  const { keyOf } = writer.rules.of(format);
  const { state } = writer.ledger;
  for (const step of stepsSince(writer.survey, since)) {
    if (step.format !== format) continue;
    const recordIn = ({ status, school, image }: RecordState): OurRecord => ({
      id: step.record,
      key: keyOf(image),
      format,
      status,
      school,
      image,
    });
    if (step.before) state.withdraw(recordIn(step.before));
    if (step.after) state.enter(recordIn(step.after));
  }
}

/** Stores a copy that was worked out just after the change `since`, and adds the saves made after. */
export function applyStateCopy(writer: SurveyWriter, copy: StateCopy, since: number): void {
  writer.ledger.state.restart(copy.format, copy);
  catchUpOnSaves(writer, copy.format, since);
  for (const [id, isOpen] of copy.openness) setErrorOpen(writer.survey, id, isOpen);
  writer.ledger.restateReturned(copy.format);
}
