import { codeTableOf, nameOfCode } from "@/lib/catalog/code-names";
import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Code, Edition } from "@/lib/engine/edition";
import { tellingKey } from "@/lib/engine/records/record-identity";
import { getElement, readText } from "@/lib/engine/records/record-image";
import { rowsByKey } from "@/lib/engine/table";
import type { Survey } from "@/lib/store/handles/survey";
import {
  describeReferenceFile,
  referenceFilesInForce,
} from "@/lib/store/installation/reference-files";

export interface CodeTable {
  table: string;
  name: string;
  source: string | null;
  codes: Code[];
}

/** What to call a record that is about no person: "General · Instruction · Salaries". */
export function nameByCodes(rules: SurveyRules, edition: Edition, image: string): string {
  const names = tellingKey(edition).map((id) =>
    nameOfCode(rules, edition, id, readText(image, getElement(edition, id))),
  );
  return names.filter(Boolean).join(" · ") || edition.format.name;
}

/** The code tables of the formats that have arrived or, before any has, of those collected. */
export function codeTablesOf(survey: Survey): CodeTable[] {
  const { installation, id } = survey;
  const rules = survey.rules();
  const arrived = survey.arrivedFormats();
  const editions = rules.catalog
    .formats()
    .flatMap((format) => rules.context.editionOf(format.id) ?? [])
    .filter(({ format, surveys }) =>
      arrived.length > 0 ? arrived.includes(format.id) : surveys.includes(id.survey),
    );
  const tables = editions.flatMap((edition) =>
    edition.fields
      .filter((field) => field.id !== "district")
      .flatMap((field) => codeTableOf(rules, edition, field.id) ?? []),
  );
  const imports = referenceFilesInForce(installation, id.year);

  return [...new Map(tables.map((table) => [table.shape.id, table])).values()].map(
    ({ shape, content }) => {
      const imported = imports.get(shape.id);
      const file = imported && describeReferenceFile(installation, imported)?.fileName;
      const builtIn = content?.provisional ? "Built in, and provisional" : "Built in";
      const rows = content ? [...rowsByKey(shape, content)] : [];
      return {
        table: shape.id,
        name: shape.name,
        source: file ? `Imported from ${file}` : content ? builtIn : null,
        codes: rows
          .map(([code, row]) => ({ code, meaning: row[shape.label ?? ""] ?? "" }))
          .sort((a, b) => a.code.localeCompare(b.code)),
      };
    },
  );
}
