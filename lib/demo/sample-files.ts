import { existsSync } from "node:fs";
import path from "node:path";
import { MODES, type Mode } from "@/lib/domain/mode";

export interface DemoSample {
  /** In the address and on disk. */
  id: string;
  /** As it is saved. */
  name: string;
  title: string;
  outcome: string;
}

const DISTRICT_SAMPLES = [
  {
    id: "tonight",
    name: "extract-tonight.zip",
    title: "Tonight's extract",
    outcome: "Loads, and keeps the clerk's corrections",
  },
  {
    id: "lost-school",
    name: "extract-without-a-school.zip",
    title: "An extract that has lost a school",
    outcome: "Held, with what would go",
  },
  {
    id: "last-night",
    name: "extract-last-night.zip",
    title: "Last night's extract",
    outcome: "Changes nothing, until tonight's is sent",
  },
] as const;

const COLLECTION_SAMPLES = [
  {
    id: "typical",
    name: "survey-3-with-mistakes.zip",
    title: "Survey 3, with typical mistakes",
    outcome: "Loads, with errors to correct",
  },
  {
    id: "clean",
    name: "survey-3-clean.zip",
    title: "Survey 3, clean",
    outcome: "Loads with no finding",
  },
  {
    id: "held",
    name: "DPS03.GU.F61028.Y03043",
    title: "Survey 3 payroll, badly wrong",
    outcome: "Held by the 20 percent rule",
  },
  {
    id: "batch",
    name: "DPS03.GU.F61031.Y03042",
    title: "Survey 2 benefits, as a batch update",
    outcome: "Changes and deletes records",
  },
  {
    id: "finance",
    name: "finance-2025-26.zip",
    title: "Last year's finance, as spreadsheets",
    outcome: "Loads with no finding",
  },
  {
    id: "unreadable",
    name: "payroll.txt",
    title: "A PDF under a .txt name",
    outcome: "Refused, with the cause",
  },
  {
    id: "schools",
    name: "schools.csv",
    title: "The school file",
    outcome: "For an empty installation",
  },
] as const;

const SAMPLES = { district: DISTRICT_SAMPLES, collection: COLLECTION_SAMPLES } satisfies Record<
  Mode,
  readonly DemoSample[]
>;

export type SampleId<Of extends Mode = Mode> = (typeof SAMPLES)[Of][number]["id"];

export function samplePath(dataFolder: string, id: string): string {
  return path.join(dataFolder, "samples", id);
}

/** Which demo a folder was filled with. Its samples tell, even after a visitor has changed the mode. */
export function demoModeIn(dataFolder: string): Mode | undefined {
  return MODES.find((mode) => existsSync(samplePath(dataFolder, SAMPLES[mode][0].id)));
}

export function samplesIn(dataFolder: string): readonly DemoSample[] {
  const mode = demoModeIn(dataFolder);
  return mode ? SAMPLES[mode] : [];
}
