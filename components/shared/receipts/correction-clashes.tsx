import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import type { Clash, Clashes } from "@/lib/domain/submission";
import { counted, formatCount } from "@/lib/engine/rules/wording";

const CORRECTIONS: Record<Clash["correction"], string> = {
  added: "Added on-line",
  changed: "Changed on-line",
  deleted: "Deleted on-line",
};

function Value({ children }: { children: string }): ReactNode {
  return children.trim() === "" ? "blank" : <span className="font-mono text-xs">{children}</span>;
}

/** The on-line corrections that a file disagrees with. `applied` is false for a trial or a held file. */
export function CorrectionClashes({
  clashes: { kept, count, examples },
  applied,
  isExtract,
}: {
  clashes: Clashes;
  applied: boolean;
  /** An extract undoes nothing for good: it leaves each one for a person to decide. */
  isExtract: boolean;
}): ReactNode {
  if (count === 0) return null;
  const verb = applied ? (count === 1 ? "was" : "were") : "would be";
  return (
    <>
      <Notice tone={kept ? "info" : "warn"}>
        {counted(count, "on-line correction")} that the file disagrees with {verb}{" "}
        {kept ? "kept" : isExtract ? "listed under Clashes, in the work queue" : "undone"}.
        {examples.length < count && ` These are the first ${formatCount(examples.length)}.`}
      </Notice>
      <Table
        label="Corrections that the file disagrees with"
        className="max-h-72 rounded-md border"
        headings={["Record", "Line in the file", "Correction"]}
      >
        {examples.map(({ record, line, correction, fields }, index) => (
          <tr key={index} className="align-top">
            <td>{record}</td>
            <td>{line === null ? "Not in the file" : formatCount(line)}</td>
            <td>
              {fields.length === 0 && CORRECTIONS[correction]}
              {fields.map(({ name, corrected, sent }) => (
                <p key={name}>
                  {name}: <Value>{corrected}</Value> on-line, <Value>{sent}</Value> in the file
                </p>
              ))}
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
