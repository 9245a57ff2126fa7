import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import { counted } from "@/lib/engine/rules/wording";
import type { SurveyId } from "@/lib/engine/survey-context";
import { rowsByKey, type TableContent, type TableRow, type TableShape } from "@/lib/engine/table";
import type { ReadOptions } from "@/lib/intake/read-options";
import { readTable } from "@/lib/intake/read-table";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, EDITCYCLE, type Author } from "@/lib/store/installation/audit-log";
import { COST_FACTORS_TABLE } from "@/lib/store/installation/funding-figures";
import {
  putReferenceFile,
  referenceContent,
  referenceFilesInForce,
  type ReferenceImport,
} from "@/lib/store/installation/reference-files";
import { found, Refusal } from "@/lib/support/refusal";
import { withScratchFolder } from "@/lib/support/scratch-folder";

export interface ImportResult {
  rows: number;
  added: number;
  changed: number;
  removed: number;
  replaces: { id: number } | null;
  examples: string[];
  notes: string[];
  /** The open surveys that must now be judged again. A closed one keeps its findings. */
  affected: SurveyId[];
}

const EXAMPLES_OF_A_KIND = 3;

function differences(
  shape: TableShape,
  before: TableContent | undefined,
  after: TableContent,
): Pick<ImportResult, "added" | "changed" | "removed" | "examples"> {
  const old = rowsByKey(shape, before ?? { columns: [], rows: [] });
  const now = rowsByKey(shape, after);
  const alterations = (key: string, row: TableRow): string[] =>
    Object.entries(shape.columns).flatMap(([id, { heading }]) => {
      const [was, is] = [old.get(key)?.[id] ?? "", row[id] ?? ""];
      return was === is ? [] : `${heading} from "${was}" to "${is}"`;
    });
  const added = [...now].filter(([key]) => !old.has(key));
  const changed = [...now].filter(([key, row]) => old.has(key) && alterations(key, row).length > 0);
  const removed = [...old].filter(([key]) => !now.has(key));

  const some = (rows: typeof added): typeof added =>
    rows.slice(0, shape.personal ? 0 : EXAMPLES_OF_A_KIND);
  const named = (row: TableRow): string =>
    [...shape.key, shape.label].flatMap((id) => row[id ?? ""] ?? []).join(" ");
  return {
    added: added.length,
    changed: changed.length,
    removed: removed.length,
    examples: [
      ...some(added).map(([, row]) => `Added ${named(row)}`),
      ...some(changed).map(
        ([key, row]) => `Changed ${named(row)}: ${alterations(key, row).join(", ")}`,
      ),
      ...some(removed).map(([, row]) => `Removed ${named(row)}`),
    ],
  };
}

export async function importReference(
  installation: Installation,
  file: string,
  about: ReferenceImport,
  {
    preview = false,
    options,
    by = EDITCYCLE,
    seen,
  }: { preview?: boolean; options?: ReadOptions; by?: Author; seen?: Seen } = {},
): Promise<ImportResult> {
  const { catalog, scratchFolder } = installation;
  const { tableId, year, fileName } = about;
  if (tableId === COST_FACTORS_TABLE)
    throw new Refusal(
      "invalid",
      "Cost factors are not imported. Enter them under Funding, with the year's other figures.",
    );
  const { shape } = found(
    catalog.tableIds().includes(tableId) ? catalog.table(tableId) : undefined,
    `table "${tableId}"`,
  );
  const { content, notes } = await withScratchFolder(
    (scratch) => readTable(file, fileName, shape, scratch, options),
    scratchFolder,
  );
  const inForce = (): ImportResult["replaces"] => {
    const id = referenceFilesInForce(installation, year ?? "").get(tableId);
    return id === undefined ? null : { id };
  };
  const replaces = inForce();
  const before =
    referenceContent(installation, replaces?.id) ??
    catalog.table(tableId, catalog.builtInYears(tableId).at(-1))?.content;
  const summary = `Imported ${fileName} as the ${tableId} table for ${year ?? "every year"}, with ${counted(content.rows.length, "row")}`;
  if (!preview)
    audited(
      installation,
      by,
      () => {
        requireAsSeen(seen, inForce(), "a file for this table");
        putReferenceFile(installation, about, content);
      },
      () => ({ topic: "reference", summary }),
    );
  const affected = preview
    ? []
    : installation
        .surveyIds()
        .filter((id) => (year ?? id.year) === id.year && !installation.survey(id).isClosed());
  return {
    rows: content.rows.length,
    ...differences(shape, before, content),
    replaces,
    notes,
    affected,
  };
}
