import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { FaultyPack } from "@/lib/engine/pack-format/pack-error";
import { formatCount } from "@/lib/engine/rules/wording";

export interface PackFile {
  /** Where a person would look for it. */
  label: string;
  text(): string;
}

/**
 * A set of packs, by path: `staff-payroll/0304.yaml`, `common/staff-0304.yaml`,
 * `tables/schools/table.yaml`. The folders that group formats by area are no part of a path.
 */
export type PackFiles = ReadonlyMap<string, PackFile>;

export type PackTexts = Readonly<Record<string, string>>;

/** Several times the largest that is built in. They keep a pack from exhausting the server. */
export const PACK_LIMITS = {
  yamlBytes: 500_000,
  csvBytes: 4_000_000,
  files: 1000,
  bytes: 20_000_000,
} as const;

const ID = "[a-z][a-z0-9]*(?:-[a-z0-9]+)*";
const PACK_PATH = new RegExp(
  `(?:^|/)(common/${ID}\\.yaml|tables/${ID}/(?:table\\.yaml|\\d{4}\\.csv)|` +
    `(?!common/|tables/)${ID}/(?:format|\\d{4}(?:\\.amendments)?)\\.yaml)$`,
);
const DEEPEST_FOLDER = 3;

export function faultIn(file: string, cause: string): FaultyPack {
  return new FaultyPack([{ file, line: 1, cause }]);
}

export function checkSize(label: string, bytes: number): void {
  const most = label.endsWith(".csv") ? PACK_LIMITS.csvBytes : PACK_LIMITS.yamlBytes;
  if (bytes > most) throw faultIn(label, `This file is over ${formatCount(most)} bytes`);
}

/**
 * Gives each file of a folder or an archive its path. Other files, such as notes, are passed over,
 * but not a YAML file with a wrong name: its rules would silently never run.
 */
export function byPackPath<File extends { label: string }>(
  entries: Iterable<readonly [location: string, file: File]>,
): Map<string, File> {
  const files = new Map<string, File>();
  for (const [location, file] of entries) {
    if (/(^|\/)(\.|__MACOSX\/)/.test(location)) continue;
    const packPath = PACK_PATH.exec(location)?.[1];
    if (packPath === undefined) {
      if (!/\.ya?ml$/i.test(location)) continue;
      throw faultIn(
        file.label,
        "Name it like my-format/format.yaml, my-format/2627.yaml, my-format/2627.amendments.yaml, common/my-rules.yaml or tables/my-table/table.yaml",
      );
    }
    const twin = files.get(packPath);
    if (twin) throw faultIn(file.label, `${twin.label} is also ${packPath}. Keep one of them`);
    if (files.size === PACK_LIMITS.files)
      throw faultIn(file.label, `Packs have ${formatCount(PACK_LIMITS.files)} files at most`);
    files.set(packPath, file);
  }
  return files;
}

function* locationsIn(folder: string, depth = 0): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const location = path.join(folder, entry.name);
    if (entry.name.startsWith(".")) continue;
    if (!entry.isDirectory()) yield location;
    else if (depth < DEEPEST_FOLDER) yield* locationsIn(location, depth + 1);
  }
}

/** Lists a folder of packs, or one format's folder. No file is read until it is needed. */
export function filesInFolder(folder: string): PackFiles {
  const name = path.basename(path.resolve(folder)).replace(/^\.+/, "");
  return byPackPath(
    [...locationsIn(folder)].map((label) => {
      const text = (): string => {
        checkSize(label, statSync(label).size);
        return readFileSync(label, "utf8");
      };
      const location = [name, ...path.relative(folder, label).split(path.sep)].join("/");
      return [location, { label, text }] as const;
    }),
  );
}

export function filesFrom(texts: PackTexts): PackFiles {
  return new Map(
    Object.entries(texts).map(([label, text]) => [label, { label, text: () => text }]),
  );
}

/** A file of `own` takes the place of the one with its path. */
export function laidOver(base: PackFiles, own: PackFiles): PackFiles {
  return new Map([...base, ...own]);
}
