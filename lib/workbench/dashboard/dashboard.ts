import { admissionOf } from "@/lib/cycle/judging/admission";
import { sumCounts } from "@/lib/domain/counts";
import type { Dashboard, FormatStatus, SchoolStatus } from "@/lib/domain/dashboard";
import type { SubmissionType } from "@/lib/domain/submission";
import { findRule } from "@/lib/engine/finding";
import { WHOLE_DISTRICT } from "@/lib/engine/rules/format-rules";
import { appendTo } from "@/lib/engine/rules/related-records";
import {
  aggregateCountsOf,
  exceptionRecordsOf,
  hasRecords,
  recordCountsOf,
  type RecordCount,
} from "@/lib/store/findings/counts";
import { errorsByDay } from "@/lib/store/findings/trends";
import type { Survey } from "@/lib/store/handles/survey";
import { countCorrections } from "@/lib/store/records/corrections";
import { liveNotChecked } from "@/lib/store/reports/report-sources";
import { findArrival } from "@/lib/store/submissions/arrivals";
import { latestNight } from "@/lib/store/submissions/nights";
import { formatsSent } from "@/lib/store/submissions/submissions";
import { assigneesOf } from "@/lib/store/surveys/assignments";
import { countByRule } from "../queue/work-queue";
import type { SurveyView } from "../survey-view";
import { lateExtractOf } from "./late-extract";
import { heldExtractOf, latestWholeFile } from "./latest-files";
import { latestFirst, summariseSurvey } from "./survey-summary";

function previousSurvey({ installation, id }: Survey): Survey | undefined {
  const [previous] = installation
    .surveyIds()
    .filter((other) => other.district === id.district && latestFirst(id, other) < 0)
    // Finance follows the year before's finance, and a survey follows a survey.
    .filter((other) => (other.survey === "") === (id.survey === ""))
    .filter((other) => installation.survey(other).isStarted())
    .sort(latestFirst);
  return previous && installation.survey(previous);
}

/** The formats that have come, with the rest that the same components require in this survey. */
function formatsOnShow({ survey, rules }: SurveyView): string[] {
  const { catalog } = rules;
  const come = new Set([...survey.arrivedFormats(), ...formatsSent(survey)]);
  const components = new Set([...come].map((format) => catalog.format(format)?.component));
  const isCollected = (format: string): boolean => {
    const edition = catalog.edition(format, survey.id.year);
    // A format whose first edition is later than this survey did not yet exist.
    return (
      edition !== undefined &&
      !edition.optional &&
      edition.surveys.includes(survey.id.survey) &&
      latestFirst(survey.id, { ...survey.id, year: edition.year }) <= 0
    );
  };
  return catalog
    .formats()
    .filter(({ id, component }) => come.has(id) || (components.has(component) && isCollected(id)))
    .map(({ id }) => id);
}

function formatStatus(
  view: SurveyView,
  format: string,
  counts: RecordCount[],
  previous: RecordCount[],
): FormatStatus {
  const { survey, scope } = view;
  const edition = view.rules.edition(format);
  const own = sumCounts(counts.filter((row) => row.format === format));
  const before = previous.filter((row) => row.format === format);
  const arrival = findArrival(survey, format);
  const initial = latestWholeFile(view, format);
  const held = initial?.status === "held";
  // The declaration outlasts an extract with lines, so that it holds again if that is taken back.
  const isEmpty = arrival?.declaredEmpty && !hasRecords(survey, format);

  const admission = (type: SubmissionType): FormatStatus["admission"]["initial"] => {
    const { refusal, needs } = admissionOf(survey, format, type);
    return { refusal, needs };
  };
  return {
    format,
    name: edition.format.name,
    edition: edition.year,
    state: arrival ? (isEmpty ? "nothing-to-report" : "loaded") : held ? "held" : "awaited",
    counts: own,
    exceptions: exceptionRecordsOf(survey, scope, format),
    initial:
      initial && scope === null
        ? {
            submission: initial.id,
            held,
            totals: initial.totals,
            isExtract: initial.type === "extract",
          }
        : null,
    previousRecords: before.length > 0 ? sumCounts(before).accepted : null,
    corrections: countCorrections(survey, format, scope),
    notChecked: (arrival ? liveNotChecked(survey, format) : []).map((entry) => ({
      ...entry,
      title: findRule(edition, entry.rule)?.title ?? "",
    })),
    provisional: arrival ? view.rules.provisionalNotes(format) : [],
    localLayout: edition.localLayout ?? false,
    admission: {
      initial: admission("initial"),
      batch: admission("batch"),
      extract: admission("extract"),
    },
  };
}

function schoolStatuses(view: SurveyView, counts: RecordCount[]): SchoolStatus[] {
  const assignees = assigneesOf(view.survey);
  const aggregates = aggregateCountsOf(view.survey, view.scope);
  const bySchool = new Map<string, RecordCount[]>();
  for (const row of counts) appendTo(bySchool, row.school, row);
  return [...new Set([...bySchool.keys(), ...aggregates.keys()])].sort().map((school) => {
    const own = bySchool.get(school) ?? [];
    return {
      school,
      name:
        school === WHOLE_DISTRICT && own.length === 0
          ? "The whole district"
          : view.schoolName(school),
      isListed: school !== "" && (view.schoolNames.size === 0 || view.schoolNames.has(school)),
      counts: sumCounts(own),
      byFormat: Object.fromEntries(own.map((row) => [row.format, sumCounts([row])])),
      aggregates: aggregates.get(school) ?? 0,
      assignee: assignees.get(school) ?? null,
    };
  });
}

export function formatStatuses(
  view: SurveyView,
  counts = recordCountsOf(view.survey, view.scope),
  previous: RecordCount[] = [],
): FormatStatus[] {
  return formatsOnShow(view).map((format) => formatStatus(view, format, counts, previous));
}

export function dashboardOf(view: SurveyView): Dashboard {
  const { survey, scope } = view;
  const counts = recordCountsOf(survey, scope);
  const previous = previousSurvey(survey);
  const previousCounts = previous ? recordCountsOf(previous, scope) : [];
  return {
    ...summariseSurvey(survey, scope),
    lateExtract: lateExtractOf(survey),
    formats: formatStatuses(view, counts, previousCounts),
    heldExtract: heldExtractOf(view),
    schools: schoolStatuses(view, counts),
    rules: countByRule(view, {}),
    trend: errorsByDay(survey, scope),
    hasExtract: latestNight(survey) !== undefined,
    previousSurvey: previous?.key ?? null,
  };
}
