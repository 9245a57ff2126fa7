import { HANDFUL, type Loss } from "@/lib/domain/extracts/extract";
import { maskImage } from "@/lib/engine/records/masking";
import { describeKey, personName } from "@/lib/engine/records/record-identity";
import { appendTo } from "@/lib/engine/rules/related-records";
import { differencesIn } from "@/lib/load/differences";
import { NO_ROW } from "@/lib/load/row-index";
import { schoolName, WHOLE_DISTRICT_NAME } from "@/lib/reports/report-schools";
import { recordCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { brakePercentOf } from "@/lib/store/installation/mode";
import { findingsOf, findRecord } from "@/lib/store/records/records";
import type { JudgedFile } from "./judge-files";

const EXAMPLES = 5;

/**
 * By school, the records that would go, or go elsewhere. Dropping a duplicate loses nothing, and a
 * rejected record may move because its school was the mistake.
 */
function leaving(survey: Survey, file: JudgedFile): Map<string, number[]> {
  const { lines, holdings } = file;
  const bySchool = new Map<string, number[]>();
  for (const { record, row, before, stored } of differencesIn(file)) {
    const status = holdings.statuses.get(record) ?? "accepted";
    if (!before || stored === undefined || status === "duplicate") continue;
    const isMoved = status === "accepted" && lines.school(row) !== lines.links.school(stored);
    if (row === NO_ROW || isMoved)
      appendTo(bySchool, findRecord(survey, record)?.school ?? "", record);
  }
  return bySchool;
}

function describe(survey: Survey, { lines: { edition } }: JudgedFile, id: number): string {
  const image = maskImage(edition, findRecord(survey, id)?.image ?? "", findingsOf(survey, id));
  return [personName(edition, image), describeKey(edition, image)].filter(Boolean).join(" · ");
}

/** The losses for which an extract is held. A broken export drops records far oftener than a school does. */
export function lossesOf(survey: Survey, file: JudgedFile): Loss[] {
  const percent = brakePercentOf(survey.installation);
  const names = survey.rules().schoolNames();
  const counts = recordCountsOf(survey, null, file.format);
  const lossOf = (school: string | null, ids: readonly number[]): Loss[] => {
    const before = counts
      .filter((each) => school === null || each.school === school)
      .reduce((sum, { accepted, rejected }) => sum + accepted + rejected, 0);
    const lost = ids.length;
    if (lost <= HANDFUL || (lost < before && lost * 100 <= before * percent)) return [];
    const examples = ids.slice(0, EXAMPLES).map((id) => describe(survey, file, id));
    const name = school === null ? WHOLE_DISTRICT_NAME : schoolName(school, names);
    return [{ school, schoolName: name, before, lost, examples }];
  };

  const bySchool = leaving(survey, file);
  const losses = [...bySchool.keys()]
    .sort()
    .flatMap((school) => lossOf(school, bySchool.get(school) ?? []));
  // A format with a few records at each school could otherwise lose them all unseen.
  return losses.length > 0 ? losses : lossOf(null, [...bySchool.values()].flat());
}
