import {
  closeCycle,
  openCycle,
  proposeSchedule,
  scheduleSurvey,
  surveysAffected,
  surveysOf,
  unscheduleSurvey,
} from "@/lib/cycle/closing/keep-calendar";
import { cycleState, type CalendarEntry, type CycleState } from "@/lib/domain/calendar";
import { surveyKey } from "@/lib/domain/survey-key";
import { audited } from "@/lib/store/installation/audit-log";
import { findCalendarEntry, listCalendar } from "@/lib/store/installation/calendar";
import { currentMessages, postMessage, removeMessage } from "@/lib/store/installation/messages";
import { modeOf } from "@/lib/store/installation/mode";
import { enqueue, enqueueRefreshes } from "@/lib/store/jobs/job-queue";
import { handle, updateAsSeen, type Call } from "../handler";
import * as operations from "../operations/administration";

function stateOf({ installation }: Call, entry: CalendarEntry): CycleState {
  return cycleState(entry, installation.now(), modeOf(installation));
}

function afterChange(call: Call, entry: CalendarEntry): CycleState {
  const { installation, actor } = call;
  enqueueRefreshes(installation, surveysOf(installation, entry), actor);
  return stateOf(call, entry);
}

export const calendarHandlers = [
  handle(operations.listCalendar, (call) =>
    listCalendar(call.installation).map((entry) => stateOf(call, entry)),
  ),

  handle(operations.scheduleSurvey, (call) => {
    const { installation, actor, input } = call;
    const entry = updateAsSeen(
      call,
      "this survey's dates",
      () => findCalendarEntry(installation, input.schedule),
      () => scheduleSurvey(installation, input.schedule, actor),
    );
    return afterChange(call, entry);
  }),

  handle(operations.previewSchedule, ({ installation, actor, input }) => {
    const change = proposeSchedule(installation, input.schedule);
    const task = { kind: "preview-dates", dates: change.after } as const;
    return surveysAffected(installation, change).map((id) =>
      enqueue(installation, { survey: surveyKey(id), task, author: actor }),
    );
  }),

  handle(operations.unscheduleSurvey, (call) => {
    const { installation, actor, input } = call;
    updateAsSeen(
      call,
      "this survey's dates",
      () => findCalendarEntry(installation, input),
      () => unscheduleSurvey(installation, input, actor),
    );
    return {};
  }),

  handle(operations.turnCycle, (call) => {
    const { action, year, survey } = call.input;
    return afterChange(
      call,
      (action === "open" ? openCycle : closeCycle)(call.installation, { year, survey }, call.actor),
    );
  }),

  handle(operations.listMessages, ({ installation }) => currentMessages(installation)),

  handle(operations.postMessage, ({ installation, actor, input }) =>
    audited(
      installation,
      actor,
      () => postMessage(installation, { ...input, postedBy: actor.name }),
      ({ id, text }) => ({ topic: "messages", summary: `Posted message ${id}: ${text}` }),
    ),
  ),

  handle(operations.removeMessage, ({ installation, actor, input }) => {
    audited(
      installation,
      actor,
      () => removeMessage(installation, input.id),
      () => ({ topic: "messages", summary: `Took down message ${input.id}` }),
    );
    return {};
  }),
];
