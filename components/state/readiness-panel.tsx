"use client";

import Link from "next/link";
import { Fragment, type ReactNode } from "react";
import { comparedRecordsPath, queuePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { FormatCaveats, hasCaveats } from "@/components/shared/editions/format-caveats";
import { FigureCell } from "@/components/shared/funding/figures";
import { fteRecordsPath } from "@/components/shared/funding/paths";
import { Badge } from "@/components/ui/badge";
import { Loaded } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import { CountCell, Table, type Heading } from "@/components/ui/table";
import { getReadiness } from "@/lib/api/operations/state";
import { errorsIn } from "@/lib/domain/counts";
import { describeFigures, formatDollars, formatFte } from "@/lib/domain/fte";
import type { RecordSet } from "@/lib/domain/state/compared-record";
import { describeLeftBehind } from "@/lib/domain/state/readiness-wording";
import {
  wouldBeSetAside,
  type FormatReadiness,
  type NextFileOutline,
  type Readiness,
} from "@/lib/domain/state/readiness";
import { counted, formatRate, listOf } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { isHeld } from "@/lib/engine/totals";
import { TransmitButton } from "./transmit-button";

const TRANSACTION_NOUNS = [
  ["added", "add"],
  ["changed", "change"],
  ["deleted", "delete"],
] as const;

function NextFile({ format, next }: { format: string; next: NextFileOutline }): ReactNode {
  const { survey } = useSurvey();
  const link = (set: RecordSet, text: string): ReactNode => (
    <Link href={comparedRecordsPath(survey, { set, format })} prefetch={false} className="link">
      {text}
    </Link>
  );
  if (next.kind === "initial") {
    return (
      <>
        {next.obstacle ? "Whole file again" : "Initial file"}:{" "}
        {link("accepted", counted(next.lines, "record"))}
        {next.obstacle && <p className="text-xs whitespace-normal text-muted">{next.obstacle}</p>}
      </>
    );
  }
  return TRANSACTION_NOUNS.filter(([set]) => next.transactions[set] > 0).map(
    ([set, noun], index) => (
      <Fragment key={set}>
        {index === 0 ? "Batch: " : ", "}
        {link(set, counted(next.transactions[set], noun))}
      </Fragment>
    ),
  );
}

/** The rule is for initial files, so it has nothing to say of a batch. */
function UnderTheRule({ next, initial }: FormatReadiness): ReactNode {
  if (!next) return null;
  if (next.kind === "batch") return <span className="text-muted">Not for a batch</span>;
  const { submitted = 0, accepted = 0 } = initial?.totals ?? {};
  return (
    <>
      {wouldBeSetAside(next) ? (
        <Badge tone="bad">Would be set aside: {formatRate(next.rejectedAgain, next.lines)}</Badge>
      ) : (
        "Under the limit"
      )}
      {accepted < submitted && (
        <p className="text-xs whitespace-normal text-muted">
          {initial?.isExtract ? "Extract" : "File"} as it came:{" "}
          {formatRate(submitted - accepted, submitted)}
          {isHeld({ submitted, accepted }) && ", which would be set aside"}
        </p>
      )}
    </>
  );
}

interface FormatRowProps {
  status: FormatReadiness;
  readiness: Readiness;
}

/** Until the state has rejected something, the column would be all zeros. */
function hasRejections({ formats }: Readiness): boolean {
  return formats.some(({ next }) => next?.rejectedAgain);
}

function FormatRow({ status, readiness }: FormatRowProps): ReactNode {
  const { isFunded } = readiness;
  const { survey } = useSurvey();
  const { format, name, next, counts, atRisk } = status;
  const risk = { href: fteRecordsPath(survey, { format }), isEmpty: atRisk.records === 0 };
  return (
    <tr className="align-top">
      <th scope="row" className="min-w-36">
        {name}
      </th>
      <td className="whitespace-nowrap">
        {next ? (
          <NextFile format={format} next={next} />
        ) : (
          <span className="text-muted">Nothing to send</span>
        )}
      </td>
      <td className="whitespace-nowrap">
        <UnderTheRule {...status} />
      </td>
      {hasRejections(readiness) && (
        <CountCell
          count={next?.rejectedAgain ?? 0}
          href={comparedRecordsPath(survey, { set: "rejectedAgain", format })}
        />
      )}
      <CountCell count={counts.rejected} href={queuePath(survey, { format, kind: "reject" })} />
      <CountCell
        count={counts.duplicates}
        href={queuePath(survey, { format, kind: "duplicate" })}
      />
      <CountCell
        count={counts.withValidations}
        href={queuePath(survey, { format, kind: "validation" })}
      />
      {isFunded && <FigureCell text={formatFte(atRisk.fte)} {...risk} />}
      {isFunded && atRisk.dollars !== null && (
        <FigureCell text={formatDollars(atRisk.dollars)} {...risk} />
      )}
    </tr>
  );
}

function headingsOf(readiness: Readiness): Heading[] {
  const { isFunded, figures } = readiness;
  const counts = [
    ...(hasRejections(readiness) ? ["State\u00a0would reject\u00a0again"] : []),
    "Left\u00a0behind: rejected",
    "Left\u00a0behind: duplicates",
    "Validation errors",
    ...(isFunded ? ["FTE at risk"] : []),
    ...(isFunded && figures ? ["Est.\u00a0dollars"] : []),
  ];
  return [
    "Format",
    "Next file",
    `${HOLD_PERCENT} percent rule`,
    ...counts.map((figure) => ({ figure })),
  ];
}

function hasCome({ state, next }: FormatReadiness): boolean {
  return next !== null || state === "loaded" || state === "nothing-to-report";
}

function isSettled({ next, counts, atRisk }: FormatReadiness): boolean {
  return next === null && errorsIn(counts) === 0 && atRisk.records === 0;
}

function FormatList({
  title,
  formats,
}: {
  title: string;
  formats: readonly FormatReadiness[];
}): ReactNode {
  if (formats.length === 0) return null;
  const names = formats.map(({ name }) => name);
  return (
    <p className="px-4 py-2">
      <span className="font-medium">{title}:</span>{" "}
      <span className="text-muted">{listOf(names, "and")}.</span>
    </p>
  );
}

function Formats({ readiness }: { readiness: Readiness }): ReactNode {
  const { id } = useSurvey();
  const { formats, isFunded } = readiness;
  const [come, awaited] = [formats.filter(hasCome), formats.filter((each) => !hasCome(each))];
  const open = come.filter((each) => !isSettled(each));
  const doubtful = formats.filter(hasCaveats);
  const unchecked = doubtful.flatMap(({ notChecked }) => notChecked).length;
  if (come.length === 0)
    return <p className="p-4 text-muted">Nothing has been loaded, so there is nothing to send.</p>;
  return (
    <div className="divide-y text-[13px]">
      <p className="px-4 py-2">{describeLeftBehind(readiness)}</p>
      {open.length > 0 && (
        <Table label="The next files" headings={headingsOf(readiness)}>
          {open.map((status) => (
            <FormatRow key={status.format} status={status} readiness={readiness} />
          ))}
        </Table>
      )}
      <FormatList title="Nothing to send, and no errors" formats={come.filter(isSettled)} />
      <FormatList title="Collected in this survey, and not yet here" formats={awaited} />
      {doubtful.length > 0 && (
        <details>
          <summary className="px-4 py-2">
            <span className="font-medium">
              {unchecked > 0
                ? `${counted(unchecked, "rule")} not checked, or only in part.`
                : "Some rules rest on a provisional table."}
            </span>{" "}
            <span className="text-muted">The state may still find errors under them.</span>
          </summary>
          <div className="pl-3.5">
            {doubtful.map((status) => (
              <FormatCaveats key={status.format} status={status} year={id.year} />
            ))}
          </div>
        </details>
      )}
      {isFunded && <p className="px-4 py-2 text-xs text-muted">{describeFigures(readiness)}</p>}
    </div>
  );
}

export function ReadinessPanel(): ReactNode {
  const query = useOperation(getReadiness, { survey: useSurvey().survey });
  return (
    <Panel
      title="Ready to send?"
      description={`The state sets aside an initial file with ${HOLD_PERCENT}% or more of its records in error. What is said here rests on our edits and on its answers so far.`}
      actions={query.data && <TransmitButton readiness={query.data} />}
    >
      <Loaded query={query}>{(readiness) => <Formats readiness={readiness} />}</Loaded>
    </Panel>
  );
}
