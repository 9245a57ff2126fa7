import { expect, onTestFinished, test } from "vitest";
import { getFteAtRisk } from "@/lib/api/operations/fte";
import { listApprovals } from "@/lib/store/installation/approvals";
import { recountedFte, storedFte } from "../support/fte-state";
import { revalidatedState, storedState } from "../support/revalidation";
import { openSite, type Site } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import {
  changed,
  cleanFiles,
  COURSE,
  DEMOGRAPHIC,
  STUDENTS,
  StudentSite,
  survey,
  TEACHER,
  valueOf,
  type Files,
} from "../support/student-site";

const LEARNERS = "english-language-learners";
const CHANGE = { transaction: "C" };
const CLEAN = cleanFiles();
const ALL_FTE = STUDENTS * 5000;

const approvalsOf = ({ installation }: Site) =>
  listApprovals(installation).map(({ status }) => status);

async function closedWith(files: Files) {
  const site = new StudentSite();
  onTestFinished(() => site.remove());
  await (await site.fill(files)).close();
  const fundable = async () => (await site.coordinator.call(getFteAtRisk, { survey })).fundable.fte;
  return { site, fundable };
}

test("a learner's code and the record that it calls for restore the FTE together", async () => {
  const esol = CLEAN[COURSE].find((image) => valueOf(COURSE, image, "program") === "130")!;
  const isTheirs = (image: string) => image.includes(valueOf(COURSE, esol, "fleid"));
  const [student, learner] = [DEMOGRAPHIC, LEARNERS].map((format) => CLEAN[format].find(isTheirs)!);
  const { site, fundable } = await closedWith({
    ...CLEAN,
    [DEMOGRAPHIC]: CLEAN[DEMOGRAPHIC].map((image) =>
      isTheirs(image) ? changed(DEMOGRAPHIC, image, { ellStatus: "ZZ" }) : image,
    ),
    [LEARNERS]: CLEAN[LEARNERS].filter((image) => image !== learner),
  });
  expect(await site.coordinator.brokenRules({ survey })).toContain(`${COURSE} 72`);
  expect(await fundable()).toBeLessThan(ALL_FTE);

  const recoded = { [DEMOGRAPHIC]: [changed(DEMOGRAPHIC, student, CHANGE)] };
  expect(await site.lateBatches(recoded)).toMatchObject([{ rules: [{ rule: "53" }] }]);
  expect(await site.lateBatches({ [LEARNERS]: [learner], ...recoded })).toMatchObject([
    { totals: { added: 1, rejected: 0, nonFatal: 0 } },
    { totals: { changed: 1, rejected: 0, nonFatal: 0 } },
  ]);
  expect(await fundable()).toBe(ALL_FTE);
  expect(await site.coordinator.brokenRules({ survey })).toEqual([]);
  expect(approvalsOf(site)).toEqual(["used", "used"]);
});

test("a missing teacher and the corrected course restore the FTE together", async () => {
  const classOf = (format: string, image: string) =>
    ["school", "course", "section", "period", "term"]
      .map((id) => valueOf(format, image, id))
      .join();
  const inClassOf = (teacher: string) =>
    CLEAN[COURSE].filter((image) => classOf(COURSE, image) === classOf(TEACHER, teacher));
  const teacher = CLEAN[TEACHER].find((each) => inClassOf(each).length === 1)!;
  const [course] = inClassOf(teacher);
  const mistaken = changed(COURSE, course, { section: "WRONG" });
  const { site, fundable } = await closedWith({
    ...CLEAN,
    [COURSE]: CLEAN[COURSE].map((image) => (image === course ? mistaken : image)),
    [TEACHER]: CLEAN[TEACHER].filter((image) => image !== teacher),
  });
  expect(await fundable()).toBeLessThan(ALL_FTE);

  expect(
    await site.lateBatches({
      [COURSE]: [changed(COURSE, mistaken, { transaction: "D" }), course],
      [TEACHER]: [teacher],
    }),
  ).toMatchObject([{ totals: { deleted: 1, added: 1 } }, { totals: { added: 1 } }]);
  expect(await fundable()).toBe(ALL_FTE);
  expect(await site.coordinator.brokenRules({ survey })).toEqual([]);
});

async function closedSchool() {
  const site = await openSite(SMALL_CATALOG);
  await site.coordinator.load({
    pupil: [small("pupil")],
    seat: [small("seat")],
    lesson: [small("lesson")],
  });
  await site.turnCycle("close");
  const send = async (files: Files) => {
    for (const format of Object.keys(files)) await site.approve("late-batch", format);
    const outcomes = await site.coordinator.submit("batch", files);
    expect(storedState(site.survey)).toEqual(revalidatedState(site.survey));
    expect(storedFte(site.survey)).toEqual(recountedFte(site.survey));
    return outcomes.map(({ totals, rules }) => [totals.accepted, ...rules.map(({ rule }) => rule)]);
  };
  return { site, send };
}

const READER = { pupilId: "900000002X", course: "R" };
const newcomer = (pupil = {}) => ({
  pupil: [small("pupil", { pupilId: READER.pupilId, ...pupil })],
  seat: [small("seat", READER)],
  lesson: [small("lesson", { course: "R" })],
});

test("records of three formats that each need another are taken together", async () => {
  const { send } = await closedSchool();
  expect(await send(newcomer())).toEqual([[1], [1], [1]]);
});

test("a refused record takes with it those that needed it, and no others", async () => {
  const { site, send } = await closedSchool();
  const files = newcomer({ grade: "7" });
  files.seat.push(small("seat", { fte: "2500", ...CHANGE }));
  expect(await send(files)).toEqual([
    [0, "3"],
    [1, "30"],
    [0, "30"],
  ]);
  expect(await site.coordinator.stored("seat")).toEqual([small("seat", { fte: "2500" })]);
});

test("a sound update is not refused for the harm that a refused one would have done it", async () => {
  const { send } = await closedSchool();
  expect(
    await send({
      pupil: [small("pupil", { school: "0099", ...CHANGE })],
      seat: [small("seat", { fte: "2500", ...CHANGE })],
    }),
  ).toEqual([[0, "31"], [1]]);
});

test("an update refused for a nulling validation nulls nothing that is stored", async () => {
  const { site, send } = await closedSchool();
  await send({ seat: [small("seat", { fte: "2500", ...CHANGE })] });
  const before = storedFte(site.survey);
  expect(await send({ seat: [small("seat", { school: "0031", ...CHANGE })] })).toEqual([
    [0, "30", "31"],
  ]);
  expect(storedFte(site.survey)).toEqual(before);
});

test("an approval is used only by a batch that changes something", async () => {
  const { site, send } = await closedSchool();
  for (const lines of [[], [""]])
    await expect(send({ seat: lines })).rejects.toThrow(/has no records|is empty/);
  expect(await send({ seat: [small("seat")] })).toEqual([[0, "1"]]);
  expect(approvalsOf(site)).toEqual(["approved"]);

  await site.coordinator.submit("batch", { seat: [small("seat", CHANGE)] });
  expect(approvalsOf(site)).toEqual(["used"]);
});
