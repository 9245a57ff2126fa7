import { statSync } from "node:fs";
import { filesInFolder, type PackFiles } from "@/lib/catalog/pack-files";
import { packWarnings } from "@/lib/catalog/validate-packs";
import { describeFault } from "@/lib/engine/pack-format/pack-error";
import { Refusal } from "@/lib/support/refusal";
import { printable } from "./print-result";

export function ownPacks(folder: string | undefined): PackFiles {
  if (folder === undefined) return new Map();
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal("not-found", `There is no folder ${folder}.`);
  const files = filesInFolder(folder);
  if (files.size === 0)
    throw new Refusal("invalid", `${folder} holds no pack, such as my-format/2627.yaml.`);
  for (const warning of packWarnings(files))
    console.error(`WARNING: ${printable(describeFault(warning))}`);
  return files;
}
