"use client";

import { useState, type ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { CountCell } from "@/components/ui/table";
import type { Movement } from "@/lib/domain/extracts/overnight";
import { schoolParameter } from "@/lib/domain/workbench";
import { formatCount } from "@/lib/engine/rules/wording";
import { FixedDialog } from "./fixed-dialog";

/** What is new at a school since the last extract, and what that extract fixed. */
export function MovementCells({
  school,
  movement,
}: {
  school: string;
  movement: Movement | undefined;
}): ReactNode {
  const { survey } = useSurvey();
  const [isListed, setListed] = useState(false);
  return (
    <>
      <CountCell count={movement?.new ?? 0} href={queuePath(survey, { school, age: "new" })} />
      {movement?.fixedByExtract ? (
        <td className="figure">
          <button
            type="button"
            aria-haspopup="dialog"
            className="link"
            onClick={() => setListed(true)}
          >
            {formatCount(movement.fixedByExtract)}
          </button>
          {isListed && (
            <FixedDialog
              filter={{ by: "extract", school: schoolParameter(school) }}
              onClose={() => setListed(false)}
            />
          )}
        </td>
      ) : (
        <CountCell count={0} />
      )}
    </>
  );
}
