import type { Candidate, OpenClash } from "@/lib/domain/extracts/clash";
import { describeKey } from "@/lib/engine/records/record-identity";
import { getChange, type Change } from "@/lib/store/records/changes";
import {
  countOpenClashes,
  openClashes,
  openClashesOf,
  type ClashFilter,
  type ClashPosition,
  type StoredClash,
} from "@/lib/store/records/clashes";
import { recallImages } from "@/lib/store/records/record-past";
import { findRecord } from "@/lib/store/records/records";
import { editionAt, fieldChanges, identify, inTodaysLayout } from "../history/past-images";
import type { SurveyView } from "../survey-view";
import { clashFields, type ClashSubject } from "./clash-fields";

function ourPartIn({ base, ours }: StoredClash): OpenClash["ourPart"] {
  return ours === null ? "deleted" : base === null ? "added" : "corrected";
}

function explainClash({ clash, record }: ClashSubject, { method }: Change): string {
  const { kind, base, ours } = clash;
  const did = ourPartIn(clash);
  const lead = `We ${did} this record, and`;
  if (kind === "unmatched")
    return `${lead} more than one line could now be it. None of them has been ${did}.`;
  if (!record) {
    return method === "rollback"
      ? `${lead} the extract that brought it was taken back. It is out of the survey.`
      : `${lead} the source no longer sends it. It is out of the survey.`;
  }
  if (kind === "gone-from-source") return `${lead} it left. It is back as the source has it.`;
  if (ours === null) return `${lead} the source has changed it since. It is back in the survey.`;
  if (method === "rollback") return `${lead} a rollback has brought back other values.`;
  return base === null
    ? `${lead} the source now sends it with other values.`
    : `${lead} the source has since sent a different value.`;
}

/** A record that is still there goes by the name and key under which it can be found. */
function whose(
  view: SurveyView,
  { clash, edition, record, asPast }: ClashSubject,
): Pick<OpenClash, "name" | "key"> {
  return record
    ? identify(view, view.rules.edition(clash.format), asPast(record.image))
    : identify(view, edition, asPast(clash.ours ?? clash.base ?? ""));
}

function candidatesOf(view: SurveyView, { clash, edition, asPast }: ClashSubject): Candidate[] {
  const today = view.rules.edition(clash.format);
  const corrected = asPast(clash.base ?? clash.ours ?? "");
  const before = { ...corrected, image: inTodaysLayout(view, edition, corrected.image) };
  return clash.candidates
    .flatMap((id) => findRecord(view.survey, id) ?? [])
    .filter((record) => view.sees(record))
    .map((record) => {
      const { id, version, image } = record;
      return {
        record: id,
        version,
        name: view.nameOf(record),
        key: describeKey(today, view.mask(record)),
        differences: fieldChanges(view, today, before, recallImages(view.survey, id)(image)),
      };
    });
}

export function describeClash(view: SurveyView, clash: StoredClash): OpenClash {
  const { survey } = view;
  const { id, kind, format, school, correctedBy, correctedAt } = clash;
  const change = getChange(survey, clash.change);
  const record = findRecord(survey, clash.record);
  const subject: ClashSubject = {
    clash,
    record,
    edition: editionAt(view, clash.change, format),
    asPast: recallImages(survey, clash.record),
  };
  return {
    id,
    kind,
    format,
    school,
    correctedBy,
    correctedAt,
    record: clash.record,
    version: record?.version ?? null,
    formatName: view.formatName(format),
    schoolName: view.schoolName(school),
    ...whose(view, subject),
    ourPart: ourPartIn(clash),
    explanation: explainClash(subject, change),
    clashedAt: change.at,
    fields: clashFields(view, subject),
    candidates: candidatesOf(view, subject),
  };
}

export function clashPage(
  view: SurveyView,
  filter: ClashFilter,
  position: ClashPosition,
): { total: number; clashes: OpenClash[] } {
  const { survey, scope } = view;
  return {
    total: countOpenClashes(survey, scope, filter),
    clashes: openClashes(survey, scope, filter, position).map((each) => describeClash(view, each)),
  };
}

export function clashesOfRecord(view: SurveyView, record: number): OpenClash[] {
  return openClashesOf(view.survey, view.scope, record).map((each) => describeClash(view, each));
}
