import { findFix, removeFix, setFixAutomatic } from "@/lib/store/installation/saved-fixes";
import { namedFixes } from "@/lib/workbench/queue/saved-fixes";
import { handleInSurvey, updateAsSeen } from "../handler";
import * as operations from "../operations/saved-fixes";

export const savedFixHandlers = [
  handleInSurvey(operations.listAllSavedFixes, ({ survey }) => namedFixes(survey)),

  handleInSurvey(operations.setFixAutomatic, (call) => {
    const { survey, input, actor } = call;
    updateAsSeen(
      call,
      "this fix",
      () => findFix(survey, input),
      () => setFixAutomatic(survey, input, input.automatic, actor),
    );
    return {};
  }),

  handleInSurvey(operations.removeSavedFix, (call) => {
    const { survey, input, actor } = call;
    updateAsSeen(
      call,
      "this fix",
      () => findFix(survey, input),
      () => removeFix(survey, input, actor),
    );
    return {};
  }),
];
