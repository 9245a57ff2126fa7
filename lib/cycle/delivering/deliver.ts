import type { JobResult } from "@/lib/domain/job";
import { withWorkspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { moveFileLast } from "@/lib/store/state/deliveries";
import { listStateFiles, setFate, type StateFile } from "@/lib/store/state/state-files";
import { atOneMoment } from "../loading/apply-files";
import { applyStateCopy } from "../transmitting/apply-state-copy";
import { stateFileReceipts } from "../transmitting/receipts";
import { storedFilesOf, workOutCopy } from "../transmitting/work-out-copy";
import type { Performer } from "../writing/change-for-job";
import { changeSurvey } from "../writing/change-survey";
import { requireDestination, signIn } from "./account";
import { putFile, type Errand } from "./put-file";
import { RemoteFolder } from "./remote-folder";
import type { SftpConnection } from "./sftp-connection";

/** From now on the file counts as loaded, and as later than any answer that came while it waited. */
function countAsSent({ survey, file, performer, to }: Errand): Promise<void> {
  const options = { parent: survey.installation.scratchFolder, onProgress: performer.onProgress };
  return withWorkspace(async (workspace) => {
    const stored = storedFilesOf(survey, file.format);
    const isLast = stored.at(-1)?.id === file.id;
    const id = isLast ? file.id : (stored.at(-1)?.id ?? 0) + 1;
    const files = stored
      .map((each) => (each.id === file.id ? { ...each, id, fate: null } : each))
      .sort((a, b) => a.id - b.id);
    const { moment, result: copy } = atOneMoment(survey, () =>
      workOutCopy(survey, file.format, files, workspace),
    );
    const summary = `Delivered ${file.name} to ${to}`;
    await changeSurvey(
      survey,
      { ...performer, method: "transmit", summary },
      (writer) => {
        setFate(survey, isLast ? file.id : moveFileLast(survey, file.id), null);
        applyStateCopy(writer, copy, moment.change);
      },
      { patienceMs: Infinity },
    );
  }, options);
}

/**
 * Delivers the files that are waiting: those named, or all. One that fails goes on waiting, with the
 * reason on its receipt. The survey is locked only to record each step.
 */
export async function deliver(
  survey: Survey,
  chosen: readonly number[] | undefined,
  performer: Performer,
  patienceMs?: number,
): Promise<JobResult<"deliver">> {
  const { installation } = survey;
  const destination = requireDestination(installation, survey.id.district);
  const waiting = listStateFiles(survey).filter(
    ({ id, fate }) => fate === "waiting" && (chosen?.includes(id) ?? true),
  );
  // One sign-in serves them all, so a wrong password is not tried often enough to lock the account.
  let connection: Promise<SftpConnection> | undefined;
  const reach = async (): Promise<RemoteFolder> => {
    connection ??= signIn(installation, destination, patienceMs);
    return new RemoteFolder(await connection, destination.deliverTo);
  };
  const to = `${destination.host}:${destination.deliverTo}`;
  const arrived: Errand[] = [];
  try {
    for (const file of waiting) {
      const errand = { survey, file, performer, to, reach };
      if (await putFile(errand)) arrived.push(errand);
    }
  } finally {
    (await connection?.catch(() => undefined))?.close();
  }
  for (const errand of arrived) await countAsSent(errand);

  const wasTried = ({ change, format }: Pick<StateFile, "change" | "format">): boolean =>
    waiting.some((file) => file.change === change && file.format === format);
  return { stateFiles: stateFileReceipts(survey).filter(wasTried) };
}
