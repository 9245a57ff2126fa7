import { describe, expect, onTestFinished, test } from "vitest";
import { turnCycle } from "@/lib/api/operations/administration";
import { getFteAtRisk } from "@/lib/api/operations/fte";
import * as records from "@/lib/api/operations/records";
import { declareNothingToReport, submitFiles } from "@/lib/api/operations/submissions";
import { getDashboard } from "@/lib/api/operations/surveys";
import { packFaults } from "@/lib/catalog/validate-packs";
import { EDITCYCLE } from "@/lib/store/installation/audit-log";
import { enqueue } from "@/lib/store/jobs/job-queue";
import { RuleDesk } from "../support/rule-desk";
import { Site } from "../support/site";
import { job, PEOPLE, person, rulesYaml, smallCatalog } from "../support/small-packs";
import {
  changed,
  cleanFiles,
  COURSE,
  DEMOGRAPHIC,
  EXCEPTIONAL,
  StudentSite,
  survey,
  valueOf,
} from "../support/student-site";

// The badge stands in for a person's home district.
const RELATIONS = `relations:
  atHome: {format: people, by: person, district: badge}
  homeJobs: {format: jobs, by: person, district: badge}
  earlier: {format: people, by: person, survey: 1}
`;
const RULES = [
  {
    ...{ rule: "60", kind: "exception", when: "badge != submission.district" },
    require: "atHome.all(each, each.lastName == lastName && each.days == days)",
    detail: "At home it is {atHome[0].lastName}.",
  },
  { rule: "61", kind: "validation", require: "size(homeJobs) > 0" },
  { rule: "62", kind: "exception", require: "size(earlier) > 0" },
];

function catalogWith(rules: object[], relations = RELATIONS) {
  const edition = PEOPLE.replace("relations:\n", relations)
    .replace(", provisional: true", "")
    .replace("surveys: [2]", "surveys: [1, 2]");
  return smallCatalog({ "area/people/0304.yaml": edition + rulesYaml(rules) });
}

const LOCAL = "900000001";
const GUEST = "900000002";
const STRANGER = "900000003";
const HOME = "04-0304-2";
const AT_HOME = person({ district: "04", ssn: GUEST, badge: "04", lastName: "Quennell" });

async function send(site: Site, key: string, files: Record<string, string[]>) {
  const { administrator } = site;
  const staged = [];
  for (const [format, images] of Object.entries(files))
    staged.push({ format, upload: (await administrator.upload(format, images.join("\n"))).id });
  const request = { type: "initial" as const, files: staged, loadDespiteErrors: true };
  return (await administrator.job(submitFiles, { survey: key, ...request })).files!;
}

const OURS = {
  people: [
    person({ ssn: LOCAL, badge: "03" }),
    person({ ssn: GUEST, badge: "04" }),
    person({ ssn: STRANGER, badge: "05" }),
  ],
  jobs: [job({ ssn: LOCAL })],
};
const THEIRS = { people: [AT_HOME], jobs: [job({ district: "04", ssn: "900000009" })] };

async function siteWith(...surveys: [string, Record<string, string[]>][]) {
  const site = new Site(catalogWith(RULES));
  onTestFinished(() => site.remove());
  await site.schedule();
  for (const [key, files] of surveys) await send(site, key, files);
  return site;
}

async function requestReport(site: Site, key = "03-0304-2") {
  const task = { kind: "report", request: { type: "validate" } } as const;
  enqueue(site.installation, { survey: key, task, author: EDITCYCLE });
  await site.runJobs();
}

const notChecked = async (site: Site) => (await site.coordinator.formatStatus("people")).notChecked;

describe("a rule that reads another district", () => {
  test("is listed as not checked until that district is held and has been compared", async () => {
    const site = await siteWith(["03-0304-2", OURS], [HOME, THEIRS]);
    expect(await site.coordinator.brokenRules()).toEqual([]);
    expect((await notChecked(site)).map(({ reason }) => reason)).toEqual([
      "Part of this rule needs other districts' Jobs records, which are not held here.",
      "Needs other districts' People records, which are not held here.",
      "Needs the district's People records of survey 1, which are not held here.",
    ]);

    await requestReport(site);
    expect(await site.coordinator.brokenRules()).toEqual(["people 61", "people 60"]);
    expect((await site.coordinator.find("people", STRANGER)).findings).toEqual([]);
    expect((await notChecked(site)).map(({ partly }) => partly)).toEqual([true, true, false]);
  });

  test("shows nothing of that district's record, and offers nothing to add or type", async () => {
    const theirs = {
      ...THEIRS,
      people: [person({ district: "04", ssn: GUEST, badge: "04", lastName: "WHITLOCK" })],
    };
    const site = await siteWith([HOME, theirs], ["03-0304-2", OURS]);
    const { findings } = await site.coordinator.find("people", GUEST);
    expect(findings).toMatchObject([
      { rule: "61", lacking: [], suggestions: [] },
      { rule: "60", fields: ["lastName", "badge"], suggestions: [] },
    ]);
    expect(findings[1].message).toContain("It was compared with the records of district 04.");
    expect(findings[1].caveat).toContain("requesting the validation report reads them again");
    expect(JSON.stringify(findings)).not.toContain("WHITLOCK");
  });

  test("follows a save here at once, and one there at the next report", async () => {
    const site = await siteWith([HOME, THEIRS], ["03-0304-2", OURS]);
    await site.coordinator.save("people", GUEST, { lastName: "Quennell" });
    expect(await site.coordinator.brokenRules()).toEqual(["people 61"]);

    const change = { survey: HOME, record: 1, version: 1, values: { days: "090" } };
    await site.administrator.call(records.saveRecord, change);
    expect(await site.coordinator.brokenRules()).toEqual(["people 61"]);
    await requestReport(site);
    expect(await site.coordinator.brokenRules()).toEqual(["people 61", "people 60"]);
  });

  test("is compared at the close, and does not take a format that never came for an empty one", async () => {
    const site = await siteWith(["03-0304-2", OURS], [HOME, { people: [AT_HOME] }]);
    await site.turnCycle("close");
    expect(await site.coordinator.brokenRules()).toEqual(["people 60"]);
  });
});

describe("a rule that reads an earlier survey", () => {
  const earlier = (district: string, ssn: string) => person({ district, ssn, survey: "1" });
  const flagged = async (site: Site) => (await site.coordinator.findings({ rule: "62" })).length;

  test("reads this district's, and no other's", async () => {
    const site = await siteWith(
      ["04-0304-1", { people: [earlier("04", GUEST)] }],
      ["03-0304-2", OURS],
    );
    expect(await flagged(site)).toBe(0);
    await send(site, "03-0304-1", { people: [earlier("03", LOCAL)] });
    await requestReport(site);
    expect(await flagged(site)).toBe(2);
    expect((await notChecked(site)).map(({ rule }) => rule)).not.toContain("62");
  });

  test("reads a closed one in the layout that it kept", async () => {
    const site = await siteWith();
    await site.schedule({ survey: "1" });
    await send(site, "03-0304-1", { people: [earlier("03", LOCAL)] });
    await site.administrator.call(turnCycle, { action: "close", year: "0304", survey: "1" });
    await site.runJobs();
    await send(site, "03-0304-2", OURS);

    const desk = new RuleDesk(site);
    const rule = { ...RULES[2], require: "earlier.exists(each, each.days == 180)", reason: "Memo" };
    const amendments = `length: 70\nfields: {days: {at: 65-67}}\n${rulesYaml([rule])}`;
    await desk.import({ "people/0304.amendments.yaml": amendments });
    await desk.activate();
    expect(site.survey.rules().edition("people").length).toBe(70);
    expect(await flagged(site)).toBe(2);
  });
});

test.each([
  [
    [{ rule: "1", require: "size(earlier) > 0" }],
    RELATIONS,
    "Only a validation or an exception can",
  ],
  [[], "relations:\n  a: {format: jobs, by: person, district: home}\n", "which is not a field"],
  [[], "relations:\n  a: {format: jobs, by: person, survey: 1, via: colleagues}\n", "two hops"],
])("a pack is refused if it reaches out where it cannot (%#)", (rules, relations, cause) => {
  expect(packFaults(catalogWith(rules, relations))).toMatchObject([
    { cause: expect.stringContaining(cause) },
  ]);
});

test("a guest's courses lose their FTE when the district of enrollment has no ESE record", async () => {
  const files = cleanFiles();
  const isEse = (image: string) => valueOf(COURSE, image, "program").startsWith("11");
  const fleid = valueOf(COURSE, files[COURSE].find(isEse)!, "fleid");
  const moved = (format: string, image: string, values: Record<string, string>) =>
    image.includes(fleid) ? changed(format, image, values) : image;
  const ours = Object.fromEntries(
    Object.entries(files).map(([format, images]) => [
      format,
      format === COURSE || format === DEMOGRAPHIC
        ? images.map((image) =>
            moved(format, image, {
              enrollmentDistrict: "04",
              ...(format === DEMOGRAPHIC && { residenceCounty: "04" }),
            }),
          )
        : images.filter((image) => !image.includes(fleid)),
    ]),
  );
  const site = new StudentSite();
  onTestFinished(() => site.remove());
  await site.fill(ours, survey, ["04"]);
  const atRisk = async () => (await site.coordinator.call(getFteAtRisk, { survey })).nulled.fte;
  expect(await site.coordinator.brokenRules({ survey, format: COURSE })).toEqual([]);
  expect(await atRisk()).toBe(0);

  await site.administrator.job(declareNothingToReport, {
    survey: "04-2627-2",
    format: EXCEPTIONAL,
  });
  await requestReport(site, survey);
  expect(new Set(await site.coordinator.brokenRules({ survey, format: COURSE }))).toEqual(
    new Set([`${COURSE} 69`]),
  );
  expect(await atRisk()).toBe(5000);
  const { formats } = await site.coordinator.call(getDashboard, { survey });
  const unchecked = formats.find(({ format }) => format === COURSE)!.notChecked;
  // With the school file, the districts are known, and the only other one is held for rule 69.
  expect(unchecked.filter(({ reason }) => reason.includes("not held"))).toMatchObject([
    { rule: "73" },
  ]);
});
