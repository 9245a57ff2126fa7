import { isDueForRefresh } from "@/lib/cycle/closing/close-cycle";
import { may } from "@/lib/domain/access/roles";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { changeSettings } from "@/lib/store/installation/change-settings";
import { folderBeingWatched, settingsOf } from "@/lib/store/installation/mode";
import { readSetting } from "@/lib/store/installation/settings";
import { listWatchedFiles } from "@/lib/store/installation/watched-files";
import { enqueueRefreshes } from "@/lib/store/jobs/job-queue";
import { Refusal } from "@/lib/support/refusal";
import { handle } from "../handler";
import * as operations from "../operations/settings";

export const settingsHandlers = [
  handle(operations.getSettings, ({ installation }) => settingsOf(installation)),

  handle(operations.changeSettings, async ({ installation, actor, input }) => {
    const before = settingsOf(installation);
    const isNewFolder = input.watchedFolder && input.watchedFolder !== before.watchedFolder;
    if (isNewFolder && readSetting(installation, "demo-password")) {
      throw new Refusal(
        "forbidden",
        `Anyone can enter the demo as its administrator, so its folder is chosen on the server: editcycle admin extracts --folder FOLDER --data ${installation.folder}`,
      );
    }
    const after = await changeSettings(installation, input, actor, input.seen);
    if (after.mode !== before.mode) {
      const turning = installation
        .surveyIds()
        .filter((id) => isDueForRefresh(installation.survey(id)));
      enqueueRefreshes(installation, turning, actor);
    }
    return after;
  }),

  handle(operations.getWatchedFolder, ({ installation, actor }) => {
    const folder = folderBeingWatched(installation);
    if (folder === null) return { folder, problem: null, files: [] };
    return {
      folder,
      problem: readSetting(installation, "watched-folder-problem") || null,
      files: listWatchedFiles(installation).filter(
        ({ isGone, survey }) =>
          !isGone && may(actor, "submit", parseSurveyKey(survey ?? "")?.district),
      ),
    };
  }),
];
