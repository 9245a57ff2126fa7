import type { Finding } from "@/lib/engine/finding";
import { isSameLayout } from "@/lib/engine/records/relayout";
import type { RecordStatus } from "@/lib/engine/totals";
import type { FindingPool } from "@/lib/load/finding-pool";
import type { Holdings } from "@/lib/load/holdings";
import type { Survey } from "../handles/survey";
import { correctionsOf } from "../records/corrections";
import { findingsOfFormat, imagesOfFormat } from "../records/records";
import { departedFrom } from "./line-changes";

const REFUSED = `
  select id, status from records
  where id in (select record from findings where format = ? and kind in ('reject', 'duplicate'))`;

/** The last change that gave a format another layout, or 0. Older images cannot be read in today's. */
export function lastRelayoutOf(survey: Survey, format: string): number {
  const edition = survey.rules().edition(format);
  const adoptions = "select change from adoptions order by change desc";
  const changes = survey.statement<number>(adoptions).pluck().all();
  const moved = changes.slice(0, -1).find((change) => {
    const before = survey.installation.packs.catalog(survey.packVersion(change - 1));
    const earlier = before.edition(format, survey.id.year);
    return earlier !== undefined && !isSameLayout(earlier, edition);
  });
  return moved ?? 0;
}

export function sharedFindingsOf(
  survey: Survey,
  format: string,
  pool: FindingPool,
): Map<number, readonly Finding[]> {
  const findings = new Map<number, readonly Finding[]>();
  for (const [record, own] of findingsOfFormat(survey, format))
    findings.set(record, pool.share(own));
  return findings;
}

/** Its records are read as they are asked for, so the caller keeps a transaction open. */
export function holdingsOf(survey: Survey, format: string, pool: FindingPool): Holdings {
  const refused = survey.statement<[number, RecordStatus]>(REFUSED).raw().all(format);
  return {
    records: imagesOfFormat(survey, format, "all"),
    statuses: new Map(refused),
    findings: sharedFindingsOf(survey, format, pool),
    corrections: new Map(correctionsOf(survey, format).map((each) => [each.record, each])),
    departed: departedFrom(survey, format, lastRelayoutOf(survey, format)),
  };
}
