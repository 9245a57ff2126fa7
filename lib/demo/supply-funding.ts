import type { Figures, Version } from "@/lib/domain/funding-figures";
import { YEAR } from "@/lib/sample/student/school-calendar";
import type { Installation } from "@/lib/store/handles/installation";
import { putFigures } from "@/lib/store/installation/funding-figures";
import { DEMO_DISTRICT } from "./demo-users";
import { AUTHOR } from "./fill-survey";

const FACTORS: [program: string, title: string, factor: number][] = [
  ["101", "Basic, grades PK-3", 1100],
  ["102", "Basic, grades 4-8", 1000],
  ["103", "Basic, grades 9-12", 1020],
  ["111", "Basic with ESE services, grades PK-3", 1100],
  ["112", "Basic with ESE services, grades 4-8", 1000],
  ["113", "Basic with ESE services, grades 9-12", 1020],
  ["130", "ESOL", 1200],
  ["254", "ESE support level 4", 3600],
  ["255", "ESE support level 5", 5500],
  ["300", "Career education, grades 9-12", 1050],
];

const ALLOCATIONS: [Version, number][] = [
  ["GOV", 510_000],
  ["LEG", 500_000],
];

/** Round numbers of about the right size, so that nobody takes them for the state's. */
function sampleFigures(baseAllocation: number, students: number): Figures {
  const amounts = [50, 200, 1000, 500_000].map((perStudent) => perStudent * 100 * students);
  return {
    source: "Invented for the demo.",
    isSample: true,
    baseAllocation,
    programs: FACTORS.map(([program, title, factor]) => ({ program, title, factor })),
    components: [
      { name: "Safe schools", kind: "addition" },
      { name: "ESE guaranteed allocation", kind: "addition" },
      { name: "Required local effort", kind: "deduction" },
      { name: "Tax roll", kind: "amount" },
      { name: "Tax assessment ratio", kind: "number" },
    ],
    districts: [{ district: DEMO_DISTRICT, costFactor: 9800, values: [...amounts, 9750] }],
  };
}

/** Sample figures for the student survey's year. */
export function supplyFunding(installation: Installation, students: number): void {
  for (const [version, allocation] of ALLOCATIONS)
    putFigures(
      installation,
      { year: YEAR, version },
      sampleFigures(allocation, students),
      AUTHOR.name,
    );
}
