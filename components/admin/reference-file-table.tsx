import clsx from "clsx";
import { Package, Upload } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { referencePath } from "@/components/data/paths";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { ActionsCell, CountCell, Table } from "@/components/ui/table";
import { may } from "@/lib/domain/access/roles";
import { counted, formatCount, listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { SCHOOLS_TABLE } from "@/lib/engine/table";
import { formatInstant } from "@/lib/support/eastern-time";
import { ImportDialog, type ReferenceFile } from "./import-dialog";

const HEADINGS = ["Table", "State", { figure: "Rows" }, "Read by", { hidden: "Actions" }];

const STATES: Record<ReferenceFile["state"], ReactNode> = {
  supplied: <Badge tone="good">Supplied</Badge>,
  "built-in": (
    <Badge tone="plain" icon={Package}>
      Built in
    </Badge>
  ),
  provisional: <Badge tone="info">Provisional</Badge>,
  missing: <Badge tone="warn">Missing</Badge>,
};

function provenanceOf({ supplied, remark }: ReferenceFile): string | null {
  if (!supplied) return remark;
  const years = supplied.year ? formatSchoolYear(supplied.year) : "every year";
  return `${supplied.fileName}, for ${years}. Imported by ${supplied.importedBy}, ${formatInstant(supplied.importedAt)}.`;
}

function Readers({ rules, year }: Pick<ReferenceFile, "rules"> & { year: string }): ReactNode {
  if (rules.length === 0) return <span className="text-muted">No rule</span>;
  const waiting = rules.flatMap((each) => each.waiting).length;
  return (
    <details>
      <summary className="text-accent">
        {counted(rules.flatMap(({ numbers }) => numbers).length, "rule")} in{" "}
        {counted(rules.length, "format")}
        {waiting > 0 && <span className="text-warn">, {formatCount(waiting)} waiting</span>}
      </summary>
      <ul className="mt-1 space-y-1">
        {rules.map(({ format, formatName, numbers, waiting }) => (
          <li key={format} className="flex flex-wrap gap-x-2">
            {formatName}:
            {numbers.map((number) => (
              <Link
                key={number}
                href={referencePath(format, year, `rule-${number}`)}
                prefetch={false}
                className={clsx("link", waiting.includes(number) && "font-semibold text-warn")}
                aria-label={`${formatName} rule ${number}${waiting.includes(number) ? ", waiting" : ""}`}
              >
                {number}
              </Link>
            ))}
          </li>
        ))}
      </ul>
    </details>
  );
}

interface ReferenceFileTableProps {
  label: string;
  files: readonly ReferenceFile[];
  year: string;
}

export function ReferenceFileTable({ label, files, year }: ReferenceFileTableProps): ReactNode {
  const canImport = may(useActor(), "configure");
  return (
    <Table stacks label={label} headings={HEADINGS}>
      {files.map((file) => {
        const verb = file.supplied ? "Replace" : "Import";
        const isFirstStep = file.table === SCHOOLS_TABLE && !file.supplied;
        return (
          <tr key={file.table} className="align-top">
            <th scope="row" className="w-[42%]">
              <span className="block first-letter:uppercase">{file.name}</span>
              <span className="block text-xs font-normal text-muted">{provenanceOf(file)}</span>
              <span className="block text-xs font-normal text-muted">
                {file.lacking.length > 0 && `It has no ${listOf(file.lacking, "or")} column. `}
                {file.personal && "It identifies people, so its rows never leave the server."}
              </span>
            </th>
            <td className="w-[12%]">{STATES[file.state]}</td>
            <CountCell count={file.rows} />
            <td className="w-[28%]">
              <Readers rules={file.rules} year={year} />
            </td>
            <ActionsCell>
              {canImport && (
                <DialogButton
                  small
                  icon={Upload}
                  className="w-24"
                  variant={isFirstStep ? "primary" : "secondary"}
                  aria-label={`${verb} ${file.name}`}
                  dialog={(close) => <ImportDialog reference={file} year={year} onClose={close} />}
                >
                  {verb}
                </DialogButton>
              )}
            </ActionsCell>
          </tr>
        );
      })}
    </Table>
  );
}
