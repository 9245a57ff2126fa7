"use client";

import { useState, type ReactNode } from "react";
import { useCycle, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { listSavedFixes } from "@/lib/api/operations/records";
import { counted } from "@/lib/engine/rules/wording";
import { BulkFixDialog } from "./bulk-fix-dialog";
import type { BulkFixSubject } from "./bulk-fix-form";

/** Offers the district's saved fixes whose mistake has come again. */
export function SavedFixesNotice(): ReactNode {
  const { survey } = useSurvey();
  const isOpen = useCycle()?.onlineRefusal === null;
  const fixes = useOperation(listSavedFixes, { survey }, { enabled: isOpen }).data ?? [];
  const [subject, setSubject] = useState<BulkFixSubject>();
  if (!isOpen) return null;
  return (
    <>
      {fixes.map(({ format, formatName, rule, fieldName, sent, count }) => (
        <Notice
          key={[format, rule, fieldName, sent].join()}
          action={
            <Button small onClick={() => setSubject({ format, rule })}>
              Review the fix
            </Button>
          }
        >
          A saved fix fits {counted(count, `${formatName} record`)} whose {fieldName} is{" "}
          {sent ? `“${sent}”` : "blank"}.
        </Notice>
      ))}
      {subject && <BulkFixDialog subject={subject} onClose={() => setSubject(undefined)} />}
    </>
  );
}
