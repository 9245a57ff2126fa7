"use client";

import type { ReactNode } from "react";
import {
  Area,
  AreaChart,
  CartesianGrid,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { formatIsoDay } from "@/lib/domain/calendar";

const AXIS = {
  tickLine: false,
  axisLine: false,
  tick: { fontSize: 12, fill: "var(--color-muted)" },
};
/** With more days than this, their dots would run together. */
const MOST_DOTS = 45;

export interface Series {
  name: string;
  /** A day that is still to come, or for which nothing was kept, has no value. */
  points: { day: string; value: number | null }[];
  format: (value: number) => string;
}

export default function TrendChart({ name, points, format }: Series): ReactNode {
  const hasDots = points.filter(({ value }) => value !== null).length <= MOST_DOTS;
  return (
    <ResponsiveContainer initialDimension={{ width: 300, height: 200 }}>
      <AreaChart
        data={points}
        margin={{ top: 12, right: 24, bottom: 0, left: 8 }}
        title={`${name} at the end of each day`}
      >
        <CartesianGrid vertical={false} stroke="var(--color-line)" />
        <XAxis
          dataKey="day"
          minTickGap={32}
          tickFormatter={(day: string) => formatIsoDay(day).slice(0, 5)}
          {...AXIS}
        />
        <YAxis width="auto" allowDecimals={false} tickFormatter={format} {...AXIS} />
        <Tooltip
          labelFormatter={(day) => (typeof day === "string" ? formatIsoDay(day) : "")}
          formatter={(value) => format(Number(value))}
          isAnimationActive={false}
        />
        <Area
          dataKey="value"
          name={name}
          stroke="var(--color-accent)"
          strokeWidth={2}
          fill="var(--color-accent-wash)"
          dot={hasDots && { r: 3, fill: "var(--color-accent)", fillOpacity: 1, strokeWidth: 0 }}
          isAnimationActive={false}
        />
      </AreaChart>
    </ResponsiveContainer>
  );
}
