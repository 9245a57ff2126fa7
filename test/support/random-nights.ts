import fc from "fast-check";
import { corrections } from "@/db/survey/schema";
import { ApiError } from "@/lib/api/client";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { buildImage } from "@/lib/engine/records/record-image";
import { SURVEY_ID } from "./api-client";
import {
  choose,
  fitting,
  imagesOf,
  pick,
  Player,
  someValues,
  step,
  STEPS_BY_HAND,
  values,
  type Step,
} from "./random-steps";
import { noteSchools } from "./revalidation";
import { randomSaves, submitAmidSaves } from "./saves-meanwhile";
import type { Site } from "./site";
import { SMALL_CATALOG, SMALL_FORMATS, type SmallFormat } from "./small-formats";

/** What a day at the source does to one line. To `agree` is to take up a correction made here. */
const sourceEdit = fc.record({
  action: fc.constantFrom("add", "add", "drop", "change", "change", "repeat", "agree", "agree"),
  pick,
  values,
  changed: someValues,
});

const extract = step("extract", 8, {
  formats: fc.subarray(SMALL_FORMATS, { minLength: 2 }),
  edits: fc.array(sourceEdit, { maxLength: 3 }),
  turn: pick,
  /** Saves made after the files have been compared, and before they are applied. */
  meanwhile: randomSaves,
});

const anyStep = fc.oneof(extract, step("rollback", 3, {}), ...STEPS_BY_HAND);

export type NightStep = typeof anyStep extends fc.Arbitrary<infer Each> ? Each : never;
type Extract = NightStep & { kind: "extract" };
export type Files = Partial<Record<SmallFormat, string[]>>;

/** A first night's lines, then anything that can happen in a district's own installation. */
export const randomNights = fc.record({
  rows: fc.array(values, { minLength: 4, maxLength: 8 }),
  steps: fc.array(anyStep, { minLength: 12, maxLength: 20 }),
});

/** Plays steps, keeping its own account of the files in force. */
export class NightPlayer {
  readonly clerk: Player;
  /** The files as they stood after each extract in force. */
  private readonly nights: Files[] = [];
  savesMeanwhile = 0;

  constructor(private readonly site: Site) {
    this.clerk = new Player(site);
  }

  get files(): Files {
    return this.nights.at(-1) ?? {};
  }

  async start(rows: Record<string, string>[]) {
    const files = SMALL_FORMATS.map((each, index) => [each, imagesOf(each, rows.slice(index % 3))]);
    await this.send(Object.fromEntries(files), []);
  }

  /** Whether it took effect. */
  async play(given: NightStep) {
    if (given.kind === "rollback") return this.rollBack();
    if (given.kind !== "extract") return this.clerk.play(given as Step);
    const files = given.formats.map((format) => [format, this.tonight(format, given)]);
    await this.send(Object.fromEntries(files), given.meanwhile);
    return true;
  }

  private async rollBack() {
    if (this.nights.length < 2) return false;
    await this.site.coordinator.job(rollBackExtract, {}).catch((error: ApiError) => {
      throw new Error(`The rollback was refused: ${error.message}`);
    });
    noteSchools(this.site.survey);
    this.nights.pop();
    return true;
  }

  private tonight(format: SmallFormat, { edits, turn }: Extract) {
    const edition = SMALL_CATALOG.edition(format, SURVEY_ID.year)!;
    const ours = this.site.survey.db.select().from(corrections).all();
    const lines = [...this.files[format]!];
    for (const { action, pick, values, changed } of edits) {
      const at = pick % lines.length;
      const correction = choose(
        ours.filter((each) => each.format === format),
        pick,
      );
      if (action === "add") lines.push(...imagesOf(format, [values]));
      if (action === "repeat") lines.push(lines[at]!);
      if (action === "drop" && lines.length > 1) lines.splice(at, 1);
      if (action === "change") lines[at] = buildImage(edition, fitting(format, changed), lines[at]);
      if (action !== "agree" || !correction) continue;
      if (lines.includes(correction.sent!) && lines.length > 1)
        lines.splice(lines.indexOf(correction.sent!), 1);
      if (correction.current) lines.push(correction.current);
    }
    return [...lines.slice(turn % lines.length), ...lines.slice(0, turn % lines.length)];
  }

  private async send(files: Files, meanwhile: Extract["meanwhile"]) {
    const request = { type: "extract", acceptLosses: true };
    const { saved } = await submitAmidSaves(this.site, files, request, "Comparing", [meanwhile]);
    this.savesMeanwhile += saved;
    this.nights.push({ ...this.files, ...files });
  }
}
