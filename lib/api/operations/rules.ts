import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import { jobSchemaOf } from "@/lib/domain/job";
import {
  packEditSchema,
  reasonSchema,
  rulebookOverviewSchema,
  ruleFormSchema,
  ruleTrialSchema,
  sampleSchema,
} from "@/lib/domain/rulebook";
import { yearSchema } from "@/lib/domain/survey-key";
import { TOPICS } from "@/lib/domain/topics";
import type { Edition } from "@/lib/engine/edition";
import { FILE, flag, inSurvey, nothing, operation, serial } from "../operation";

const ofEdition = z.object({ format: z.string(), year: yearSchema });
const version = serial.default(0).describe("Of the rules. 0 is the draft.");
const revision = z.string().describe("The draft's, as last seen. Refused if it has changed since.");

export const getSurveyRules = operation({
  method: "GET",
  path: "/surveys/{survey}/rules",
  summary:
    "The version of the rules that judges a survey, and the editions borrowed from other years",
  permission: "view",
  reads: "survey",
  input: inSurvey,
  output: z.object({
    version: z.number(),
    active: z.number(),
    borrowed: z.array(z.object({ format: z.string(), name: z.string(), edition: z.string() })),
  }),
});

export const getRulebook = operation({
  method: "GET",
  path: "/rules",
  summary: "The versions of the rules, and the draft of the next",
  permission: "configure",
  input: nothing,
  output: rulebookOverviewSchema,
});

export const getRulebookEdition = operation({
  method: "GET",
  path: "/rules/editions/{format}/{year}",
  summary:
    "The edition that serves a year in the draft or in a version, with what is amended in it",
  permission: "configure",
  input: ofEdition.extend({ version }),
  output: z.object({
    edition: z.custom<Edition>(),
    amended: z.array(z.string()).describe("The rules that this installation added or amended."),
    off: z.array(z.string()),
    placed: z.array(z.string()).describe("The fields whose positions it has set."),
  }),
});

export const tryRule = operation({
  method: "POST",
  path: "/rules/editions/{format}/{year}/trials",
  summary: "Check a rule's expressions against the draft, and run it on a sample record",
  permission: "configure",
  input: ofEdition.extend({ rule: ruleFormSchema, sample: sampleSchema.prefault({}) }),
  output: ruleTrialSchema,
});

export const editRules = operation({
  method: "POST",
  path: "/rules/edits",
  summary: "Make a change in the draft. One that leaves a fault is refused",
  permission: "configure",
  changes: ["installation"],
  input: z.object({
    edit: packEditSchema,
    reason: reasonSchema,
    seen: seenSchema(
      "The draft's `revision`, or the rule, `codes`, or `length` and `positions` being set",
    ),
  }),
  output: nothing,
});

export const discardRuleEdits = operation({
  method: "DELETE",
  path: "/rules/edits/{from}",
  summary: "Take a change out of the draft, with all that came after it",
  permission: "configure",
  changes: ["installation"],
  input: z.object({ from: serial, revision }),
  output: nothing,
});

export const importPacks = operation({
  method: "POST",
  path: "/rules/imports",
  summary: "Lay an uploaded zip of packs over the draft",
  permission: "configure",
  changes: ["installation"],
  input: z.object({ upload: z.string(), reason: reasonSchema }),
  output: nothing,
});

export const exportPacks = operation({
  method: "GET",
  path: "/rules/export",
  summary: "A zip of packs, to import elsewhere or to give to check --packs",
  permission: "configure",
  input: z.object({
    version,
    format: z.string().optional().describe("Only this format, with the files that it needs."),
    own: flag.default(false).describe("Only this installation's own files."),
  }),
  output: FILE,
  files: ["zip"],
});

export const previewRules = operation({
  method: "POST",
  path: "/rules/previews",
  summary: "Work out what the draft would do to each open survey, changing nothing",
  permission: "configure",
  input: nothing,
  output: z.array(jobSchemaOf("preview-rules")),
});

export const activateRules = operation({
  method: "POST",
  path: "/rules/versions",
  summary: "Activate the draft, and have the open surveys judged by it",
  permission: "configure",
  changes: TOPICS,
  input: z.object({ revision, reason: reasonSchema }),
  output: z.object({ version: z.number() }),
});
