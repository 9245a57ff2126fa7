import { supersedeHeld } from "@/lib/store/submissions/submissions";
import { Refusal } from "@/lib/support/refusal";
import { admissionOf } from "../judging/admission";
import type { SurveyWriter } from "../writing/survey-writer";

export function declareEmpty(writer: SurveyWriter, format: string): void {
  const { survey } = writer;
  const { name } = writer.rules.edition(format).format;
  const { refusal, needs, approval } = admissionOf(survey, format, "initial");
  if (needs ?? approval)
    throw new Refusal(
      "conflict",
      `${name} has stored records, so it cannot be declared to have nothing to report.`,
    );
  if (refusal) throw new Refusal("conflict", refusal);
  supersedeHeld(survey, format);
  writer.startFormat(format, { declaredEmpty: true });
  writer.describe(`Declared that ${name} has nothing to report`);
}
