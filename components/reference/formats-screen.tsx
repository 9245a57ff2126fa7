"use client";

import { SearchX } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { referencePath } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { matching } from "@/components/shared/editions/matching";
import { TextField } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { CARD, EmptyState, Page, Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { OutputOf } from "@/lib/api/operation";
import { listFormats } from "@/lib/api/operations/reference";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { COMPONENTS, type Component } from "@/lib/engine/state-profile";
import { latestFirst } from "./edition-years";

type ListedFormat = OutputOf<typeof listFormats>[number];

const COMPONENT_NAMES: Record<Component, string> = {
  GQ: "Student formats",
  GU: "Staff formats",
  EU: "Finance formats",
};

function FormatRow({ format }: { format: ListedFormat }): ReactNode {
  const { id, name, component, dataSets, screens, editions } = format;
  return (
    <tr>
      <th scope="row" className="w-[36%]">
        <Link href={referencePath(id, "")} prefetch={false} className="link">
          {name}
        </Link>
      </th>
      <td className="w-[16%] font-mono text-xs">
        {dataSets.submitted && `${component}.F${dataSets.submitted}`}
      </td>
      <td className="w-[16%] text-muted">{screens?.join(", ")}</td>
      <td>
        <span className="flex flex-wrap gap-x-3">
          {latestFirst(editions).map((year) => (
            <Link
              key={year}
              href={referencePath(id, year)}
              prefetch={false}
              className="link"
              aria-label={`${formatSchoolYear(year)} edition of ${name}`}
            >
              {formatSchoolYear(year)}
            </Link>
          ))}
        </span>
      </td>
    </tr>
  );
}

function FormatGroups({ formats }: { formats: readonly ListedFormat[] }): ReactNode {
  if (formats.length === 0) {
    return (
      <div className={CARD}>
        <EmptyState
          icon={SearchX}
          title="No format matches"
          description="To find a field or a rule, open its format first."
        />
      </div>
    );
  }
  return COMPONENTS.map((component) => {
    const members = formats.filter((format) => format.component === component);
    return (
      members.length > 0 && (
        <Panel key={component} title={COMPONENT_NAMES[component]}>
          <Table
            label={COMPONENT_NAMES[component]}
            headings={["Format", "Sent as", "Screen codes", "Editions"]}
          >
            {members.map((format) => (
              <FormatRow key={format.id} format={format} />
            ))}
          </Table>
        </Panel>
      )
    );
  });
}

export function FormatsScreen(): ReactNode {
  const query = useOperation(listFormats, {});
  const [filter, setFilter] = useState("");
  const textsOf = ({
    name,
    component,
    dataSets,
    screens = [],
    editions,
  }: ListedFormat): string[] => [
    name,
    ...screens,
    ...editions.map(formatSchoolYear),
    ...Object.values(dataSets).map((number) => `${component}.F${number}`),
  ];
  return (
    <Page
      title="Rule reference"
      description="Every reporting format, with its fields, codes and rules, and a spreadsheet template."
      actions={
        <TextField
          label="Filter formats"
          hideLabel
          type="search"
          placeholder="Name, data set number or screen code"
          className="w-80 max-w-full"
          autoFocus
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      }
    >
      {query.data ? (
        <FormatGroups formats={matching(query.data, filter, textsOf)} />
      ) : (
        <div className={CARD}>
          <Awaiting query={query} rows={10} />
        </div>
      )}
    </Page>
  );
}
