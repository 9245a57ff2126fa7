import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { byPackPath, checkSize, PACK_LIMITS, type PackFiles } from "@/lib/catalog/pack-files";
import { describeFault, isFaultyPack } from "@/lib/engine/pack-format/pack-error";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { withZip, type ZipMember } from "@/lib/intake/zip";
import { Refusal } from "@/lib/support/refusal";
import type { Written } from "./apply-edit";

/** Sizes are checked before anything is expanded. */
function packMembers(members: readonly ZipMember[], name: string): Map<string, ZipMember> {
  try {
    const files = byPackPath(members.map((each) => [each.path, { ...each, label: each.path }]));
    for (const { label, bytes } of files.values()) checkSize(label, bytes);
    const total = [...files.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    if (total > PACK_LIMITS.bytes)
      throw new Refusal(
        "too-large",
        `${name} expands to over ${formatCount(PACK_LIMITS.bytes)} bytes.`,
      );
    if (files.size === 0) {
      throw new Refusal(
        "unreadable",
        `${name} holds no pack. Zip a format's folder, with its format.yaml and its editions.`,
      );
    }
    return files;
  } catch (error) {
    // Anything but a refusal would be taken for damage to the zip.
    if (!isFaultyPack(error)) throw error;
    throw new Refusal("unreadable", error.faults.map(describeFault).join("\n"));
  }
}

/** Reads a zip of packs into memory. No name in it is ever used as a path on disk. */
export function readArchive(file: string, name: string): Promise<Written> {
  return withZip(file, name, async (members) => {
    const files: Written["files"] = {};
    for (const [path, member] of packMembers(members, name))
      files[path] = (await buffer(member.read())).toString("utf8");
    return {
      files,
      summary: `Imported ${name}, with ${counted(Object.keys(files).length, "file")}`,
    };
  });
}

export function writeArchive(files: PackFiles): AsyncIterable<Uint8Array> {
  const zip = new ZipFile();
  for (const [path, file] of files) zip.addBuffer(Buffer.from(file.text()), `packs/${path}`);
  zip.end();
  return zip.outputStream as AsyncIterable<Uint8Array>;
}
