import type { ReactNode } from "react";

/** A panel's settings, by name. */
export function FactList({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="divide-y">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name} className="flex flex-wrap gap-x-4 px-4 py-2">
          <dt className="w-36 font-medium">{name}</dt>
          <dd className="min-w-0 flex-1 basis-64 break-words">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
