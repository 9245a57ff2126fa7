import type { KeptFigures } from "@/lib/domain/funding-figures";
import { fundableByProgram } from "@/lib/store/funding/fte-figures";
import type { ProgramFte } from "@/lib/store/funding/fte-risks";
import type { Installation } from "@/lib/store/handles/installation";
import type { DistrictFte } from "./figure-reports";

/** Each district that has figures or FTE in the year, with its fundable FTE over all surveys. */
export function districtFte(
  installation: Installation,
  { year, figures }: KeptFigures,
  isInView: (district: string) => boolean,
): DistrictFte[] {
  const ids = installation.surveyIds().filter((id) => id.year === year && isInView(id.district));
  const listed = figures.districts.map(({ district }) => district).filter(isInView);
  return [...new Set([...listed, ...ids.map(({ district }) => district)])]
    .sort()
    .flatMap((district) => {
      const surveys: string[] = [];
      const programs = new Map<string, ProgramFte>();
      for (const id of ids.filter((each) => each.district === district)) {
        const parts = fundableByProgram(installation.survey(id));
        if (parts.length > 0) surveys.push(id.survey);
        for (const { program, records, fte } of parts) {
          const sum = programs.get(program) ?? { records: 0, fte: 0 };
          programs.set(program, { program, records: sum.records + records, fte: sum.fte + fte });
        }
      }
      if (surveys.length === 0 && !listed.includes(district)) return [];
      const name = installation.survey({ district, year, survey: "2" }).rules().districtName();
      return { district, name, surveys, programs: [...programs.values()] };
    });
}
