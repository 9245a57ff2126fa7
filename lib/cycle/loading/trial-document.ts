import { LIMITS } from "@/lib/intake/limits";
import { entriesInMemory } from "@/lib/reports/entries-in-memory";
import { fileResult, resultDocument } from "@/lib/reports/file-result";
import { reportSchools } from "@/lib/reports/report-schools";
import type { Survey } from "@/lib/store/handles/survey";
import { receiveUpload } from "@/lib/store/installation/uploads";
import type { Author } from "../writing/survey-writer";
import type { FileReport } from "./file-report";

/**
 * Keeps a trial extract's findings for its sender to fetch, as an upload, which goes after a day.
 * They may run to millions, and a trial leaves nothing in the survey. Gives the upload's id.
 */
export async function keepTrialDocument(
  survey: Survey,
  reports: readonly FileReport[],
  author: Author,
): Promise<string> {
  const { installation } = survey;
  const rules = survey.rules();
  const results = reports.map((report) => {
    const { sent, edition, held, entries, totals, aggregates, notChecked, notes } = report;
    const source = {
      survey: survey.id,
      districtName: rules.districtName(),
      edition,
      notChecked,
      createdAt: installation.now(),
      final: false,
      wholeDistrict: true,
      file: { name: sent.file.name, type: "extract" as const, held },
      schools: reportSchools(totals.bySchool, aggregates, rules.schoolNames()),
      entries: entriesInMemory(entries),
    };
    return fileResult(source, { warnings: sent.warnings, notes, lines: report.differences?.lines });
  });
  function* bytes(): Generator<Buffer> {
    for (const piece of resultDocument(results)) yield Buffer.from(piece);
  }
  const file = { name: "trial.json", uploaderId: author.id, mostBytes: LIMITS.expandedBytes };
  return (await receiveUpload(installation, file, bytes())).id;
}
