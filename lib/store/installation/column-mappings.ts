import { and, eq } from "drizzle-orm";
import { columnMappings } from "@/db/control/schema";
import type { SentFile } from "@/lib/domain/submission";
import type { Installation } from "../handles/installation";

export function rememberedColumns(
  { control }: Installation,
  district: string,
  format: string,
): Record<string, string> | undefined {
  const where = and(eq(columnMappings.district, district), eq(columnMappings.format, format));
  return control.select().from(columnMappings).where(where).get()?.columns;
}

/** Remembers what a district said its headings stand for, so that it is asked only once. */
export function rememberColumns(
  installation: Installation,
  district: string,
  files: readonly SentFile[],
): void {
  for (const { format, options } of files.filter((file) => file.options.columns)) {
    const columns = { ...rememberedColumns(installation, district, format), ...options.columns };
    installation.control
      .insert(columnMappings)
      .values({ district, format, columns })
      .onConflictDoUpdate({
        target: [columnMappings.district, columnMappings.format],
        set: { columns },
      })
      .run();
  }
}
