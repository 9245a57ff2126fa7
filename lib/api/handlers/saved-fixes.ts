import { removeFix, setFixAutomatic } from "@/lib/store/installation/saved-fixes";
import { namedFixes } from "@/lib/workbench/queue/saved-fixes";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/saved-fixes";

export const savedFixHandlers = [
  handleInSurvey(operations.listAllSavedFixes, ({ survey }) => namedFixes(survey)),

  handleInSurvey(operations.setFixAutomatic, ({ survey, input, actor }) => {
    setFixAutomatic(survey, input, input.automatic, actor);
    return {};
  }),

  handleInSurvey(operations.removeSavedFix, ({ survey, input, actor }) => {
    removeFix(survey, input, actor);
    return {};
  }),
];
