import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { DEMO_DISTRICT } from "@/lib/demo/demo-users";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { TableContent, TableRow } from "@/lib/engine/table";
import { MADE_LATER, SourceSystem } from "@/lib/sample/nights/source-system";
import { schoolFileCsv } from "@/lib/sample/school-file";
import { sampleStaffSurvey, type SampleSurvey } from "@/lib/sample/staff-survey";
import { sampleReferenceTables } from "@/lib/sample/student/reference-tables";
import { sampleStudentSurvey, type SampleStudentSurvey } from "@/lib/sample/student/student-survey";

export interface SurveyOnDisk {
  survey: SurveyId;
  files: { format: string; path: string; records: number }[];
  schoolFile: string;
  schoolRows: TableRow[];
  /** What else a district's own installation is given. */
  ownInstallation?: { students: number; tables: [id: string, content: TableContent][] };
}

type Invented = SampleSurvey & Pick<SurveyOnDisk, "schoolRows" | "ownInstallation">;

/** Students. With seven courses each, they have about 2.5 million course records. */
export const LARGEST_DISTRICT = 350_000;

const SEED = 1;
const MISTAKE_RATE = 0.02;
const PEOPLE_PER_SCHOOL = { staff: 250, students: 850 };
const LINES_PER_WRITE = 50_000;
const COURSE_FORMATS = ["student-demographic", "student-course", "teacher-course"];

export function writeLines(file: string, lines: readonly string[]): void {
  writeFileSync(file, "");
  for (let from = 0; from < lines.length; from += LINES_PER_WRITE) {
    appendFileSync(file, `${lines.slice(from, from + LINES_PER_WRITE).join("\n")}\n`, "latin1");
  }
}

export function readLines(file: string): string[] {
  return readFileSync(file, "latin1").split("\n").slice(0, -1);
}

export function recordsIn({ files }: SurveyOnDisk): number {
  return files.reduce((sum, { records }) => sum + records, 0);
}

export function fileOf({ files }: SurveyOnDisk, format: string): string {
  const file = files.find((each) => each.format === format);
  if (!file) throw new Error(`The sample has no ${format} file.`);
  return file.path;
}

function studentSample(
  district: string,
  students: number,
  mistakeRate: number,
): SampleStudentSurvey {
  const schools = Math.ceil(students / PEOPLE_PER_SCHOOL.students) + 1;
  const options = { seed: SEED, district, mistakeRate, schools, students };
  return sampleStudentSurvey(options, builtInCatalog());
}

/** A district's extracts of every student format, night after night. */
function* inventNights(students: number): Generator<Invented, never> {
  const catalog = builtInCatalog();
  // The funding figures are the demo's, and so the district is too.
  const sample = studentSample(DEMO_DISTRICT, students, MISTAKE_RATE / (1 - MADE_LATER));
  const ownInstallation = { students, tables: [...sampleReferenceTables(sample, catalog)] };
  const source = new SourceSystem(SEED, sample.survey, sample.files, catalog);
  for (;;) {
    yield { ...sample, ownInstallation, files: source.extract() };
    source.passDay();
  }
}

function writeSurvey(folder: string, { schools, files, ...sample }: Invented): SurveyOnDisk {
  const { survey, schoolRows, ownInstallation } = sample;
  mkdirSync(folder, { recursive: true });
  const schoolFile = path.join(folder, "schools.csv");
  writeFileSync(schoolFile, schoolFileCsv(survey.district, schools));
  const onDisk = files.map(({ format, name, images }) => {
    writeLines(path.join(folder, name), images);
    return { format, path: path.join(folder, name), records: images.length };
  });
  return { survey, files: onDisk, schoolFile, schoolRows, ownInstallation };
}

/** A folder in which each invented survey is written once, for all the cases that use it. */
export class Workshop {
  constructor(
    private readonly folder: string,
    private readonly scale: number,
  ) {}

  scaled(count: number): number {
    return Math.ceil(count * this.scale);
  }

  scratch(): string {
    return mkdtempSync(path.join(this.folder, "scratch-"));
  }

  staff(staff: number): SurveyOnDisk {
    return this.written(`staff-${staff}`, () => {
      const schools = Math.ceil(staff / PEOPLE_PER_SCHOOL.staff) + 1;
      const options = { seed: SEED, district: "13", mistakeRate: MISTAKE_RATE, schools, staff };
      return {
        ...sampleStaffSurvey({ ...options, survey: "2" }, builtInCatalog()),
        schoolRows: [],
      };
    });
  }

  /** Course records with their students and teachers. */
  students(district: string, students: number, mistakeRate = MISTAKE_RATE): SurveyOnDisk {
    return this.written(`students-${district}-${students}-${mistakeRate}`, () => {
      const sample = studentSample(district, students, mistakeRate);
      return {
        ...sample,
        files: sample.files.filter(({ format }) => COURSE_FORMATS.includes(format)),
      };
    });
  }

  /** A district's first extract, and the next night's. */
  twoNights(students: number): [SurveyOnDisk, SurveyOnDisk] {
    return this.kept(`nights-${students}`, (folder) => {
      const nights = inventNights(students);
      const write = (name: string): SurveyOnDisk =>
        writeSurvey(path.join(folder, name), nights.next().value);
      return [write("first"), write("second")];
    });
  }

  /** Each call writes the next night's extract over the last. */
  nightly(students: number): () => SurveyOnDisk {
    const [folder, nights] = [this.scratch(), inventNights(students)];
    return () => writeSurvey(folder, nights.next().value);
  }

  private written(name: string, invent: () => Invented): SurveyOnDisk {
    return this.kept(name, (folder) => writeSurvey(folder, invent()));
  }

  private kept<Index>(name: string, write: (folder: string) => Index): Index {
    const folder = path.join(this.folder, name);
    const index = path.join(folder, "index.json");
    if (existsSync(index)) return JSON.parse(readFileSync(index, "utf8")) as Index;
    const written = write(folder);
    writeFileSync(index, JSON.stringify(written));
    return written;
  }
}
