"use client";

import { ArrowLeft, Equal } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { SelectField, type Choice } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { DRAFT } from "@/lib/domain/rulebook";
import type { Edition } from "@/lib/engine/edition";
import { compareEditions } from "@/lib/engine/pack-format/compare-editions";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { DifferenceTable } from "./difference-table";
import { draftEditionPath, useEditionYears, useRulebook, useRulebookEdition } from "./rulebook";

function versionName(version: number): string {
  return version === DRAFT ? "draft" : `version ${version}`;
}

function Comparison({ later }: { later: Edition }): ReactNode {
  const [values, change] = useSearchValues();
  const { versions = [] } = useRulebook().data ?? {};
  const years = useEditionYears(later.format.id);
  const from = values.from ?? years[years.indexOf(later.year) + 1] ?? later.year;
  const version = Number(values.version ?? DRAFT);
  const earlier = useRulebookEdition(from, version);
  const differences = earlier.data && compareEditions(earlier.data.edition, later);
  const yearChoices = years.map((year): Choice => [year, formatSchoolYear(year)]);
  const versionChoices = [DRAFT, ...versions.map((each) => each.version)].map((each): Choice => [
    String(each),
    versionName(each),
  ]);
  const select = (label: string, name: string, value: string, choices: Choice[]): ReactNode => (
    <SelectField
      label={label}
      value={value}
      choices={choices}
      className="w-36"
      onChange={({ target }) => change({ from, [name]: target.value })}
    />
  );
  return (
    <>
      <div className="flex flex-wrap items-end gap-3">
        {select("Compare", "from", from, yearChoices)}
        {select("As it is in", "version", String(version), versionChoices)}
        {select("With the draft of", "year", later.year, yearChoices)}
      </div>
      <div className={CARD}>
        {!differences ? (
          <Awaiting query={earlier} />
        ) : differences.length === 0 ? (
          <EmptyState icon={Equal} title="Their layouts and rules are the same" />
        ) : (
          <DifferenceTable
            label="Differences"
            differences={differences}
            sides={[
              `${formatSchoolYear(earlier.data.edition.year)}, ${versionName(version)}`,
              `${formatSchoolYear(later.year)}, draft`,
            ]}
          />
        )}
      </div>
    </>
  );
}

export function CompareScreen(): ReactNode {
  const query = useRulebookEdition();
  const edition = query.data?.edition;
  return (
    <Page
      title={edition ? `Compare editions of ${edition.format.name}` : "Compare editions"}
      description="With no change waiting, the draft is the same as the active version."
      actions={
        edition && (
          <ButtonLink
            href={draftEditionPath(edition.format.id, edition.year)}
            variant="quiet"
            icon={ArrowLeft}
          >
            Back to the edition
          </ButtonLink>
        )
      }
    >
      {edition ? <Comparison later={edition} /> : <Awaiting query={query} />}
    </Page>
  );
}
