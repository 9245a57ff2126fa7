import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { expect, test } from "vitest";
import { topicsChanged } from "@/lib/api/operation";
import { postMessage } from "@/lib/api/operations/administration";
import { getRecord, saveRecord } from "@/lib/api/operations/records";
import { getEdition, importReferenceFile } from "@/lib/api/operations/reference";
import { getSurveyRules } from "@/lib/api/operations/rules";
import { submitFiles } from "@/lib/api/operations/submissions";
import { getActivity, getDashboard, listSurveys } from "@/lib/api/operations/surveys";
import { queryKeyOf, refresh } from "./refresh";

const survey = "03-2627-2";
const KEYS = {
  mine: queryKeyOf(getRecord, { survey, record: 1 }),
  theirs: queryKeyOf(getRecord, { survey, record: 2 }),
  dashboard: queryKeyOf(getDashboard, { survey }),
  elsewhere: queryKeyOf(getDashboard, { survey: "03-2627-3" }),
  rules: queryKeyOf(getSurveyRules, { survey }),
  activity: queryKeyOf(getActivity, { survey }),
  surveys: queryKeyOf(listSurveys, {}),
  edition: queryKeyOf(getEdition, { format: "staff-payroll", year: "2627" }),
};

test.each([
  ["another's save", { survey, topics: ["record", "findings"], records: [2] }, "theirs dashboard"],
  ["a bulk fix", { survey, topics: ["record", "findings"] }, "mine theirs dashboard"],
  ["one's own save", { survey, topics: topicsChanged(saveRecord) }, "activity"],
  [
    "a file",
    { survey, topics: topicsChanged(submitFiles) },
    "mine theirs dashboard rules activity surveys",
  ],
  ["a message", { topics: topicsChanged(postMessage) }, "surveys"],
  ["a reference file", { topics: topicsChanged(importReferenceFile) }, Object.keys(KEYS).join(" ")],
])("%s makes stale only what it touched", async (_, change, expected) => {
  const client = new QueryClient();
  for (const key of Object.values(KEYS)) client.setQueryData(key, {});
  await refresh(client, change);
  const stale = Object.keys(KEYS).filter((name) => client.getQueryState(KEYS[name]).isInvalidated);
  expect(stale.join(" ")).toBe(expected);
});

test("a first answer that was on its way during the change is fetched again", async () => {
  const client = new QueryClient();
  let version = 1;
  const queryFn = () => Promise.resolve(version);
  const stop = new QueryObserver(client, { queryKey: KEYS.mine, queryFn }).subscribe(() => {});
  version = 2;
  await refresh(client, { topics: ["record"] });
  stop();
  expect(client.getQueryData(KEYS.mine)).toBe(2);
});

test("a record that follows any save is stale though it is not named", async () => {
  const client = new QueryClient();
  client.setQueryData(KEYS.mine, { followsAnySave: true });
  await refresh(client, { survey, topics: ["record"], records: [2] });
  expect(client.getQueryState(KEYS.mine).isInvalidated).toBe(true);
});
