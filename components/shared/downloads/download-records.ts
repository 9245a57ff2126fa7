import { downloadUrl } from "@/components/data/use-operation";
import { send } from "@/lib/api/client";
import type { InputOf } from "@/lib/api/operation";
import type { downloadExport, downloadReport } from "@/lib/api/operations/reports";

/** Asks first, since a browser would save an empty file, or fail, without the server's reason. */
export async function downloadRecords<Op extends typeof downloadExport | typeof downloadReport>(
  op: Op,
  input: InputOf<Op>,
): Promise<void> {
  await send(op, { ...input, probe: true });
  Object.assign(document.createElement("a"), {
    href: downloadUrl(op, input),
    download: "",
  }).click();
}
