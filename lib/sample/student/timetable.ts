import { appendTo } from "@/lib/engine/rules/related-records";
import type { Random } from "../random";
import { digits } from "../raw-values";
import type { Campus } from "./campuses";
import { chooseCourses, HOMEROOM, MINUTES_A_WEEK, type Course } from "./curriculum";
import { Faculty, WEEKDAYS, type Meeting, type Post, type Teacher } from "./faculty";
import { bandOf, PK, type Grade } from "./grades";
import type { Student } from "./student";

export interface SchoolClass extends Meeting, Post {
  school: string;
  course: Course;
  section: string;
  /** In a week. */
  minutes: number;
}

export interface Timetable {
  classes: SchoolClass[];
  /** Each student's classes. */
  schedules: Map<Student, SchoolClass[]>;
}

/** Students who want one course at one time. They may be too many for one class. */
interface Demand extends Meeting {
  course: Course;
  department: string;
  students: Student[];
}

const CORE_CLASS_LIMITS = [18, 22, 25] as const;
const PREKINDERGARTEN_LIMIT = 10;
const ELECTIVE_LIMIT = 32;

/** As few groups as the limit allows, as even as can be. */
export function splitEvenly<Item>(items: readonly Item[], limit: number): Item[][] {
  const count = Math.ceil(items.length / limit);
  const edge = (index: number): number => Math.round((index * items.length) / count);
  return Array.from({ length: count }, (_, index) => items.slice(edge(index), edge(index + 1)));
}

/** Groups of one grade that take their required courses together. */
function cohortsOf(students: readonly Student[]): Student[][] {
  const byGrade = new Map<Grade, Student[]>();
  for (const student of students) appendTo(byGrade, student.grade, student);
  return [...byGrade].flatMap(([grade, peers]) =>
    splitEvenly(peers, grade === PK ? PREKINDERGARTEN_LIMIT : CORE_CLASS_LIMITS[bandOf(grade)]),
  );
}

/** Each cohort starts its courses one period on from the last, which spreads the teachers' day. */
function meetingOf(course: Course, slot: number, cohort: number, periods: number): Meeting {
  const day = Math.floor(cohort / periods) % WEEKDAYS.length;
  return {
    period: 1 + ((slot + cohort) % periods),
    days: course.meetsOnceAWeek ? [day] : WEEKDAYS,
  };
}

function demandsOf(random: Random, campus: Campus, students: readonly Student[]): Demand[] {
  const demands = new Map<string, Demand>();
  for (const [cohort, members] of cohortsOf(students).entries()) {
    for (const student of members) {
      const courses = chooseCourses(random, student, campus.periods);
      for (const [slot, course] of courses.entries()) {
        const meeting = meetingOf(course, slot, cohort, courses.length);
        const key = `${course.number} ${course.isElective ? meeting.period : cohort}`;
        const department =
          course.department === HOMEROOM ? `${HOMEROOM} ${cohort}` : course.department;
        const demand = demands.get(key) ?? { course, department, students: [], ...meeting };
        demand.students.push(student);
        demands.set(key, demand);
      }
    }
  }
  return [...demands.values()];
}

/** A school's classes, with no student or teacher in two of them at once. */
export function drawUpTimetable(
  random: Random,
  campus: Campus,
  students: readonly Student[],
  hire: () => Teacher,
): Timetable {
  const faculty = new Faculty(hire, campus.periods);
  const sectionCounts = new Map<Course, number>();
  const timetable: Timetable = { classes: [], schedules: new Map() };

  for (const demand of demandsOf(random, campus, students)) {
    const { course, period, days } = demand;
    for (const roster of splitEvenly(demand.students, ELECTIVE_LIMIT)) {
      const section = (sectionCounts.get(course) ?? 0) + 1;
      sectionCounts.set(course, section);
      const { teacher, room } = faculty.assign(demand.department, demand);
      const schoolClass = {
        school: campus.number,
        course,
        section: digits(section, 3),
        minutes: course.minutes ?? Math.ceil(MINUTES_A_WEEK / campus.periods),
        period,
        days,
        teacher,
        room,
      };
      timetable.classes.push(schoolClass);
      for (const student of roster) appendTo(timetable.schedules, student, schoolClass);
    }
  }
  return timetable;
}
