"use client";

import { ArrowLeft, SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath, surveyPath } from "@/components/data/paths";
import { schoolChoices, schoolLabel } from "@/components/data/school-choices";
import { useSurvey } from "@/components/data/survey";
import { useOperation, usePages } from "@/components/data/use-operation";
import { FieldChanges } from "@/components/shared/changes/history-parts";
import { ButtonLink } from "@/components/ui/button";
import { SelectField, type Choice } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Table, type Heading } from "@/components/ui/table";
import { useSearchValues } from "@/components/ui/use-search-values";
import { getReconciliation, listComparedRecords } from "@/lib/api/operations/state";
import { formatFte } from "@/lib/domain/fte";
import {
  RECORD_SET_NAMES,
  RECORD_SETS,
  type ComparedRecord,
} from "@/lib/domain/state/compared-record";
import { AGREEMENT_NAMES } from "@/lib/domain/state/reconciliation";

function Row({ row, hasFte }: { row: ComparedRecord; hasFte: boolean }): ReactNode {
  const { survey } = useSurvey();
  const { record, name, key, formatName, school, schoolName, agreement, fields, fte } = row;
  const title = name ?? formatName;
  return (
    <tr className="align-top">
      <th scope="row">
        {record === null ? (
          title
        ) : (
          <Link href={recordPath(survey, record)} prefetch={false} className="link">
            {title}
          </Link>
        )}
        <span className="block text-xs font-normal text-muted">{key}</span>
      </th>
      <td>{formatName}</td>
      <td>{schoolLabel({ school, name: schoolName })}</td>
      <td>{AGREEMENT_NAMES[agreement]}</td>
      <td>
        {row.isUnsure && "The state has this key, and has not said with which values."}
        <FieldChanges fields={fields} />
      </td>
      {hasFte && (
        <>
          <td className="figure">{fte && formatFte(fte.ours)}</td>
          <td className="figure">{fte && formatFte(fte.state)}</td>
        </>
      )}
    </tr>
  );
}

function Rows({ rows }: { rows: readonly ComparedRecord[] }): ReactNode {
  if (rows.length === 0) return <EmptyState icon={SearchX} title="There are no such records" />;
  const hasFte = rows.some(({ fte }) => fte !== null);
  const headings: Heading[] = [
    "Record",
    "Format",
    "School",
    "Standing",
    "State → ours",
    ...(hasFte ? [{ figure: "FTE here" }, { figure: "State's FTE" }] : []),
  ];
  return (
    <Table stacks label="Records" headings={headings}>
      {rows.map((row) => (
        <Row key={row.cursor} row={row} hasFte={hasFte} />
      ))}
    </Table>
  );
}

/** The records behind a count on the State page. */
export function ComparedRecordsScreen(): ReactNode {
  const { survey } = useSurvey();
  const [{ set: asked, format, school }, change] = useSearchValues();
  const set = RECORD_SETS.find((each) => each === asked) ?? "differs";
  const { formats = [], schools = [] } = useOperation(getReconciliation, { survey }).data ?? {};
  const query = usePages(listComparedRecords, { survey, set, format, school }, (page) =>
    page.hasMore ? { after: page.records.at(-1)?.cursor } : undefined,
  );
  const filter = (
    name: string,
    label: string,
    value: string | undefined,
    choices: Choice[],
  ): ReactNode => (
    <SelectField
      label={label}
      className="min-w-40 flex-1 sm:max-w-72"
      choices={choices}
      value={value ?? ""}
      onChange={({ target }) => change({ [name]: target.value })}
    />
  );
  return (
    <Page
      title={RECORD_SET_NAMES[set]}
      description="Your accepted records, against the state's copy."
      actions={
        <ButtonLink icon={ArrowLeft} href={surveyPath(survey, "state")}>
          State
        </ButtonLink>
      }
    >
      <div className="flex flex-wrap gap-3">
        {filter("set", "Show", set, Object.entries(RECORD_SET_NAMES))}
        {filter("format", "Format", format, [
          ["", "All formats"],
          ...formats.map((each): Choice => [each.format, each.formatName]),
        ])}
        {filter(
          "school",
          "School",
          school,
          schoolChoices(schools.map((each) => ({ school: each.school, name: each.schoolName }))),
        )}
      </div>
      <div className={CARD}>
        <Loaded query={query} rows={10}>
          {(pages) => <Rows rows={pages.flatMap(({ records }) => records)} />}
        </Loaded>
        <MoreButton query={query} />
      </div>
    </Page>
  );
}
