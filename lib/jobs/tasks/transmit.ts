import { transmit } from "@/lib/cycle/transmitting/transmit";
import type { Perform } from "../perform-task";

export const perform: Perform<"transmit"> = (survey, { formats }, performer) =>
  transmit(survey, formats, performer);
