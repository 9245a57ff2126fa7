import { canCompare } from "@/lib/cycle/transmitting/compare-snapshots";
import { describeSnapshot, formatsIn } from "@/lib/cycle/transmitting/snapshots";
import { districtCalendar } from "@/lib/domain/state/district-calendar";
import { COMPARISONS, SNAPSHOTS } from "@/lib/domain/state/snapshot";
import { readSetting } from "@/lib/store/installation/settings";
import { comparedAt } from "@/lib/store/state/snapshot-comparisons";
import { Refusal } from "@/lib/support/refusal";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/amendments";
import { queue, read } from "./work";

export const amendmentHandlers = [
  handleInSurvey(operations.getDistrictCalendar, ({ installation, survey }) => ({
    ...districtCalendar(survey.cycle().calendar ?? undefined, installation.now()),
    isInvented: Boolean(readSetting(installation, "demo-password")),
  })),

  handleInSurvey(operations.listSnapshots, (call) =>
    read(call, (view) => {
      const { survey } = view;
      return {
        snapshots: SNAPSHOTS.map((snapshot) => ({
          snapshot,
          description: describeSnapshot(survey, snapshot),
          formats: formatsIn(survey, snapshot).map((format) => ({
            format,
            formatName: view.formatName(format),
          })),
        })),
        comparisons: COMPARISONS.filter((each) => canCompare(survey, each)).map((comparison) => ({
          comparison,
          madeAt: comparedAt(survey, comparison) ?? null,
        })),
      };
    }),
  ),

  handleInSurvey(operations.compareSnapshots, (call) => {
    if (!call.survey.isStarted())
      throw new Refusal(
        "conflict",
        "This survey has no records yet, so there is nothing to compare.",
      );
    return queue(call, { kind: "compare-snapshots", comparison: call.input.comparison });
  }),
];
