"use client";

import { keepPreviousData } from "@tanstack/react-query";
import dynamic from "next/dynamic";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { schoolChoices } from "@/components/data/school-choices";
import { useOperation } from "@/components/data/use-operation";
import { fteRecordsPath } from "@/components/shared/funding/paths";
import { SelectField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import { getTrend } from "@/lib/api/operations/progress";
import { shiftIsoDay } from "@/lib/domain/calendar";
import type { Dashboard } from "@/lib/domain/dashboard";
import { formatDollars, formatFte } from "@/lib/domain/fte";
import type { TrendPoint } from "@/lib/domain/trend";
import { formatCount } from "@/lib/engine/rules/wording";
import type { Series } from "./trend-chart";

/** The chart library is large, and the figures should not wait for it. */
const TrendChart = dynamic(() => import("./trend-chart"), { ssr: false });

const MOST_DAYS = 120;

const MEASURES = {
  errors: { name: "Records in error", format: formatCount },
  fte: { name: "FTE at risk", format: formatFte },
  dollars: { name: "Estimated dollars at risk", format: formatDollars },
};

/** While the cycle is open the chart runs on to its end, to show the days that are left. */
function daysToCome(today: string, { phase, calendar }: Dashboard["cycle"]): Series["points"] {
  const last = phase === "open" && calendar ? calendar.cycleEnd : today;
  const points = [];
  for (let ahead = 1; ahead <= MOST_DAYS && shiftIsoDay(today, ahead) <= last; ahead++)
    points.push({ day: shiftIsoDay(today, ahead), value: null });
  return points;
}

interface MeasureProps {
  trend: readonly TrendPoint[];
  measure: keyof typeof MEASURES;
  cycle: Dashboard["cycle"];
  href: string;
}

function Measure({ trend, measure, cycle, href }: MeasureProps): ReactNode {
  const today = trend.at(-1);
  const latest = today?.[measure] ?? null;
  if (!today || latest === null) return null;
  const { name, format } = MEASURES[measure];
  const past = trend.slice(-MOST_DAYS).map((point) => ({ day: point.day, value: point[measure] }));
  return (
    <figure className="flex min-w-0 flex-col">
      <figcaption className="px-4 pt-2 text-[13px]">
        <span className="font-medium">{name}:</span>{" "}
        <Link href={href} prefetch={false} className="link">
          {format(latest)} now
        </Link>
      </figcaption>
      <div className="relative min-h-40 flex-1">
        <div className="absolute inset-1">
          <TrendChart
            name={name}
            format={format}
            points={[...past, ...daysToCome(today.day, cycle)]}
          />
        </div>
      </div>
    </figure>
  );
}

export function TrendPanel({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { key: survey, cycle, schools } = dashboard;
  const [school, setSchool] = useState<string>();
  const query = useOperation(getTrend, { survey, school }, { placeholderData: keepPreviousData });
  const chooser = schools.length > 1 && (
    <SelectField
      hideLabel
      label="Chart for"
      className="w-56"
      value={school ?? ""}
      choices={schoolChoices(schools)}
      onChange={({ target }) => setSchool(target.value || undefined)}
    />
  );
  return (
    <Panel title="Day by day" className="flex flex-col" actions={chooser}>
      <Loaded query={query}>
        {(trend) => (
          <div className="grid flex-1 lg:auto-cols-fr lg:grid-flow-col">
            <Measure
              trend={trend}
              cycle={cycle}
              measure="errors"
              href={queuePath(survey, { school, kind: "error" })}
            />
            <Measure
              trend={trend}
              cycle={cycle}
              measure={trend.at(-1)?.dollars === null ? "fte" : "dollars"}
              href={fteRecordsPath(survey, { school })}
            />
          </div>
        )}
      </Loaded>
    </Panel>
  );
}
