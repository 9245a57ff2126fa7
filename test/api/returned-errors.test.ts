import { describe, expect, onTestFinished, test } from "vitest";
import { createUser } from "@/lib/api/operations/administration";
import * as records from "@/lib/api/operations/records";
import { downloadReport } from "@/lib/api/operations/reports";
import * as api from "@/lib/api/operations/state";
import { getDashboard, setAssignment } from "@/lib/api/operations/surveys";
import { displayValue } from "@/lib/engine/records/field-text";
import { readText, writeRaw } from "@/lib/engine/records/record-image";
import { setMode } from "@/lib/store/installation/mode";
import { fileOf } from "../support/api-client";
import { revalidatedState, storedState } from "../support/revalidation";
import { RuleDesk } from "../support/rule-desk";
import { openSite } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import {
  cleanFiles,
  COURSE,
  DEMOGRAPHIC,
  StudentSite,
  survey,
  valueOf,
} from "../support/student-site";
import { giveBack, nameOf, transmit } from "../support/two-ends";

const id = (number: number) => `90000000${number}X`;
const pupil = (number: number, values = {}) =>
  small("pupil", { pupilId: id(number), grade: "2", ...values });
const seat = (number: number, values = {}) => small("seat", { pupilId: id(number), ...values });
const inError = (image: string, rules: string, code = "A") =>
  `${image.slice(0, 7)}${code}${image.slice(8, 42)}${rules.padEnd(8)}`;
const PUPILS = [pupil(1), pupil(2), pupil(3, { school: "0031" })];
const PUPIL_0304 = { format: "pupil", year: "0304" };

/** Pupils 1 to 3 have those ids, and have been sent. Only the third has no seat, and fails rule 30. */
async function sentDistrict() {
  const site = await openSite(SMALL_CATALOG);
  const { coordinator } = site;
  setMode(site.installation, "district");
  await coordinator.submit("extract", { pupil: PUPILS });
  await coordinator.submit("extract", { seat: [seat(1, { fte: "1000" }), seat(2)] });
  const files = await transmit(site);
  const answer = (format: string, kind: string, lines: string[], as?: "errors" | "held") =>
    giveBack(site, nameOf(site, format, kind), fileOf(lines), as);
  const record = (record: number) => coordinator.call(records.getRecord, { record });
  return {
    site,
    coordinator,
    files,
    answer,
    record,
    errors: (...lines: string[]) => answer("pupil", "error-file", lines),
    copy: (...lines: string[]) => answer("pupil", "submitted", lines, "held"),
    save: async (id: number, values: object) =>
      coordinator.call(records.saveRecord, {
        record: id,
        version: (await record(id)).version,
        values,
      }),
    async queued(client = coordinator) {
      expect(storedState(site.survey)).toEqual(revalidatedState(site.survey));
      const items = await client.call(records.listFindings, { kind: "returned" });
      return items.map(({ record, rule }) => `${record} ${rule}`);
    },
    disputes: async (client = coordinator) =>
      (await client.call(api.listRuleDisputes)).map(
        ({ rule, kind, records }) => `${rule} ${kind} ${records}`,
      ),
  };
}

describe("a returned error", () => {
  test("joins its record with our rule's words and fields, or says that we lack the rule", async () => {
    const { site, errors, queued, record } = await sentDistrict();
    await errors(inError(PUPILS[0]!, "0377"), inError(PUPILS[2]!, ""));
    expect(await queued()).toEqual(["1 state-3", "1 state-77", "3 state-none"]);
    expect(await queued(site.clerk)).toEqual(["1 state-3", "1 state-77"]);
    const [known, lacking] = (await record(1)).findings;
    expect(known).toMatchObject({ kind: "returned", fields: ["grade"], suggestions: [] });
    expect(known!.message).toMatch(
      /^Grade is .*The state rejected this record\. Our rule 3 says: /,
    );
    expect(lacking).toMatchObject({ title: "A rule that we lack", fields: [] });
  });

  test("joins the record that was sent, though its line comes back altered", async () => {
    const { errors, queued } = await sentDistrict();
    await errors(inError(pupil(1, { birthDate: "????????" }), "03"));
    expect(await queued()).toEqual(["1 state-3"]);
  });

  test("goes with a correction, here or at the source, and comes back with an undo", async () => {
    const { coordinator, errors, queued, save } = await sentDistrict();
    await errors(inError(PUPILS[0]!, "03"), inError(PUPILS[1]!, "03"));
    const { change, cleared } = await save(1, { grade: "1" });
    expect(cleared.examples).toContainEqual(expect.objectContaining({ rule: "state-3" }));
    expect(await queued()).toEqual(["2 state-3"]);
    await coordinator.job(records.undoChange, { change });
    expect(await queued()).toEqual(["1 state-3", "2 state-3"]);
    await coordinator.submit("extract", { pupil: PUPILS.with(1, pupil(2, { grade: "1" })) });
    expect(await queued()).toEqual(["1 state-3"]);
  });

  test("changes no count of records, no listing, and nothing that an extract sees", async () => {
    const { coordinator, errors, queued } = await sentDistrict();
    const seen = async () => {
      const [outcome] = await coordinator.submit("extract", { pupil: PUPILS });
      const { counts, trend, schools } = await coordinator.call(getDashboard);
      const listing = { report: "pupil", role: "validation-report", form: "csv" } as const;
      const listed = await (await coordinator.send(downloadReport, listing)).text();
      return { counts, trend, schools, listed, differences: outcome!.differences };
    };
    const before = await seen();
    expect(before.differences).toBeDefined();
    await errors(inError(PUPILS[0]!, "03"), inError(PUPILS[1]!, "31", "F"));
    expect(await seen()).toEqual(before);
    expect(await queued()).toEqual(["1 state-3", "2 state-31"]);
  });

  test("is counted, assigned and fixed in bulk by its rule", async () => {
    const { site, coordinator, errors, queued } = await sentDistrict();
    await errors(...PUPILS.map((each) => inError(each, "0377")));
    const { rules, returned } = await coordinator.call(getDashboard);
    expect([returned, (await site.clerk.call(getDashboard)).returned]).toEqual([6, 4]);
    expect(rules.filter(({ kind }) => kind === "returned")).toMatchObject([
      { rule: "state-3", count: 3, hasFields: true },
      { rule: "state-77", count: 3, hasFields: false },
    ]);
    const { id: user } = await site.administrator.call(createUser, {
      ...{ username: "dana", name: "Dana", password: "a long enough password", role: "clerk" },
      grants: [{ district: "03", schools: null }],
    });
    await coordinator.call(setAssignment, { subject: "pupil:state-77", user });
    expect(await coordinator.call(records.countFindings, { assignee: user })).toMatchObject([
      { rule: "state-77", count: 3 },
    ]);
    const subject = { format: "pupil", rule: "state-3" };
    const { groups } = await coordinator.call(records.groupFindings, subject);
    expect(groups).toMatchObject([{ field: "grade", sent: "2", count: 3 }]);
    await coordinator.job(records.applyBulkFix, {
      ...subject,
      field: "grade",
      sent: "2",
      value: "1",
    });
    expect(await queued()).toEqual([]);
  });

  test("that we raise too is shown once, marked, and goes when ours does", async () => {
    const { coordinator, errors, queued, record, disputes } = await sentDistrict();
    await errors(inError(PUPILS[2]!, "30", "M"));
    const ours = async () => (await record(3)).findings.filter(({ kind }) => kind !== "exception");
    expect(await ours()).toMatchObject([{ rule: "30", kind: "validation", isAlsoReturned: true }]);
    await coordinator.submit("extract", { seat: [seat(1), seat(2), seat(3, { school: "0031" })] });
    expect([await ours(), await queued(), await disputes()]).toEqual([[], [], []]);
  });

  test("that we mended on another record before the answer came is not raised again", async () => {
    const { coordinator, errors, queued, disputes } = await sentDistrict();
    await coordinator.submit("extract", { seat: [seat(1), seat(2), seat(3, { school: "0031" })] });
    await errors(inError(PUPILS[2]!, "30", "M"));
    expect([await queued(), await disputes()]).toEqual([[], []]);
  });

  test("about the transaction waits only for the next transmission, and is no disagreement", async () => {
    const { site, errors, queued, save, disputes } = await sentDistrict();
    await save(1, { grade: "1" });
    await transmit(site);
    await errors(inError(pupil(1, { grade: "1" }), "01", "C"));
    expect([await queued(), await disputes()]).toEqual([["1 state-update"], []]);
    await transmit(site);
    expect(await queued()).toEqual([]);
  });
});

test("an error file's lines are listed masked, those without a record first", async () => {
  const { site, coordinator, errors, files, save } = await sentDistrict();
  const lines = [
    inError(PUPILS[0]!, "0377"),
    inError(PUPILS[1]!, "03"),
    inError(pupil(8), "02"),
    `${pupil(9)} and more`,
  ];
  const { id: file } = await errors(...lines);
  await save(2, { grade: "1" });
  const listed = await coordinator.call(api.listErrorLines, { file });
  expect(listed.map(({ line, outcome }) => `${line} ${outcome}`)).toEqual([
    "3 no-record",
    "4 misfit",
    "1 open",
    "2 changed",
  ]);
  expect(listed[2]!.rules).toEqual([
    { number: "3", title: expect.any(String) },
    { number: "77", title: null },
  ]);
  expect(JSON.stringify(listed)).not.toContain("90000000");
  expect(await coordinator.call(api.listErrorLines, { file, offset: 1, limit: 2 })).toEqual(
    listed.slice(1, 3),
  );
  await expect(site.coordinator.call(api.listErrorLines, { file: files[0]!.id })).rejects.toThrow(
    "is not an error file",
  );
});

describe("a disagreement about a rule", () => {
  const firstGradeOnly = { number: "3", require: 'grade == "1"' };

  test("outlasts the records' correction, counts each once, and ends when the rule is amended", async () => {
    const { site, coordinator, errors, save, disputes, queued, record } = await sentDistrict();
    await errors(
      inError(PUPILS[0]!, "03"),
      inError(PUPILS[2]!, "0377"),
      inError(PUPILS[1]!, "30", "M"),
    );
    await transmit(site);
    await errors(inError(PUPILS[0]!, "03"), inError(PUPILS[2]!, "03"));
    await save(1, { grade: "1" });
    expect(await disputes()).toEqual([
      "3 state-rejects 2",
      "30 state-flags 1",
      "77 state-rejects 1",
    ]);
    expect(await disputes(site.clerk)).toEqual(["3 state-rejects 1", "30 state-flags 1"]);
    const [first, , lacking] = await coordinator.call(api.listRuleDisputes);
    expect(first!.values).toEqual([{ field: "Grade", commonest: [{ value: "2", records: 2 }] }]);
    expect(first!.examples.map(({ record }) => record).sort()).toEqual([1, 3]);
    expect(lacking).toMatchObject({
      isLacking: true,
      remarks: [expect.stringContaining("no such rule")],
    });

    await save(2, { grade: "1" });
    const desk = new RuleDesk(site);
    await desk.putRule("amend-rule", firstGradeOnly, PUPIL_0304);
    await desk.activate();
    expect(await disputes()).not.toContain("3 state-rejects 2");
    expect(await queued()).toEqual([]);
    expect((await record(3)).findings).toMatchObject([
      { rule: "3", kind: "reject", isAlsoReturned: true },
    ]);
  });

  test("can be downloaded with no name, number or birth date in the list", async () => {
    const files = cleanFiles();
    const site = await new StudentSite().fill(files);
    onTestFinished(() => site.remove());
    const { coordinator, installation } = site;
    await coordinator.job(api.transmit, { survey });
    const personal: string[] = [];
    for (const format of [DEMOGRAPHIC, COURSE]) {
      const edition = installation.catalog.edition(format, "2627")!;
      const images = files[format]!.slice(0, 2);
      const lines = edition.rules.flatMap(({ number }) =>
        images.map((image) => writeRaw(image, edition.errorCodes!, number)),
      );
      const { id: upload } = await coordinator.upload("errors.txt", fileOf(lines));
      await coordinator.job(api.readAnswers, { survey, files: [{ upload, format, as: "errors" }] });
      for (const field of edition.fields.filter(
        (each) => each.sensitive || /Name$|Id$|birthDate|address/i.test(each.id),
      ))
        personal.push(
          ...images.flatMap((each) => [readText(each, field), displayValue(each, field)]),
        );
    }

    const disputes = await coordinator.call(api.listRuleDisputes, { survey });
    const lastName = valueOf(DEMOGRAPHIC, files[DEMOGRAPHIC]![0]!, "lastName");
    expect(JSON.stringify(disputes)).toContain(lastName);
    const sheet = { survey, report: "survey", role: "rule-disagreements", form: "csv" } as const;
    const text = await coordinator.text(downloadReport, sheet);
    expect(text.trimEnd().split("\n")).toHaveLength(disputes.length + 1);
    expect(text).toMatch(/: \w+ \(2\)/);
    expect(personal).toEqual(
      expect.arrayContaining([
        lastName,
        valueOf(DEMOGRAPHIC, files[DEMOGRAPHIC]![0]!, "birthDate"),
      ]),
    );
    expect(personal.filter((value) => value.length > 3 && text.includes(value))).toEqual([]);
  });

  test("is found in what the state took, once it has confirmed that it did", async () => {
    const { site, errors, copy, disputes } = await sentDistrict();
    const desk = new RuleDesk(site);
    await desk.putRule("amend-rule", firstGradeOnly, PUPIL_0304);
    await desk.activate();
    expect(await disputes()).toEqual([]);
    await errors(inError(PUPILS[0]!, "03"));
    expect(await disputes()).toEqual(["3 state-takes 2"]);
    await copy(pupil(8, { grade: "7" }), pupil(9, { grade: "1" }));
    expect(await disputes()).toEqual(["3 state-takes 1"]);
  });
});

test("a record says how it stands with the state, and its timeline what passed", async () => {
  const { site, coordinator, files, answer, errors, copy, save, record } = await sentDistrict();
  expect((await record(1)).atState).toMatchObject({ standing: "agree", isAwaited: true });
  await answer("seat", "error-file", [seat(1, { fte: "1000" })]);
  expect((await record(4)).atState).toMatchObject({
    standing: "rejectedByState",
    holds: "nothing",
    fte: { ours: 1000, state: 0 },
  });

  await errors(inError(PUPILS[0]!, "03"));
  await save(1, { grade: "1" });
  const [lost] = await transmit(site);
  await coordinator.job(api.markSentFiles, { files: [lost!.id], fate: "undelivered" });
  await transmit(site);
  await copy(pupil(1, { grade: "1" }), pupil(2, { grade: "1" }));
  await copy(pupil(1, { grade: "1" }), pupil(2, { grade: "1" }), PUPILS[2]!);
  const { timeline, atState } = await record(1);
  expect(atState).toMatchObject({ standing: "agree", isAwaited: false, fields: [] });
  expect(timeline.map(({ event }) => event)).toEqual([
    "held-by-state",
    "sent",
    "not-received",
    "corrected",
    "rejected-by-state",
    "sent",
    "first-sent",
  ]);
  expect(timeline[4]).toMatchObject({
    summary: "Rejected by the state: rule 3",
    file: { line: 1 },
  });
  expect(timeline[5]!.file!.name).toBe(files[0]!.name);
  expect((await record(2)).atState).toMatchObject({
    standing: "differs",
    fields: [{ name: "Grade", before: "1", after: "2" }],
  });
});
