import { z } from "zod";
import { auditEntrySchema, auditFilterSchema } from "@/lib/domain/access/audit";
import { FILE, operation, serial } from "../operation";

export const searchAuditLog = operation({
  method: "GET",
  path: "/audit-log",
  summary: "A page of the audit log of the caller's districts, newest first",
  permission: "administer",
  input: auditFilterSchema.extend({
    before: serial.optional().describe("The last entry of the page before."),
    limit: serial.min(1).max(500).default(100),
  }),
  output: z.array(auditEntrySchema),
});

export const exportAuditLog = operation({
  method: "GET",
  path: "/audit-log/export",
  summary: "Every entry that a search finds, as CSV",
  permission: "administer",
  input: auditFilterSchema,
  output: FILE,
  files: ["csv"],
});
