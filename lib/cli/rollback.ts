import { call } from "@/lib/api/client";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import type { Rollback } from "@/lib/domain/extracts/extract";
import { describeLines, describeSavesSince } from "@/lib/domain/extracts/extract-wording";
import { surveyKey } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import { formatInstant } from "@/lib/support/eastern-time";
import { print } from "./print-result";
import { connection, resultOf } from "./remote";

function* summary(done: Rollback): Generator<string> {
  const { extractedAt, formats } = done;
  yield `Took back the extract of ${formatInstant(extractedAt)}.\n`;
  for (const { formatName, lines } of formats) yield `  ${formatName}: ${describeLines(lines)}\n`;
  yield `${describeSavesSince(done)}\n`;
}

export async function rollback(survey: SurveyId): Promise<void> {
  const job = await call(rollBackExtract, { survey: surveyKey(survey) }, connection());
  const result = await resultOf(job);
  await print(summary(result.rollback));
}
