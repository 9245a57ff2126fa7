import { Minus, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table } from "@/components/ui/table";
import type { Difference } from "@/lib/engine/pack-format/compare-editions";

// prettier-ignore
export const HOW: Record<Difference["how"], ReactNode> = {
  added: <Badge tone="good" icon={Plus}>Added</Badge>,
  changed: <Badge tone="info" icon={Pencil}>Changed</Badge>,
  removed: <Badge tone="bad" icon={Minus}>Removed</Badge>,
};

const EXPRESSIONS = ["When", "Require", "Keep the highest", "Expression"];

function titleOf({ of, id, name }: Difference): string {
  if (of === "rule") return `Rule ${id}: ${name}`;
  return { record: name, field: `Field: ${name}`, definition: `Definition: ${name}` }[of];
}

function Side({
  changes,
  side,
}: Pick<Difference, "changes"> & { side: "before" | "after" }): ReactNode {
  return (
    <td className="w-[36%]">
      <dl className="grid grid-cols-[5.5rem_minmax(0,1fr)] gap-x-2 gap-y-0.5">
        {changes
          .filter((change) => change[side] !== "")
          .map(({ aspect, [side]: text }) => (
            <div key={aspect} className="contents">
              <dt className="text-muted">{aspect}</dt>
              <dd
                className={EXPRESSIONS.includes(aspect) ? "font-mono text-xs/5 wrap-anywhere" : ""}
              >
                {text}
              </dd>
            </div>
          ))}
      </dl>
    </td>
  );
}

interface DifferenceTableProps {
  label: string;
  sides: [before: string, after: string];
  differences: readonly Difference[];
}

export function DifferenceTable({ label, sides, differences }: DifferenceTableProps): ReactNode {
  return (
    <Table label={label} headings={["What", ...sides]}>
      {differences.map((difference) => (
        <tr key={`${difference.of} ${difference.id}`} className="align-top">
          <th scope="row">
            {titleOf(difference)} {HOW[difference.how]}
          </th>
          <Side changes={difference.changes} side="before" />
          <Side changes={difference.changes} side="after" />
        </tr>
      ))}
    </Table>
  );
}
