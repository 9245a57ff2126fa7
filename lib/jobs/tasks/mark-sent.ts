import { markSentFiles } from "@/lib/cycle/transmitting/mark-sent-files";
import type { Perform } from "../perform-task";

export const perform: Perform<"mark-sent"> = markSentFiles;
