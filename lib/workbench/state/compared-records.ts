import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { ComparedRecord, ComparisonFilter } from "@/lib/domain/state/compared-record";
import { schoolFromParameter } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { isSameLayout } from "@/lib/engine/records/relayout";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import { comparedRows, type ComparedRow } from "@/lib/store/state/compared-rows";
import { formatsInExchange, loadedAtState } from "@/lib/store/state/state-differences";
import { listStateFiles } from "@/lib/store/state/state-files";
import { Refusal } from "@/lib/support/refusal";
import { fieldChanges, identify } from "../history/past-images";
import type { SurveyView } from "../survey-view";

const PAGE_SIZE = 50;
const CURSOR = /^([\w-]+)\.(\d+)\.(.*)$/s;

interface Place {
  format: string;
  id: number;
  school: string;
}

function placeOf(cursor: string): Place {
  const [, format, id, school = ""] = CURSOR.exec(cursor) ?? [];
  if (format === undefined)
    throw new Refusal("invalid", "That is not a place in this list. Give the cursor of a row.");
  return { format, id: Number(id), school };
}

/** If so, an identifier may be anywhere in what the state holds. */
function hasLayoutMoved({ survey }: SurveyView, edition: Edition): boolean {
  const { id } = edition.format;
  const versions = new Set(listStateFiles(survey, id).map(({ packVersion }) => packVersion));
  return [...versions].some((version) => !isSameLayout(survey.editionUnder(version, id), edition));
}

function describerOf(
  view: SurveyView,
  format: string,
  isLoaded: boolean,
): (row: ComparedRow) => ComparedRecord {
  const edition = view.rules.edition(format);
  const funding = fundingFields(edition);
  const isMisfit = hasLayoutMoved(view, edition);
  const fteOf = (image: string | null): number =>
    funding && image ? claimOf(funding, image).fte : 0;

  return ({ id, school, record, image, held, standing, isUnsure }) => {
    const agreement = standing ?? (isLoaded ? "agree" : "notSent");
    const ours = image === null ? undefined : { image, isMisfit: false };
    const theirs = { image: held ?? "", isMisfit };
    const isComparable = ours !== undefined && held !== null && !isUnsure;
    return {
      ...identify(view, edition, ours ?? theirs),
      cursor: `${format}.${id}.${school}`,
      agreement,
      record,
      format,
      formatName: edition.format.name,
      school,
      schoolName: view.schoolName(school),
      fields: isComparable ? fieldChanges(view, edition, theirs, ours) : [],
      isUnsure: Boolean(isUnsure),
      fte: funding
        ? { ours: fteOf(image), state: fteOf(agreement === "agree" ? image : held) }
        : null,
    };
  };
}

function schoolsOf(scope: SchoolScope, parameter: string | undefined): SchoolScope {
  const school = schoolFromParameter(parameter);
  return school === undefined ? scope : [school].filter((each) => inScope(scope, each));
}

/** By format and school. `limit` is only a hint of how many will be taken. */
export function* comparedRecords(
  view: SurveyView,
  filter: ComparisonFilter,
  { after, limit }: { after?: Place; limit?: number } = {},
): Generator<ComparedRecord> {
  const { survey, scope } = view;
  const [loaded, schools] = [loadedAtState(survey), schoolsOf(scope, filter.school)];
  const formats = formatsInExchange(survey).filter((each) => each === (filter.format ?? each));
  for (const format of formats.slice(Math.max(0, formats.indexOf(after?.format ?? "")))) {
    const isLoaded = loaded.get(format) ?? false;
    const describe = describerOf(view, format, isLoaded);
    const from = format === after?.format ? after : undefined;
    const choice = { format, isLoaded, set: filter.set, schools, after: from, limit };
    for (const row of comparedRows(survey, choice)) yield describe(row);
  }
}

export function comparedPage(
  view: SurveyView,
  filter: ComparisonFilter,
  cursor: string | undefined,
): { records: ComparedRecord[]; hasMore: boolean } {
  const after = cursor === undefined ? undefined : placeOf(cursor);
  const records: ComparedRecord[] = [];
  for (const record of comparedRecords(view, filter, { after, limit: PAGE_SIZE + 1 })) {
    if (records.length === PAGE_SIZE) return { records, hasMore: true };
    records.push(record);
  }
  return { records, hasMore: false };
}
