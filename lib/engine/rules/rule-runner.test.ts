import fc from "fast-check";
import { expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { sampleStaffSurvey } from "@/lib/sample/staff-survey";
import { sampleStudentSurvey } from "@/lib/sample/student/student-survey";
import { MemoryRecords } from "../records/memory-records";

const catalog = builtInCatalog();
const options = { seed: 3, district: "03", schools: 5, mistakeRate: 0.3 };
const samples = [
  sampleStaffSurvey({ ...options, survey: "2", staff: 60 }, catalog),
  sampleStudentSurvey({ ...options, students: 60 }, catalog),
];

const slip = fc.record({ position: fc.nat(400), character: fc.constantFrom(..."019AZNÑŁ ") });
const step = fc.record({
  record: fc.option(fc.nat()),
  slip: fc.option(slip),
  update: fc.boolean(),
  stored: fc.boolean(),
  isAlone: fc.boolean(),
});

test.each(samples.flatMap((sample) => sample.files.map((file) => ({ ...file, sample }))))(
  "what $format finds on a record does not depend on the records before it",
  ({ format, images, sample }) => {
    const survey = new SurveyRules(catalog, {
      ...sample.survey,
      today: 20261221,
      calendar: {},
      submitted: new Set(sample.files.map((file) => file.format)),
      supplied: () => undefined,
    });
    const everyone = new MemoryRecords();
    for (const file of sample.files) {
      for (const image of file.images) everyone.add(survey.edition(file.format), image);
    }
    const rules = survey.of(format, { trustsProvisional: true });

    const agreesWithEachRule = (steps) => {
      let image = images[0] ?? " ".repeat(rules.edition.length);
      for (const { record, slip, isAlone, ...transaction } of steps) {
        if (record !== null) image = images[record % images.length] ?? image;
        if (slip) {
          const at = slip.position % image.length;
          image = image.slice(0, at) + slip.character + image.slice(at + 1);
        }
        const source = isAlone ? new MemoryRecords() : everyone;
        const found = [...rules.edit(image, source, transaction), ...rules.validate(image, source)];
        const broken = rules.compiled.filter(({ rule, holds }) => {
          const frame = rules.frameOf(
            image,
            source,
            rule.kind === "reject" ? transaction : undefined,
          );
          return rule.kind !== "aggregate" && holds(frame) === false;
        });
        expect(found.map(({ rule }) => rule)).toEqual(broken.map(({ rule }) => rule.number));
      }
    };
    fc.assert(fc.property(fc.array(step, { minLength: 60, maxLength: 60 }), agreesWithEachRule), {
      seed: 8,
      numRuns: 8,
    });
  },
);
