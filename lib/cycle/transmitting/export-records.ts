import { withTransaction } from "@/lib/engine/records/record-identity";
import { isSameLayout } from "@/lib/engine/records/relayout";
import type { Survey } from "@/lib/store/handles/survey";
import { addExport, differencesBetween, type RecordExport } from "@/lib/store/records/exports";
import { Refusal } from "@/lib/support/refusal";
import type { SurveyWriter } from "../writing/survey-writer";

/** Keeps a copy of a format's accepted records, to be sent on now and compared with later. */
export function exportRecords(
  writer: SurveyWriter,
  format: string,
  { final = false } = {},
): number {
  const { survey, cause, at } = writer;
  if (!survey.arrivedFormats().includes(format)) {
    throw new Refusal(
      "conflict",
      `${writer.rules.edition(format).format.name} has not been loaded, so there is nothing to export.`,
    );
  }
  const packVersion = survey.packVersion();
  const row = {
    format,
    packVersion,
    final,

    createdBy: cause.author.name,
    createdAt: at,
  };
  return addExport(survey, row);
}

/**
 * The batch that turns one export into a later one. Deletes come first, so a changed key is
 * written as a delete and then an add.
 */
export function batchBetween(
  survey: Survey,
  earlier: RecordExport,
  later: RecordExport,
): Iterable<string> {
  if (earlier.format !== later.format || earlier.id >= later.id) {
    throw new Refusal("invalid", "Changes are counted from an earlier export of the same format.");
  }
  const edition = survey.editionUnder(later.packVersion, later.format);
  if (!isSameLayout(survey.editionUnder(earlier.packVersion, earlier.format), edition)) {
    throw new Refusal(
      "conflict",
      "The layout has changed since the earlier export, so no batch leads from it. Send the whole file.",
    );
  }

  return {
    *[Symbol.iterator]() {
      for (const { code, image } of differencesBetween(survey, earlier, later))
        yield withTransaction(edition, image, code);
    },
  };
}
