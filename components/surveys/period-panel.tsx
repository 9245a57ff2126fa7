import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath, recordsPath, surveyPath } from "@/components/data/paths";
import { CycleBadge } from "@/components/shared/cycle/cycle-badge";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/page";
import { CountCell, Table } from "@/components/ui/table";
import { describeCycle } from "@/lib/domain/calendar";
import { errorsIn, recordsIn, sumCounts } from "@/lib/domain/counts";
import type { SurveySummary } from "@/lib/domain/dashboard";
import { counted, formatRate } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { hasFiles, type Period } from "./periods";

const HEADINGS = [
  "District",
  { figure: "Records" },
  { figure: "In error" },
  { figure: "Rate" },
  "Formats",
  "Sign-off",
];
/** A phone has no room for the last two columns, so what they say moves under the district's name. */
const LAYOUT =
  "max-lg:[&_tr>:nth-child(n+5)]:hidden max-sm:[&_.figure]:pl-0 lg:[&_tr>:nth-child(5)]:pl-12";

function Formats({ summary }: { summary: SurveySummary }): ReactNode {
  const { key, formatsArrived, formatsHeld, destruction } = summary;
  if (destruction)
    return (
      <span className="text-muted">{destruction.isFinished ? "Destroyed" : "Being destroyed"}</span>
    );
  if (!hasFiles(summary)) return <span className="text-muted">No file yet</span>;
  return (
    <Link
      href={surveyPath(key)}
      prefetch={false}
      className="flex w-fit flex-wrap items-center gap-x-2 gap-y-1 hover:underline"
    >
      {counted(formatsArrived, "format")} loaded
      {formatsHeld > 0 && <Badge tone="bad">{formatsHeld} held</Badge>}
    </Link>
  );
}

function SignOff({ summary: { signOff, destruction } }: { summary: SurveySummary }): ReactNode {
  if (destruction) return null;
  if (!signOff) return <span className="text-muted">Not signed off</span>;
  return (
    <span className="flex flex-wrap items-center gap-x-2">
      {signOff.changedSince ? (
        <Badge tone="warn">Changed since sign-off</Badge>
      ) : (
        <Badge tone="good">Signed off</Badge>
      )}
      <span className="text-xs text-muted">
        {signOff.signedBy}, {formatInstant(signOff.signedAt)}
      </span>
    </span>
  );
}

function DistrictRow({ summary }: { summary: SurveySummary }): ReactNode {
  const { key, district, districtName, counts } = summary;
  return (
    <tr className="max-lg:align-top">
      <th scope="row" className="lg:w-[26%]">
        <Link href={surveyPath(key)} prefetch={false} className="link">
          {district} {districtName}
        </Link>
        <div className="mt-1 flex flex-col gap-1 text-xs font-normal lg:hidden">
          <Formats summary={summary} />
          <SignOff summary={summary} />
        </div>
      </th>
      <CountCell count={recordsIn(counts)} href={recordsPath(key)} />
      <CountCell count={errorsIn(counts)} href={queuePath(key, { kind: "error" })} />
      <td className="figure">{formatRate(errorsIn(counts), recordsIn(counts))}</td>
      <td className="w-[22%]">
        <Formats summary={summary} />
      </td>
      <td className="w-[24%]">
        <SignOff summary={summary} />
      </td>
    </tr>
  );
}

function TotalRow({ surveys }: Pick<Period, "surveys">): ReactNode {
  const counts = sumCounts(surveys.map((each) => each.counts));
  return (
    <tr>
      <th scope="row" className="font-medium">
        {counted(surveys.length, "district")}
      </th>
      <CountCell count={recordsIn(counts)} />
      <CountCell count={errorsIn(counts)} />
      <td className="figure">{formatRate(errorsIn(counts), recordsIn(counts))}</td>
      <td />
      <td>
        {surveys.filter(({ signOff }) => signOff).length} of {surveys.length} signed off
      </td>
    </tr>
  );
}

export function PeriodPanel({ period: { title, cycle, surveys } }: { period: Period }): ReactNode {
  return (
    <Panel title={title} description={describeCycle(cycle)} actions={<CycleBadge cycle={cycle} />}>
      {surveys.length === 0 ? (
        <p className="px-4 py-3 text-muted">No district has sent a file yet.</p>
      ) : (
        <Table
          label={`Districts in ${title}`}
          className={LAYOUT}
          headings={HEADINGS}
          footer={surveys.length > 1 && <TotalRow surveys={surveys} />}
        >
          {surveys.map((summary) => (
            <DistrictRow key={summary.key} summary={summary} />
          ))}
        </Table>
      )}
    </Panel>
  );
}
