import type { OpenClash } from "@/lib/domain/extracts/clash";
import { openClashes, type ClashFilter } from "@/lib/store/records/clashes";
import type { SurveyView } from "../survey-view";
import { describeClash } from "./clashes";

const HEADINGS = [
  "Format",
  "School",
  "Name",
  "Key",
  "What happened",
  "Field",
  "Extract before",
  "Ours",
  "Source now",
  "Corrected by",
  "Corrected at",
  "Clashed at",
];
const PAGE_SIZE = 200;

function rowsOf(clash: OpenClash): string[][] {
  const { formatName, school, name, key, explanation, fields } = clash;
  const values = fields.map((field) => [field.name, field.base, field.ours, field.theirs]);
  return (values.length > 0 ? values : [["", "", "", ""]]).map((cells) => [
    ...[formatName, school, name, key, explanation, ...cells].map((cell) => cell ?? ""),
    clash.correctedBy,
    clash.correctedAt,
    clash.clashedAt,
  ]);
}

/** One row for each field of each open clash, masked as on the screen. */
export function* clashRows(view: SurveyView, filter: ClashFilter): Generator<string[]> {
  yield HEADINGS;
  let after: number | undefined = 0;
  while (after !== undefined) {
    const page = openClashes(view.survey, view.scope, filter, { after, limit: PAGE_SIZE });
    for (const clash of page) yield* rowsOf(describeClash(view, clash));
    after = page.at(-1)?.id;
  }
}
