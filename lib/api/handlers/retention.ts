import { requireDestroyable } from "@/lib/cycle/closing/destroy-survey";
import { may } from "@/lib/domain/access/roles";
import { retentionOf, setHold } from "@/lib/store/installation/retention";
import { Refusal } from "@/lib/support/refusal";
import { handle, handleInSurvey, updateAsSeen } from "../handler";
import * as operations from "../operations/retention";
import { queue } from "./work";

export const retentionHandlers = [
  handle(operations.listRetention, ({ installation, actor }) =>
    installation
      .surveyIds()
      .filter(({ district }) => may(actor, "administer", district))
      .flatMap((id) => retentionOf(installation.survey(id)) ?? [])
      .sort((a, b) => a.keptUntil.localeCompare(b.keptUntil) || a.survey.localeCompare(b.survey)),
  ),

  handleInSurvey(operations.setHold, (call) => {
    const { survey, actor, input } = call;
    updateAsSeen(
      call,
      "the hold",
      () => retentionOf(survey)?.hold,
      () => setHold(survey, input.reason, actor),
    );
    return {};
  }),

  handleInSurvey(operations.destroySurvey, (call) => {
    const { survey, input } = call;
    requireDestroyable(survey);
    if (input.confirmation.trim() !== survey.key)
      throw new Refusal("invalid", `To destroy this survey, type ${survey.key}.`);
    return queue(call, { kind: "destroy" });
  }),
];
