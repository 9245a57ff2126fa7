import { momentPart } from "@/lib/report-kinds/download-name";
import { AUDIT_TOPICS, type AuditEntry } from "@/lib/domain/access/audit";
import { csvLines } from "@/lib/reports/spreadsheet/csv-lines";
import { audit } from "@/lib/store/installation/audit-log";
import { allAuditEntries, searchAuditLog } from "@/lib/store/installation/audit-search";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse } from "../download";
import { handle } from "../handler";
import * as operations from "../operations/audit";

function* rowsOf(entries: Iterable<AuditEntry>): Generator<(string | number)[]> {
  yield ["Entry", "Time (UTC)", "Who", "Id", "Topic", "What", "Districts", "Survey", "Record"];
  for (const { id, at, actor, actorId, topic, summary, districts, survey, record } of entries) {
    const where = [districts.join(" "), survey ?? "", record ?? ""];
    yield [id, at, actor, actorId, AUDIT_TOPICS[topic], summary, ...where];
  }
}

export const auditHandlers = [
  handle(operations.searchAuditLog, ({ installation, actor, input }) =>
    searchAuditLog(installation, actor, input, input),
  ),

  handle(operations.exportAuditLog, ({ installation, actor, input }) => {
    const districts = actor.grants.map(({ district }) => district);
    audit(installation, actor, { topic: "download", summary: "Exported the audit log", districts });
    return fileResponse({
      name: `audit-log.${momentPart(installation.now())}.csv`,
      type: CONTENT_TYPES.csv,
      chunks: csvLines(rowsOf(allAuditEntries(installation, actor, input))),
    });
  }),
];
