import { importReference } from "@/lib/cycle/validating/import-reference";
import { SCHOOLS_TABLE, schoolsOf, type Table } from "@/lib/engine/table";
import { spreadsheetTemplate } from "@/lib/intake/template";
import type { Installation } from "@/lib/store/handles/installation";
import { listCalendar } from "@/lib/store/installation/calendar";
import { getUpload, uploadPath } from "@/lib/store/installation/uploads";
import { enqueueRefreshes } from "@/lib/store/jobs/job-queue";
import { referenceStatuses, rulesOfYear } from "@/lib/workbench/reference/reference-status";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse } from "../download";
import { handle } from "../handler";
import * as operations from "../operations/reference";

const MOST_ROWS_SENT = 20_000;

/** Without its rows, a table's rules are left to the server. */
function forTheBrowser(table: Table): Table {
  const isSent = !table.shape.personal && (table.content?.rows.length ?? 0) <= MOST_ROWS_SENT;
  return isSent ? table : { shape: table.shape };
}

function latestYear(installation: Installation): string {
  return listCalendar(installation)[0]?.year ?? "";
}

export const referenceHandlers = [
  handle(operations.listFormats, ({ installation: { catalog }, input: { year } }) =>
    catalog.formats().map((format) => ({
      ...((year ? catalog.edition(format.id, year)?.format : undefined) ?? format),
      editions: catalog.years(format.id),
    })),
  ),

  handle(operations.getEdition, ({ installation, input }) => {
    const rules = rulesOfYear(installation, input.year, { version: input.version });
    const edition = rules.edition(input.format);
    const tables = Object.entries(edition.tables).flatMap(
      ([id, builtInYear]) => rules.context.table(id, builtInYear) ?? [],
    );
    return { edition, tables: tables.map(forTheBrowser) };
  }),

  handle(operations.downloadTemplate, async ({ installation, input: { format, year, form } }) => {
    const edition = rulesOfYear(installation, year).edition(format);
    return fileResponse({
      name: `${format}-${year}.${form}`,
      type: CONTENT_TYPES[form],
      chunks: [await spreadsheetTemplate(edition, form)],
    });
  }),

  handle(operations.listDistricts, ({ installation }) =>
    [...rulesOfYear(installation, latestYear(installation)).districtNames()].map(
      ([district, name]) => ({ district, name }),
    ),
  ),

  handle(operations.listSchools, ({ installation, input }) => {
    const year = input.year ?? latestYear(installation);
    const schools = schoolsOf(
      rulesOfYear(installation, year).context.table(SCHOOLS_TABLE),
      input.district,
    );
    return [...schools].map(([school, name]) => ({ school, name }));
  }),

  handle(operations.listReferenceFiles, ({ installation, input }) =>
    referenceStatuses(installation, input.year),
  ),

  handle(operations.importReferenceFile, async ({ installation, actor, input }) => {
    const { id, name } = getUpload(installation, input.upload, actor.id);
    const about = {
      tableId: input.table,
      year: input.year,
      fileName: name,
      importedBy: actor.name,
    };
    const result = await importReference(installation, uploadPath(installation, id), about, {
      ...input,
      by: actor,
    });
    enqueueRefreshes(installation, result.affected, actor);
    return result;
  }),
];
