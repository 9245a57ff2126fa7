import type { Edition } from "../edition";
import { ExpressionError } from "../expression/term";
import { rangesTest } from "../expression/text-tests";
import { isConcealed } from "../records/masking";
import { findField } from "../records/record-image";
import { PackError } from "./pack-error";

function faultOf(message: string): PackError {
  return new PackError(message, ["summary"]);
}

export function checkSummary(edition: Edition): void {
  const { summary } = edition;
  if (!summary) return;
  for (const id of [summary.by, summary.line, summary.amount]) {
    const field = findField(edition, id);
    if (!field) throw faultOf(`"${id}" is used under summary but is not a field.`);
    if (isConcealed(field)) throw faultOf(`A summary cannot show ${field.name}, which is masked.`);
    if (id === summary.amount && field.type !== "money" && field.type !== "number")
      throw faultOf("Under summary, amount must be money or a number.");
  }
  const unclear = summary.sections.find(({ codes, format }) => !codes === !format);
  if (unclear) throw faultOf(`Under summary, ${unclear.name} needs either codes or a format.`);
  for (const { name, codes } of [...summary.parts, ...summary.sections]) {
    if (codes === undefined) continue;
    try {
      rangesTest(codes);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw faultOf(`Under summary, ${name}: ${error.message}.`);
    }
  }
}
