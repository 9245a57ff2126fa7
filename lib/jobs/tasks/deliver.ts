import { deliver } from "@/lib/cycle/delivering/deliver";
import type { Perform } from "../perform-task";

export const perform: Perform<"deliver"> = (survey, { files }, performer) =>
  deliver(survey, files, performer);
