import { z } from "zod";

export const districtSchema = z.string().regex(/^\d{2}$/, "Write the district as two digits.");

const folderSchema = z
  .string()
  .trim()
  .min(1, "Name the folder, or write a full stop for the account's own.")
  .max(500)
  .regex(/^\P{Cc}*$/u, "A folder's name has no line breaks.");

const hostKeySchema = z
  .string()
  .trim()
  .regex(
    /^SHA256:[A-Za-z\d+/]{43}$/,
    "Write the fingerprint as SHA256: and 43 characters. Test connection shows the server's.",
  );

/** A district's account on the state's SFTP server, without its secret. */
export const destinationSchema = z.object({
  host: z
    .string()
    .trim()
    .max(253)
    .regex(/^([\w.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i, "Write only the host's name or address."),
  port: z.number().int().min(1).max(65_535),
  user: z
    .string()
    .trim()
    .max(200)
    .regex(/^\P{Cc}+$/u, "Write the user name that the state gave."),
  hostKey: hostKeySchema.describe("The fingerprint that the server must show."),
  deliverTo: folderSchema,
  collectFrom: folderSchema.nullable().describe("Null if no answers are collected."),
  collectMinutes: z.number().int().min(5).max(1440).nullable().describe("Null: only when asked."),
  holdsCopies: z
    .boolean()
    .describe("A file there under a submitted name is the state's copy of the records."),
});
export type Destination = z.infer<typeof destinationSchema>;

/** What a connection is tested with. Until a host key is pinned, the test only fetches it. */
export const trialDestinationSchema = destinationSchema.partial({ hostKey: true });
export type TrialDestination = z.infer<typeof trialDestinationSchema>;

export const SECRET_KINDS = ["password", "key"] as const;

export const secretSchema = z.object({
  kind: z.enum(SECRET_KINDS),
  value: z.string().min(1).max(20_000).describe("The password, or the private key's text."),
  passphrase: z.string().max(1000).optional().describe("Of a private key that has one."),
});
export type Secret = z.infer<typeof secretSchema>;

export const storedDestinationSchema = destinationSchema.extend({
  district: z.string(),
  secretKind: z.enum(SECRET_KINDS),
  hasSecret: z.boolean().describe("False after a restore, until it is entered again."),
});
export type StoredDestination = z.infer<typeof storedDestinationSchema>;

export const connectionTestSchema = z.object({
  hostKey: z
    .object({ type: z.string(), fingerprint: z.string() })
    .nullable()
    .describe("What the server showed, if it was reached."),
  problem: z.string().nullable(),
});
export type ConnectionTest = z.infer<typeof connectionTestSchema>;

/** A file is read only once two looks, this far apart, have found it the same. */
export const SETTLE_SECONDS = 30;

export const COLLECTED_STATES = ["arriving", "reading", "read", "refused", "left"] as const;

export const collectedFileSchema = z.object({
  name: z.string(),
  state: z.enum(COLLECTED_STATES),
  problem: z.string().nullable(),
  seenAt: z.string(),
});
export type CollectedFile = z.infer<typeof collectedFileSchema>;

/** What a coordinator sees of the destination. */
export const exchangeSchema = destinationSchema
  .pick({ host: true, deliverTo: true, collectFrom: true, collectMinutes: true })
  .extend({
    lastCollection: z
      .object({ at: z.string(), by: z.string(), problem: z.string().nullable() })
      .nullable(),
    files: z.array(collectedFileSchema).describe("This survey's and no survey's, newest first."),
  });
export type Exchange = z.infer<typeof exchangeSchema>;

export function describeAccount({ user, host, port }: TrialDestination): string {
  return `${user} at ${host}, port ${port}`;
}

export function describeInterval(minutes: number | null): string {
  if (minutes === null) return "only when asked";
  if (minutes % 60 !== 0) return `every ${minutes} minutes`;
  return minutes === 60 ? "every hour" : `every ${minutes / 60} hours`;
}

export function describeCollecting({
  collectFrom,
  collectMinutes,
  holdsCopies,
}: Destination): string {
  if (collectFrom === null) return "Nothing";
  const answers = holdsCopies ? "Error files and the state's copies" : "Error files";
  return `${answers} from the folder "${collectFrom}", ${describeInterval(collectMinutes)}`;
}

/** A stored secret goes only to the account that it was entered for, or anyone could redirect it. */
export function isSameAccount(a: TrialDestination, b: TrialDestination): boolean {
  return (["host", "port", "user", "hostKey"] as const).every((member) => a[member] === b[member]);
}
