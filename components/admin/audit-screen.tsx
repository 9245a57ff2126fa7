"use client";

import { ScrollText } from "lucide-react";
import Link from "next/link";
import { useRef, useState, type ReactNode, type Ref } from "react";
import { recordPath, surveyPath } from "@/components/data/paths";
import { downloadUrl, usePages } from "@/components/data/use-operation";
import { Button, DownloadLink } from "@/components/ui/button";
import { SelectField, TextField, textOf } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { exportAuditLog, searchAuditLog } from "@/lib/api/operations/audit";
import {
  AUDIT_TOPICS,
  auditFilterSchema,
  type AuditEntry,
  type AuditFilter,
} from "@/lib/domain/access/audit";
import { ALL_DISTRICTS } from "@/lib/domain/access/roles";
import { formatInstant } from "@/lib/support/eastern-time";
import { useDistricts } from "./access-choices";

const PAGE_SIZE = 100;

function filterOf(form: HTMLFormElement): AuditFilter {
  const data = new FormData(form);
  const given = [...data.keys()].map((name) => [name, textOf(data, name).trim() || undefined]);
  return auditFilterSchema.safeParse(Object.fromEntries(given)).data ?? {};
}

interface FiltersProps {
  ref: Ref<HTMLFormElement>;
  filter: AuditFilter;
  onSearch: (filter: AuditFilter) => void;
}

/** Words apply when they are entered or left, and the rest at once, so an export has what the form says. */
function Filters({ ref, filter, onSearch }: FiltersProps): ReactNode {
  const districts = useDistricts().choices.filter(([district]) => district !== ALL_DISTRICTS);
  return (
    <form
      ref={ref}
      role="search"
      className="flex flex-wrap items-end gap-3"
      onChange={({ currentTarget, target }) => {
        const isTyping = target instanceof HTMLInputElement && target.type === "text";
        if (!isTyping) onSearch(filterOf(currentTarget));
      }}
      onBlur={({ currentTarget }) => onSearch(filterOf(currentTarget))}
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(filterOf(event.currentTarget));
      }}
    >
      <TextField label="Who or what" name="text" maxLength={80} className="flex-1 basis-56" />
      <SelectField
        label="Topic"
        name="topic"
        className="w-40"
        choices={[["", "Any"], ...Object.entries(AUDIT_TOPICS)]}
      />
      <SelectField
        label="District"
        name="district"
        className="w-48"
        choices={[["", "Any"], ...districts]}
      />
      <TextField label="From" name="from" type="date" max="9999-12-31" />
      <TextField label="To" name="to" type="date" min={filter.from} max="9999-12-31" />
      <Button type="submit">Search</Button>
    </form>
  );
}

function Place({ entry: { survey, record, districts } }: { entry: AuditEntry }): ReactNode {
  if (!survey)
    return districts.includes(ALL_DISTRICTS) ? "All districts" : `District ${districts.join(", ")}`;
  const href = record === null ? surveyPath(survey, "history") : recordPath(survey, record);
  return (
    <Link href={href} prefetch={false} className="link">
      {survey}
      {record !== null && `, record ${record}`}
    </Link>
  );
}

function Entries({ entries }: { entries: readonly AuditEntry[] }): ReactNode {
  if (entries.length === 0) return <EmptyState icon={ScrollText} title="No entry matches" />;
  return (
    <Table stacks label="Entries" headings={["When", "Who", "Topic", "What", "Where"]}>
      {entries.map((entry) => (
        <tr key={entry.id} className="align-top">
          <td className="whitespace-nowrap">
            <time dateTime={entry.at}>{formatInstant(entry.at)}</time>
          </td>
          <td className="min-w-44">{entry.actor}</td>
          <td className="whitespace-nowrap">{AUDIT_TOPICS[entry.topic]}</td>
          <td className="w-1/2 wrap-anywhere">{entry.summary}</td>
          <td className="whitespace-nowrap">
            <Place entry={entry} />
          </td>
        </tr>
      ))}
    </Table>
  );
}

export function AuditScreen(): ReactNode {
  const [filter, setFilter] = useState<AuditFilter>({});
  const form = useRef<HTMLFormElement>(null);
  const query = usePages(searchAuditLog, { ...filter, limit: PAGE_SIZE }, (page) =>
    page.length === PAGE_SIZE ? { before: page.at(-1)?.id } : undefined,
  );
  return (
    <Page
      title="Audit log"
      description="Who did what in your districts, the newest first. No entry can be changed or removed. Times are Eastern."
      actions={
        <DownloadLink
          variant="secondary"
          small={false}
          href={downloadUrl(exportAuditLog, filter)}
          onClick={(event) => {
            // A date that is half typed reads as none, which would export every day.
            if (!form.current?.reportValidity()) event.preventDefault();
          }}
        >
          Export these entries (CSV)
        </DownloadLink>
      }
    >
      <Filters ref={form} filter={filter} onSearch={setFilter} />
      <div className={CARD}>
        <Loaded query={query} rows={10}>
          {(pages) => <Entries entries={pages.flat()} />}
        </Loaded>
        <MoreButton query={query} />
      </div>
    </Page>
  );
}
