import type { ReactNode } from "react";
import type { OpenClash } from "@/lib/domain/extracts/clash";
import { formatInstant } from "@/lib/support/eastern-time";

const PARTS = { corrected: "Corrected", added: "Added", deleted: "Deleted" };

/** What happened, and whose work it was. */
export function ClashStory({ clash }: { clash: OpenClash }): ReactNode {
  const { explanation, ourPart, correctedBy, correctedAt, clashedAt } = clash;
  return (
    <div>
      <p>{explanation}</p>
      <p className="text-xs text-muted">
        {PARTS[ourPart]} by {correctedBy}, {formatInstant(correctedAt)} · Clashed{" "}
        {formatInstant(clashedAt)}
      </p>
    </div>
  );
}
