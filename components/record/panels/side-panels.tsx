"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { personPath, recordPath } from "@/components/data/paths";
import { useEdition, useSurvey } from "@/components/data/survey";
import { FieldChanges } from "@/components/shared/changes/history-parts";
import { keyWithinPerson } from "@/components/shared/fields/columns";
import { FieldValue } from "@/components/shared/fields/field-value";
import { StandingBadge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import type { RecordDetail, RecordSummary } from "@/lib/domain/workbench";
import { displayValue } from "@/lib/engine/records/field-text";
import { formatInstant } from "@/lib/support/eastern-time";

const MOST_SHOWN = 5;

/** A key of one field has room for its meaning. */
function KeyWithinPerson({ record }: { record: RecordSummary }): ReactNode {
  const loaded = useEdition(record.format, useSurvey().id.year).data;
  if (!loaded) return null;
  const fields = keyWithinPerson(loaded.edition);
  const [field] = fields;
  return (
    <span className="block truncate text-xs text-muted">
      {field && fields.length === 1 ? (
        <FieldValue record={record} field={field} loaded={loaded} />
      ) : (
        fields.map((each) => displayValue(record.maskedImage, each)).join(" · ")
      )}
    </span>
  );
}

export function OtherRecords({ record: { id, others } }: { record: RecordDetail }): ReactNode {
  const { survey } = useSurvey();
  const troubledFirst = others.toSorted((a, b) => b.findings.length - a.findings.length);
  return (
    <Panel
      title="Same person"
      actions={
        <ButtonLink small variant="quiet" prefetch={false} href={personPath(survey, id)}>
          See all{others.length > MOST_SHOWN && ` ${others.length + 1}`}
        </ButtonLink>
      }
    >
      {others.length === 0 && (
        <p className="px-4 py-3 text-[13px] text-muted">No other record has this identifier.</p>
      )}
      <ul className="divide-y">
        {troubledFirst.slice(0, MOST_SHOWN).map((other) => (
          <li key={other.id}>
            <Link
              href={recordPath(survey, other.id)}
              prefetch={false}
              className="flex items-center gap-2 px-4 py-1.5 text-[13px] -outline-offset-2 hover:bg-canvas"
            >
              <span className="min-w-0 flex-1">
                <span className="block truncate">{other.formatName}</span>{" "}
                <KeyWithinPerson record={other} />
              </span>
              {other.findings.length > 0 && <StandingBadge {...other} />}
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

/** What differs from the source, and so would be lost without the correction. */
export function CorrectionInForce({ record: { correction } }: { record: RecordDetail }): ReactNode {
  if (!correction) return null;
  const { by, at, isAdded, fields } = correction;
  return (
    <Panel title="Differs from the source">
      <div className="px-4 py-2 text-[13px]">
        {isAdded && <p>It was added here. The source does not send it.</p>}
        <FieldChanges fields={fields} />
        <p className="text-xs text-muted">
          {isAdded ? "Last saved" : "Corrected"} by {by}, {formatInstant(at)}
        </p>
      </div>
    </Panel>
  );
}
