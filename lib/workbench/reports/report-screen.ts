import { setImmediate as nextTurn } from "node:timers/promises";
import { explain, findRule, type ExplainedFinding, type Finding } from "@/lib/engine/finding";
import { maskImage } from "@/lib/engine/records/masking";
import { describeKey, personName } from "@/lib/engine/records/record-identity";
import type { Totals } from "@/lib/engine/totals";
import { isListed, listedFindings } from "@/lib/reports/listings";
import { ruleTitle } from "@/lib/reports/model/front-matter";
import type { Listing, ReportEntry, ReportSource } from "@/lib/reports/report";
import { findRecord } from "@/lib/store/records/records";
import { isDisclosed } from "@/lib/store/submissions/disclosure";
import type { SurveyView } from "../survey-view";

export interface Outline {
  legend: { rule: string; kind: Finding["kind"]; title: string; message: string; count: number }[];
  schools: {
    school: string;
    name: string;
    totals: Totals;
    listed: number;
    aggregates: ExplainedFinding[];
  }[];
}

export interface ScreenEntry extends Pick<ReportEntry, "line" | "school"> {
  record: number | null;
  name: string | null;
  key: string;
  maskedImage: string;
  kept: { line: number | null; maskedImage: string } | null;
  findings: ExplainedFinding[];
}

const ENTRIES_A_TURN = 1000;

/** A large report takes seconds to read, so other requests get their turn. */
async function* listedEntries(source: ReportSource, listing: Listing): AsyncGenerator<ReportEntry> {
  let read = 0;
  for (const entry of source.entries()) {
    if (++read % ENTRIES_A_TURN === 0) await nextTurn();
    const findings = listedFindings(listing, source.edition, entry);
    if (findings.length > 0) yield { ...entry, findings };
  }
}

/** Counted from the same entries as the downloads are, so that the two cannot differ. */
export async function outlineOf(source: ReportSource, listing: Listing): Promise<Outline> {
  const { edition } = source;
  const byRule = new Map<string, Outline["legend"][number]>();
  const bySchool = new Map<string, number>();
  const count = ({ rule, kind }: Finding): void => {
    const known = findRule(edition, rule);
    const [title, message] = known ? [ruleTitle(known), known.message] : ["", ""];
    byRule.set(rule, { rule, kind, title, message, count: (byRule.get(rule)?.count ?? 0) + 1 });
  };
  for await (const { school, findings } of listedEntries(source, listing)) {
    bySchool.set(school, (bySchool.get(school) ?? 0) + 1);
    findings.forEach(count);
  }
  const schools = source.schools.map(({ number, name, totals, aggregates: all }) => {
    const aggregates = all.filter((finding) => isListed(listing, edition, finding));
    aggregates.forEach(count);
    return {
      school: number,
      name,
      totals,
      listed: bySchool.get(number) ?? 0,
      aggregates: aggregates.map((each) => explain(edition, each, "")),
    };
  });
  return { schools, legend: [...byRule.values()].sort((a, b) => b.count - a.count) };
}

export async function screenEntries(
  view: SurveyView,
  source: ReportSource,
  listing: Listing,
  page: { offset: number; limit: number },
): Promise<ScreenEntry[]> {
  const { edition } = source;
  const entries: ReportEntry[] = [];
  let skipped = 0;
  for await (const entry of listedEntries(source, listing)) {
    if (skipped++ >= page.offset && entries.push(entry) === page.limit) break;
  }
  return entries.map(({ record: id, line, school, image, kept, findings }) => {
    const disclosed = isDisclosed(view, edition, image);
    const maskedImage = maskImage(edition, image, findings, disclosed);
    const record = id ? findRecord(view.survey, id) : undefined;
    const isReachable = record !== undefined && view.sees(record);
    return {
      line,
      school,
      maskedImage,
      record: isReachable ? record.id : null,
      name: personName(edition, image) ?? (isReachable ? view.nameOf(record) : null),
      key: describeKey(edition, maskedImage),
      kept: kept
        ? { line: kept.line, maskedImage: maskImage(edition, kept.image, findings, disclosed) }
        : null,
      findings: findings.map((finding) => explain(edition, finding, maskedImage)),
    };
  });
}
