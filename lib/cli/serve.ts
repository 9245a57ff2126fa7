import path from "node:path";
import { defaultDemoFolder } from "@/lib/demo/demo-defaults";
import type { DemoOptions } from "@/lib/demo/load-demo";
import { demoModeIn } from "@/lib/demo/sample-files";
import { serve as runServer, type ServeOptions } from "@/lib/server/serve";
import { Installation } from "@/lib/store/handles/installation";

export interface ServeCommandOptions extends ServeOptions {
  data: string;
}

export async function serve({ data, ...options }: ServeCommandOptions): Promise<void> {
  const installation = new Installation(path.resolve(data));
  try {
    await runServer(installation, options);
  } finally {
    installation.close();
  }
  // Next leaves timers of its own running.
  process.exit(0);
}

export interface DemoCommandOptions extends ServeOptions, DemoOptions {
  data?: string;
}

export async function demo({ mode, students, ...options }: DemoCommandOptions): Promise<void> {
  const { loadDemo } = await import("@/lib/demo/load-demo");
  const { data = defaultDemoFolder(mode) } = options;
  const filledAs = demoModeIn(data);
  console.log(
    filledAs
      ? `Opening the ${filledAs} demo in ${data}`
      : `Preparing an invented district in ${data}`,
  );
  await loadDemo(path.resolve(data), { mode, students });
  await serve({ ...options, data, demo: true });
}
