import Link from "next/link";
import type { ReactNode } from "react";
import { personPath, recordPath } from "@/components/data/paths";
import { useEdition, useSurvey, type LoadedEdition } from "@/components/data/survey";
import {
  birthDateField,
  identifierOf,
  personFields,
  sexField,
  tellingFields,
} from "@/components/shared/fields/columns";
import { FieldCell, headingOf } from "@/components/shared/fields/field-value";
import { StandingBadge } from "@/components/ui/badge";
import { Table } from "@/components/ui/table";
import type { RecordSummary } from "@/lib/domain/workbench";

const FIELDS_SHOWN = 5;
const ROW = "focus-within:bg-accent-wash hover:bg-canvas";
const NO_NAME = "No name on file";

function PersonRow({ record }: { record: RecordSummary }): ReactNode {
  const { survey, id } = useSurvey();
  const loaded = useEdition(record.format, id.year).data;
  return (
    <tr className={ROW}>
      <th scope="row">
        <Link href={personPath(survey, record.id)} prefetch={false} className="link">
          {record.name ?? NO_NAME}
        </Link>
      </th>
      <td className="font-mono text-xs">{loaded && identifierOf(loaded.edition, record)}</td>
      {[birthDateField, sexField].map((fieldOf, column) => {
        const field = loaded && fieldOf(loaded.edition);
        return field ? (
          <FieldCell key={column} record={record} field={field} loaded={loaded} />
        ) : (
          <td key={column} />
        );
      })}
      <td>
        {record.school} <span className="text-muted">{record.schoolName}</span>
      </td>
      <td>
        <Link
          href={recordPath(survey, record.id)}
          prefetch={false}
          tabIndex={-1}
          className="mr-2 hover:underline"
        >
          {record.formatName}
        </Link>
        {(record.status !== "accepted" || record.concern !== "none") && (
          <StandingBadge status={record.status} concern={record.concern} />
        )}
      </td>
    </tr>
  );
}

export function PeopleTable({ records }: { records: readonly RecordSummary[] }): ReactNode {
  return (
    <Table
      label="People"
      headings={["Name", "Identifier", "Birth date", "Sex", "School", "Found in"]}
    >
      {records.map((record) => (
        <PersonRow key={record.id} record={record} />
      ))}
    </Table>
  );
}

export function FormatRecordsTable({
  records,
  loaded,
}: {
  records: readonly RecordSummary[];
  loaded: LoadedEdition;
}): ReactNode {
  const { survey } = useSurvey();
  const { edition } = loaded;
  const isOfPeople = personFields(edition).length > 0;
  const fields = tellingFields(edition, FIELDS_SHOWN);
  return (
    <Table
      label={`${edition.format.name} records`}
      headings={[
        ...(isOfPeople ? ["Name", "Identifier"] : ["Record"]),
        ...fields.map(headingOf),
        "Standing",
      ]}
    >
      {records.map((record) => (
        <tr key={record.id} className={ROW}>
          <th scope="row" className={isOfPeople ? undefined : "whitespace-nowrap"}>
            <Link href={recordPath(survey, record.id)} prefetch={false} className="link">
              {isOfPeople ? (record.name ?? NO_NAME) : record.key}
            </Link>
          </th>
          {isOfPeople && <td className="font-mono text-xs">{identifierOf(edition, record)}</td>}
          {fields.map((field) => (
            <FieldCell key={field.id} record={record} field={field} loaded={loaded} />
          ))}
          <td>
            <StandingBadge status={record.status} concern={record.concern} />
          </td>
        </tr>
      ))}
    </Table>
  );
}
