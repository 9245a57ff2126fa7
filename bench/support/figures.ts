/** One line of the results. */
export interface Figure {
  work: string;
  measured: string;
  target?: { text: string; isMet: boolean };
}

export type Recorder = (figure: Figure) => void;

export async function secondsTaken(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export async function medianOf(runs: number, measure: () => Promise<number>): Promise<number> {
  const values: number[] = [];
  while (values.length < runs) values.push(await measure());
  return percentile(values, 0.5);
}

export function asTime(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(1)} s`;
}

export function timesAtMost(work: string, ours: number, theirs: number, most: number): Figure {
  return {
    work,
    measured: `${asTime(ours)} against ${asTime(theirs)}: ${(ours / theirs).toFixed(2)} times`,
    target: { text: `At most ${Number(most.toFixed(2))} times`, isMet: ours <= most * theirs },
  };
}

export function megabytesUnder(work: string, megabytes: number, limit: number): Figure {
  return {
    work,
    measured: `${megabytes.toFixed(0)} MB`,
    target: { text: `Under ${limit} MB`, isMet: megabytes < limit },
  };
}

export const TABLE_HEAD = "| Work | Measured | Target | |\n|---|---|---|---|";

export function tableRow({ work, measured, target }: Figure): string {
  const verdict = target && (target.isMet ? "Met" : "**Missed**");
  return `| ${work} | ${measured} | ${target?.text ?? ""} | ${verdict ?? ""} |`;
}
