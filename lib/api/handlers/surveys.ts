import { assign, signOff } from "@/lib/cycle/correcting/review";
import { may, schoolScope } from "@/lib/domain/access/roles";
import type { User } from "@/lib/domain/access/user";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { listUsers } from "@/lib/store/access/users";
import { workUnderWay } from "@/lib/store/installation/work-under-way";
import { getJob, recentJobs } from "@/lib/store/jobs/job-queue";
import { latestChangeId } from "@/lib/store/records/changes";
import { found, Refusal } from "@/lib/support/refusal";
import { dashboardOf } from "@/lib/workbench/dashboard/dashboard";
import { summariseSurvey, surveysInView } from "@/lib/workbench/dashboard/survey-summary";
import { changedSince } from "@/lib/workbench/record/changed-since";
import { codeTablesOf } from "@/lib/workbench/reference/code-tables";
import { handle, handleInSurvey, type SurveyCall } from "../handler";
import * as operations from "../operations/surveys";
import { read, write } from "./work";

export const RECENT_JOBS = 50;

function colleagues({ installation, survey }: SurveyCall): User[] {
  return listUsers(installation).filter(
    (user) => !user.disabled && may(user, "correct", survey.id.district),
  );
}

export const surveyHandlers = [
  handle(operations.listSurveys, ({ installation, actor }) => surveysInView(installation, actor)),

  handleInSurvey(operations.getDashboard, (call) => read(call, dashboardOf)),

  handleInSurvey(operations.listCodeTables, ({ survey }) => codeTablesOf(survey)),

  handleInSurvey(operations.getSurveyState, (call) =>
    read(call, ({ survey, scope }) => summariseSurvey(survey, scope)),
  ),

  handleInSurvey(operations.getActivity, ({ survey, scope, input: { since } }) => ({
    // Read first: a change that lands in between is then told twice, and never missed.
    revision: latestChangeId(survey),
    changed: since === undefined ? undefined : changedSince(survey, scope, since),
    working: workUnderWay(survey),
  })),

  handleInSurvey(operations.listJobs, ({ installation, survey }) =>
    recentJobs(installation, survey.key, RECENT_JOBS),
  ),

  handle(operations.getJob, ({ installation, actor, input }) => {
    const job = getJob(installation, input.job);
    const district = parseSurveyKey(job.survey ?? "")?.district;
    const isVisible =
      job.requesterId === actor.id ||
      (district !== undefined && may(actor, "coordinate", district));
    return found(isVisible ? job : undefined, "such job");
  }),

  handleInSurvey(operations.signOffSurvey, async (call) => {
    if (call.survey.arrivedFormats().length === 0)
      throw new Refusal("conflict", "Nothing has been loaded, so there is nothing to sign off.");
    await write(call, "review", (writer) => signOff(writer, call.input.note));
    return {};
  }),

  handleInSurvey(operations.listAssignees, (call) =>
    colleagues(call).map((user) => ({
      id: user.id,
      name: user.name,
      schools: schoolScope(user, call.survey.id.district),
    })),
  ),

  handleInSurvey(operations.setAssignment, async (call) => {
    const { subject, user } = call.input;
    const assignee =
      user === null
        ? null
        : found(
            colleagues(call).find(({ id }) => id === user),
            "such user in this district",
          );
    const schools = assignee && schoolScope(assignee, call.survey.id.district);
    if (assignee && schools && !subject.includes(":") && !schools.includes(subject)) {
      throw new Refusal("conflict", `${assignee.name} has no access to school ${subject}.`);
    }
    await write(call, "review", (writer) => assign(writer, subject, assignee, call.input.seen));
    return {};
  }),
];
