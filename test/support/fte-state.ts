import { fteCounts, fteHolds, fteRisks, fteStakes } from "@/db/survey/fte-schema";
import { records } from "@/db/survey/schema";
import { findRule } from "@/lib/engine/finding";
import { getElement, readText } from "@/lib/engine/records/record-image";
import { rejectedBehind } from "@/lib/store/findings/rejected-causes";
import type { Survey } from "@/lib/store/handles/survey";
import { findingsOf, type StoredRecord } from "@/lib/store/records/records";

// A survey's FTE twice over: as it is kept, and as worked out from all records and findings at once.

function add(sums: Record<string, number>, name: string | number, step: number) {
  if (step !== 0) sums[name] = (sums[name] ?? 0) + step;
}

export function storedFte({ db }: Survey) {
  const counts: Record<string, number> = {};
  for (const { records, fte, ...place } of db.select().from(fteCounts).all()) {
    counts[`${Object.values(place).join("|")}|records`] = records;
    add(counts, `${Object.values(place).join("|")}|fte`, fte);
  }
  return {
    counts,
    risks: db
      .select()
      .from(fteRisks)
      .all()
      .map(({ record, cause, fte }) => [record, cause, fte].join("|"))
      .sort(),
    holds: db
      .select()
      .from(fteHolds)
      .all()
      .map(({ holder, record }) => `${holder}|${record}`)
      .sort(),
    stakes: Object.fromEntries(
      db
        .select()
        .from(fteStakes)
        .all()
        .map(({ holder, weighted }) => [holder, weighted]),
    ),
  };
}

/** For a year with no figures, in which every program weighs 1.000. */
export function recountedFte(survey: Survey) {
  const rules = survey.rules();
  const all = survey.db.select().from(records).orderBy(records.id).all();
  const broken = all.flatMap((record) =>
    findingsOf(survey, record.id).map(({ rule }) => ({ record, rule })),
  );
  const read = ({ format, image }: StoredRecord, id: string) =>
    readText(image, getElement(rules.edition(format), id));

  const causesOf = (target: StoredRecord) => {
    if (target.status === "rejected")
      return broken.filter(({ record }) => record === target).slice(0, 1);
    return broken
      .filter(({ record }) => record.status === "accepted")
      .filter(({ record, rule }) => {
        const nulls = findRule(rules.edition(record.format), rule)?.nulls;
        const isReached =
          nulls?.across === "person" ? record.person === target.person : record === target;
        return nulls && isReached && (nulls.format ?? record.format) === target.format;
      })
      .sort((a, b) => Number(b.record === target) - Number(a.record === target));
  };
  const claimants = all
    .filter((record) => rules.edition(record.format).funding && record.status !== "duplicate")
    .filter((record) => read(record, "transaction") !== "D")
    .sort((a, b) => a.status.localeCompare(b.status))
    .filter((record, index, sorted) => sorted.findIndex(({ key }) => key === record.key) === index);

  const state = { counts: {}, risks: [] as string[], holds: [] as string[], stakes: {} };
  for (const record of claimants) {
    const funding = rules.edition(record.format).funding!;
    const fte = /^\d{4}$/.test(read(record, funding.fte)) ? Number(read(record, funding.fte)) : 0;
    const causes = causesOf(record);
    const [first] = causes;
    const standing = record.status === "rejected" ? "rejected" : first ? "nulled" : "fundable";
    const place = [
      standing,
      record.school,
      read(record, funding.program),
      read(record, funding.grade),
      first?.record.format,
      first?.rule,
    ].join("|");
    add(state.counts, `${place}|records`, 1);
    add(state.counts, `${place}|fte`, fte);
    if (first) state.risks.push([record.id, first.record.id, fte].join("|"));
    const holders = causes.flatMap((cause) => [
      cause.record,
      ...rejectedBehind(survey, rules.of(cause.record.format), cause.record, cause.rule),
    ]);
    for (const holder of new Set(holders.map(({ id }) => id))) {
      state.holds.push(`${holder}|${record.id}`);
      add(state.stakes, holder, fte * 1000);
    }
  }
  return { ...state, risks: state.risks.sort(), holds: state.holds.sort() };
}
