import type { ConnectionTest, Secret, TrialDestination } from "@/lib/domain/state/destination";
import { isRefusal, Refusal } from "@/lib/support/refusal";
import { RemoteFolder } from "./remote-folder";
import { SftpConnection } from "./sftp-connection";

export const OWN_FILES_AS_COPIES =
  "Files are delivered to the folder that answers are collected from, so your own would be taken for the state's copy. Use two folders, or collect no copies.";

export async function requireCopiesApart(
  connection: SftpConnection,
  { deliverTo, collectFrom, holdsCopies }: TrialDestination,
): Promise<void> {
  if (!holdsCopies || collectFrom === null) return;
  const locate = (folder: string): Promise<string> => new RemoteFolder(connection, folder).locate();
  if ((await locate(deliverTo)) === (await locate(collectFrom)))
    throw new Refusal("conflict", OWN_FILES_AS_COPIES);
}

/** Signs in and looks at both folders. It writes nothing, and with no key pinned it only fetches that. */
export async function testConnection(
  destination: TrialDestination,
  secret: Secret | undefined,
): Promise<ConnectionTest> {
  const { hostKey, deliverTo, collectFrom } = destination;
  const connection = new SftpConnection({ ...destination, secret });
  try {
    await connection.open();
    await new RemoteFolder(connection, deliverTo).locate();
    if (collectFrom !== null) await new RemoteFolder(connection, collectFrom).list();
    await requireCopiesApart(connection, destination);
    return { hostKey: connection.shownKey, problem: null };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const isUnpinned = connection.shownKey && hostKey === undefined;
    const problem = isUnpinned
      ? "No host key is pinned, so Editcycle did not sign in."
      : error.message;
    return { hostKey: connection.shownKey, problem };
  } finally {
    connection.close();
  }
}
