import { Command, Option } from "commander";
import { FTE_OPTIONS } from "@/lib/domain/fte-option";
import { REPORT_TYPES } from "@/lib/domain/job";
import { MODES } from "@/lib/domain/mode";
import { SUBMISSION_TYPES } from "@/lib/domain/submission";
import type { SurveyId } from "@/lib/engine/survey-context";
import { LISTING_FORMS } from "@/lib/reports/report";
import packageJson from "@/package.json";
import { addAdminCommands, dataOption } from "./admin-program";
import type { CheckOptions } from "./check";
import { withFileOptions } from "./file-options";
import type { GetOptions } from "./get";
import {
  collectPairs,
  parseDay,
  parseDistrict,
  parsePort,
  parseSchool,
  parseStudents,
  parseSurvey,
  parseYear,
} from "./option-parsers";
import type { RequestOptions } from "./request";
import { addRulesCommands, packsOption } from "./rules-program";
import type { DemoCommandOptions, ServeCommandOptions } from "./serve";
import type { ReconcileOptions, ReturnedOptions, TransmitOptions } from "./state";
import type { SubmitOptions } from "./submit";

// Each command's code is imported when it runs, so that a small check starts quickly.

function inOneSurvey(command: Command): Command {
  return command
    .requiredOption("--district <NN>", "the district", parseDistrict)
    .requiredOption("--year <YYYY>", "the school year, such as 2627", parseYear)
    .requiredOption("--survey <S>", "the survey", parseSurvey);
}

export function createProgram(): Command {
  const program = new Command("editcycle")
    .description(
      "Edit and correct the survey files that Florida school districts send to the state.",
    )
    .version(packageJson.version)
    .exitOverride();

  withFileOptions(program.command("check"))
    .description("run the state's edits on one district's files, with no server")
    .option("--schools <file>", "the Master School Identification file")
    .option("--table <id=file>", "another reference file, such as job-codes=jobs.csv", collectPairs)
    .option("--today <YYYY-MM-DD>", "the current date, for the date rules", parseDay)
    .option("--survey-week-start <YYYY-MM-DD>", "for rules that need the calendar", parseDay)
    .option("--survey-week-end <YYYY-MM-DD>", "likewise", parseDay)
    .option("--due-date <YYYY-MM-DD>", "likewise", parseDay)
    .addOption(packsOption())
    .option("--out <folder>", "write each format's reports and files there")
    .action(async (files: string[], options: CheckOptions) =>
      (await import("./check")).check(files, options),
    );

  const server = (name: string, description: string, data: Option): Command =>
    program
      .command(name)
      .description(description)
      .addOption(data)
      .addOption(
        new Option("--port <N>", "the port")
          .env("EDITCYCLE_PORT")
          .argParser(parsePort)
          .default(3000),
      )
      .addOption(
        new Option("--host <address>", "the address to listen on")
          .env("EDITCYCLE_HOST")
          .default("127.0.0.1"),
      )
      .addOption(new Option("--dev", "compile pages as they change").hideHelp());

  server("serve", "run the web server and its workers", dataOption().makeOptionMandatory()).action(
    async (options: ServeCommandOptions) => (await import("./serve")).serve(options),
  );

  server(
    "demo",
    "the same, with an invented district loaded",
    new Option("--data <folder>", "the data folder (default: .demo, or .demo-MODE beside it)"),
  )
    .addOption(new Option("--mode <mode>", "which end to show (default: district)").choices(MODES))
    .option(
      "--students <N>",
      "the size of the student survey, in a new folder (default: 1500, or 20000 for a collection)",
      parseStudents,
    )
    .action(async (options: DemoCommandOptions) => (await import("./serve")).demo(options));

  addRulesCommands(program);
  addAdminCommands(program);

  withFileOptions(program.command("submit"))
    .description("send files to the server at EDITCYCLE_URL, with the key in EDITCYCLE_TOKEN")
    .addOption(
      new Option("--type <type>", "a full extract, an initial file or a batch update")
        .choices(SUBMISSION_TYPES)
        .makeOptionMandatory(),
    )
    .option("--trial", "say what would happen, and change nothing")
    .option("--accept-losses", "load an extract although it lacks many of the records now stored")
    .option(
      "--keep-corrections",
      "where a file would undo an on-line correction, keep the correction",
    )
    .option("--load-despite-errors", "load the good records of a file that would be held")
    .option("--declare-empty", "take an empty file to mean that there is nothing to report")
    .action(async (files: string[], options: SubmitOptions) =>
      (await import("./submit")).submit(files, options),
    );

  inOneSurvey(program.command("rollback"))
    .description(
      "have the server take back the newest extract, and keep the corrections made since",
    )
    .action(async (survey: SurveyId) => (await import("./rollback")).rollback(survey));

  inOneSurvey(program.command("transmit"))
    .description("write the files that the state lacks, and record them as sent")
    .option("--out <folder>", "where to write them")
    .option("--deliver", "deliver them to the district's SFTP destination")
    .option("--json", "print the receipts as one JSON document")
    .action(async (options: TransmitOptions) => (await import("./state")).transmit(options));

  inOneSurvey(program.command("deliver"))
    .description("try again to deliver the files that are waiting")
    .option("--json", "print the receipts as one JSON document")
    .action(async (options: ReconcileOptions) => (await import("./state")).deliver(options));

  program
    .command("returned <files...>")
    .description("have the server read the state's error files, or its copy of the records")
    .addOption(
      new Option("--as <kind>", "for a file not named as an error file").choices([
        "errors",
        "held",
      ]),
    )
    .option("--format <id>", "for a file not named as a data set")
    .option("--district <NN>", "likewise", parseDistrict)
    .option("--year <YYYY>", "likewise", parseYear)
    .option("--survey <S>", "likewise", parseSurvey)
    .option("--json", "print the receipts as one JSON document")
    .action(async (files: string[], options: ReturnedOptions) =>
      (await import("./state")).returned(files, options),
    );

  inOneSurvey(program.command("reconcile"))
    .description("say how the state's copy stands to the records here")
    .option("--json", "print one JSON document")
    .action(async (options: ReconcileOptions) => (await import("./state")).reconcile(options));

  program
    .command("request <data-set>")
    .description("have the server make a report; file number F00000 means every format")
    .addOption(
      new Option("--type <type>", "which reports").choices(REPORT_TYPES).makeOptionMandatory(),
    )
    .option("--school <NNNN>", "for one school", parseSchool)
    .addOption(
      new Option(
        "--fte <indicator>",
        "for F62124 and F62125: all students, or those with less or more than 0.5 FTE",
      ).choices(FTE_OPTIONS),
    )
    .action(async (name: string, options: RequestOptions) =>
      (await import("./request")).request(name, options),
    );

  program
    .command("get <data-set>")
    .description("write the newest version of a data set to standard output")
    .addOption(new Option("--form <form>", "for a report").choices(LISTING_FORMS))
    .option("--encoding <name>", "for a file of records: windows-1252, utf-8 or ebcdic-037")
    .action(async (name: string, options: GetOptions) =>
      (await import("./get")).get(name, options),
    );

  return program;
}
