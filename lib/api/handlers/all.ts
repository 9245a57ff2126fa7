import type { Handler } from "../handler";
import { accessHandlers } from "./access";
import { amendmentHandlers } from "./amendments";
import { auditHandlers } from "./audit";
import { calendarHandlers } from "./calendar";
import { clashHandlers } from "./clashes";
import { destinationHandlers } from "./destination";
import { fteHandlers } from "./fte";
import { fundingFigureHandlers } from "./funding-figures";
import { progressHandlers } from "./progress";
import { recordHandlers } from "./records";
import { referenceHandlers } from "./reference";
import { reportHandlers } from "./reports";
import { ruleHandlers } from "./rules";
import { retentionHandlers } from "./retention";
import { savedFixHandlers } from "./saved-fixes";
import { settingsHandlers } from "./settings";
import { stateHandlers } from "./state";
import { submissionHandlers } from "./submissions";
import { summaryHandlers } from "./summaries";
import { surveyHandlers } from "./surveys";

export const HANDLERS: readonly Handler[] = [
  ...surveyHandlers,
  ...submissionHandlers,
  ...stateHandlers,
  ...destinationHandlers,
  ...amendmentHandlers,
  ...recordHandlers,
  ...clashHandlers,
  ...progressHandlers,
  ...reportHandlers,
  ...fteHandlers,
  ...fundingFigureHandlers,
  ...summaryHandlers,
  ...referenceHandlers,
  ...ruleHandlers,
  ...calendarHandlers,
  ...settingsHandlers,
  ...savedFixHandlers,
  ...accessHandlers,
  ...auditHandlers,
  ...retentionHandlers,
];
