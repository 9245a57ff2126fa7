import { readAnswers } from "@/lib/cycle/transmitting/read-answers";
import type { Perform } from "../perform-task";

export const perform: Perform<"read-answers"> = (survey, { files }, performer) =>
  readAnswers(survey, files, performer);
