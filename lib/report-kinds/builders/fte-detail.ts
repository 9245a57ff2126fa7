import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { FteOption } from "@/lib/domain/fte-option";
import type { Edition, Field } from "@/lib/engine/edition";
import { maskImage } from "@/lib/engine/records/masking";
import { widthOf } from "@/lib/engine/records/record-image";
import { fundingFields, type FundingFields } from "@/lib/funding/claim";
import { shortName } from "@/lib/funding/class-fields";
import {
  textColumn,
  type DetailRow,
  type TabularColumn,
} from "@/lib/reports/figures/tabular-report";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import type { Survey } from "@/lib/store/handles/survey";
import { Refusal } from "@/lib/support/refusal";

/** What a report is made from. */
export interface Subject {
  survey: Survey;
  rules: SurveyRules;
  edition: Edition;
  /** After the close, when values have been nulled. */
  final: boolean;
  fte: FteOption;
}

export type Show = (edition: Edition, image: string) => string;

/** A row written twice, from masked images and from whole ones. */
export function rowOf(record: number | null, write: (show: Show) => CellValue[]): DetailRow {
  const cells = write((edition, image) => maskImage(edition, image));
  const whole = write((_edition, image) => image);
  const isSame = cells.every((value, index) => value === whole[index]);
  return { record, cells, unmasked: isSame ? null : whole };
}

export function fieldColumn(field: Field): TabularColumn {
  const heading = shortName(field);
  const longestWord = Math.max(...heading.split(" ").map(({ length }) => length));
  return textColumn(heading, Math.max(widthOf(field), longestWord));
}

export function nullingFact(final: boolean): [string, string] {
  return [
    "Non-fundable",
    final
      ? "FTE that a validation nulled at the close. A batch update that corrects the error restores it."
      : "FTE that a validation will null at the close, unless the error is corrected. Until then it is pending.",
  ];
}

export function fieldsFor({ edition }: Subject): FundingFields {
  const fields = fundingFields(edition);
  if (!fields) throw new Refusal("not-found", `${edition.format.name} records earn no FTE.`);
  return fields;
}
