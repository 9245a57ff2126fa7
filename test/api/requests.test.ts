import { expect, test } from "vitest";
import { failureFrom } from "@/lib/api/client";
import { listFindings, searchRecords } from "@/lib/api/operations/records";
import { getDataSet } from "@/lib/api/operations/reports";
import { getDashboard } from "@/lib/api/operations/surveys";
import { OPERATIONS } from "../support/api-cases";
import { ORIGIN } from "../support/api-client";
import { openSite } from "../support/site";

test("the OpenAPI document needs no sign-in, and describes every operation", async () => {
  const site = await openSite();
  const response = await site.respond(new Request(`${ORIGIN}/api/v1/openapi.json`));
  const { openapi, paths } = await response.json();
  expect(openapi).toBe("3.1.0");

  const ids = Object.values(OPERATIONS).map(({ path, method }) => {
    const { operationId, parameters } = paths[path][method.toLowerCase()];
    const inPath = parameters.filter((each) => each.in === "path").map(({ name }) => `{${name}}`);
    expect(inPath.sort(), path).toEqual((path.match(/\{\w+\}/g) ?? []).sort());
    return operationId;
  });
  expect(new Set(ids).size).toBe(ids.length);
  const { requestBody } = paths["/surveys/{survey}/submissions"].post;
  expect(requestBody.content["application/json"].schema.required).toEqual(["type", "files"]);
  expect(requestBody.required).toBe(true);
  expect(JSON.stringify(paths)).not.toContain("#/$defs");
});

test.each([
  ["an unknown survey", getDashboard, { survey: "3-04" }, undefined, 404, "as in 03-0304-2"],
  [
    "a name that is no data set's",
    getDataSet,
    { name: "my file" },
    undefined,
    400,
    '\\"my file\\" is not',
  ],
  ["a number out of range", listFindings, { limit: 0 }, undefined, 400, "limit"],
  ["an unknown format", searchRecords, { format: "staff", sex: "F" }, undefined, 404, "no format"],
  ["a body that is not JSON", searchRecords, {}, "{", 400, "must be a JSON object"],
  ["a body that is too long", searchRecords, {}, " ".repeat(2 ** 20 + 1), 413, "over 1 MB"],
])("%s is refused by its cause", async (_, operation, input, body, status, cause) => {
  const { coordinator } = await openSite();
  const response = await coordinator.send(operation, input, body === undefined ? {} : { body });
  expect([response.status, await response.text()]).toEqual([
    status,
    expect.stringContaining(cause),
  ]);
});

test.each([
  [listFindings, { kind: "worst" }, "kind: Use reject, duplicate,"],
  [listFindings, { limit: "many" }, "limit: Give a number."],
  [listFindings, { limit: 0 }, "limit: Use at least 1."],
  [searchRecords, { text: "a".repeat(999) }, /text: Use at most \d+ characters\./],
  [searchRecords, { text: 7 }, "text: Give a text."],
  [searchRecords, { birthDate: "02/02/1959" }, "birthDate: Write it as a date."],
])(
  "input of the wrong kind is told what would be right (%#)",
  async (operation, input, message) => {
    const { coordinator } = await openSite();
    await expect(coordinator.call(operation, input)).rejects.toThrow(message);
  },
);

test("a person is told of a fault in words, and a program by its path", async () => {
  const { coordinator } = await openSite();
  const response = await coordinator.send(searchRecords, { birthDate: "soon" });
  expect(failureFrom(response.status, await response.text())).toMatchObject({
    message: "Birth date: Write it as a date.",
    failure: { faults: [{ path: ["birthDate"], message: "Write it as a date." }] },
  });
});

test("looking at a survey that was never sent creates nothing", async () => {
  const { coordinator, installation } = await openSite();
  expect(await coordinator.call(getDashboard)).toMatchObject({
    formats: [],
    cycle: { phase: "open" },
  });
  expect(await coordinator.stored("staff-payroll")).toEqual([]);
  expect(installation.surveyIds()).toEqual([]);
});
