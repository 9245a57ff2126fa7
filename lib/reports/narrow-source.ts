import { maskImage } from "@/lib/engine/records/masking";
import type { ReportSource } from "./report";

/** The part of a source that belongs to these schools. */
export function forSchools(source: ReportSource, schools: readonly string[]): ReportSource {
  const wanted = new Set(schools);
  const [only] = wanted.size === 1 ? wanted : [];
  return {
    ...source,
    schools: source.schools.filter(({ number }) => wanted.has(number)),
    wholeDistrict: false,
    *entries(school = only) {
      if (school !== undefined && !wanted.has(school)) return;
      for (const entry of source.entries(school)) {
        if (wanted.has(entry.school)) yield entry;
      }
    },
  };
}

/** The source with what is concealed hidden, in messages too, since they quote the images. */
export function masked(
  source: ReportSource,
  isDisclosed: (image: string) => boolean = () => false,
): ReportSource {
  return {
    ...source,
    *entries(school) {
      for (const entry of source.entries(school)) {
        const { image, findings, kept } = entry;
        const disclosed = isDisclosed(image);
        const mask = (each: string): string => maskImage(source.edition, each, findings, disclosed);
        yield { ...entry, image: mask(image), kept: kept && { ...kept, image: mask(kept.image) } };
      }
    },
  };
}
