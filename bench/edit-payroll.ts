// Editcycle's entry among the peers: the same arguments in, the same report out.
import { readFileSync } from "node:fs";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { INITIAL_ADD } from "@/lib/engine/rules/format-rules";
import { NO_RECORDS } from "@/lib/engine/rules/related-records";
import { SCHOOLS_TABLE } from "@/lib/engine/table";
import { readLines } from "@/lib/intake/text/lines";
import { openText } from "@/lib/intake/text/text-file";
import type { PayrollFacts } from "./cases/reject-rules";
import { secondsTaken } from "./support/figures";

const [file = "", factsFile = ""] = process.argv.slice(2);
const { district, year, survey, schools } = JSON.parse(
  readFileSync(factsFile, "utf8"),
) as PayrollFacts;
const schoolTable = {
  columns: ["district", "school", "activity"],
  rows: schools.map((school) => ({ district, school, activity: "A" })),
};
const rules = new SurveyRules(builtInCatalog(), {
  district,
  year,
  survey,
  today: 0,
  calendar: {},
  submitted: new Set(),
  supplied: (id) => (id === SCHOOLS_TABLE ? schoolTable : undefined),
}).of("staff-payroll");

const rejected: number[] = [];
const seconds = await secondsTaken(() => {
  for (const { number, text } of readLines(openText(file, file).chunks(), file)) {
    if (rules.edit(text, NO_RECORDS, INITIAL_ADD).length > 0) rejected.push(number - 1);
  }
});
console.log(JSON.stringify({ seconds, rejected }));
