import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import * as rules from "@/lib/api/operations/rules";
import { getJob } from "@/lib/api/operations/surveys";
import { filesFrom } from "@/lib/catalog/pack-files";
import { writeArchive } from "@/lib/rule-editing/pack-archive";
import { Site } from "./site";
import { PEOPLE, person, rulesYaml, smallCatalog } from "./small-packs";

export const PEOPLE_0304 = { format: "people", year: "0304" };

export const PEOPLE_RULES = [
  { rule: "1", require: "days <= 200", passes: [{ days: "200" }], fails: [{ days: "201" }] },
  { rule: "2", codes: "grade", passes: [{ grade: "A" }], fails: [{ grade: "X" }] },
  { rule: "3", require: "badge == 'OK'" },
  { rule: "4", require: "keyIsStored ? transaction == 'C' : transaction == 'A'" },
  { rule: "9", kind: "duplicate" },
  { rule: "50", kind: "validation", require: "pay < 1000" },
];

export function peopleCatalog(list: object[] = PEOPLE_RULES) {
  return smallCatalog({ "area/people/0304.yaml": PEOPLE + rulesYaml(list) });
}

export function numbered(number: number, values: Record<string, string> = {}) {
  return person({ ssn: String(900_000_000 + number), badge: "OK", ...values });
}

/** An administrator at work on the rules of a site. */
export class RuleDesk {
  constructor(readonly site: Site) {}

  overview() {
    return this.site.administrator.call(rules.getRulebook);
  }

  edit(edit: object, reason = "The state's memo") {
    return this.site.administrator.call(rules.editRules, {
      edit: { ...PEOPLE_0304, ...edit },
      reason,
    } as never);
  }

  putRule(kind: "add-rule" | "amend-rule", form: object, edition = {}) {
    const wording = { title: "New title", message: "New message.", remedy: "New remedy." };
    const rule = { kind: "reject", local: false, ...wording, ...form };
    return this.edit({ kind, rule, ...edition });
  }

  async import(files: Record<string, string> | Buffer) {
    const zip = Buffer.isBuffer(files) ? files : await buffer(writeArchive(filesFrom(files)));
    const { id } = await this.site.administrator.upload("packs.zip", zip);
    return this.site.administrator.call(rules.importPacks, { upload: id, reason: "Sent to us" });
  }

  /** The finished job of the first open survey. */
  async preview() {
    const [job] = await this.site.administrator.call(rules.previewRules);
    await this.site.runJobs();
    return this.site.administrator.call(getJob, { job: job!.id });
  }

  async activate(reason = "In force from today") {
    const { revision } = await this.overview();
    await this.site.administrator.call(rules.activateRules, { revision, reason });
    await this.site.runJobs();
  }

  /** Each stored record's status and broken rules, in the order stored. */
  standings() {
    const sql = `
      select trim(status || ' ' || coalesce((select group_concat(rule) from findings where record = r.id), ''))
      from records r order by id`;
    return this.site.survey.statement<string>(sql).pluck().all();
  }
}

/** A site with the People format, and these records loaded. */
export async function openDesk(people?: string[] | Buffer) {
  const site = new Site(peopleCatalog());
  onTestFinished(() => site.remove());
  await site.schedule();
  if (people) await site.coordinator.submit("initial", { people }, { loadDespiteErrors: true });
  return new RuleDesk(site);
}
