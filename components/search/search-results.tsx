import clsx from "clsx";
import { Inbox, SearchX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useSurvey, type LoadedEdition } from "@/components/data/survey";
import { usePages } from "@/components/data/use-operation";
import { Awaiting } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { EmptyState } from "@/components/ui/page";
import { searchRecords } from "@/lib/api/operations/records";
import type { RecordSearch } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";
import { FormatRecordsTable, PeopleTable } from "./result-tables";

interface SearchResultsProps {
  search: RecordSearch;
  /** The format being browsed. Without one, the results are people. */
  loaded: LoadedEdition | undefined;
  isNarrowed: boolean;
  isTyping: boolean;
}

function NoResults({
  loaded,
  isNarrowed,
}: Pick<SearchResultsProps, "loaded" | "isNarrowed">): ReactNode {
  if (!isNarrowed) {
    return loaded ? (
      <EmptyState icon={Inbox} title="This format has no records" />
    ) : (
      <EmptyState
        icon={Inbox}
        title="Nobody is named in this survey yet"
        description="Names come with the demographic file. Until it is loaded, search by identifier or choose a format."
      />
    );
  }
  return (
    <EmptyState
      icon={SearchX}
      title={loaded ? "No record matches" : "Nobody matches"}
      description="Names, identifiers and keys are matched from their start. Try fewer letters, or all schools."
    />
  );
}

export function SearchResults({
  search,
  loaded,
  isNarrowed,
  isTyping,
}: SearchResultsProps): ReactNode {
  const { survey } = useSurvey();
  const query = usePages(searchRecords, { survey, ...search }, ({ records, hasMore }) =>
    hasMore ? { after: records.at(-1)?.id } : undefined,
  );
  // The last results stay until the next have come, so that the list does not flash at each letter.
  const [pages, setPages] = useState(query.data);
  if (query.data && query.data !== pages) setPages(query.data);
  if (!pages || (query.error && !query.data)) return <Awaiting query={query} rows={10} />;

  const records = pages.flatMap((page) => page.records);
  const count = loaded
    ? counted(records.length, "record")
    : counted(records.length, "person", "people");
  return (
    <div
      aria-busy={isTyping || query.isPending}
      className={clsx(query.isPending && "opacity-60 transition-opacity delay-300")}
    >
      <div
        className={
          records.length > 0
            ? "flex justify-between gap-4 border-b px-4 py-2 text-xs text-muted"
            : "sr-only"
        }
      >
        <p role="status">{pages.at(-1)?.hasMore ? `The first ${count}` : count}</p>
        <p className="max-md:hidden">
          The arrow keys move through the list, and Enter opens a row.
        </p>
      </div>
      {records.length === 0 ? (
        <NoResults loaded={loaded} isNarrowed={isNarrowed} />
      ) : loaded ? (
        <FormatRecordsTable records={records} loaded={loaded} />
      ) : (
        <PeopleTable records={records} />
      )}
      <MoreButton query={query} />
    </div>
  );
}
