import { TRANSPORTATION } from "./buses";
import { CAREER_COURSES, CAREER_TEACHERS, CERTIFICATIONS } from "./career-records";
import { DISCIPLINE, SAFETY_INCIDENTS } from "./conduct";
import { STUDENT_COURSES, TEACHER_COURSES } from "./course-records";
import { DEMOGRAPHIC, INDICATORS, PRIOR_SCHOOL } from "./enrollment-records";
import { growingFile, type GrowingFile, type FileSettings } from "./growing-file";
import { EXCEPTIONAL, LEARNERS } from "./service-records";
import {
  COURSE_MISTAKES,
  DEMOGRAPHIC_MISTAKES,
  EXCEPTIONAL_MISTAKES,
  INDICATOR_MISTAKES,
  LEARNER_MISTAKES,
  PRIOR_SCHOOL_MISTAKES,
  slipsIn,
  TEACHER_MISTAKES,
} from "./student-mistakes";
import {
  ADDITIONAL_FUNDING,
  ASSESSMENT,
  COMPENSATORY,
  DROPOUT_PREVENTION,
  END_OF_YEAR,
  TRANSCRIPT,
} from "./year-end-records";

/** An empty file for each format that the survey collects, in the order of the formats. */
export function growingFiles(settings: FileSettings): GrowingFile[] {
  return [
    growingFile(settings, DEMOGRAPHIC, DEMOGRAPHIC_MISTAKES, "students"),
    growingFile(settings, STUDENT_COURSES, COURSE_MISTAKES, "outcomes"),
    growingFile(settings, TEACHER_COURSES, TEACHER_MISTAKES, "classes"),
    growingFile(settings, EXCEPTIONAL, EXCEPTIONAL_MISTAKES, "outcomes"),
    growingFile(settings, PRIOR_SCHOOL, PRIOR_SCHOOL_MISTAKES, "outcomes"),
    growingFile(settings, INDICATORS, INDICATOR_MISTAKES, "students"),
    growingFile(settings, LEARNERS, LEARNER_MISTAKES, "students"),
    growingFile(settings, END_OF_YEAR, slipsIn("promotion", "gpa"), "outcomes"),
    growingFile(settings, DROPOUT_PREVENTION, slipsIn("programExitDate"), "outcomes"),
    growingFile(settings, DISCIPLINE, slipsIn("duration", "incidentSchool"), "offenses"),
    growingFile(settings, SAFETY_INCIDENTS, slipsIn("incidentType"), "offenses"),
    growingFile(settings, ASSESSMENT, slipsIn("testLevel"), "outcomes"),
    growingFile(settings, TRANSCRIPT, slipsIn("subjectArea", "courseGrade"), "outcomes"),
    growingFile(settings, CAREER_COURSES, slipsIn("internship"), "outcomes"),
    growingFile(settings, CAREER_TEACHERS, slipsIn("certificate"), "classes"),
    growingFile(settings, CERTIFICATIONS, slipsIn("dateEarned"), "outcomes"),
    growingFile(settings, ADDITIONAL_FUNDING, slipsIn("aiceScores"), "outcomes"),
    growingFile(settings, TRANSPORTATION, slipsIn("route", "hazardousWalking"), "rides"),
    growingFile(settings, COMPENSATORY, slipsIn("model"), "students"),
  ].flatMap((file) => file ?? []);
}
