"use client";

import clsx from "clsx";
import { CircleCheckBig } from "lucide-react";
import type { ReactNode } from "react";
import { schoolChoices } from "@/components/data/school-choices";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { formatChoices } from "@/components/data/survey-choices";
import { downloadUrl, usePages } from "@/components/data/use-operation";
import { useKeepSource } from "@/components/shared/clashes/use-settle";
import { DownloadLink } from "@/components/ui/button";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { Notice } from "@/components/ui/notice";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { downloadClashes, listClashes } from "@/lib/api/operations/clashes";
import { hasSchools } from "@/lib/domain/dashboard";
import { MOST_CLASHES_AT_ONCE, type OpenClash } from "@/lib/domain/extracts/clash";
import { counted } from "@/lib/engine/rules/wording";
import { ClashList } from "./clash-list";

const PAGE_SIZE = 50;

function KeepAllButton({ clashes }: { clashes: readonly OpenClash[] }): ReactNode {
  const keep = useKeepSource();
  const first = clashes.slice(0, MOST_CLASHES_AT_ONCE);
  const which =
    first.length < clashes.length ? `the first ${first.length}` : `the ${first.length} shown`;
  return (
    <DialogButton
      dialog={(close) => (
        <FormDialog
          title={`Keep the source's for ${counted(first.length, "clash", "clashes")}?`}
          submitLabel="Keep the source's"
          onSubmit={() => keep(first)}
          onClose={close}
        >
          <p>No record changes, and these corrections are given up. History can undo it.</p>
        </FormDialog>
      )}
    >
      Keep the source&apos;s for {which}
    </DialogButton>
  );
}

/** The work queue's view of the corrections that an extract contradicts. */
export function ClashesScreen({ viewSwitch }: { viewSwitch: ReactNode }): ReactNode {
  const { survey } = useSurvey();
  const [{ school, format }, change] = useSearchValues();
  const dashboard = useDashboard().data;
  const closed = dashboard?.cycle.onlineRefusal;
  const query = usePages(
    listClashes,
    { survey, school, format, limit: PAGE_SIZE },
    (page, pages) =>
      page.total > pages * PAGE_SIZE && page.clashes.length > 0
        ? { after: page.clashes.at(-1)?.id }
        : undefined,
  );
  const clashes = query.data?.flatMap((page) => page.clashes) ?? [];
  const total = query.data?.at(-1)?.total;

  return (
    <Page
      title="Work queue"
      description={
        total
          ? `${counted(total, "clash", "clashes")} between the source and corrections made here, the oldest first`
          : "Clashes between the source and corrections made here"
      }
      actions={viewSwitch}
    >
      {closed && <Notice tone="plain">{closed}</Notice>}
      <div className="flex flex-wrap items-center gap-2">
        <div
          role="search"
          aria-label="Filters"
          className="mr-auto grid w-full max-w-xl grid-cols-2 gap-2"
        >
          {(!dashboard || hasSchools(dashboard)) && (
            <SelectField
              hideLabel
              label="School"
              value={school ?? ""}
              choices={schoolChoices(dashboard?.schools)}
              onChange={({ target }) => change({ school: target.value })}
            />
          )}
          <SelectField
            hideLabel
            label="Format"
            value={format ?? ""}
            choices={[["", "All formats"], ...formatChoices(dashboard)]}
            onChange={({ target }) => change({ format: target.value })}
          />
        </div>
        {clashes.length > 0 && (
          <DownloadLink
            small={false}
            href={downloadUrl(downloadClashes, { survey, school, format })}
          >
            Download (CSV)
          </DownloadLink>
        )}
        {clashes.length > 1 && closed === null && <KeepAllButton clashes={clashes} />}
      </div>
      <div className={clsx(CARD, "overflow-clip")}>
        <Loaded query={query} rows={10}>
          {() =>
            clashes.length > 0 ? (
              <ClashList clashes={clashes} />
            ) : (
              <EmptyState
                icon={CircleCheckBig}
                title={
                  (school ?? format) ? "No clash is open under these filters" : "No clash is open"
                }
                description="When an extract contradicts a correction, it is listed here until someone decides."
              />
            )
          }
        </Loaded>
        <MoreButton query={query} />
      </div>
    </Page>
  );
}
