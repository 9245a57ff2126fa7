"use client";

import { Landmark, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { withQuery } from "@/components/data/paths";
import { downloadUrl, useOperation, usePages } from "@/components/data/use-operation";
import {
  nextTabularPage,
  TabularDownloads,
  TabularView,
} from "@/components/shared/downloads/tabular-view";
import { ButtonLink } from "@/components/ui/button";
import { SelectField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import {
  downloadFigureReport,
  getFigureReportPage,
  listFigures,
} from "@/lib/api/operations/funding-figures";
import { may } from "@/lib/domain/access/roles";
import {
  FIGURE_REPORT_TITLES,
  FIGURE_REPORTS,
  VERSION_NAMES,
  type KeptFigures,
} from "@/lib/domain/funding-figures";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { FigureChangesPanel } from "./figure-changes-panel";

const EDITOR = "/funding/edit";

function Reports({
  versions,
  chosen,
}: {
  versions: readonly KeptFigures[];
  chosen: KeptFigures;
}): ReactNode {
  const [values, change] = useSearchValues();
  const screen = FIGURE_REPORTS.find((each) => each === values.screen) ?? "FEF1";
  const shown = { year: chosen.year, version: chosen.version, screen };
  const query = usePages(getFigureReportPage, shown, nextTabularPage);
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <SelectField
          hideLabel
          label="Year and version"
          className="w-72"
          value={`${chosen.year} ${chosen.version}`}
          choices={versions.map(({ year, version, inForce }) => [
            `${year} ${version}`,
            `${formatSchoolYear(year)} ${VERSION_NAMES[version]}${inForce ? " (in force)" : ""}`,
          ])}
          onChange={({ target }) => {
            const [year, version] = target.value.split(" ");
            change({ year, version });
          }}
        />
        <SelectField
          hideLabel
          label="Report"
          className="mr-auto w-64"
          value={screen}
          choices={FIGURE_REPORTS.map((each) => [each, `${FIGURE_REPORT_TITLES[each]} (${each})`])}
          onChange={({ target }) => change({ screen: target.value })}
        />
        <TabularDownloads urlOf={(form) => downloadUrl(downloadFigureReport, { ...shown, form })} />
      </div>
      {chosen.figures.isSample && (
        <Notice tone="warn">
          These are sample figures. They are not the state&apos;s, and no budget should rest on
          them.
        </Notice>
      )}
      <TabularView query={query} />
    </>
  );
}

export function FiguresScreen(): ReactNode {
  const canEdit = may(useActor(), "configure");
  const [{ year, version }] = useSearchValues();
  const query = useOperation(listFigures, {});
  const versions = query.data?.versions ?? [];
  const chosen =
    versions.find((each) => each.year === year && each.version === version) ?? versions[0];
  return (
    <Page
      title="Funding"
      description="The FEFP figures of each year and version, and what they make of the FTE."
      actions={
        canEdit && (
          <>
            {chosen && (
              <ButtonLink
                icon={Pencil}
                href={withQuery(EDITOR, { year: chosen.year, version: chosen.version })}
              >
                Change these figures
              </ButtonLink>
            )}
            <ButtonLink variant="primary" icon={Plus} href={EDITOR}>
              Add a version
            </ButtonLink>
          </>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          chosen ? (
            <Reports versions={versions} chosen={chosen} />
          ) : (
            <div className={CARD}>
              <EmptyState
                icon={Landmark}
                title="There are no funding figures yet"
                description="None come with Editcycle. Once an administrator has entered a year's, FTE is weighted and shown in dollars."
              />
            </div>
          )
        }
      </Loaded>
      {canEdit && <FigureChangesPanel />}
    </Page>
  );
}
