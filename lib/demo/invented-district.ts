import type { Catalog } from "@/lib/catalog/catalog";
import { sampleStaffSurvey, type SampleSurvey, type SourceFile } from "@/lib/sample/staff-survey";
import { YEAR } from "@/lib/sample/student/school-calendar";
import { sampleStudentSurvey, type SampleStudentSurvey } from "@/lib/sample/student/student-survey";
import { DEMO_DISTRICT } from "./demo-users";

export const MAIN = {
  name: "Sabal (invented)",
  seed: 7,
  district: DEMO_DISTRICT,
  schools: 30,
  staff: 3000,
  mistakeRate: 0.04,
};
const STUDENT_MISTAKE_RATE = 0.02;
const STAFF_PER_TEACHER = 1.8;

/** The October survey of 2026-27: the students, and a staff that includes their teachers. */
export function inventDistrict(
  size: { students: number; schools: number },
  catalog: Catalog,
): { enrolled: SampleStudentSurvey; employed: SampleSurvey<SourceFile> } {
  const district = { ...MAIN, ...size };
  const enrolled = sampleStudentSurvey({ ...district, mistakeRate: STUDENT_MISTAKE_RATE }, catalog);
  const { teachers } = enrolled;
  const staff = Math.round(teachers.length * STAFF_PER_TEACHER);
  const employed = sampleStaffSurvey(
    { ...district, year: YEAR, survey: "2", teachers, staff },
    catalog,
  );
  return { enrolled, employed };
}
