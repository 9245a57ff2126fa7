"use client";

import { useState, type ReactNode } from "react";
import { useCycle, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { listSavedFixes } from "@/lib/api/operations/records";
import { counted } from "@/lib/engine/rules/wording";
import { BulkFixDialog } from "./bulk-fix-dialog";

/** Offers the district's saved fixes whose mistake has come again. */
export function SavedFixesNotice(): ReactNode {
  const { survey } = useSurvey();
  const isOpen = useCycle()?.onlineRefusal === null;
  const fixes = useOperation(listSavedFixes, { survey }, { enabled: isOpen }).data ?? [];
  const [reviewed, setReviewed] = useState<(typeof fixes)[number]>();
  if (!isOpen) return null;
  return (
    <>
      {fixes.map((fix) => (
        <Notice
          key={[fix.format, fix.rule, fix.field, fix.sent].join()}
          action={
            <Button small onClick={() => setReviewed(fix)}>
              Review the fix
            </Button>
          }
        >
          A saved fix fits {counted(fix.count, `${fix.formatName} record`)} whose {fix.fieldName} is{" "}
          {fix.sent ? `“${fix.sent}”` : "blank"}.
        </Notice>
      ))}
      {reviewed && (
        <BulkFixDialog
          subject={{ format: reviewed.format, rule: reviewed.rule }}
          opensOn={reviewed}
          onClose={() => setReviewed(undefined)}
        />
      )}
    </>
  );
}
