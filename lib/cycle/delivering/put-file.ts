import type { Delivery } from "@/lib/domain/state/state-file";
import type { Survey } from "@/lib/store/handles/survey";
import { addDelivery, listDeliveries, settleDelivery } from "@/lib/store/state/deliveries";
import type { StateFile } from "@/lib/store/state/state-files";
import { formatInstant } from "@/lib/support/eastern-time";
import { isRefusal, Refusal } from "@/lib/support/refusal";
import { bytesOfFile } from "../transmitting/packed-file";
import type { Performer } from "../writing/change-for-job";
import { withWriteLock } from "../writing/change-survey";
import type { RemoteFolder } from "./remote-folder";
import { Declined } from "./sftp-connection";

export interface Errand {
  survey: Survey;
  file: StateFile;
  performer: Performer;
  /** The host and folder, for the record. */
  to: string;
  /** Connects when first asked. */
  reach: () => Promise<RemoteFolder>;
}

type End = Pick<Delivery, "outcome" | "problem">;

const DELIVERED: End = { outcome: "delivered", problem: null };
const UNSURE: End = {
  outcome: "unsure",
  problem:
    "The connection broke as the file was being given its name, so it may have arrived. Try again to find out: it will not be sent twice.",
};

/** Unlike any data set's name, so that nothing at the state picks up half a file. */
function partialName({ survey, file }: Errand): string {
  return `.editcycle-${survey.key}-${file.id}.partial`;
}

async function note({ survey, file, performer, to }: Errand, end: End): Promise<number> {
  const delivery = { ...end, to, at: survey.installation.timestamp(), by: performer.author.name };
  return withWriteLock(survey, () => addDelivery(survey, file.id, delivery).id);
}

function settle({ survey }: Errand, delivery: number, end: End): Promise<void> {
  return withWriteLock(survey, () => settleDelivery(survey, delivery, end));
}

async function requireFreeName(folder: RemoteFolder, { name }: StateFile): Promise<void> {
  if (!(await folder.find(name))) return;
  throw new Refusal(
    "conflict",
    `An earlier file of the same name is still in the folder "${folder.folder}", and is not overwritten. Try again once the state has taken it.`,
  );
}

/** Whether a try whose end nobody saw did deliver the file. It throws if that cannot be told. */
async function hasArrived(errand: Errand): Promise<boolean> {
  const { survey, file, to } = errand;
  const tries = listDeliveries(survey).filter((each) => each.file === file.id);
  if (tries.some(({ outcome }) => outcome === "delivered")) return true;
  const unsure = tries.find(({ outcome }) => outcome === "unsure");
  if (!unsure) return false;

  const folder = await errand.reach();
  if (unsure.to === to && (await folder.find(partialName(errand)))) {
    const problem = "The connection broke before the file was given its name.";
    await settle(errand, unsure.id, { outcome: "failed", problem });
    return false;
  }
  if (unsure.to === to && (await folder.find(file.name))?.size === file.bytes) {
    await settle(errand, unsure.id, DELIVERED);
    return true;
  }
  throw new Refusal(
    "conflict",
    `The try of ${formatInstant(unsure.at)} broke off at its last step, and the file is not there now. The state may have taken it. Ask the state, then mark it as loaded or as never delivered.`,
  );
}

async function writeWhole(errand: Errand, folder: RemoteFolder): Promise<void> {
  const { survey, file, performer } = errand;
  const partial = partialName(errand);
  await requireFreeName(folder, file);
  try {
    await folder.write(partial, bytesOfFile(survey, file), (done) =>
      performer.onProgress?.({ step: `Delivering ${file.name}`, done, total: file.bytes }),
    );
    if ((await folder.find(partial))?.size !== file.bytes)
      throw new Refusal("conflict", "The server did not keep the whole file.");
    // Again, since a long file gives time for another to appear, and some servers rename over it.
    await requireFreeName(folder, file);
  } catch (error) {
    await removePartial(errand, folder);
    throw error;
  }
}

/** If the connection has gone, the next try writes over it. */
function removePartial(errand: Errand, folder: RemoteFolder): Promise<void> {
  return folder.remove(partialName(errand)).catch(() => undefined);
}

/** The step is noted before it is taken, so that not even a crash can lead to a second delivery. */
async function giveName(errand: Errand, folder: RemoteFolder): Promise<boolean> {
  const delivery = await note(errand, UNSURE);
  try {
    await folder.rename(partialName(errand), errand.file.name);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error instanceof Declined) {
      await settle(errand, delivery, { outcome: "failed", problem: error.message });
      await removePartial(errand, folder);
    }
    return false;
  }
  await settle(errand, delivery, DELIVERED);
  return true;
}

/** Puts a file at the state, whole and once, and records the try. Gives whether it is there. */
export async function putFile(errand: Errand): Promise<boolean> {
  try {
    if (await hasArrived(errand)) return true;
    const folder = await errand.reach();
    await writeWhole(errand, folder);
    return await giveName(errand, folder);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    await note(errand, { outcome: "failed", problem: error.message });
    return false;
  }
}
