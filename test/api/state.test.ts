import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { deleteRecord, saveRecord } from "@/lib/api/operations/records";
import * as api from "@/lib/api/operations/state";
import { transmit as transmitOn } from "@/lib/cycle/transmitting/transmit";
import { saveRecord as save } from "@/lib/cycle/correcting/edit-online";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import { describeAgreement } from "@/lib/domain/state/state-wording";
import { setMode } from "@/lib/store/installation/mode";
import { stateErrorsOf } from "@/lib/store/state/state-errors";
import { fileOf, linesOf, SURVEY_ID } from "../support/api-client";
import { openSite } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import { giveBack, nameOf, reconciled, transmit } from "../support/two-ends";

const id = (number: number) => `90000000${number}X`;
const pupil = (number: number, values = {}) => small("pupil", { pupilId: id(number), ...values });
/** As the state returns it: with a transaction code, and rule numbers in the last eight positions. */
const inError = (image: string, code: string, rules: string) =>
  `${image.slice(0, 7)}${code}${image.slice(8, 42)}${rules.padEnd(8)}`;

/** Pupils 1, 2 and 3, who have those ids, have gone in an initial file. */
async function sentDistrict() {
  const site = await openSite(SMALL_CATALOG);
  setMode(site.installation, "district");
  await site.coordinator.submit("extract", {
    pupil: [pupil(1), pupil(2), pupil(3), pupil(4, { grade: "7" })],
  });
  const [first] = await transmit(site);
  return {
    site,
    first: first!,
    errors: (...lines: string[]) =>
      giveBack(site, nameOf(site, "pupil", "error-file"), fileOf(lines)),
    copy: (...lines: string[]) =>
      giveBack(site, nameOf(site, "pupil", "submitted"), fileOf(lines), "held"),
    next: async () => (await transmit(site)).flatMap(({ content }) => linesOf(content.toString())),
    headline: async () => describeAgreement(await site.coordinator.call(api.getReconciliation)),
  };
}

test("the first file is the accepted records, and can be fetched again byte for byte", async () => {
  const { site, first, next, headline } = await sentDistrict();
  expect(first.content).toEqual(fileOf(await site.coordinator.stored("pupil")));
  expect(first).toMatchObject({ kind: "initial", lines: 3, name: "DPS03.GQ.F91001.Y03042" });
  expect(first.sha256).toBe(createHash("sha256").update(first.content).digest("hex"));
  expect(await next()).toEqual([]);
  expect(await headline()).toBe(
    "Every accepted record has been sent. The state has yet to answer on Pupil.",
  );
  await site.clerk.call(deleteRecord, { record: 1, version: 1 });
  expect(await site.coordinator.bytes(api.downloadSentFile, { file: first.id })).toEqual(
    first.content,
  );
});

test("a later file is the smallest batch, in which a changed key is a delete and an add", async () => {
  const { site, next } = await sentDistrict();
  const change = (record: number, version: number, values: object) =>
    site.coordinator.call(saveRecord, { record, version, values });
  await change(1, 1, { pupilId: id(9) });
  await change(2, 1, { grade: "2" });
  await change(3, 1, { grade: "2" });
  await change(3, 2, { grade: "1" });
  const counts = { agree: 1, notSent: 1, differs: 1, onlyAtState: 1, rejectedByState: 0 };
  expect(await reconciled(site, "pupil")).toMatchObject(counts);
  expect(await next()).toEqual([
    pupil(1, { transaction: "D" }),
    pupil(2, { grade: "2", transaction: "C" }),
    pupil(9),
  ]);
});

test("a save made while a file is being written waits for the next one", async () => {
  const { site, next } = await sentDistrict();
  await site.coordinator.call(saveRecord, { record: 1, version: 1, values: { grade: "2" } });
  const author = { id: "clerk", name: "A clerk" };
  const saves: Promise<unknown>[] = [];
  const onProgress = () =>
    saves.push(
      changeSurvey(site.survey, { author, method: "online", summary: "" }, (writer) =>
        save(writer, { record: 1, version: 2 }, { values: { grade: "1" } }, null),
      ),
    );
  const worker = site.installation.connect(SURVEY_ID);
  await transmitOn(worker, undefined, { author, onProgress }).finally(() => worker.close());
  expect(await Promise.all(saves)).toHaveLength(1);
  expect(await next()).toEqual([pupil(1, { transaction: "C" })]);
});

describe("an error file", () => {
  test("gives its rule numbers however they are padded, and its records go again as adds", async () => {
    const { site, errors, next } = await sentDistrict();
    await errors(inError(pupil(1), "A", "03 4124A"), inError(pupil(2), "A", "5 000000"));
    const rules = stateErrorsOf(site.survey, "pupil").map((each) => [each.record, ...each.rules]);
    expect(rules).toEqual([
      [1, "3", "4", "12", "4A"],
      [2, "5"],
    ]);
    expect(await reconciled(site, "pupil")).toMatchObject({
      agree: 1,
      rejectedByState: 2,
      notSent: 0,
    });
    expect(await next()).toEqual([pupil(1), pupil(2)]);
    expect(await reconciled(site, "pupil")).toMatchObject({ agree: 3, proof: "unanswered" });
  });

  test("leaves a duplicate, and a record that only broke a validation, at the state", async () => {
    const { errors, next } = await sentDistrict();
    await errors(inError(pupil(1), "X", "09"), inError(pupil(2), "M", "30"));
    expect(await next()).toEqual([]);
  });

  test("that refuses an add as already stored, or a change as not stored, turns it into the other", async () => {
    const { site, errors, next } = await sentDistrict();
    await site.coordinator.submit("extract", {
      pupil: [pupil(1, { grade: "2" }), pupil(2), pupil(3), pupil(5)],
    });
    const [change, add] = await next();
    await errors(inError(change!, "C", "01"), inError(add!, "X", "01"));
    expect(await next()).toEqual([pupil(5, { transaction: "C" }), pupil(1, { grade: "2" })]);
  });

  test("keeps a line that matches no record, or does not fit the layout", async () => {
    const { site, errors } = await sentDistrict();
    const receipt = await errors(inError(pupil(8), "A", "02"), `${pupil(1)} and more`);
    expect(receipt).toMatchObject({ lines: 2, unmatched: 2 });
    expect(await reconciled(site, "pupil")).toMatchObject({ agree: 3, onlyAtState: 0 });
  });

  test("answers one transmission, so two need two", async () => {
    const { site, errors, next, headline } = await sentDistrict();
    await site.clerk.call(deleteRecord, { record: 1, version: 1 });
    await next();
    await errors();
    expect(await headline()).toContain("The state has yet to answer on Pupil.");
    await errors();
    expect(await headline()).toBe("The state holds exactly what you hold.");
    await expect(errors()).rejects.toThrow("was already read");
  });

  test("with no lines is the state's word that it holds what was sent", async () => {
    const { errors, headline } = await sentDistrict();
    await errors();
    expect(await headline()).toBe("The state holds exactly what you hold.");
  });
});

test("the state's copy overrules what was sent", async () => {
  const { site, copy, next } = await sentDistrict();
  await copy(pupil(7), pupil(2, { grade: "2" }), pupil(1));
  const counts = { agree: 1, differs: 1, notSent: 1, onlyAtState: 1, proof: "copy" };
  expect(await reconciled(site, "pupil")).toMatchObject(counts);
  expect(await next()).toEqual([
    pupil(7, { transaction: "D" }),
    pupil(2, { transaction: "C" }),
    pupil(3),
  ]);
});

test("a first file that the state held goes again as an initial file, and its errors stand", async () => {
  const { site, first, errors } = await sentDistrict();
  await errors(inError(pupil(1), "A", "03"));
  await site.coordinator.job(api.markSentFiles, { files: [first.id], fate: "not-loaded" });
  expect(await reconciled(site, "pupil")).toMatchObject({
    agree: 0,
    notSent: 2,
    rejectedByState: 1,
  });
  expect(await transmit(site)).toMatchObject([{ kind: "initial", lines: 3 }]);
});

test.each([
  ["DPS05.GQ.F91003.Y03042", pupil(1), "DPS05.GQ.F91003.Y03042 is for district 05"],
  [
    "DPS03.GQ.F91003.Y03043",
    pupil(1),
    "DPS03.GQ.F91003.Y03043 is for district 03, 2003-04 survey 3",
  ],
  ["DPS03.GQ.F91003.Y03042", pupil(1, { district: "05" }), "its records are for district 05"],
  ["DPS03.GQ.F91002.Y03042", pupil(1), "is a report for people to read"],
  ["DPS03.GQ.F91001.Y03042", pupil(1), "Say whether it holds errors"],
  ["DPS03.GQ.F91003.Y03042", inError(pupil(2), "A", "03"), "Y03042 was already read"],
])("%s is refused by name: %#", async (name, line, message) => {
  const { site, errors } = await sentDistrict();
  await errors(inError(pupil(2), "A", "03"));
  await expect(giveBack(site, name, fileOf([line]))).rejects.toThrow(message);
  expect(await site.coordinator.call(api.listStateFiles)).toHaveLength(2);
});
