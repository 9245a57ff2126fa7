import clsx from "clsx";
import type { ReactNode } from "react";
import type { OpenClash } from "@/lib/domain/extracts/clash";

/** `absent` is what to say if that side has no such record. */
function Value({ value, absent }: { value: string | null; absent: string }): ReactNode {
  if (!value)
    return (
      <span className="font-normal text-muted italic">{value === null ? absent : "blank"}</span>
    );
  return <span className="font-mono whitespace-pre-wrap">{value}</span>;
}

/** For each field: what the source had, what we made it, and what the source has now. */
export function ClashValues({ clash: { fields, kind } }: { clash: OpenClash }): ReactNode {
  if (fields.length === 0) return null;
  const isSourceInForce = fields.every(({ saved }) => saved === null);
  const headings = [
    "Extract before",
    "Ours",
    isSourceInForce ? "Source now, in force" : "Source now",
  ];
  return (
    <table className="w-full table-fixed text-left wrap-anywhere max-sm:text-xs [&_:is(td,th)]:py-0.5 [&_:is(td,th)]:pr-1 [&_:is(td,th)]:align-top sm:[&_:is(td,th)]:pr-3">
      <thead className="text-xs text-muted">
        <tr>
          {["Field", ...headings].map((heading, index) => (
            <th
              key={heading}
              scope="col"
              className={clsx("font-medium", index === 0 && "sm:w-[30%]")}
            >
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {fields.map(({ name, base, ours, theirs, saved, looksAlike }, index) => (
          <tr key={index} className="border-t">
            <th scope="row" className="font-normal">
              {name}
              {looksAlike && (
                <span className="block text-xs text-muted">The hidden parts differ</span>
              )}
            </th>
            <td className="text-muted">
              <Value value={base} absent="not sent" />
            </td>
            <td className="font-semibold">
              <Value value={ours} absent="deleted" />
            </td>
            <td className="font-semibold">
              <Value
                value={theirs}
                absent={kind === "unmatched" ? "one of those below" : "not sent"}
              />
              {saved !== null && (
                <span className="block text-xs font-normal">
                  Saved here since, and in force: <Value value={saved} absent="" />
                </span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
