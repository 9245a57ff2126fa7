import { expect, test } from "vitest";
import { formatInstant, formatTimeOfDay } from "./eastern-time";

test.each(["00:05", "06:00", "11:59", "12:00", "23:30"])(
  "the time %s reads as it does in an instant",
  (time) => {
    expect(`Dec 21, 2026, ${formatTimeOfDay(time)}`).toBe(
      formatInstant(`2026-12-21T${time}-05:00`),
    );
  },
);
