import { Argument, Option, type Command } from "commander";
import { ROLES } from "@/lib/domain/access/roles";
import { MODES } from "@/lib/domain/mode";
import { APPROVAL_KINDS } from "@/lib/domain/submission";
import { SCHOOLS_TABLE } from "@/lib/engine/table";
import type * as Admin from "./admin";
import { withReadingOptions } from "./file-options";
import { parseDistrict, parseSurvey, parseYear } from "./option-parsers";

function admin(): Promise<typeof Admin> {
  return import("./admin");
}

/** The options of one of the functions in `admin.ts`, which are its last parameter. */
type OptionsOf<Name extends keyof typeof Admin> =
  Parameters<(typeof Admin)[Name]> extends [...unknown[], infer Last] ? Last : never;

export function dataOption(): Option {
  return new Option("--data <folder>", "the data folder").env("EDITCYCLE_DATA");
}

export function addAdminCommands(program: Command): void {
  const group = program
    .command("admin")
    .description("work on a data folder, whether or not its server is running");
  const command = (name: string, description: string): Command =>
    group.command(name).description(description).addOption(dataOption().makeOptionMandatory());
  const inPeriod = (name: string, description: string): Command =>
    command(name, description)
      .requiredOption("--year <YYYY>", "the school year, such as 0304", parseYear)
      .requiredOption("--survey <S>", "the survey", parseSurvey);
  const importing = (name: string, description: string): Command =>
    withReadingOptions(
      command(name, description).option("--year <YYYY>", "for this year only", parseYear),
    );

  command("mode", "say which end this is: a district's own, or a collection from many districts")
    .addArgument(new Argument("<mode>").choices(MODES))
    .action(async (...given: Parameters<typeof Admin.mode>) => (await admin()).mode(...given));

  command("extracts", "show or change how extracts are taken in district mode")
    .option("--folder <folder>", "load the files that appear in this folder")
    .option("--no-folder", "stop watching a folder")
    .option("--quiet-seconds <N>", "how long its files must stay unchanged first", Number)
    .option("--usual-hour <HH:MM>", "the Eastern time after which an extract is late")
    .option("--no-usual-hour", "learn that from recent nights")
    .option("--brake-percent <N>", "hold an extract that loses more of a school's records", Number)
    .action(async (options: OptionsOf<"extracts">) => (await admin()).extracts(options));

  importing("schools <file>", "import the school file").action(
    async (file: string, options: OptionsOf<"importTable">) =>
      (await admin()).importTable(SCHOOLS_TABLE, file, options),
  );

  importing("table <id> <file>", "import another reference file, such as job-codes").action(
    async (id: string, file: string, options: OptionsOf<"importTable">) =>
      (await admin()).importTable(id, file, options),
  );

  inPeriod("open", "start a survey's correction cycle now").action(
    async (options: OptionsOf<"open">) => (await admin()).open(options),
  );

  inPeriod("close", "end it, and produce the final reports").action(
    async (options: OptionsOf<"close">) => (await admin()).close(options),
  );

  inPeriod("approve", "allow one retransmission, or one batch after the close")
    .addArgument(new Argument("<kind>").choices(APPROVAL_KINDS))
    .requiredOption("--district <NN>", "the district", parseDistrict)
    .requiredOption("--format <id>", "the reporting format")
    .action(async (...given: Parameters<typeof Admin.approve>) =>
      (await admin()).approve(...given),
    );

  command("token", "print a new API key")
    .requiredOption("--district <NN>", "the district that it is for", parseDistrict)
    .addOption(new Option("--role <role>", "what it may do").choices(ROLES).makeOptionMandatory())
    .option("--name <name>", "what it is for, as shown in the history")
    .action(async (options: OptionsOf<"token">) => (await admin()).token(options));

  command(
    "reset-user <username>",
    "print a temporary password, and reset any authenticator app",
  ).action(async (...given: Parameters<typeof Admin.resetUser>) =>
    (await admin()).resetUser(...given),
  );

  command("backup <file>", "write the whole installation to one file").action(
    async (...given: Parameters<typeof Admin.backup>) => (await admin()).backup(...given),
  );

  command("restore <file>", "restore a backup into an empty folder").action(
    async (...given: Parameters<typeof Admin.restoreBackup>) =>
      (await admin()).restoreBackup(...given),
  );
}
