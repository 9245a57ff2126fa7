import { expect, test } from "vitest";
import { openSite } from "../support/site";

test("a kept statement gives whole rows, whatever its last caller asked of it", async () => {
  const { installation } = await openSite();
  const survey = installation.writableSurvey({ district: "03", year: "0304", survey: "2" });
  const statement = () => survey.statement("select 7 as seq");
  expect(statement().pluck().get()).toBe(7);
  expect(statement().get()).toEqual({ seq: 7 });
  expect(statement().raw().get()).toEqual([7]);
  expect(statement().get()).toEqual({ seq: 7 });
});
