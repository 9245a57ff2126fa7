import type { ReactNode } from "react";
import { CARD } from "@/components/ui/page";
import type { Edition } from "@/lib/engine/edition";
import { findElement } from "@/lib/engine/records/record-image";
import { counted, listOf } from "@/lib/engine/rules/wording";

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt className="text-muted">{name}</dt>
      <dd className="min-w-0">{children}</dd>
    </>
  );
}

export function EditionSummary({ edition }: { edition: Edition }): ReactNode {
  const { format, length, key, source } = edition;
  const surveys = edition.surveys.filter(Boolean);
  return (
    <div className={CARD}>
      <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1.5 px-4 py-3 text-[13px]">
        <Fact name="Record">
          {counted(length, "position")}
          {edition.localLayout && " in a local layout, which is not the state’s"}
          {surveys.length > 0 &&
            `, sent in ${surveys.length > 1 ? "surveys" : "survey"} ${listOf(surveys, "and")}`}
        </Fact>
        {edition.optional && <Fact name="Optional">{edition.optional}</Fact>}
        <Fact name="Key">{key.map((id) => findElement(edition, id)?.name ?? id).join(" · ")}</Fact>
        <Fact name="Data sets">
          <ul className="flex flex-wrap gap-x-5 gap-y-0.5">
            {Object.entries(format.dataSets).map(([kind, number]) => (
              <li key={kind}>
                <span className="font-mono text-xs">F{number}</span>{" "}
                {kind.replaceAll("-", " ").replace(/\bfte\b/, "FTE")}
              </li>
            ))}
          </ul>
        </Fact>
        <Fact name="Source">{source}</Fact>
      </dl>
    </div>
  );
}
