import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const ROOT = process.env.EDITCYCLE_E2E_ROOT ?? fileURLToPath(new URL("../..", import.meta.url));
const POLL_MS = 100;
/** Few, since every spec file gets a copy of the demo. */
const DEMO_STUDENTS = 1000;
export const START_TIMEOUT_MS = 180_000;

export interface Server {
  url: string;
  /** All that the server has printed so far. */
  output: () => string;
  stop: () => Promise<void>;
}

/** Starts the built server on a free port, and gives it once it reports that it is ready. */
export async function startServer(command: "serve" | "demo", data: string): Promise<Server> {
  const bin = path.resolve(ROOT, "bin", "editcycle.js");
  const demo =
    command === "demo" ? ["--mode", "collection", "--students", String(DEMO_STUDENTS)] : [];
  const child = spawn(process.execPath, [bin, command, "--data", data, "--port", "0", ...demo]);
  const exited = once(child, "exit");
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (printed += text));
  }
  const stop = async (): Promise<void> => {
    child.kill();
    await exited;
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (child.exitCode === null && child.signalCode === null && Date.now() < deadline) {
    const url = /running at (\S+)\s/.exec(printed)?.[1];
    if (url && (await isReady(url))) return { url, output: () => printed, stop };
    await sleep(POLL_MS);
  }
  await stop();
  throw new Error(`The server did not start:\n${printed}`);
}

function isReady(url: string): Promise<boolean> {
  return fetch(`${url}/api/health`).then(
    (response) => response.ok,
    () => false,
  );
}
