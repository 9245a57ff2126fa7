import { expect } from "vitest";
import { getFteAtRisk } from "@/lib/api/operations/fte";
import { getTrend } from "@/lib/api/operations/progress";
import { getDashboard } from "@/lib/api/operations/surveys";
import { errorsIn } from "@/lib/domain/counts";
import { schoolParameter } from "@/lib/domain/workbench";
import { SURVEY, type ApiClient } from "./api-client";
import type { Site } from "./site";

export function passHours(site: Site, hours: number) {
  site.now = new Date(site.now.getTime() + hours * 3_600_000);
}

/** The chart's last point is what the rest of the dashboard shows, in all and for each school. */
export async function expectTrendToEndAtToday(client: ApiClient, survey = SURVEY) {
  const { counts, schools } = await client.call(getDashboard, { survey });
  const risk = await client.call(getFteAtRisk, { survey });
  const expectEnd = async (school: string | undefined, errors: number, amount) => {
    const none = { fte: 0, dollars: risk.figures ? 0 : null };
    const { fte, dollars } = risk.isFunded ? (amount ?? none) : { fte: null, dollars: null };
    const trend = await client.call(getTrend, { survey, school });
    expect(trend.at(-1)).toMatchObject({ errors, fte, dollars });
  };
  await expectEnd(undefined, errorsIn(counts), risk.atRisk);
  for (const { school, counts } of schools) {
    const amount = risk.schools.find((each) => each.school === school);
    await expectEnd(schoolParameter(school), errorsIn(counts), amount);
  }
}
