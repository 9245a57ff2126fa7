import { existsSync } from "node:fs";
import path from "node:path";
import { createApiKey } from "@/lib/access/api-keys";
import { newSecret } from "@/lib/access/secrets";
import { changeUser } from "@/lib/access/users";
import { isDueForRefresh } from "@/lib/cycle/closing/close-cycle";
import { closeCycle, openCycle, surveysOf } from "@/lib/cycle/closing/keep-calendar";
import { importReference } from "@/lib/cycle/validating/import-reference";
import type { Author } from "@/lib/cycle/writing/survey-writer";
import type { Role } from "@/lib/domain/access/roles";
import { formatIsoDay } from "@/lib/domain/calendar";
import type { Mode } from "@/lib/domain/mode";
import { settingsSchema } from "@/lib/domain/settings";
import type { ApprovalKind } from "@/lib/domain/submission";
import { surveyTitle } from "@/lib/domain/survey-key";
import { counted } from "@/lib/engine/rules/wording";
import type { SurveyId } from "@/lib/engine/survey-context";
import { performTask } from "@/lib/jobs/perform-task";
import { findUserByName } from "@/lib/store/access/users";
import { Installation } from "@/lib/store/handles/installation";
import { decideApproval, requestApproval } from "@/lib/store/installation/approvals";
import { audit } from "@/lib/store/installation/audit-log";
import { backUp, restore } from "@/lib/store/installation/backup";
import { findCalendarEntry, type Period } from "@/lib/store/installation/calendar";
import { changeSettings } from "@/lib/store/installation/change-settings";
import { modeOf, setMode } from "@/lib/store/installation/mode";
import { found, Refusal } from "@/lib/support/refusal";
import type { ReadingOptions } from "./file-options";
import { readOptionsOf, requireFile } from "./read-options";

// These work on the data folder itself, so they do their own revalidating and need no server.

export interface AdminOptions {
  data: string;
}

const COMMAND_LINE: Author = { id: "command-line", name: "Command line" };

async function administer(
  { data }: AdminOptions,
  work: (installation: Installation) => Promise<string> | string,
): Promise<void> {
  const installation = new Installation(path.resolve(data));
  try {
    console.log(await work(installation));
  } finally {
    installation.close();
  }
}

async function refresh(installation: Installation, surveys: readonly SurveyId[]): Promise<void> {
  for (const id of surveys)
    await performTask(
      installation.writableSurvey(id),
      { kind: "refresh" },
      { author: COMMAND_LINE },
    );
}

const MODE_MEANINGS: Record<Mode, string> = {
  district: "an extract needs no approval, and records can be corrected on any day",
  collection: "records are corrected during a survey's cycle, and a second file needs an approval",
};

export function mode(chosen: Mode, options: AdminOptions): Promise<void> {
  return administer(options, async (installation) => {
    setMode(installation, chosen, COMMAND_LINE);
    await refresh(
      installation,
      installation.surveyIds().filter((id) => isDueForRefresh(installation.survey(id))),
    );
    return `${installation.folder} is in ${chosen} mode: ${MODE_MEANINGS[chosen]}.`;
  });
}

/** False stands for an option's `--no-` form. */
interface ExtractOptions extends AdminOptions {
  folder?: string | false;
  quietSeconds?: number;
  usualHour?: string | false;
  brakePercent?: number;
}

export function extracts(options: ExtractOptions): Promise<void> {
  const { folder, quietSeconds, usualHour, brakePercent } = options;
  const given = settingsSchema.partial().safeParse({
    watchedFolder: folder === false ? null : folder && path.resolve(folder),
    usualHour: usualHour === false ? null : usualHour,
    quietSeconds,
    brakePercent,
  });
  if (!given.success)
    throw new Refusal("invalid", given.error.issues.map(({ message }) => message).join("\n"));
  return administer(options, async (installation) => {
    const settings = await changeSettings(installation, given.data, COMMAND_LINE);
    return [
      `Mode: ${settings.mode}${settings.mode === "district" ? "" : ", so no folder is watched and no extract is late"}`,
      `Watched folder: ${settings.watchedFolder ?? "none"}`,
      `Files are taken once unchanged for: ${counted(settings.quietSeconds, "second")}`,
      `Usual hour: ${settings.usualHour ? `${settings.usualHour} Eastern` : "learned from recent nights"}`,
      `Brake: ${settings.brakePercent} percent of a school's records`,
    ].join("\n");
  });
}

export function importTable(
  tableId: string,
  file: string,
  options: AdminOptions & ReadingOptions & { year?: string },
): Promise<void> {
  requireFile(file);
  return administer(options, async (installation) => {
    const about = {
      tableId,
      year: options.year ?? null,
      fileName: path.basename(file),
      importedBy: COMMAND_LINE.name,
    };
    const { rows, added, changed, removed, notes, affected } = await importReference(
      installation,
      file,
      about,
      { options: readOptionsOf(options), by: COMMAND_LINE },
    );
    await refresh(installation, affected);
    return [
      `Imported ${counted(rows, "row")}: ${added} added, ${changed} changed, ${removed} removed.`,
      ...notes,
    ].join("\n");
  });
}

export function open(options: AdminOptions & Period): Promise<void> {
  return administer(options, async (installation) => {
    const before = findCalendarEntry(installation, options);
    const entry = openCycle(installation, options, COMMAND_LINE);
    await refresh(installation, surveysOf(installation, entry));
    const moved =
      entry.finalAmendment && entry.finalAmendment !== before?.finalAmendment
        ? " The final amendment date had passed, and is now that day too."
        : "";
    return `The cycle for ${surveyTitle(entry)} is open until ${formatIsoDay(entry.cycleEnd)}.${moved}`;
  });
}

export function close(options: AdminOptions & Period): Promise<void> {
  return administer(options, async (installation) => {
    const surveys = surveysOf(installation, closeCycle(installation, options, COMMAND_LINE));
    await refresh(
      installation,
      surveys.filter((id) => !installation.survey(id).isClosed()),
    );
    const still =
      modeOf(installation) === "district"
        ? " In district mode, extracts and corrections go on."
        : "";
    return `The cycle for ${surveyTitle(options)} is closed, with final reports for ${counted(surveys.length, "district")}.${still}`;
  });
}

export function token(
  options: AdminOptions & { district: string; role: Role; name?: string },
): Promise<void> {
  const { district, role, name = `District ${district} ${role}` } = options;
  // A folder can be prepared before its server first runs, but its name may also be mistyped.
  if (!existsSync(options.data))
    console.error(`There was no data folder ${options.data}, so this key is for a new one.`);
  return administer(options, (installation) =>
    createApiKey(installation, { name, district, role }, COMMAND_LINE),
  );
}

/** For when no other administrator can. */
export function resetUser(username: string, options: AdminOptions): Promise<void> {
  return administer(options, async (installation) => {
    const { id } = found(findUserByName(installation, username.toLowerCase()), `user ${username}`);
    const password = newSecret();
    await changeUser(installation, id, { password, hasSecondFactor: false }, COMMAND_LINE);
    return password;
  });
}

export function approve(
  kind: ApprovalKind,
  options: AdminOptions & SurveyId & { format: string },
): Promise<void> {
  return administer(options, (installation) => {
    const { district, year, survey } = options;
    const approved = installation.survey({ district, year, survey });
    const { format } = approved.rules().edition(options.format);
    const { id } = requestApproval(
      approved,
      { format: format.id, kind },
      "Approved on the command line",
      COMMAND_LINE,
    );
    decideApproval(installation, id, true, COMMAND_LINE);
    return `District ${district} may send one ${kind === "late-batch" ? "late batch update" : "retransmission"} of ${format.name} for ${surveyTitle(options)}.`;
  });
}

export function backup(file: string, options: AdminOptions): Promise<void> {
  if (!existsSync(options.data))
    throw new Refusal("not-found", `There is no data folder ${options.data}.`);
  if (!existsSync(path.dirname(file)))
    throw new Refusal(
      "not-found",
      `There is no folder ${path.dirname(file)} to write the backup in.`,
    );
  return administer(options, async (installation) => {
    audit(installation, COMMAND_LINE, { topic: "download", summary: "Made a backup, unmasked" });
    await backUp(installation, file);
    return `Backed up to ${file}. It holds every record, so guard it as you do the data folder.`;
  });
}

export async function restoreBackup(file: string, { data }: AdminOptions): Promise<void> {
  requireFile(file);
  await restore(file, path.resolve(data));
  console.log(`Restored into ${data}.`);
}
