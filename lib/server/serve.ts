import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { issueSetupToken, needsFirstAdministrator } from "@/lib/access/first-administrator";
import { publicOrigin } from "@/lib/access/origin";
import { queueScheduledWork } from "@/lib/jobs/schedule";
import { FolderWatcher } from "@/lib/jobs/watch/folder-watcher";
import { WorkerPool, type WorkerHealth } from "@/lib/jobs/worker-pool";
import { claimDataFolder } from "@/lib/store/handles/claim-data-folder";
import type { Installation } from "@/lib/store/handles/installation";
import { keepHeapSmall } from "@/lib/support/frugal-heap";
import { log, logUnexpected } from "@/lib/support/log";
import { packageRoot } from "@/lib/support/package-root";
import { Refusal } from "@/lib/support/refusal";
import { setSecurityHeaders } from "./security-headers";
import { trackRequests } from "./track-requests";
import { noteWantedPage } from "./wanted-page";

export interface ServeOptions {
  port: number;
  host: string;
  /** Offer the demo's roles and sample files on the sign-in page. */
  demo?: boolean;
  /** Compile pages as they change, for working on Editcycle itself. */
  dev?: boolean;
}

/** Next's own server gives up on a request after five minutes, which a large upload can exceed. */
const UPLOAD_TIMEOUT_MS = 2 * 60 * 60 * 1000;
const SCHEDULE_EVERY_MS = 60_000;

function answerHealth(response: ServerResponse, web: boolean, workers: WorkerHealth): void {
  const worker = workers.ready > 0;
  const isReady = web && worker;
  const isShort = workers.restarts > 0 && workers.ready < workers.wanted;
  const status = isShort ? "degraded" : isReady ? "ready" : "starting";
  response.writeHead(isReady ? 200 : 503, {
    "content-type": "application/json",
    "cache-control": "no-store",
  });
  response.end(JSON.stringify({ status, web, worker, workers }));
}

async function listen(server: Server, { port, host }: ServeOptions): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const inUse = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
    throw inUse
      ? new Refusal("conflict", `Port ${port} is in use. Choose another with --port.`)
      : error;
  }
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

function keepSchedule(installation: Installation): NodeJS.Timeout {
  const tick = (): void => {
    try {
      queueScheduledWork(installation);
    } catch (error) {
      logUnexpected(error, { task: "schedule" });
    }
  };
  tick();
  return setInterval(tick, SCHEDULE_EVERY_MS);
}

/** Runs the web server and the workers until the process is told to stop. */
export async function serve(installation: Installation, options: ServeOptions): Promise<void> {
  keepHeapSmall();
  const { dev = false, demo = false } = options;
  if (!dev && !existsSync(path.join(packageRoot(), ".next", "BUILD_ID"))) {
    throw new Refusal("conflict", "The web application has not been built yet. Run: npm run build");
  }
  const release = claimDataFolder(installation.folder);
  // Opening a survey migrates it, or refuses it if it is newer, and now is the time to find out.
  for (const id of installation.surveyIds()) installation.survey(id);
  Object.assign(process.env, {
    EDITCYCLE_DATA: installation.folder,
    EDITCYCLE_DEMO: demo ? "1" : "",
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: dev ? "development" : "production",
  });

  const workers = new WorkerPool(installation);
  let pages: ((request: IncomingMessage, response: ServerResponse) => unknown) | undefined;
  const server = createServer({ requestTimeout: UPLOAD_TIMEOUT_MS }, (request, response) => {
    setSecurityHeaders(request, response, dev);
    noteWantedPage(request);
    if (pages && request.url !== "/api/health") pages(request, response);
    else answerHealth(response, pages !== undefined, workers.health);
  });
  const drain = trackRequests(server);
  const address = await listen(server, options);
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  const schedule = keepSchedule(installation);
  const watcher = new FolderWatcher(installation);
  try {
    workers.start();
    watcher.start();
    const { default: next } = await import("next");
    const app = next({
      dev,
      dir: packageRoot(),
      httpServer: server,
      hostname: options.host,
      port: Number(new URL(address).port),
    });
    await app.prepare();
    pages = app.getRequestHandler();

    console.log(`Editcycle is running at ${address}`);
    if (needsFirstAdministrator(installation)) {
      console.log(
        `Create the first administrator at ${publicOrigin() ?? address}/setup#${issueSetupToken(installation)}`,
      );
    }
    log("info", "Started", { address, data: installation.folder, pid: process.pid });
    await stopped;
    log("info", "Stopping");
    await drain();
    await app.close();
  } finally {
    clearInterval(schedule);
    watcher.stop();
    server.close();
    server.closeAllConnections();
    await workers.stop();
    release();
  }
  log("info", "Stopped");
}
