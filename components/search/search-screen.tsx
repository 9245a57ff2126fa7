"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { newRecordPath, recordsPath } from "@/components/data/paths";
import { schoolChoices } from "@/components/data/school-choices";
import { useDashboard, useEdition, useSurvey } from "@/components/data/survey";
import { formatChoices } from "@/components/data/survey-choices";
import { isAnythingTyped, NOTHING_TYPED, useTypedSearch } from "@/components/data/use-typed-search";
import { Button, ButtonLink } from "@/components/ui/button";
import { SelectField } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { CARD, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { hasSchools } from "@/lib/domain/dashboard";
import { moveThroughResults } from "./result-keys";
import { KeyFields, PersonFields, searchFor } from "./search-fields";
import { SearchResults } from "./search-results";

export function SearchScreen(): ReactNode {
  const { survey, id, can } = useSurvey();
  const dashboard = useDashboard().data;
  const [{ format: chosen, school }, change] = useSearchValues();
  const formats = formatChoices(dashboard);
  // Finance has no people to look for.
  const isOfPeople = id.survey !== "";
  const format = chosen ?? (isOfPeople ? undefined : formats[0]?.[0]);
  const editionQuery = useEdition(format, id.year);
  const loaded = editionQuery.data;
  const { typed, settled, setTyped } = useTypedSearch(recordsPath(survey, { format, school }));
  const isReady = format === undefined || loaded !== undefined;
  const canAdd = can("correct") && dashboard?.cycle.onlineRefusal === null;
  const fields = { typed, onChange: setTyped };

  return (
    <Page
      title="Find records"
      description={`${isOfPeople ? "Find a person, or choose" : "Choose"} a format to browse its records in key order.`}
      actions={
        format &&
        canAdd && (
          <ButtonLink href={newRecordPath(survey, format)} icon={Plus}>
            Add a record
          </ButtonLink>
        )
      }
    >
      <div className="flex flex-col gap-4" onKeyDown={moveThroughResults}>
        <div role="search" className="flex flex-wrap items-end gap-x-3 gap-y-2">
          <SelectField
            label="Look in"
            className="w-56"
            choices={isOfPeople ? [["", "People, in every format"], ...formats] : formats}
            value={format ?? ""}
            onChange={({ target }) => {
              change({ format: target.value });
              setTyped({ ...typed, key: {} });
            }}
          />
          <PersonFields edition={loaded?.edition} {...fields} />
          {(!dashboard || hasSchools(dashboard)) && (
            <SelectField
              label="School"
              className="w-52"
              choices={schoolChoices(dashboard?.schools)}
              value={school ?? ""}
              onChange={({ target }) => change({ school: target.value })}
            />
          )}
          {loaded && <KeyFields edition={loaded.edition} {...fields} />}
          <Button
            variant="quiet"
            disabled={!isAnythingTyped(typed)}
            onClick={() => setTyped(NOTHING_TYPED)}
          >
            Clear
          </Button>
        </div>
        <div className={CARD}>
          {isReady ? (
            <SearchResults
              key={format}
              search={{ format, school, ...searchFor(settled, loaded?.edition) }}
              loaded={loaded}
              isNarrowed={isAnythingTyped(settled) || school !== undefined}
              isTyping={typed !== settled}
            />
          ) : (
            <Awaiting query={editionQuery} />
          )}
        </div>
      </div>
    </Page>
  );
}
