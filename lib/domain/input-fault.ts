import { z } from "zod";

export const inputFaultSchema = z.object({
  path: z.array(z.union([z.string(), z.number()])),
  message: z.string(),
});
export type InputFault = z.infer<typeof inputFaultSchema>;

function inWords(member: string): string {
  const words = member.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The innermost member, and its row if it is in a list: "Cost factor (districts, row 3)". */
function placeOf(path: InputFault["path"]): string {
  const member = inWords(path.findLast((step) => typeof step === "string") ?? "");
  const at = path.findIndex((step) => typeof step === "number");
  if (at < 1) return member;
  const list = inWords(String(path[at - 1]));
  const row = `row ${Number(path[at]) + 1}`;
  return list === member ? `${list} (${row})` : `${member} (${list.toLowerCase()}, ${row})`;
}

/** A line to each fault, for a person. A form knows its own labels, and others are made from the path. */
export function describeFaults(
  faults: readonly InputFault[],
  labelOf?: (fault: InputFault) => string | undefined,
): string {
  return faults
    .map((fault) =>
      [labelOf?.(fault) ?? placeOf(fault.path), fault.message].filter(Boolean).join(": "),
    )
    .join("\n");
}
