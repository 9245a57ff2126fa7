import { submitFiles } from "@/lib/cycle/loading/submit-files";
import type { Perform } from "../perform-task";

export const perform: Perform<"submit"> = (survey, { request }, performer) =>
  submitFiles(survey, request, performer);
