"use client";

import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { matching } from "@/components/shared/editions/matching";
import { ButtonLink } from "@/components/ui/button";
import { TextField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { EmptyState, Page, Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { useSearchValues } from "@/components/ui/use-search-values";
import type { OutputOf } from "@/lib/api/operation";
import { listCodeTables } from "@/lib/api/operations/surveys";
import { counted } from "@/lib/engine/rules/wording";

const MOST_CODES_DRAWN = 200;

function NotImported(): ReactNode {
  const canImport = useSurvey().can("configure");
  return (
    <EmptyState
      icon={Table2}
      title="Not imported yet"
      description="Until an administrator imports it, the rules that need it are not checked."
      actions={canImport && <ButtonLink href="/admin/reference-files">Reference files</ButtonLink>}
    />
  );
}

function CodesPanel({
  table: { name, source, codes },
  filter,
}: {
  table: OutputOf<typeof listCodeTables>[number];
  filter: string;
}): ReactNode {
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  const found = matching(codes, filter, ({ code, meaning }) => [code, meaning]);
  return (
    <Panel title={title} description={source && `${source} · ${counted(codes.length, "code")}`}>
      {source === null && <NotImported />}
      {source !== null && found.length === 0 && (
        <p className="px-4 py-3 text-muted">No code matches.</p>
      )}
      {found.length > 0 && (
        <Table label={title} headings={["Code", "Name"]} className="max-h-[60vh]">
          {found.slice(0, MOST_CODES_DRAWN).map(({ code, meaning }) => (
            <tr key={code}>
              <th scope="row" className="w-px font-mono">
                {code}
              </th>
              <td>{meaning}</td>
            </tr>
          ))}
        </Table>
      )}
      {found.length > MOST_CODES_DRAWN && (
        <p className="border-t px-4 py-2 text-xs text-muted">
          The first {MOST_CODES_DRAWN} of {counted(found.length, "code")}. Type to narrow them.
        </p>
      )}
    </Panel>
  );
}

export function CodesScreen(): ReactNode {
  const query = useOperation(listCodeTables, { survey: useSurvey().survey });
  const [{ filter = "" }, change] = useSearchValues();
  return (
    <Page title="Code look-up" description="The codes that these formats use, with their names.">
      <TextField
        label="Code or name"
        type="search"
        autoFocus
        className="w-72"
        defaultValue={filter}
        onChange={({ target }) => change({ filter: target.value })}
      />
      <Loaded query={query}>
        {(tables) =>
          tables.length === 0 ? (
            <EmptyState icon={Table2} title="These formats use no table of codes" />
          ) : (
            <div className="grid items-start gap-4 lg:grid-cols-3">
              {tables.map((table) => (
                <CodesPanel key={table.table} table={table} filter={filter} />
              ))}
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
