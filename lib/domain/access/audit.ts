import { z } from "zod";

/** What an entry is about, with its name on screen. */
export const AUDIT_TOPICS = {
  "sign-in": "Sign-in",
  users: "Users",
  keys: "API keys",
  settings: "Settings",
  calendar: "Calendar",
  approvals: "Approvals",
  reference: "Reference files",
  packs: "Rule packs",
  messages: "Messages",
  records: "Records",
  state: "Sent and returned",
  reveal: "Reveal",
  download: "Download",
  retention: "Retention",
} as const;
export type AuditTopic = keyof typeof AUDIT_TOPICS;

const topicSchema = z.enum(Object.keys(AUDIT_TOPICS) as [AuditTopic, ...AuditTopic[]]);

export const auditEntrySchema = z.object({
  id: z.number(),
  at: z.string(),
  topic: topicSchema,
  summary: z.string(),
  actorId: z.string(),
  actor: z.string(),
  districts: z.array(z.string()).describe("* for what concerns the whole installation."),
  survey: z.string().nullable(),
  record: z.number().nullable(),
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditFilterSchema = z.object({
  text: z.string().max(80).optional().describe("Words of the summary, or of who did it."),
  topic: topicSchema.optional(),
  district: z.string().optional(),
  from: z.iso.date().optional().describe("The first day, in Eastern time."),
  to: z.iso.date().optional().describe("The last day."),
});
export type AuditFilter = z.infer<typeof auditFilterSchema>;
