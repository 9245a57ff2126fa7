import { isOver, phaseInForce } from "@/lib/domain/calendar";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import type { Survey } from "@/lib/store/handles/survey";
import { addClosing, listClosings, markReopened } from "@/lib/store/surveys/closings";
import { easternClock } from "@/lib/support/eastern-time";
import { produceReports } from "../reporting/produce-reports";
import { exportRecords } from "../transmitting/export-records";
import { adoptReferenceData } from "../validating/adopt-reference-data";
import { compareWithOthers } from "../validating/compare-with-others";
import type { Moved } from "../validating/judge-again";
import type { SurveyWriter } from "../writing/survey-writer";

/** Whether the calendar says that a survey is closed and the survey does not yet, or the reverse. */
export function isBehindCalendar(survey: Survey): boolean {
  return isOver(phaseInForce(survey.cycle())) !== survey.isClosed();
}

/** A district's own survey never closes. It only keeps how it stood when the state's cycle ended. */
function owesFinalReports(survey: Survey): boolean {
  const { mode, phase, calendar } = survey.cycle();
  if (mode !== "district" || !calendar || !isOver(phase)) return false;
  const isOfThisEnd = ({ closedAt }: { closedAt: string }): boolean =>
    calendar.closedAt
      ? closedAt >= calendar.closedAt
      : easternClock(new Date(closedAt)).date > calendar.cycleEnd;
  return survey.arrivedFormats().length > 0 && !listClosings(survey).some(isOfThisEnd);
}

export function isDueForRefresh(survey: Survey): boolean {
  return isBehindCalendar(survey) || owesFinalReports(survey);
}

/** Nothing but an approved batch may change such a survey. */
export function staysClosed(survey: Survey): boolean {
  return survey.isClosed() && !isBehindCalendar(survey);
}

export interface Revalidation extends Moved {
  /** The cycle has just ended, so the final reports are due. */
  hasEnded: boolean;
}

/**
 * Takes up new reference files and dates, and revalidates everything. If the calendar says so, the
 * survey is reopened before that, or closed with them as its last.
 */
export function followCalendar(writer: SurveyWriter): Revalidation {
  const { survey, at } = writer;
  const turning = isBehindCalendar(survey);
  const closing = turning && !survey.isClosed();
  if (turning && !closing) markReopened(survey, at);
  writer.forgetRules();
  const { accepted, refused } = adoptReferenceData(writer);
  if (closing) addClosing(survey, { closedAt: at, funding: { figures: survey.figures() } });
  writer.forgetRules();
  const marking = owesFinalReports(survey);
  if (marking) addClosing(survey, { closedAt: at, reopenedAt: at });
  const did = [
    marking && "Kept the final reports, at the end of the state's cycle",
    turning && (closing ? "Closed the cycle" : "Reopened the cycle"),
    accepted + refused > 0 &&
      `New reference data or dates accepted ${counted(accepted, "record")} and rejected ${formatCount(refused)}`,
  ].filter((each) => typeof each === "string");
  if (did.length > 0) writer.describe(did.join(". "));

  for (const format of survey.arrivedFormats()) {
    writer.recheck.touchWhole(format);
    writer.ledger.fte.touchWhole(format);
  }
  compareWithOthers(writer);
  writer.settle();
  return { accepted, refused, hasEnded: closing || marking };
}

/** The same, with the final reports and a frozen copy of the records if the cycle has ended. */
export function refreshSurvey(writer: SurveyWriter): number[] {
  if (!followCalendar(writer).hasEnded) return [];
  for (const format of writer.survey.arrivedFormats())
    exportRecords(writer, format, { final: true });
  return produceReports(writer, { type: "report" }, "close");
}
