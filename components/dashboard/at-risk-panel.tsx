"use client";

import { ArrowDownWideNarrow } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { FigureCell } from "@/components/shared/funding/figures";
import { ftePath, fteRecordsPath } from "@/components/shared/funding/paths";
import { Button, ButtonLink } from "@/components/ui/button";
import { Awaiting } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import { CountCell, Table } from "@/components/ui/table";
import { getFteAtRisk } from "@/lib/api/operations/fte";
import {
  describeFigures,
  formatDollars,
  formatFte,
  type Amount,
  type FteAtRisk,
  type FteFilter,
} from "@/lib/domain/fte";
import { schoolParameter } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";

const SHOWN = 5;

function Tiles({ risk }: { risk: FteAtRisk }): ReactNode {
  const { survey } = useSurvey();
  const { atRisk, nulled, rejected, fundable, isClosed } = risk;
  const tile = (label: string, amount: Amount, href: string): Record<string, string> => ({
    label,
    href,
    figure: formatFte(amount.fte),
    note: counted(amount.records, "record"),
  });
  const lost = isClosed ? "not funded" : "at risk";
  const all = tile(`FTE ${lost}`, atRisk, fteRecordsPath(survey));
  const tiles = [
    ...(atRisk.dollars === null
      ? []
      : [
          {
            ...all,
            label: `Dollars ${lost}`,
            figure: formatDollars(atRisk.dollars),
            note: "An estimate",
          },
        ]),
    all,
    tile(
      isClosed ? "Of that, nulled" : "Of that, pending",
      nulled,
      fteRecordsPath(survey, { standing: "nulled" }),
    ),
    tile("Of that, rejected", rejected, fteRecordsPath(survey, { standing: "rejected" })),
    tile("Fundable FTE", fundable, ftePath(survey)),
  ];
  return (
    <ul
      aria-label="FTE totals"
      className="grid grid-cols-2 border-b lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none"
    >
      {tiles.map(({ label, href = "", figure, note }) => (
        <li key={label} className="lg:not-first:border-l">
          <Link
            href={href}
            prefetch={false}
            className="block h-full px-4 py-3 -outline-offset-2 hover:bg-canvas"
          >
            <span className="text-[13px] font-medium">{label}</span>{" "}
            <strong className="block text-xl font-semibold tracking-tight">{figure}</strong>{" "}
            <span className="text-xs text-muted">{note}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

interface Line {
  number: string;
  title: string;
  note?: string;
  amount: Amount;
  filter: Partial<FteFilter>;
}

function Ranking({ by, lines }: { by: "School" | "Rule"; lines: readonly Line[] }): ReactNode {
  const { survey } = useSurvey();
  const [isWhole, setWhole] = useState(false);
  const hasDollars = lines.some(({ amount }) => amount.dollars !== null);
  const figures = ["Records", "FTE", ...(hasDollars ? ["Est.\u00a0dollars"] : [])];
  return (
    <div className="min-w-0">
      <Table
        label={`FTE at risk by ${by.toLowerCase()}`}
        // A phone has room for a name and the last figure.
        className="max-sm:[&_tr>:not(:first-child,:last-child)]:hidden"
        headings={[by, ...figures.map((figure) => ({ figure }))]}
      >
        {lines
          .slice(0, isWhole ? undefined : SHOWN)
          .map(({ number, title, note = "", amount, filter }) => {
            const href = fteRecordsPath(survey, filter);
            return (
              <tr key={href}>
                <th
                  scope="row"
                  className="w-full max-w-0 min-w-24 truncate sm:min-w-40"
                  title={`${title} ${note}`}
                >
                  <span className="mr-1 font-normal text-muted tabular-nums">{number}</span> {title}{" "}
                  <span className="font-normal text-muted">{note}</span>
                </th>
                <CountCell count={amount.records} href={href} />
                <FigureCell text={formatFte(amount.fte)} href={href} isEmpty={false} />
                {amount.dollars !== null && (
                  <FigureCell text={formatDollars(amount.dollars)} href={href} isEmpty={false} />
                )}
              </tr>
            );
          })}
      </Table>
      {lines.length > SHOWN && (
        <div className="border-t px-2 py-1">
          <Button small variant="quiet" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
            {isWhole ? "Show fewer" : `Show all ${counted(lines.length, by.toLowerCase())}`}
          </Button>
        </div>
      )}
    </div>
  );
}

/** Nothing at all for a survey whose formats earn no FTE. */
export function AtRiskPanel(): ReactNode {
  const { survey } = useSurvey();
  const query = useOperation(getFteAtRisk, { survey });
  const risk = query.data;
  if (!risk) return query.error && <Awaiting query={query} />;
  if (!risk.isFunded) return null;
  const schools = risk.schools.map(({ school, name, ...amount }) => ({
    number: school,
    title: name,
    amount,
    filter: { school: schoolParameter(school) },
  }));
  const rules = risk.rules.map(({ format, formatName, rule, title, ...amount }) => ({
    number: rule,
    title,
    note: `· ${formatName}`,
    amount,
    filter: { format, rule },
  }));
  return (
    <Panel
      title={risk.isClosed ? "Funding lost" : "Funding at risk"}
      description={`Each record is counted once. ${describeFigures(risk)}`}
      actions={
        risk.atRisk.records > 0 && (
          <ButtonLink
            small
            variant="quiet"
            icon={ArrowDownWideNarrow}
            href={queuePath(survey, { order: "cost" })}
          >
            Costliest errors first
          </ButtonLink>
        )
      }
    >
      <Tiles risk={risk} />
      {risk.atRisk.records === 0 ? (
        <p className="p-4 text-muted">No error puts any FTE at risk.</p>
      ) : (
        <div className="grid max-lg:divide-y lg:grid-cols-[4fr_5fr] lg:divide-x">
          <Ranking by="School" lines={schools} />
          <Ranking by="Rule" lines={rules} />
        </div>
      )}
    </Panel>
  );
}
