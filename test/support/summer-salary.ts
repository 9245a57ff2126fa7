import path from "node:path";
import { buffer } from "node:stream/consumers";
import { filesInFolder } from "@/lib/catalog/pack-files";
import { writeArchive } from "@/lib/rule-editing/pack-archive";

/** An invented format that is not built in. */
export const SUMMER_SALARY = "summer-salary";
export const SUMMER_SALARY_FOLDER = path.join(import.meta.dirname, SUMMER_SALARY);

export function summerSalaryArchive() {
  return buffer(writeArchive(filesInFolder(SUMMER_SALARY_FOLDER)));
}

export function summerSalary(
  ssn: string,
  { year = "0304", session = "E", salary = "00240000" } = {},
) {
  return `03${ssn} 2${year}${session}${salary}A`.padEnd(40);
}
