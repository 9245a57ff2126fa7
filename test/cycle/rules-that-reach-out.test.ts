import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { importReferenceFile } from "@/lib/api/operations/reference";
import { getRecord, searchRecords } from "@/lib/api/operations/records";
import { requestReports } from "@/lib/api/operations/reports";
import { declareNothingToReport, submitFiles } from "@/lib/api/operations/submissions";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { buildImage, findElement } from "@/lib/engine/records/record-image";
import { reachesOut } from "@/lib/engine/rules/other-surveys";
import { recordSheet } from "@/lib/reports/record-sheet";
import { Site } from "../support/site";

// Each built-in rule that reads another district or survey, with two students who are alike here.
// What is sent elsewhere makes one of them break the rule, and lets the other meet it.

type Values = Record<string, string>;
/** One student's records, by survey and format. */
type Records = Record<string, Record<string, Values>>;
interface Case {
  survey: string;
  format: string;
  rule: string;
  here: Record<string, Values>;
  breaks: Records;
  meets: Records;
}

const YEAR = "2627";
const [OCTOBER, FEBRUARY, YEAR_END] = ["03-2627-2", "03-2627-3", "03-2627-5"];
const [HOME, HOME_AT_YEAR_END] = ["04-2627-2", "04-2627-5"];
const ATTENDANCE = "prior-school-status";
const BUS = "student-transportation";
const COURSE = "student-course";
const END_OF_YEAR = "student-end-of-year";
const ESE = "exceptional-student";
const FUNDING = "student-additional-funding";
const LEARNER = "english-language-learners";
const STUDENT = "student-demographic";
const [AICE, IB, AP, PLAIN] = ["1202360", "0114860", "0708400", "1206310"];
const DIRECTORY = `COURSE_NUMBER,ADVANCED_PROGRAM\n${AICE},AICE\n${IB},IB\n${AP},AP\n${PLAIN},\n`;
const ADULT = {
  grade: "30",
  school: "9997",
  graduationOption: "Z",
  residentStatus: "4",
  languageSurveyDate: "00000000",
  migrantTerm: "X",
  arrivalDate: "08012026",
};
const GUEST = { enrollmentDistrict: "04" };

function guest(
  [format, rule]: string[],
  values: Values,
  { breaks, meets }: Record<"breaks" | "meets", Record<string, Values>>,
): Case {
  const here = { [format]: { ...GUEST, ...values } };
  return {
    survey: OCTOBER,
    format,
    rule,
    here,
    breaks: { [HOME]: breaks },
    meets: { [HOME]: meets },
  };
}

/** These bind only if the home district's End of Year record says that the student was served. */
function learner(rule: string, ellStatus: string, faulty?: Values): Case {
  const here = {
    [STUDENT]: { ...GUEST, ellStatus, usSchoolDate: "08102016", nativeLanguage: "SP" },
    ...(faulty && { [LEARNER]: { ...GUEST, tier: "Z", ...faulty } }),
  };
  const breaks = { [HOME_AT_YEAR_END]: { [END_OF_YEAR]: {} } };
  return { survey: YEAR_END, format: STUDENT, rule, here, breaks, meets: {} };
}

function earned(rule: string, values: Values, survey: string, course: Values): Case {
  return {
    survey: YEAR_END,
    format: FUNDING,
    rule,
    here: { [FUNDING]: { apTests: "000", ...values } },
    breaks: { [survey]: { [COURSE]: { course: PLAIN } } },
    meets: { [survey]: { [COURSE]: course } },
  };
}

const CASES = [
  guest([COURSE, "69"], { program: "113" }, { breaks: {}, meets: { [ESE]: {} } }),
  guest(
    [COURSE, "73"],
    {},
    {
      breaks: {},
      meets: { [ATTENDANCE]: {} },
    },
  ),
  guest(
    [STUDENT, "57"],
    { graduationOption: "4" },
    {
      breaks: { [ATTENDANCE]: {} },
      meets: { [ATTENDANCE]: {}, [ESE]: {} },
    },
  ),
  guest([STUDENT, "5C"], {}, { breaks: { [ESE]: { exceptionality: "M" } }, meets: { [ESE]: {} } }),
  guest(
    [STUDENT, "60"],
    {},
    { breaks: { [STUDENT]: { lastName: "Zed" } }, meets: { [STUDENT]: {} } },
  ),
  guest([BUS, "50"], {}, { breaks: {}, meets: { [STUDENT]: {} } }),
  guest([BUS, "51"], { membership: "L" }, { breaks: {}, meets: { [ESE]: {} } }),
  guest(
    [BUS, "52"],
    {},
    {
      breaks: { [STUDENT]: ADULT },
      meets: { [STUDENT]: {} },
    },
  ),
  guest(
    [BUS, "53"],
    { membership: "G", hazardousWalking: "111111" },
    {
      breaks: { [STUDENT]: {} },
      meets: { [STUDENT]: { grade: "06", graduationOption: "Z" } },
    },
  ),
  learner("52", "LF", { exitBasis: "Z" }),
  learner("53", "LY"),
  learner("56", "LF", { exitDate: "00000000" }),
  learner("5A", "LY", { classificationDate: "00000000" }),
  earned("60", { aiceScores: "016" }, OCTOBER, { course: AICE }),
  earned("61", { ibScores: "016" }, FEBRUARY, { course: IB }),
  earned("62", { apTests: "016" }, OCTOBER, { course: AP }),
  earned("64", { associateDegree: "030" }, FEBRUARY, {
    dualEnrollment: "A",
    school: "C901",
    course: "ENC1101",
  }),
].map((each, index) => ({
  ...each,
  breaker: `FL9000000${100 + index}01`,
  meeter: `FL9000000${100 + index}02`,
}));

/** It forbids a Basis of Entry of Z, which the edit rejects, so no stored record can break it. */
const UNBREAKABLE = `${STUDENT} 5B`;

const catalog = builtInCatalog();
const site = new Site();
const { administrator } = site;

function imageOf(key: string, format: string, values: Values) {
  const { edition, base } = catalog.pack(format, YEAR)!;
  const [district, year, survey] = key.split("-");
  const place = Object.entries({
    district,
    year,
    survey,
    enrollmentDistrict: district,
    instructionDistrict: district,
    priorDistrict: district,
    residenceCounty: values.enrollmentDistrict ?? district,
  }).filter(([id]) => findElement(edition, id));
  return buildImage(edition, { ...base.record, ...Object.fromEntries(place), ...values });
}

/** As spreadsheets, so that the rules on provisional positions run too. */
async function send(survey: string) {
  const images: Record<string, string[]> = {};
  for (const { breaker, meeter, breaks, meets, here, survey: own } of CASES) {
    for (const [fleid, elsewhere] of [
      [breaker, breaks],
      [meeter, meets],
    ] as const) {
      for (const [format, values] of Object.entries({ ...elsewhere, [own]: here }[survey] ?? {}))
        (images[format] ??= []).push(imageOf(survey, format, { ...values, fleid }));
    }
  }
  const files = [];
  for (const [format, lines] of Object.entries(images)) {
    const sheet = [...recordSheet(catalog.edition(format, YEAR)!, lines)].join("");
    files.push({ format, upload: (await administrator.upload(`${format}.csv`, sheet)).id });
  }
  await administrator.job(submitFiles, { survey, type: "initial", files, loadDespiteErrors: true });
  const findings = await administrator.findings({ survey });
  expect(findings.filter(({ kind }) => kind === "reject").map(({ message }) => message)).toEqual(
    [],
  );
}

async function rulesBroken(survey: string, format: string, fleid: string) {
  const { records } = await administrator.call(searchRecords, { survey, format, text: fleid });
  const { findings } = await administrator.call(getRecord, { survey, record: records[0].id });
  return findings.map(({ rule }) => rule);
}

beforeAll(async () => {
  site.now = new Date("2027-07-15T14:00:00Z");
  const { id } = await administrator.upload("directory.csv", DIRECTORY);
  await administrator.call(importReferenceFile, {
    table: "course-directory",
    year: YEAR,
    upload: id,
  });
  for (const [survey, month] of [
    ["2", "2026-10"],
    ["3", "2027-02"],
    ["5", "2027-06"],
  ]) {
    await site.schedule({
      year: YEAR,
      survey,
      surveyWeekStart: `${month}-12`,
      surveyWeekEnd: `${month}-16`,
      dueDate: `${month}-23`,
      cycleStart: `${month}-19`,
      cycleEnd: "2027-08-31",
      finalAmendment: null,
    });
  }
  await send(YEAR_END);
  await send(OCTOBER);
  // A rule waits for a format here too, since for a local student this is where it looks.
  for (const [survey, format] of [
    [OCTOBER, ESE],
    [OCTOBER, ATTENDANCE],
    [YEAR_END, END_OF_YEAR],
  ])
    await administrator.job(declareNothingToReport, { survey, format });
});
afterAll(() => site.remove());

describe("while the other survey is not held", () => {
  test.each(CASES)("$format $rule is not raised", async ({ survey, format, rule, breaker }) => {
    expect(await rulesBroken(survey, format, breaker)).not.toContain(rule);
  });
});

describe("once it is, and a report has been requested", () => {
  beforeAll(async () => {
    for (const survey of [FEBRUARY, HOME, HOME_AT_YEAR_END]) await send(survey);
    for (const survey of [OCTOBER, YEAR_END])
      await administrator.job(requestReports, { survey, type: "validate" });
  });

  test.each(CASES)(
    "$format $rule follows it",
    async ({ survey, format, rule, breaker, meeter }) => {
      expect(await rulesBroken(survey, format, breaker)).toContain(rule);
      expect(await rulesBroken(survey, format, meeter)).not.toContain(rule);
    },
  );

  test("there is a case for every built-in rule that reaches out", () => {
    const reaching = [OCTOBER, YEAR_END].flatMap((key) => {
      const rules = site.installation.survey(parseSurveyKey(key)!).rules();
      return catalog.formatIds().flatMap((format) => {
        if (!catalog.edition(format, YEAR)) return [];
        const { edition, compiled } = rules.of(format);
        return compiled
          .filter(({ relations }) =>
            relations.some((name) => reachesOut(edition.relations[name] ?? {})),
          )
          .map(({ rule }) => `${format} ${rule.number}`);
      });
    });
    expect(new Set(reaching)).toEqual(
      new Set([...CASES.map(({ format, rule }) => `${format} ${rule}`), UNBREAKABLE]),
    );
  });
});
