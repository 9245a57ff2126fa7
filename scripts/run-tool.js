import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a script to its end. If it fails it has said why, so this process ends with its status: at
 * once or, with `goesOn`, when its other work is done.
 */
export async function runNode(parameters, env, { goesOn = false } = {}) {
  const child = spawn(process.execPath, parameters, {
    cwd: ROOT,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env },
    stdio: "inherit",
  });
  let isStopping = false;
  const stop = () => {
    isStopping = true;
    child.kill();
  };
  // Two may run at once, and the first to fail ends this process.
  process.on("SIGTERM", stop).on("exit", stop);
  const [status] = await once(child, "exit");
  process.off("SIGTERM", stop).off("exit", stop);
  if (status === 0 && !isStopping) return;
  process.exitCode = status || 1;
  if (isStopping || !goesOn) process.exit();
}

// Both of these start the tool's script with Node itself. On Windows its launcher would need a shell.

export function runNpm(parameters) {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this with npm, as in: npm run demo");
  return runNode([npm, ...parameters]);
}

/** Runs a command of an installed package. */
export function runTool(packageName, [command, ...parameters], env, options) {
  const folder = path.join(ROOT, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return runNode([path.join(folder, bin[command]), ...parameters], env, options);
}
