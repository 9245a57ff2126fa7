import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import type { Mode } from "@/lib/domain/mode";
import { samplePath, type SampleId } from "./sample-files";

export function zipOf(files: readonly { name: string; content: Buffer }[]): Promise<Buffer> {
  const zip = new ZipFile();
  for (const { name, content } of files) zip.addBuffer(content, name);
  zip.end();
  return buffer(zip.outputStream);
}

export async function saveSamples<Of extends Mode>(
  dataFolder: string,
  samples: Record<SampleId<Of>, Buffer>,
): Promise<void> {
  await mkdir(path.dirname(samplePath(dataFolder, "any")), { recursive: true });
  for (const [id, bytes] of Object.entries<Buffer>(samples))
    await writeFile(samplePath(dataFolder, id), bytes);
}
