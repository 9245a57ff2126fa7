import { EyeOff, KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import type { LoadedEdition } from "@/components/data/survey";
import { anchorProps, fieldAnchor } from "@/components/shared/editions/use-anchor";
import { TYPE_NAMES } from "@/components/shared/fields/field-facts";
import { Badge } from "@/components/ui/badge";
import { Table } from "@/components/ui/table";
import type { Field } from "@/lib/engine/edition";
import { rangeOf } from "@/lib/engine/pack-format/compare-editions";
import { leafIds } from "@/lib/engine/records/record-image";
import { counted } from "@/lib/engine/rules/wording";
import { FieldCodes } from "./field-codes";

function formOf({ type, decimals }: Field): string | undefined {
  if (type === "date") return "MMDDYYYY";
  return decimals > 0 ? counted(decimals, "implied decimal") : undefined;
}

interface FieldTableProps {
  loaded: LoadedEdition;
  fields: readonly Field[];
  anchor: string;
}

export function FieldTable({
  loaded: { edition, tables },
  fields,
  anchor,
}: FieldTableProps): ReactNode {
  const key = leafIds(edition, edition.key);
  return (
    <Table label="Fields" headings={["Positions", "Field", "Type", "Values"]}>
      {fields.map((field) => {
        const whole = edition.composites.find((composite) => composite.fields.includes(field.id));
        return (
          <tr key={field.id} {...anchorProps(fieldAnchor(field.id), anchor)}>
            <td className="w-24 whitespace-nowrap">{rangeOf(field)}</td>
            <th scope="row" className="w-[30%] min-w-48">
              <span className="flex flex-wrap items-center gap-x-2">
                {field.name}
                {key.includes(field.id) && (
                  <Badge tone="info" icon={KeyRound}>
                    Key
                  </Badge>
                )}
                {field.sensitive && (
                  <Badge tone="plain" icon={EyeOff}>
                    Masked in lists
                  </Badge>
                )}
                {field.provisional && <Badge tone="warn">Provisional position</Badge>}
              </span>
              {whole && (
                <span className="text-xs font-normal text-muted">Part of {whole.name}</span>
              )}
            </th>
            <td className="w-36 whitespace-nowrap">
              {TYPE_NAMES[field.type]}
              <span className="block text-xs text-muted">{formOf(field)}</span>
            </td>
            <td className="min-w-64 space-y-1">
              {field.help && <p className="max-w-[90ch]">{field.help}</p>}
              <FieldCodes
                field={field}
                table={tables.find(({ shape }) => shape.id === field.table)}
              />
            </td>
          </tr>
        );
      })}
    </Table>
  );
}
