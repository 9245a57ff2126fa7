import type { Field } from "@/lib/engine/edition";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import type { LayoutFit, Probe, Verdict } from "./layout-fit";

const FURTHEST_SHIFT = 12;
const OFFSETS = Array.from({ length: FURTHEST_SHIFT }, (_, index) => [
  index + 1,
  -index - 1,
]).flat();
/** Fewer could be chance, and would hide a record's ordinary findings. */
const FEWEST_MENDED = 3;
const FEWEST_BROKEN = 2;

interface Shift {
  offset: number;
  /** The first field that is wrong where it stands and right once moved. */
  from: Field;
  mended: number;
}

/** A shift carries on to the end of the record, so two sound fields there rule it out. */
function endsSoundly(probes: readonly Probe[], image: string): boolean {
  let sound = 0;
  for (let index = probes.length - 1; index >= 0 && sound < 2; index--) {
    const verdict = probes[index]?.judge(image, 0);
    if (verdict === "breaks") return false;
    if (verdict === "fits") sound++;
  }
  return sound === 2;
}

/** Works back from the end of the record for as long as moving a field does it no harm. */
function tryShift(
  probes: readonly Probe[],
  inPlace: readonly Verdict[],
  image: string,
  offset: number,
): Shift | undefined {
  let shift: Shift | undefined;
  for (const [index, probe] of [...probes.entries()].reverse()) {
    const moved = probe.judge(image, offset);
    const fitted = inPlace[index] === "fits";
    if (moved === "breaks" || (moved === "blank" && fitted)) break;
    if (moved === "fits" && !fitted) {
      shift = { offset, from: probe.field, mended: (shift?.mended ?? 0) + 1 };
    }
  }
  return shift;
}

function findShift(
  probes: readonly Probe[],
  inPlace: readonly Verdict[],
  image: string,
): Shift | undefined {
  if (inPlace.filter((verdict) => verdict === "breaks").length < FEWEST_BROKEN) return undefined;
  return OFFSETS.flatMap((offset) => tryShift(probes, inPlace, image, offset) ?? [])
    .filter(({ mended }) => mended >= FEWEST_MENDED)
    .sort((a, b) => b.mended - a.mended)[0];
}

function describeShift({ offset, from }: Shift): string {
  const distance = counted(Math.abs(offset), "position");
  const [side, cause] = offset > 0 ? ["right", "was added"] : ["left", "is missing"];
  return `From ${from.name} (position ${from.start + 1}) on, the values stand ${distance} too far to the ${side}: something ${cause} there or earlier.`;
}

function describeOverrun(image: string, length: number): string {
  const first = length + image.slice(length).search(/[^ ]/) + 1;
  return `The record has ${formatCount(image.length)} characters, and the layout ends at ${length}. The extra text starts at position ${formatCount(first)}.`;
}

/** Details give names and positions only: in a shifted record, any value may be part of an SSN. */
export function findMisfit(fit: LayoutFit, image: string): SentRecord["misfit"] {
  const { edition } = fit;
  const probes = fit.isGuesswork ? [] : fit.probes;
  const isTooLong = image.length > edition.length;
  if (!isTooLong && endsSoundly(probes, image)) return undefined;

  const inPlace = probes.map((probe) => probe.judge(image, 0));
  const shift = findShift(probes, inPlace, image);
  const details = [
    ...(isTooLong ? [describeOverrun(image, edition.length)] : []),
    ...(shift ? [describeShift(shift)] : []),
  ];
  if (!shift && probes.length > FEWEST_MENDED && !inPlace.includes("fits")) {
    details.push(`Nothing in this line follows the ${edition.format.name} layout.`);
  }
  return details.length > 0 ? { detail: details.join(" "), fields: [] } : undefined;
}
