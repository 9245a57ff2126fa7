"use client";

import { keepPreviousData } from "@tanstack/react-query";
import clsx from "clsx";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { comparedRecordsPath } from "@/components/data/paths";
import { schoolLabel } from "@/components/data/school-choices";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl, useOperation } from "@/components/data/use-operation";
import { FORM_NAMES } from "@/components/shared/downloads/forms";
import { SelectField, type Choice } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Panel } from "@/components/ui/page";
import { CountCell, Table, type Heading } from "@/components/ui/table";
import { useSearchValues } from "@/components/ui/use-search-values";
import { downloadReport } from "@/lib/api/operations/reports";
import { getReconciliation } from "@/lib/api/operations/state";
import { hasSchools } from "@/lib/domain/dashboard";
import { formatFte } from "@/lib/domain/fte";
import { WHOLE_SURVEY } from "@/lib/domain/report-kind";
import {
  AGREEMENT_NAMES,
  AGREEMENTS,
  disagreeing,
  PROOF_NAMES,
  type Reconciliation,
  type Sides,
} from "@/lib/domain/state/reconciliation";

/** In the address, schools with every format counted. Otherwise `schools` is a format's id. */
const EVERY_FORMAT = "all";
const FORMS = ["xlsx", "pdf", "csv", "txt"] as const;

function hasFte({ fte }: Sides): boolean {
  return fte.ours + fte.state > 0;
}

function headingsAfter(leading: string[], total: Sides): Heading[] {
  const names = AGREEMENTS.map((each) => AGREEMENT_NAMES[each]);
  const figures = hasFte(total) ? [...names, "FTE here", "FTE at the state"] : names;
  return [...leading, ...figures.map((figure) => ({ figure }))];
}

interface SidesProps {
  sides: Sides;
  total: Sides;
  format?: string;
  school?: string;
}

function SideCells({ sides, total, format, school }: SidesProps): ReactNode {
  const { survey } = useSurvey();
  const { ours, state } = sides.fte;
  return (
    <>
      {AGREEMENTS.map((set) => (
        <CountCell
          key={set}
          count={sides[set]}
          href={comparedRecordsPath(survey, { set, format, school })}
        />
      ))}
      {hasFte(total) && (
        <>
          <td className="figure">{hasFte(sides) && formatFte(ours)}</td>
          <td className={clsx("figure", ours !== state && "font-semibold")}>
            {hasFte(sides) && formatFte(state)}
          </td>
        </>
      )}
    </>
  );
}

function ByFormat({ formats, total }: Reconciliation): ReactNode {
  return (
    <Table
      label="Reconciliation by format"
      headings={headingsAfter(["Format", "The state's answer"], total)}
      footer={
        <tr>
          <th scope="row" colSpan={2}>
            Total
          </th>
          <SideCells sides={total} total={total} />
        </tr>
      }
    >
      {formats.map((each) => (
        <tr key={each.format}>
          <th scope="row">{each.formatName}</th>
          <td className="whitespace-nowrap text-muted">{PROOF_NAMES[each.proof]}</td>
          <SideCells sides={each} total={total} format={each.format} />
        </tr>
      ))}
    </Table>
  );
}

/** The schools that disagree come first. */
function BySchool({ format }: { format: string | undefined }): ReactNode {
  const { survey } = useSurvey();
  const options = { placeholderData: keepPreviousData };
  const query = useOperation(getReconciliation, { survey, format }, options);
  const agrees = (sides: Sides): number => Number(disagreeing(sides) === 0);
  return (
    <Loaded query={query}>
      {({ schools, total }) => (
        <Table
          label="Reconciliation by school"
          headings={headingsAfter(["School"], total)}
          footer={
            <tr>
              <th scope="row">Total</th>
              <SideCells sides={total} total={total} format={format} />
            </tr>
          }
        >
          {schools
            .toSorted((a, b) => agrees(a) - agrees(b))
            .map(({ school, schoolName, ...sides }) => (
              <tr key={school}>
                <th scope="row">{schoolLabel({ school, name: schoolName })}</th>
                <SideCells sides={sides} total={total} format={format} school={school} />
              </tr>
            ))}
        </Table>
      )}
    </Loaded>
  );
}

export function ReconcilePanel({ reconciliation }: { reconciliation: Reconciliation }): ReactNode {
  const { survey } = useSurvey();
  const [{ schools = "" }, change] = useSearchValues();
  const report = { survey, report: WHOLE_SURVEY, role: "reconciliation" };
  const views: Choice[] = [
    ["", "By format"],
    [EVERY_FORMAT, "By school, every format"],
    ...reconciliation.formats.map((each): Choice => [each.format, `By school, ${each.formatName}`]),
  ];
  if (reconciliation.formats.length === 0) return null;
  return (
    <Panel
      title="Reconcile"
      description="Accepted records, against the state's copy. One that was sent agrees until the state says otherwise."
      actions={
        <>
          {hasSchools(reconciliation) && (
            <SelectField
              hideLabel
              label="Reconcile by"
              className="w-52"
              choices={views}
              value={schools}
              onChange={({ target }) => change({ schools: target.value })}
            />
          )}
          <Menu icon={Download} label="Download" name="Download the reconciliation">
            {FORMS.map((form) => (
              <MenuItem key={form} download href={downloadUrl(downloadReport, { ...report, form })}>
                {FORM_NAMES[form]}
              </MenuItem>
            ))}
          </Menu>
        </>
      }
    >
      {schools ? (
        <BySchool format={schools === EVERY_FORMAT ? undefined : schools} />
      ) : (
        <ByFormat {...reconciliation} />
      )}
    </Panel>
  );
}
