import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { newRecordPath } from "@/components/data/paths";
import { useCycle, useEdition, useSurvey } from "@/components/data/survey";
import {
  filledFields,
  isFaulted,
  isOfSamePeople,
  keyWithinPerson,
  tellingFields,
} from "@/components/shared/fields/columns";
import { ButtonLink } from "@/components/ui/button";
import { Tick } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { CARD, Panel } from "@/components/ui/page";
import type { RecordSummary } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { aRecordOf } from "@/lib/engine/rules/wording";
import { RecordRows, SoleRecord } from "./person-records";

const FIELDS_SHOWN = 9;

interface PersonFormatProps {
  format: string;
  records: readonly RecordSummary[];
  /** The record through which the person was reached, and from which a new one takes its keys. */
  source: { record: number; edition: Edition };
}

/** A person's records in one format, or the lack of them. */
export function PersonFormat({ format, records, source }: PersonFormatProps): ReactNode {
  const { survey, id, can } = useSurvey();
  const canAdd = useCycle()?.onlineRefusal === null && can("correct");
  const query = useEdition(format, id.year);
  const [showsAll, setShowsAll] = useState(false);
  const [first] = records;
  if (!query.data)
    return (
      first && (
        <div className={CARD}>
          <Awaiting query={query} rows={2} />
        </div>
      )
    );

  const { edition } = query.data;
  const { name } = edition.format;
  const add = canAdd && isOfSamePeople(edition, source.edition) && (
    <ButtonLink
      small
      icon={Plus}
      variant={first ? "quiet" : "secondary"}
      href={newRecordPath(survey, format, source.record)}
      prefetch={false}
      aria-label={`Add ${aRecordOf(name)}`}
    >
      Add
    </ButtonLink>
  );
  if (!first) {
    return (
      isOfSamePeople(edition, source.edition) && (
        <Panel
          className="border-dashed border-edge"
          title={name}
          description="This person has no record in this format."
          actions={add}
        />
      )
    );
  }

  const filled = filledFields(edition, records);
  if (keyWithinPerson(edition).length === 0 && records.length === 1)
    return <SoleRecord record={first} fields={filled} loaded={query.data} />;

  const faulted = filled.filter((field) => records.some((record) => isFaulted(record, field)));
  const telling = [...new Set([...tellingFields(edition, FIELDS_SHOWN), ...faulted])];
  const further = filled.filter((field) => !telling.includes(field));
  return (
    <Panel
      title={name}
      actions={
        <>
          {further.length > 0 && (
            <Tick
              label="All fields"
              aria-label={`All fields of ${name}`}
              checked={showsAll}
              onChange={({ target }) => setShowsAll(target.checked)}
            />
          )}
          {add}
        </>
      }
    >
      <RecordRows
        records={records}
        fields={showsAll ? [...telling, ...further] : telling}
        loaded={query.data}
      />
    </Panel>
  );
}
