import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fileOf, linesOf } from "../support/api-client";
import { runCommand } from "../support/run-command";
import { folderWith } from "../support/scratch-files";
import { fetchOnce, startServer } from "../support/server-process";
import { SCHOOL_FILE } from "../support/site";
import { demographic, payroll, people, ssn } from "../support/staff-images";

// One cycle from start to finish: each test begins where the one before it ended.

const dataSet = (number: string) => `DPS03.GU.F${number}.Y03042`;
const DEMOGRAPHIC = dataSet("61025");
const PAYROLL = dataSet("61028");
const ERROR_FILE = dataSet("61162");
const PAYROLL_VALIDATIONS = dataSet("61401");
const PERIOD = "--year 0304 --survey 2";

const REJECTED = demographic(7, { gender: "X" });
const folder = folderWith({
  "schools.csv": SCHOOL_FILE,
  [DEMOGRAPHIC]: fileOf([REJECTED, ...people(1, 6, demographic).reverse()]),
  [PAYROLL]: fileOf([...people(1, 7, payroll), payroll(8, { school: "0031" })]),
  "DPS20.GU.F61025.Y03042": fileOf([demographic(1, { district: "20" })]),
  [dataSet("61026")]: "",
});

let server: Awaited<ReturnType<typeof startServer>>;
let token = "";

function run(line: string, key = token) {
  return runCommand(line.split(" "), folder, {
    EDITCYCLE_URL: server?.url ?? "",
    EDITCYCLE_TOKEN: key,
  });
}

/** The output of a command that must succeed. */
function output(line: string) {
  const result = run(line);
  expect(result, line).toMatchObject({ status: 0, stderr: "" });
  return result.stdout;
}

function refusal(cause: string) {
  return { status: 2, stdout: "", stderr: expect.stringContaining(cause) };
}

function sendBatch(images: string[]) {
  writeFileSync(path.join(folder, `${DEMOGRAPHIC}.batch`), fileOf(images));
  return run(`submit ${DEMOGRAPHIC}.batch --type batch --json`);
}

beforeAll(async () => {
  output("admin schools schools.csv --data data");
  server = await startServer(path.join(folder, "data"));
});
afterAll(() => server?.stop());

describe("during the cycle", () => {
  test("the server is on the loopback address, healthy, and alone on its folder", async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await (await fetchOnce(`${server.url}/api/health`)).json()).toMatchObject({
      status: "ready",
      web: true,
      worker: true,
    });
    expect(server.output()).toContain(`Create the first administrator at ${server.url}/setup#`);
    expect(run("serve --data data --port 0")).toEqual(refusal("Another server is already using"));
  });

  test("an administrator opens it and makes a key, which is printed alone", () => {
    expect(output(`admin open ${PERIOD} --data data`)).toContain("is open until");
    const printed = output("admin token --district 03 --role coordinator --data data");
    expect(printed).toMatch(/^ec_[\w-]+\n$/);
    token = printed.trim();
  });

  test("submit prints the document of check, with its exit status", () => {
    const checked = run(`check ${DEMOGRAPHIC} ${PAYROLL} --schools schools.csv --json`);
    const submitted = run(`submit ${DEMOGRAPHIC} ${PAYROLL} --type initial --json`);
    expect([checked.status, submitted.status]).toEqual([1, 1]);
    expect(JSON.parse(submitted.stdout)).toEqual(JSON.parse(checked.stdout));
    expect(JSON.parse(submitted.stdout).files).toMatchObject([
      { submitted: 7, accepted: 6, rejected: 1, held: false, findings: [{ line: 1, rule: "10" }] },
      {
        submitted: 8,
        accepted: 8,
        findings: [
          { line: 7, rule: "50" },
          { line: 8, rule: "50" },
        ],
      },
    ]);
  });

  test("the error file, corrected and sent back, is a batch", () => {
    const errors = linesOf(output(`get ${ERROR_FILE}`));
    expect(errors).toEqual([REJECTED]);
    const { status, stdout } = sendBatch([
      errors[0].replace("XH", "FH"),
      demographic(1, { transaction: "C", firstName: "Eva" }),
      demographic(2, { transaction: "D" }),
    ]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).files).toMatchObject([{ added: 1, changed: 1, deleted: 1 }]);
    expect(output(`get ${ERROR_FILE}`)).toBe("");
  });

  test("a submitted name gives the stored records in key order, or none", () => {
    expect(linesOf(output(`get ${DEMOGRAPHIC}`))).toEqual([
      demographic(1, { firstName: "Eva" }),
      ...people(3, 7, demographic),
    ]);
    expect(output(`get ${dataSet("61031")}`)).toBe("");
  });

  test("a whole file sent as a batch is applied as one, with a warning", () => {
    const { status, stdout } = sendBatch(linesOf(output(`get ${DEMOGRAPHIC}`)));
    expect(status).toBe(1);
    expect(JSON.parse(stdout).files).toMatchObject([
      { rejected: 6, warnings: [expect.stringContaining("the whole of Staff Demographic")] },
    ]);
  });

  test("get refuses an option that its data set has no use for", () => {
    expect(run(`get ${DEMOGRAPHIC} --form csv`)).toEqual(refusal("has no csv form"));
    expect(run(`get ${PAYROLL_VALIDATIONS} --encoding utf-8`)).toEqual(refusal("is a report"));
  });

  test("a key made in a folder that was not there comes with a warning", () => {
    expect(run("admin token --district 03 --role clerk --data mistyped")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("this key is for a new one"),
    });
  });

  test("request waits for its reports, for every format or for one school", () => {
    const listed = () => [...new Set(output(`get ${PAYROLL_VALIDATIONS}`).match(/98765\d{4}/g))];
    expect(output(`request ${dataSet("00000")} --type validate`)).toMatch(/F61399[^]*F61401/);
    expect(listed()).toEqual([ssn(2), ssn(8)]);
    output(`request ${PAYROLL_VALIDATIONS} --type report --school 0031`);
    const { status, stdout, stderr } = run(`get ${PAYROLL_VALIDATIONS}`);
    expect([status, ...new Set(stdout.match(/98765\d{4}/g))]).toEqual([0, ssn(8)]);
    expect(stderr).toContain("requested for school 0031 only");
    expect(output(`request ${dataSet("00000")} --type report`)).toContain("corrections-03-0304-2");
    expect(output("get corrections-03-0304-2")).toContain("Key as sent");
  });

  test.each([
    [`submit ${DEMOGRAPHIC} --type initial`, "is already loaded"],
    [`submit ${dataSet("61026")} --type initial`, "If there is nothing to report"],
    ["submit DPS20.GU.F61025.Y03042 --type initial", "You have no access to district 20."],
    ["get DPS20.GU.F61025.Y03042", "You have no access to district 20."],
    [`get ${dataSet("61403")}`, "has not been produced yet"],
    [`request ${dataSet("61403")} --type xception`, "Staff Benefits has not been loaded"],
  ])("%s is refused", (line, cause) => {
    expect(run(line)).toEqual(refusal(cause));
  });

  test("a clerk's key, or an unknown one, gets no data", () => {
    const clerk = output("admin token --district 03 --role clerk --data data").trim();
    expect(run(`get ${DEMOGRAPHIC}`, clerk)).toEqual(refusal("This cannot be done by a clerk."));
    expect(run(`submit ${PAYROLL} --type batch`, "ec_unknown")).toEqual(refusal("not known"));
  });

  test("over HTTP a large upload arrives whole, and one that breaks off leaves nothing", async () => {
    const url = `${server.url}/api/v1/uploads?name=large`;
    const headers = { authorization: `Bearer ${token}` };
    const body = randomBytes(11 * 2 ** 20);
    expect(await (await fetchOnce(url, { method: "POST", headers, body })).json()).toMatchObject({
      bytes: body.length,
      sha256: createHash("sha256").update(body).digest("hex"),
    });

    const uploads = () => readdirSync(path.join(folder, "data", "uploads")).length;
    const before = uploads();
    const broken = request(url, {
      method: "POST",
      headers: { ...headers, "content-length": body.length },
    });
    broken.on("error", () => undefined).write(body.subarray(0, body.length / 2));
    await expect.poll(uploads, { timeout: 20_000 }).toBe(before + 1);
    broken.destroy();
    await expect.poll(uploads, { timeout: 20_000 }).toBe(before);
  });

  test("a school file for the year takes the place of the one for all years", () => {
    writeFileSync(path.join(folder, "0304.csv"), `${SCHOOL_FILE}03,0041,Sabal Middle,A\n`);
    expect(output("admin schools 0304.csv --year 0304 --data data")).toContain("1 added");
    expect(sendBatch([demographic(8, { school: "0041" })]).status).toBe(0);
  });
});

describe("at its end", () => {
  test("closing makes the final reports, and a batch then needs an approval", () => {
    expect(output(`admin close ${PERIOD} --data data`)).toContain("final reports for 1 district.");
    expect(output(`get ${PAYROLL_VALIDATIONS}`)).toContain(ssn(2));
    expect(sendBatch([demographic(2)])).toEqual(refusal("an administrator has approved"));

    output(
      `admin approve late-batch ${PERIOD} --district 03 --format staff-demographic --data data`,
    );
    expect(sendBatch([demographic(2)]).status).toBe(0);
  });

  test("a backup taken while the server runs is restored, keys and all", async () => {
    const stored = output(`get ${DEMOGRAPHIC}`);
    expect(run("admin backup absent/backup.zip --data data")).toEqual(refusal("no folder absent"));
    output("admin backup backup.zip --data data");
    expect(run("admin restore backup.zip --data data")).toEqual(refusal("is not empty"));
    expect(run("admin restore schools.csv --data restored")).toEqual(
      refusal("not an Editcycle backup"),
    );
    output("admin restore backup.zip --data restored");

    expect(server.output()).not.toContain('"level":"error"');
    expect(await server.stop()).toBe(0);
    server = await startServer(path.join(folder, "restored"));
    expect(linesOf(stored)).toHaveLength(8);
    expect(output(`get ${DEMOGRAPHIC}`)).toBe(stored);
    const original = await fetchOnce(
      `${server.url}/api/v1/surveys/03-0304-2/submissions/1/original`,
      {
        headers: { authorization: `Bearer ${token}` },
      },
    );
    expect(linesOf(await original.text())[0]).toBe(REJECTED);
  });
});

describe("in district mode", () => {
  const STAFF = "DPS03.GU.F61025.Y03043";
  const ROLLBACK = "rollback --district 03 --year 0304 --survey 3";
  const at = (school: string) => (person: number) => demographic(person, { survey: "3", school });
  const [coral, jasmine] = [people(1, 10, at("0021")), people(11, 20, at("0031"))];
  const faulty = demographic(21, { survey: "3", gender: "X" });
  const stored = () => linesOf(output(`get ${STAFF}`));

  function sendExtract(images: string[], options = "") {
    writeFileSync(path.join(folder, STAFF), fileOf(images));
    return run(`submit ${STAFF} --type extract ${options}`.trim());
  }

  test("a second night's extract says what differs, and its trial prints the same document", () => {
    output("admin mode district --data restored");
    expect(run(ROLLBACK)).toEqual(refusal("There is nothing to take back"));
    expect(sendExtract([...coral, ...jasmine])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("0 lines unchanged, 20 added, 0 changed, 0 deleted"),
    });

    const tonight = [...jasmine, faulty, ...coral.slice(1)];
    const [tried, sent] = [sendExtract(tonight, "--trial --json"), sendExtract(tonight, "--json")];
    expect([tried.status, sent.status]).toEqual([1, 1]);
    expect(JSON.parse(sent.stdout).files).toMatchObject([
      { unchanged: 19, added: 1, changed: 0, deleted: 1, findings: [{ line: 11, rule: "10" }] },
    ]);
    expect(JSON.parse(tried.stdout)).toEqual(JSON.parse(sent.stdout));
  });

  test("the brake names what would go, and rollback brings back what was let go", () => {
    const before = stored();
    const held = refusal(
      "Staff Demographic (staff-demographic)\n    School 0031, Jasmine High: 10 of 10",
    );
    expect(sendExtract(coral, "--trial")).toEqual(held);
    expect(sendExtract(coral, "--json")).toEqual(held);
    expect(stored()).toEqual(before);

    expect(sendExtract(coral, "--accept-losses").status).toBe(0);
    expect(stored()).toEqual(coral);
    expect(output(ROLLBACK)).toContain("9 lines unchanged, 11 added, 0 changed, 1 deleted");
    expect(stored()).toEqual(before);
  });

  test("what is transmitted and returned is reconciled, until the two agree", () => {
    const survey = "--district 03 --year 0304 --survey 3";
    const sent = (out: string) => linesOf(readFileSync(path.join(folder, out, STAFF), "latin1"));
    const errors = "DPS03.GU.F61162.Y03043";
    expect(run(`transmit ${survey} --out schools.csv`)).toEqual(refusal("is not a folder"));
    expect(output(`transmit ${survey} --out first`)).toContain("Initial file. 19 records.");
    expect(sent("first")).toEqual(stored());

    writeFileSync(path.join(folder, errors), fileOf([coral[1]]));
    expect(output(`returned ${errors}`)).toContain("Error file. 1 record in error.");
    expect(run(`returned ${errors}`)).toEqual(refusal(`${errors} was already read`));
    expect(JSON.parse(output(`reconcile ${survey} --json`)).formats).toMatchObject([
      { agree: 18, notSent: 0, rejectedByState: 1, differs: 0, onlyAtState: 0 },
    ]);

    output(`transmit ${survey} --out second`);
    expect(sent("second")).toEqual([coral[1]]);
    expect(run(`returned first/${STAFF}`)).toEqual(refusal("Say whether it holds errors"));
    output(`returned first/${STAFF} --as held`);
    expect(output(`reconcile ${survey}`)).toContain("The state holds exactly what you hold.");
  });
});
