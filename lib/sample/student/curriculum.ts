import type { Random } from "../random";
import { words } from "../raw-values";
import { gradeCode, PK, type Grade } from "./grades";
import type { Student } from "./student";

export interface Course {
  number: string;
  /** Whose teachers take it. A homeroom has a teacher of its own. */
  department: string;
  /** In a week. Without it, the course fills one period of every day. */
  minutes?: number;
  meetsOnceAWeek?: boolean;
  /** Its classes mix students from all over the school. */
  isElective?: boolean;
  /** How English learners are taught. Only a course that has one is open to program 130. */
  ellModel?: "I" | "C";
  givesReadingHelp?: boolean;
  careerProgram?: string;
}

export const HOMEROOM = "homeroom";
export const MINUTES_A_WEEK = 1500;

/** One subject's course in each grade, counting up from the first. */
function sequence(
  first: Grade,
  numbers: string,
  shared: Omit<Course, "number">,
): [Grade, Course][] {
  return words(numbers).map((number, index) => [first + index, { ...shared, number }]);
}

const homeroom = (minutes: number): Omit<Course, "number"> => ({
  department: HOMEROOM,
  minutes,
  ellModel: "C",
});
const special = (department: string): Omit<Course, "number"> => ({
  department,
  minutes: 50,
  meetsOnceAWeek: true,
});
const elective = (department: string, number: string, careerProgram?: string): Course => ({
  number,
  department,
  isElective: true,
  careerProgram,
});

const REQUIRED = [
  ...sequence(PK, "7650130", { department: HOMEROOM, minutes: MINUTES_A_WEEK }),
  ...sequence(0, "5010041 5010042 5010043 5010044 5010045 5010046", {
    ...homeroom(600),
    ellModel: "I",
    givesReadingHelp: true,
  }),
  ...sequence(0, "5012020 5012030 5012040 5012050 5012060 5012070", homeroom(350)),
  ...sequence(0, "5020010 5020020 5020030 5020040 5020050 5020060", homeroom(150)),
  ...sequence(0, "5021020 5021030 5021040 5021050 5021060 5021070", homeroom(150)),
  ...sequence(0, "5015020 5015030 5015040 5015050 5015060 5015070", {
    department: "physical education",
    minutes: 150,
  }),
  ...sequence(0, "5001010 5001020 5001030 5001040 5001050 5001060", special("art")),
  ...sequence(0, "5013060 5013070 5013080 5013090 5013100 5013110", special("music")),
  ...sequence(6, "1001010 1001040 1001070 1001310 1001340 1001370 1001400", {
    department: "English",
    ellModel: "I",
  }),
  ...sequence(6, "1205010 1205040 1205070 1200310 1206310 1200330 1202340", {
    department: "mathematics",
    ellModel: "C",
  }),
  ...sequence(6, "2002040 2002070 2002100 2001340 2000310 2003340 2003380", {
    department: "science",
    ellModel: "C",
  }),
  ...sequence(6, "2109010 2106010 2100010 2103300 2109310 2100310 2106310", {
    department: "social studies",
    ellModel: "C",
  }),
];

const MIDDLE_SCHOOL = {
  reading: { ...elective("reading", "1000010"), givesReadingHelp: true },
  electives: [
    elective("physical education", "1508000"),
    elective("art", "0101010"),
    elective("music", "1302000"),
    elective("music", "1303000"),
    elective("drama", "0400000"),
    elective("Spanish", "0708000"),
  ],
};

const HIGH_SCHOOL = {
  reading: { ...elective("reading", "1000412"), givesReadingHelp: true },
  electives: [
    elective("physical education", "3026010"),
    elective("physical education", "1501340"),
    elective("art", "0101300"),
    elective("music", "1302300"),
    elective("drama", "0400310"),
    elective("Spanish", "0708340"),
    elective("culinary arts", "8800510", "8800500"),
    elective("agriculture", "8106810", "8106800"),
    elective("engineering", "8600550", "9400300"),
  ],
};

/** A student's courses: those of the grade, and in a secondary school electives to fill the day. */
export function chooseCourses(random: Random, student: Student, periods: number): Course[] {
  const required = REQUIRED.filter(([grade]) => grade === student.grade).map(([, each]) => each);
  if (student.grade <= 5) return required;
  const { reading, electives } = student.grade <= 8 ? MIDDLE_SCHOOL : HIGH_SCHOOL;
  const help = student.needsReadingHelp ? [reading] : [];
  return [...required, ...help, ...random.shuffled(electives)].slice(0, periods);
}

const HOMEROOM_SUBJECTS: Record<string, string> = {
  5010: "English",
  5012: "mathematics",
  5020: "science",
  5021: "social studies",
};

export interface ListedCourse extends Course {
  /** Invented. */
  title: string;
  subject: string;
}

/** Every course that a sample can hold. */
export function listedCourses(): ListedCourse[] {
  const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  const listed = (course: Course, audience: string): ListedCourse => {
    const subject = HOMEROOM_SUBJECTS[course.number.slice(0, 4)] ?? course.department;
    return { ...course, subject, title: `${capitalised(subject)}, ${audience}` };
  };
  return [
    ...REQUIRED.map(([grade, course]) => listed(course, `grade ${gradeCode(grade)}`)),
    ...Object.entries({ middle: MIDDLE_SCHOOL, high: HIGH_SCHOOL }).flatMap(
      ([level, { reading, electives }]) =>
        [reading, ...electives].map((course) => listed(course, `${level} school`)),
    ),
  ];
}
