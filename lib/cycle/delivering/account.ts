import type { StoredDestination } from "@/lib/domain/state/destination";
import type { Installation } from "@/lib/store/handles/installation";
import { modeOf } from "@/lib/store/installation/mode";
import { findDestination, secretOf } from "@/lib/store/state/destinations";
import { Refusal } from "@/lib/support/refusal";
import { SftpConnection } from "./sftp-connection";

/** A collection is the state's end, and sends to nobody. */
export function destinationInUse(
  installation: Installation,
  district: string,
): StoredDestination | undefined {
  return modeOf(installation) === "district" ? findDestination(installation, district) : undefined;
}

export function requireDestination(
  installation: Installation,
  district: string,
): StoredDestination {
  const destination = destinationInUse(installation, district);
  if (destination) return destination;
  throw new Refusal(
    "conflict",
    `District ${district} has no SFTP destination. An administrator sets one in Settings.`,
  );
}

/** The caller closes it. */
export async function signIn(
  installation: Installation,
  destination: StoredDestination,
  patienceMs?: number,
): Promise<SftpConnection> {
  const secret = secretOf(installation, destination.district);
  if (!secret)
    throw new Refusal(
      "conflict",
      `The password or key for ${destination.host} is not here, since a backup does not bring it back. An administrator enters it again in Settings.`,
    );
  const connection = new SftpConnection({ ...destination, secret, patienceMs });
  await connection.open();
  return connection;
}
