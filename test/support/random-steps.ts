import fc from "fast-check";
import { records } from "@/db/survey/schema";
import { ApiError } from "@/lib/api/client";
import * as api from "@/lib/api/operations/records";
import { declareNothingToReport } from "@/lib/api/operations/submissions";
import type { Finding } from "@/lib/engine/finding";
import { findField, readRaw } from "@/lib/engine/records/record-image";
import { findingsOf, findRecord, type StoredRecord } from "@/lib/store/records/records";
import { noteSchools } from "./revalidation";
import type { Site } from "./site";
import { small, SMALL_CATALOG, SMALL_FORMATS, type SmallFormat } from "./small-formats";

/** Few values, so that records collide and relate. Each field's last one is a mistake. */
const VALUES = {
  pupilId: ["900000001X", "900000002X", "900000003X", "900000004X", "9000000?X"],
  school: ["0021", "0021", "0031", "0031", "0041", ""],
  grade: ["1", "1", "2", "2", "7"],
  course: ["M", "M", "R", "R", "m"],
  fte: ["0834", "2500", "0000", "834"],
  period: ["1", "1", "2", "2", "7"],
};

type Values = Record<string, string>;

export const format = fc.constantFrom(...SMALL_FORMATS);
const fields = Object.fromEntries(
  Object.entries(VALUES).map(([id, pool]) => [id, fc.constantFrom(...pool)]),
);
export const values = fc.record(fields);
export const someValues = fc.record(fields, { requiredKeys: [] }) as fc.Arbitrary<Values>;
const transaction = fc.constantFrom("A", "A", "C", "C", "D", "X");
export const pick = fc.nat(1000);

export function step<Kind extends string, Shape>(
  kind: Kind,
  weight: number,
  shape: { [Name in keyof Shape]: fc.Arbitrary<Shape[Name]> },
) {
  return { weight, arbitrary: fc.record(shape).map((given) => ({ kind, ...given })) };
}

const initial = step("initial", 3, {
  formats: fc.subarray(SMALL_FORMATS, { minLength: 1 }),
  rows: fc.array(values, { minLength: 3, maxLength: 8 }),
  loadDespiteErrors: fc.constantFrom(true, true, true, false),
  keepCorrections: fc.boolean(),
});

export const STEPS_BY_HAND = [
  step("save", 6, { pick, values: someValues }),
  step("add", 3, { format, values }),
  step("delete", 3, { pick }),
  step("bulk", 3, { pick, values }),
  step("undo", 3, { pick }),
  step("accept", 3, { pick, note: fc.constantFrom("Checked", "Checked", null) }),
] as const;

const anyStep = fc.oneof(
  initial,
  step("batch", 5, {
    format,
    rows: fc.array(fc.record({ ...fields, transaction }), { minLength: 1, maxLength: 5 }),
    keepCorrections: fc.boolean(),
  }),
  step("declare", 2, { format }),
  ...STEPS_BY_HAND,
  step("schools", 1, { active: fc.subarray(["0021", "0031", "0041"]) }),
  step("turn", 2, { action: fc.constantFrom("open" as const, "open" as const, "close" as const) }),
);

export type Step = typeof anyStep extends fc.Arbitrary<infer Each> ? Each : never;

/** An initial load, then anything that can happen to a survey of the small formats. */
export const randomSteps = fc
  .tuple(initial.arbitrary, fc.array(anyStep, { minLength: 12, maxLength: 24 }))
  .map(([first, rest]): Step[] => [{ ...first, loadDespiteErrors: true }, ...rest]);

function fieldOf(format: string, id: string) {
  return findField(SMALL_CATALOG.edition(format, "0304")!, id);
}

export function fitting(format: string, given: Values) {
  return Object.fromEntries(Object.entries(given).filter(([id]) => fieldOf(format, id)));
}

export function imagesOf(format: SmallFormat, rows: Values[]) {
  return rows.map((row) => small(format, fitting(format, row)));
}

export function choose<Item>(items: Item[], index: number): Item | undefined {
  return items[index % items.length];
}

/** Plays steps through the API, keeping its own account of the exceptions accepted. */
export class Player {
  private readonly acceptances = new Map<string, string>();

  constructor(private readonly site: Site) {}

  readonly isAccepted = (record: StoredRecord, finding: Finding) =>
    this.acceptances.get(subjectOf(record, finding)) === valuesOf(record, finding);

  /** Whether it took effect. A step may be refused, but never with an unexpected failure. */
  async play(step: Step) {
    try {
      return (await this.perform(step)) !== undefined;
    } catch (error) {
      if (error instanceof ApiError && error.failure.code !== "unexpected") return false;
      throw error;
    } finally {
      noteSchools(this.site.survey);
    }
  }

  private async perform(step: Step): Promise<unknown> {
    const { site } = this;
    const { coordinator, survey } = site;
    const record = choose(survey.db.select().from(records).all(), "pick" in step ? step.pick : 0);
    const at = record && { record: record.id, version: record.version };
    switch (step.kind) {
      case "initial": {
        const { formats, rows, loadDespiteErrors, keepCorrections } = step;
        for (const each of formats) await site.approve("retransmission", each);
        const files = formats.map((each, index) => [each, imagesOf(each, rows.slice(index % 3))]);
        const choices = { loadDespiteErrors, keepCorrections };
        return coordinator.submit("initial", Object.fromEntries(files), choices);
      }
      case "batch": {
        const { format, rows, keepCorrections } = step;
        if (survey.isClosed()) await site.approve("late-batch", format);
        return coordinator.submit(
          "batch",
          { [format]: imagesOf(format, rows) },
          { keepCorrections },
        );
      }
      case "declare":
        return coordinator.job(declareNothingToReport, { format: step.format });
      case "save":
        return (
          at &&
          coordinator.call(api.saveRecord, {
            ...at,
            values: fitting(record.format, step.values),
            carry: step.pick % 2 === 0,
          })
        );
      case "add": {
        const { format } = step;
        return coordinator.call(api.addRecord, { format, values: fitting(format, step.values) });
      }
      case "delete":
        return at && coordinator.call(api.deleteRecord, at);
      case "bulk": {
        const { format, rule } = choose(await coordinator.findings(), step.pick) ?? {};
        if (!format || !rule) return undefined;
        const { groups } = await coordinator.call(api.groupFindings, { format, rule });
        const { field, sent } = groups[0] ?? {};
        if (field === undefined || sent === undefined) return undefined;
        const value = step.values[field] ?? "A";
        return coordinator.job(api.applyBulkFix, { format, rule, field, sent, value });
      }
      case "undo": {
        const undoable = (await coordinator.call(api.listChanges)).filter((each) => each.canUndo);
        const entry = choose(undoable.slice(0, 2), step.pick);
        if (!entry || survey.cycle().onlineRefusal) return undefined;
        return coordinator.job(api.undoChange, { change: entry.change }).catch((error) => {
          throw new Error(`An undo that was offered was refused: ${error.message}`);
        });
      }
      case "accept":
        return this.review(step.pick, step.note);
      case "schools": {
        // A closed survey keeps the findings that it had at the close.
        if (survey.isClosed()) return undefined;
        const rows = step.active.map((school) => `03,${school},School ${school},A\n`).join("");
        await site.importSchools(
          `DISTRICT,SCHOOL,SCHOOL_NAME_LONG,ACTIVITY_CODE\n03,0051,Shut,C\n${rows}`,
        );
        return true;
      }
      case "turn":
        await site.turnCycle(step.action);
        return true;
    }
  }

  private async review(index: number, note: string | null) {
    const { coordinator, survey } = this.site;
    const item = choose(
      await coordinator.findings({ kind: note ? "exception" : "accepted" }),
      index,
    );
    if (!item?.record) return undefined;
    const record = findRecord(survey, item.record)!;
    const finding = findingsOf(survey, record.id).find(({ rule }) => rule === item.rule)!;
    await coordinator.call(api.reviewException, { record: record.id, rule: item.rule, note });
    this.acceptances.set(subjectOf(record, finding), note ? valuesOf(record, finding) : "");
    return true;
  }
}

function subjectOf({ format, key }: StoredRecord, { rule }: Finding) {
  return [format, key, rule].join("|");
}

function valuesOf({ format, image }: StoredRecord, { detail, fields }: Finding) {
  return ["on", detail, ...fields.map((id) => readRaw(image, fieldOf(format, id)!))].join("|");
}
