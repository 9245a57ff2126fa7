import { isOver, phaseInForce } from "@/lib/domain/calendar";
import type { Survey } from "@/lib/store/handles/survey";
import { addClosing, listClosings, markReopened } from "@/lib/store/surveys/closings";
import { easternClock } from "@/lib/support/eastern-time";
import { produceReports } from "../reporting/produce-reports";
import { exportRecords } from "../transmitting/export-records";
import { adoptReferenceData } from "../validating/adopt-reference-data";
import { compareWithOthers } from "../validating/compare-with-others";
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

/**
 * Revalidates everything, closing or reopening the survey first if the calendar says so. An open
 * survey takes up new reference files and dates. Closing produces the final reports and a frozen
 * copy of the records.
 */
export function refreshSurvey(writer: SurveyWriter): number[] {
  const { survey, at } = writer;
  const turning = isBehindCalendar(survey);
  const closing = turning && !survey.isClosed();
  if (closing) addClosing(survey, { closedAt: at });
  else if (turning) markReopened(survey, at);
  const marking = owesFinalReports(survey);
  if (marking) addClosing(survey, { closedAt: at, reopenedAt: at });
  const did = [
    marking && "Kept the final reports, at the end of the state's cycle",
    turning && (closing ? "Closed the cycle" : "Reopened the cycle"),
    !survey.isClosed() && adoptReferenceData(writer),
  ].filter((each) => typeof each === "string");
  if (did.length > 0) writer.describe(did.join(". "));

  const formats = survey.arrivedFormats();
  for (const format of formats) {
    writer.recheck.touchWhole(format);
    writer.ledger.fte.touchWhole(format);
  }
  compareWithOthers(writer);
  writer.settle();
  if (!closing && !marking) return [];
  for (const format of formats) exportRecords(writer, format, { final: true });
  return produceReports(writer, { type: "report" }, "close");
}
