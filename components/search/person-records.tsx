import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey, type LoadedEdition } from "@/components/data/survey";
import { FieldCell, FieldValue, headingOf } from "@/components/shared/fields/field-value";
import { KindBadge, StandingBadge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { RecordSummary } from "@/lib/domain/workbench";
import type { Field } from "@/lib/engine/edition";
import { ruleInWords } from "@/lib/engine/rules/returned-rule";

interface Shown {
  fields: readonly Field[];
  loaded: LoadedEdition;
}

function Findings({ records }: { records: readonly RecordSummary[] }): ReactNode {
  const { survey } = useSurvey();
  return (
    <ul className="flex flex-col gap-1.5 rounded-b-lg border-t bg-canvas px-4 py-2 text-[13px] empty:hidden">
      {records.flatMap(({ id, findings }, row) =>
        findings.map(({ rule, kind, title, message }, index) => (
          <li key={`${id} ${index}`} className="flex items-start gap-2">
            <KindBadge kind={kind} />
            <p className="min-w-0">
              {records.length > 1 && <span className="font-medium">Record {row + 1}: </span>}
              <Link href={recordPath(survey, id)} prefetch={false} className="link">
                {title} ({ruleInWords(rule)})
              </Link>{" "}
              {message}
            </p>
          </li>
        )),
      )}
    </ul>
  );
}

/** For a format in which a person has one record, whose fields read better down than across. */
export function SoleRecord({
  record,
  fields,
  loaded,
}: Shown & { record: RecordSummary }): ReactNode {
  const { survey } = useSurvey();
  return (
    <Panel
      title={record.formatName}
      actions={
        <>
          <StandingBadge status={record.status} concern={record.concern} />
          <ButtonLink
            small
            href={recordPath(survey, record.id)}
            prefetch={false}
            aria-label={`Open the ${record.formatName} record`}
          >
            Open
          </ButtonLink>
        </>
      }
    >
      <dl className="grid grid-cols-[repeat(auto-fill,minmax(12.5rem,1fr))] gap-x-4 gap-y-2 px-4 py-3 text-[13px]">
        {fields.map((field) => (
          <div key={field.id} className="row-span-2 grid min-w-0 grid-rows-subgrid gap-y-0">
            <dt className="self-end text-xs text-muted">{field.name}</dt>
            <dd>
              <FieldValue record={record} field={field} loaded={loaded} />
            </dd>
          </div>
        ))}
      </dl>
      <Findings records={[record]} />
    </Panel>
  );
}

export function RecordRows({
  records,
  fields,
  loaded,
}: Shown & { records: readonly RecordSummary[] }): ReactNode {
  const { survey } = useSurvey();
  const { name } = loaded.edition.format;
  return (
    <>
      <Table
        label={`${name} records`}
        headings={[{ hidden: "Record" }, ...fields.map(headingOf), "Standing"]}
      >
        {records.map((record, row) => (
          <tr key={record.id} className="align-top hover:bg-canvas">
            <th scope="row" className="w-24 whitespace-nowrap">
              <Link
                href={recordPath(survey, record.id)}
                prefetch={false}
                className="link"
                aria-label={`${name} record ${row + 1}`}
              >
                Record {row + 1}
              </Link>
            </th>
            {fields.map((field) => (
              <FieldCell key={field.id} isStacked record={record} field={field} loaded={loaded} />
            ))}
            <td className="w-28">
              <StandingBadge status={record.status} concern={record.concern} />
            </td>
          </tr>
        ))}
      </Table>
      <Findings records={records} />
    </>
  );
}
