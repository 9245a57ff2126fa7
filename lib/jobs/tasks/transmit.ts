import { deliver } from "@/lib/cycle/delivering/deliver";
import { transmit } from "@/lib/cycle/transmitting/transmit";
import type { Perform } from "../perform-task";

export const perform: Perform<"transmit"> = async (survey, task, performer) => {
  const written = await transmit(survey, task.formats, performer, task.deliver ? "waiting" : null);
  const files = written.stateFiles.map(({ id }) => id);
  return task.deliver ? deliver(survey, files, performer) : written;
};
