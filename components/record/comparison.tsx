import clsx from "clsx";
import type { ReactNode } from "react";
import { Table } from "@/components/ui/table";
import type { Field } from "@/lib/engine/edition";
import { displayBeside } from "@/lib/engine/records/field-text";
import { readRaw, readText } from "@/lib/engine/records/record-image";

function FieldValue({
  image,
  among,
  field,
}: {
  image: string;
  among: readonly string[];
  field: Field;
}): ReactNode {
  const value = displayBeside(image, among, field);
  const meaning = field.codes?.find(({ code }) => code === readText(image, field))?.meaning;
  if (value === "") return <span className="text-muted italic">blank</span>;
  return (
    <>
      <span className="font-mono whitespace-pre">{value}</span>{" "}
      {meaning && <span className="font-normal text-muted">{meaning}</span>}
    </>
  );
}

interface ComparisonProps {
  label: string;
  fields: readonly Field[];
  /** Each version's heading and image. Where one differs from the first, it stands out. */
  versions: readonly (readonly [heading: string, image: string])[];
}

export function Comparison({ label, fields, versions }: ComparisonProps): ReactNode {
  const images = versions.map(([, image]) => image);
  const [first = ""] = images;
  return (
    <Table
      label={label}
      className="max-h-64"
      headings={["Field", ...versions.map(([heading]) => heading)]}
    >
      {fields.map((field) => (
        <tr key={field.id}>
          <th scope="row" className="py-1.5!">
            {field.name}
          </th>
          {versions.map(([heading, image]) => (
            <td
              key={heading}
              className={clsx(
                "py-1.5!",
                readRaw(image, field) !== readRaw(first, field) && "bg-warn-wash font-semibold",
              )}
            >
              <FieldValue image={image} among={images} field={field} />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
