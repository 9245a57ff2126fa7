import type { Mode } from "@/lib/domain/mode";
import { demoModeIn } from "./sample-files";

export const DEFAULT_DEMO_MODE: Mode = "district";
/** The district's survey is loaded fourteen times over, so it is smaller. */
export const DEFAULT_STUDENTS: Record<Mode, number> = { district: 1500, collection: 20_000 };
const USUAL_FOLDER = ".demo";

/** The other mode gets a folder beside the usual one, so that trying it costs nobody their changes. */
export function defaultDemoFolder(mode: Mode | undefined): string {
  const usualMode = demoModeIn(USUAL_FOLDER) ?? DEFAULT_DEMO_MODE;
  return mode && mode !== usualMode ? `${USUAL_FOLDER}-${mode}` : USUAL_FOLDER;
}
