import clsx from "clsx";
import { useId, type ReactNode } from "react";
import { Tick } from "@/components/ui/fields";
import { Table } from "@/components/ui/table";
import type { Choices, PartChange, Side, Sides } from "@/lib/domain/editing/merge";

const CELL = "py-1.5! align-top whitespace-pre-wrap [overflow-wrap:anywhere]";

function Value({ text }: { text: string }): ReactNode {
  return text || <span className="font-normal text-muted italic">blank</span>;
}

interface MergeTableProps<Whole> {
  changes: readonly PartChange<Whole>[];
  sides: Sides<Whole>;
  choices: Choices;
  onChoose: (choices: Choices) => void;
}

/** What each side changed. Where only one did, that stands out and is kept; where both did, it asks. */
export function MergeTable<Whole>({
  changes,
  sides,
  choices,
  onChoose,
}: MergeTableProps<Whole>): ReactNode {
  const group = useId();
  const cell = ({ part, by }: PartChange<Whole>, side: Side): ReactNode => {
    const text = part.text(sides[side]);
    const isKept = (by === "both" ? choices[part.id] : by) === side;
    return (
      <td className={clsx(CELL, isKept && "bg-accent-wash font-semibold")}>
        {by === "both" ? (
          <Tick
            type="radio"
            name={`${group} ${part.id}`}
            label={text || "blank"}
            aria-label={`${side === "mine" ? "Your" : "Their"} ${part.label}: ${text || "blank"}`}
            required
            checked={isKept}
            onChange={() => onChoose({ ...choices, [part.id]: side })}
          />
        ) : (
          <>
            <Value text={text} />
            {isKept && <span className="ml-2 text-xs font-normal text-muted"> kept</span>}
          </>
        )}
      </td>
    );
  };
  // What needs a choice comes first, so that it is not scrolled past.
  const rows = changes.toSorted((a, b) => Number(b.by === "both") - Number(a.by === "both"));
  return (
    <Table
      label="Both versions"
      className="max-h-80"
      headings={["Field", "When you opened it", "Theirs, now stored", "Yours"]}
    >
      {rows.map((change) => (
        <tr key={change.part.id}>
          <th scope="row" className="py-1.5! align-top">
            {change.part.label}
            {change.by === "both" && (
              <span className="block text-xs font-medium whitespace-nowrap text-warn">
                Choose one
              </span>
            )}
          </th>
          <td className={CELL}>
            <Value text={change.part.text(sides.opened)} />
          </td>
          {cell(change, "theirs")}
          {cell(change, "mine")}
        </tr>
      ))}
    </Table>
  );
}
