import type { Edition } from "@/lib/engine/edition";
import { findField } from "@/lib/engine/records/record-image";
import { fixedWidthBatchRefusal } from "./admission";

const WHOLE_AGAIN = "so the whole file goes again. The state may have to approve a retransmission.";

/** Why a format's changes cannot go to the state as a batch, if they cannot. */
export function batchObstacle(edition: Edition): string | undefined {
  const { name } = edition.format;
  if (!findField(edition, "transaction")) return `${name} has no transaction code, ${WHOLE_AGAIN}`;
  if (fixedWidthBatchRefusal(edition) === undefined) return undefined;
  return `The position of a key field or the transaction code of ${name} is provisional, and a batch could change the wrong record, ${WHOLE_AGAIN}`;
}
