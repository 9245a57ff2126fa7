import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey, type LoadedEdition } from "@/components/data/survey";
import type { Heading } from "@/components/ui/table";
import type { RecordSummary } from "@/lib/domain/workbench";
import type { Field } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { rowsByKey, SCHOOLS_TABLE } from "@/lib/engine/table";
import { isFaulted } from "./columns";

interface FieldValueProps {
  record: RecordSummary;
  field: Field;
  loaded: LoadedEdition;
  /** The meaning goes under the code, for a table with little room across. */
  isStacked?: boolean;
}

function isFigure({ type }: Field): boolean {
  return type === "number" || type === "money";
}

export function headingOf(field: Field): Heading {
  return isFigure(field) ? { figure: field.name } : field.name;
}

/** By index and not from the field's list of choices, since a page has hundreds of cells. */
function meaningOf(
  value: string,
  field: Field,
  { tables }: LoadedEdition,
  district: string,
): string | undefined {
  const own = field.codes?.find(({ code }) => code === value);
  const { shape, content } = tables.find((table) => table.shape.id === field.table) ?? {};
  if (own || !shape?.label || !content) return own?.meaning;
  return rowsByKey(shape, content).get(shape.id === SCHOOLS_TABLE ? district + value : value)?.[
    shape.label
  ];
}

/** A field as people write it, with the meaning of its code. */
export function FieldValue({ record, field, loaded, isStacked }: FieldValueProps): ReactNode {
  const { district } = useSurvey().id;
  const value = displayValue(record.maskedImage, field);
  const meaning = meaningOf(value, field, loaded, district);
  const hasFinding = isFaulted(record, field);
  const isNoDate = field.type === "date" && /^0+$/.test(value);
  const written = isNoDate ? "none" : value || "blank";
  return (
    <>
      <span
        className={clsx(
          hasFinding
            ? "rounded bg-warn-wash px-1 font-medium whitespace-nowrap text-warn"
            : written !== value && "text-muted",
        )}
      >
        {hasFinding && (
          <TriangleAlert
            role="img"
            aria-label="Has a finding:"
            className="mr-1 inline size-3.5 align-[-2px]"
          />
        )}
        {written}
      </span>
      {meaning && (
        <span
          title={meaning}
          className={clsx(
            "text-muted",
            isStacked && "block max-w-32 truncate text-xs 2xl:max-w-56",
          )}
        >
          {" "}
          {meaning}
        </span>
      )}
    </>
  );
}

export function FieldCell(props: FieldValueProps): ReactNode {
  return (
    <td className={clsx(isFigure(props.field) && "figure")}>
      <FieldValue {...props} />
    </td>
  );
}
