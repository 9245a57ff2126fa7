import { useState, type ReactNode } from "react";
import { matching } from "@/components/shared/editions/matching";
import { TextField } from "@/components/ui/fields";
import { Scroller } from "@/components/ui/table";
import type { Code, Field } from "@/lib/engine/edition";
import { counted } from "@/lib/engine/rules/wording";
import { rowsByKey, type Table } from "@/lib/engine/table";

const MOST_CODES_UNFOLDED = 12;
const MOST_CODES_DRAWN = 200;

function CodeList({ codes }: { codes: readonly Code[] }): ReactNode {
  if (codes.every(({ meaning }) => !meaning))
    return (
      <p className="font-mono text-xs font-medium">
        {codes.map(({ code }) => code.trim() || "blank").join(", ")}
      </p>
    );
  return (
    <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-3">
      {codes.map(({ code, meaning }) => (
        <div key={code} className="contents">
          <dt className="font-mono text-xs font-medium">{code.trim() || "blank"}</dt>
          <dd className="text-muted">{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A table can have thousands of codes, so they are drawn only once it is opened. */
function FoldedCodes({ title, codes }: { title: string; codes: readonly Code[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [filter, setFilter] = useState("");
  const found = isOpen ? matching(codes, filter, ({ code, meaning }) => [code, meaning]) : [];
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="text-accent">{title}</summary>
      {isOpen && (
        <div className="mt-1 flex flex-col gap-2">
          <TextField
            label="Filter codes"
            hideLabel
            type="search"
            placeholder="Code or meaning"
            className="w-64"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
          <Scroller label={title} className="max-h-72">
            <CodeList codes={found.slice(0, MOST_CODES_DRAWN)} />
          </Scroller>
          {found.length === 0 && <p className="text-muted">No code matches.</p>}
          {found.length > MOST_CODES_DRAWN && (
            <p className="text-xs text-muted">
              The first {MOST_CODES_DRAWN} of {counted(found.length, "code")}. Type to narrow them.
            </p>
          )}
        </div>
      )}
    </details>
  );
}

/** A table keyed by several columns, as the school file is, has no list of codes for one field. */
function codesIn({ shape, content }: Table): Code[] {
  if (!content || shape.key.length > 1) return [];
  return [...rowsByKey(shape, content)].map(([code, row]) => ({
    code,
    meaning: row[shape.label ?? ""] ?? "",
  }));
}

export function FieldCodes({
  field: { codes = [] },
  table,
}: {
  field: Field;
  table: Table | undefined;
}): ReactNode {
  const listed = table ? codesIn(table) : [];
  return (
    <>
      {codes.length > MOST_CODES_UNFOLDED ? (
        <FoldedCodes title={counted(codes.length, "code")} codes={codes} />
      ) : (
        codes.length > 0 && <CodeList codes={codes} />
      )}
      {table &&
        (listed.length > 0 ? (
          <FoldedCodes
            title={`${counted(listed.length, "code")} in the ${table.shape.name}`}
            codes={listed}
          />
        ) : (
          <p className="text-muted">Looked up in the {table.shape.name}</p>
        ))}
    </>
  );
}
