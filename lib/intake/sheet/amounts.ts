import type { Field } from "@/lib/engine/edition";
import { formatNumber } from "@/lib/engine/records/field-text";
import { widthOf } from "@/lib/engine/records/record-image";
import { afterSign, sizeOfNegative } from "@/lib/engine/records/signed-number";
import { formatCount } from "@/lib/engine/rules/wording";
import { Question, type ReadOptions } from "../read-options";
import { decimalParts } from "./cell-text";

export type Amounts = NonNullable<ReadOptions["amounts"]>;

/** Fewer fractions than this could be a few values typed into a column of implied decimals. */
const SHARE_WITH_FRACTIONS = 0.1;

/** 00012500 is a field's own positions, whatever else the column holds. */
export function isZeroFilled(text: string, field: Field): boolean {
  return text.length === widthOf(field) && /^0\d*$/.test(text);
}

/** Works out, from all of a column, whether a bare 125 in it is 125.00 or 1.25. */
export class AmountEvidence {
  private zeroFilled = 0;
  /** Such as 8.5, which is how a spreadsheet writes 8.50 when it writes 125.00 as 125. */
  private shortestForm = 0;
  /** Such as $125 or 125.00, beside which a bare 125 is the odd one out. */
  private formatted = 0;
  private bare = 0;
  private fullWidth = 0;
  private example?: { text: string; row: number };

  constructor(private readonly field: Field) {}

  observe(cell: string, row: number): void {
    const size = sizeOfNegative(cell, this.field);
    const text = size ?? cell;
    if (/^0*$/.test(text)) return;
    if (isZeroFilled(text, size ? afterSign(this.field) : this.field)) this.zeroFilled++;
    else if (/^\d+$/.test(text)) {
      this.bare++;
      if (text.length === widthOf(this.field)) this.fullWidth++;
      this.example ??= { text, row };
    } else if (/^\d*[.,]\d*[1-9]$/.test(text)) this.shortestForm++;
    else if (decimalParts(text)) this.formatted++;
  }

  get hasPoints(): boolean {
    return this.shortestForm + this.formatted > 0;
  }

  settle(fileName: string, stated: Amounts | undefined, fileHasPoints: boolean): Amounts {
    // A bare value that fills the field leaves no room for decimals to be added.
    const isPositions = !this.hasPoints && this.fullWidth === this.bare;
    // Only the user's word that it is dollars makes such money an overflow instead.
    const isOverruled =
      stated === "dollars" && this.field.type === "money" && this.zeroFilled === 0;
    if (isPositions && !isOverruled) return "implied";
    if (stated !== undefined || !this.example) return stated ?? "dollars";
    const isOneStyle = this.zeroFilled === 0 && this.formatted === 0;
    if (isOneStyle && this.shortestForm >= this.bare * SHARE_WITH_FRACTIONS) return "dollars";
    // Beside pay of $8.50, 10 months is ten months. Money itself is never taken on such a hint.
    if (fileHasPoints && this.field.type !== "money" && this.zeroFilled === 0) return "dollars";
    throw this.question(fileName, this.example);
  }

  private question(fileName: string, { text, row }: { text: string; row: number }): Question {
    const { field } = this;
    const asWritten = formatNumber(Number(text) * 10 ** field.decimals, field);
    const implied = formatNumber(Number(text), field);
    return new Question(
      `${field.name} is ${text} in row ${formatCount(row)} of ${fileName}, which could mean ${asWritten} or ${implied}. `,
      {
        option: "amounts",
        prompt: `What does ${text} mean under ${field.name}?`,
        choices: [
          { value: "dollars", label: `${asWritten}: amounts are as written` },
          { value: "implied", label: `${implied}: decimals are implied` },
        ],
      },
    );
  }
}
