import { existsSync, readFileSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import Database from "better-sqlite3";
import { expect, onTestFinished, test, vi } from "vitest";
import { Installation } from "@/lib/store/handles/installation";
import { SURVEY_ID } from "../support/api-client";
import { runCommand } from "../support/run-command";
import { folderWith } from "../support/scratch-files";
import { fetchOnce, startServer } from "../support/server-process";

test("every wrong setting is named, and nothing is started", () => {
  const folder = folderWith();
  const { status, stderr } = runCommand(["serve"], folder, {
    EDITCYCLE_DATA: "data",
    EDITCYCLE_PORT: "eighty",
    EDITCYCLE_HOST: "127.0.0.1:80",
    EDITCYCLE_PUBLIC_URL: "surveys.example.org",
    EDITCYCLE_LOG: "loud",
  });
  expect(status).toBe(2);
  expect(stderr.match(/(?<=EDITCYCLE_)\w+(?= is ")/g)).toEqual([
    "PORT",
    "HOST",
    "PUBLIC_URL",
    "LOG",
  ]);
  expect(existsSync(path.join(folder, "data"))).toBe(false);
});

test.each([
  ["", "--data"],
  ["node_modules/editcycle/data", "inside node_modules"],
])("the data folder %j is refused", (data, cause) => {
  const line = "admin token --district 03 --role clerk".split(" ");
  expect(runCommand(line, folderWith(), { EDITCYCLE_DATA: data })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test.each(["control.sqlite", "surveys/03-0304-2/survey.sqlite"])(
  "a server does not start on a newer version's %s",
  (file) => {
    const installation = new Installation(folderWith());
    installation.writableSurvey(SURVEY_ID);
    installation.close();
    const sqlite = new Database(path.join(installation.folder, file));
    sqlite.pragma("user_version = 999");
    sqlite.close();
    expect(runCommand(["serve", "--data", ".", "--port", "0"], installation.folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${file} was written by a newer version`),
    });
  },
);

test("the files of public/ are in the package, and are served to anyone", async () => {
  const read = (name: string) => readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
  expect(JSON.parse(read("package.json")).files).toContain("public");
  const server = await startServer(folderWith());
  onTestFinished(() => server.stop());
  for (const name of ["icon.svg", "chevron.svg"]) {
    const response = await fetchOnce(`${server.url}/${name}`);
    expect(response.headers.get("content-type")).toBe("image/svg+xml");
    expect(await response.text()).toBe(read(`public/${name}`));
  }
});

test("a request under way is answered before the server stops, and the log is JSON", async () => {
  const folder = folderWith();
  const line = "admin token --district 03 --role coordinator --data .".split(" ");
  const authorization = `Bearer ${runCommand(line, folder).stdout.trim()}`;
  const server = await startServer(folder, { EDITCYCLE_LOG: "debug" });
  onTestFinished(() => server.stop());
  await fetchOnce(`${server.url}/api/v1/formats?name=Secret`, { headers: { authorization } });

  const upload = request(`${server.url}/api/v1/uploads?name=late.txt`, {
    method: "POST",
    headers: { authorization, "content-length": 4, expect: "100-continue" },
  });
  const answer = new Promise((resolve) => upload.on("response", (body) => resolve(json(body))));
  await new Promise((resolve) => upload.on("continue", resolve));
  const status = server.stop();
  await vi.waitUntil(() => server.log().some(({ message }) => message === "Stopping"), 10_000);
  upload.end("late");

  expect(await answer).toMatchObject({ name: "late.txt", bytes: 4 });
  expect(await status).toBe(0);
  expect(server.log().filter(({ level }) => level !== "debug")).toMatchObject(
    ["Started", "Stopping", "Stopped"].map((message) => ({ message })),
  );
  expect(server.log()).toContainEqual(
    expect.objectContaining({ path: "/api/v1/formats", status: 200 }),
  );
  expect(server.output()).not.toContain("Secret");
});
