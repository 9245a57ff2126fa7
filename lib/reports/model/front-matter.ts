import type { Edition, Rule, RuleKind } from "@/lib/engine/edition";
import { LAYOUT_RULE, NULLED_ALONG_RULE } from "@/lib/engine/finding";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import { describeNulled } from "@/lib/engine/rules/consequence";
import { counted, formatCount, formatRate, listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { sumTotals } from "@/lib/engine/totals";
import { reportFileName } from "../file-name";
import { isListed, listingTitle, listsRefusals } from "../listings";
import type { Listing, ReportSource } from "../report";
import { formatTime } from "./report-time";

export const KIND_NAMES: Record<RuleKind, string> = {
  reject: "Reject",
  duplicate: "Duplicate",
  validation: "Validation",
  exception: "Exception",
  aggregate: "Aggregate",
};

export interface LegendEntry {
  rule: Rule;
  /** What the rule nulls at the close, as a sentence. */
  nulling?: string;
  notChecked?: NotChecked;
}

/** All that a listing can say before its records are read. */
export interface FrontMatter {
  title: string;
  dataSet: string;
  district: string;
  survey: string;
  created: string;
  facts: [label: string, value: string][];
  /** Set when the file is held. */
  heldNotice?: string;
  legend: LegendEntry[];
}

const FILE_TYPES = { initial: "Initial file", batch: "Batch update", extract: "Extract" };

export function describeOrigin({ file, final }: ReportSource): string {
  if (file) return `${FILE_TYPES[file.type]} ${file.name}`;
  return final ? "The stored records, after the close of the cycle" : "The stored records";
}

export function describeCoverage({ wholeDistrict, schools }: ReportSource): string {
  if (wholeDistrict) return "The whole district";
  if (schools.length === 0) return "No school that has records";
  if (schools.every(({ number }) => number === "")) return "Only what belongs to no one school";
  const numbers = schools.map(({ number }) => number || "(none)");
  return `${schools.length === 1 ? "School" : "Schools"} ${listOf(numbers, "and")} only`;
}

export function describeEdition({
  survey,
  edition,
  packVersion,
}: Pick<ReportSource, "survey" | "edition" | "packVersion">): string {
  const year = formatSchoolYear(edition.year);
  const borrowed =
    edition.year === survey.year ? "" : `, as ${formatSchoolYear(survey.year)} has none of its own`;
  const version = packVersion === undefined ? "" : ` Version ${packVersion} of the rules.`;
  return `${year}${borrowed}.${version}`;
}

function describeHold({ file, wholeDistrict, schools }: ReportSource): string {
  // An extract is held as a whole, so the cause may lie in another of its files.
  if (file?.type === "extract")
    return "This extract was held, and this file was not loaded. Its receipt says why.";
  const { submitted, accepted } = sumTotals(schools.map(({ totals }) => totals));
  const errors = submitted - accepted;
  const figures = `${formatCount(errors)} of ${counted(submitted, "record")}, ${formatRate(errors, submitted)}`;
  return (
    `This file is held, because ${HOLD_PERCENT} percent or more of its records are in error` +
    `${wholeDistrict ? ` (${figures})` : ""}. ` +
    "The district can load the accepted records, or correct the file and send it again."
  );
}

function describeNulling(edition: Edition, { nulls }: Rule): string | undefined {
  return nulls && `Nulls ${describeNulled(edition, nulls, "the")} at the close.`;
}

function legendOf({ edition, notChecked }: ReportSource, listing: Listing): LegendEntry[] {
  return [...edition.rules, LAYOUT_RULE, ...(edition.funding ? [NULLED_ALONG_RULE] : [])]
    .filter(({ number, kind }) => isListed(listing, edition, { rule: number, kind }))
    .map((rule) => ({
      rule,
      nulling: describeNulling(edition, rule),
      notChecked: notChecked.find((each) => each.rule === rule.number),
    }));
}

export function headingOf(
  source: Pick<ReportSource, "survey" | "districtName">,
): Pick<FrontMatter, "district" | "survey"> {
  const { survey } = source;
  const year = formatSchoolYear(survey.year);
  return {
    district: `District ${survey.district} ${source.districtName}`.trim(),
    survey: survey.survey ? `${year}, survey ${survey.survey}` : year,
  };
}

export function frontMatter(source: ReportSource, listing: Listing): FrontMatter {
  const { survey, edition, file } = source;
  return {
    title: `${listingTitle(listing, edition)}: ${edition.format.name}`,
    dataSet: reportFileName(survey, edition.format, listing),
    ...headingOf(source),
    created: formatTime(source.createdAt),
    facts: [
      ["Made from", describeOrigin(source)],
      ["Covers", describeCoverage(source)],
      ["Edition", `${describeEdition(source)} ${edition.source}`],
    ],
    heldNotice: file?.held && listsRefusals(listing) ? describeHold(source) : undefined,
    legend: legendOf(source, listing),
  };
}

/** The rule's title, marked if the rule is not the state's. */
export function ruleTitle(rule: Pick<Rule, "title" | "local">): string {
  return rule.local ? `${rule.title} (local rule)` : rule.title;
}

export function describeNotChecked({ partly, reason }: NotChecked): string {
  return `${partly ? "Partly checked" : "Not checked"}. ${reason}`;
}
