import { existsSync, mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { keepTemporaryFilesIn, openDatabase, type Db } from "@/db/open-database";
import { builtInCatalog, type Catalog } from "@/lib/catalog/catalog";
import { parseSurveyKey, surveyKey } from "@/lib/domain/survey-key";
import { foldName } from "@/lib/engine/records/record-identity";
import type { SurveyId } from "@/lib/engine/survey-context";
import { PackShelf } from "../installation/pack-shelf";
import type { ControlDatabase } from "./control-database";
import { OpenSurvey } from "./open-survey";
import { createPrivately, keepPrivate } from "./private-data";

export interface InstallationOptions {
  /** The packs that ship with the release. */
  catalog?: Catalog;
  clock?: () => Date;
}

type Survey = OpenSurvey<Installation>;

const SURVEY_FILE = "survey.sqlite";
const OWNER_ONLY = 0o700;

/** A data folder: the control database, one database for each survey, and the uploaded files. */
export class Installation implements ControlDatabase {
  readonly control: Db;
  readonly packs: PackShelf;
  readonly now: () => Date;
  readonly uploadsFolder: string;
  readonly scratchFolder: string;
  private readonly surveysFolder: string;
  private readonly opened = new Map<string, Survey>();
  private blank: Db | undefined;

  constructor(
    readonly folder: string,
    { catalog = builtInCatalog(), clock = () => new Date() }: InstallationOptions = {},
  ) {
    this.now = clock;
    this.uploadsFolder = path.join(folder, "uploads");
    this.scratchFolder = path.join(folder, "scratch");
    this.surveysFolder = path.join(folder, "surveys");
    for (const each of [this.uploadsFolder, this.scratchFolder, this.surveysFolder]) {
      mkdirSync(each, { recursive: true, mode: OWNER_ONLY });
    }
    keepTemporaryFilesIn(this.scratchFolder);
    const controlFile = path.join(folder, "control.sqlite");
    createPrivately(controlFile);
    this.control = openDatabase(controlFile, "control");
    this.control.$client.function("fold_name", { deterministic: true }, foldName);
    keepPrivate(folder);
    this.packs = new PackShelf(this.control, catalog, () => this.timestamp());
  }

  /** The active packs. A survey may be judged by others: ask it for its rules. */
  get catalog(): Catalog {
    return this.packs.catalog();
  }

  timestamp(): string {
    return this.now().toISOString();
  }

  surveyFolder(id: SurveyId): string {
    return path.join(this.surveysFolder, surveyKey(id));
  }

  /** The surveys that have a database, even if only a trial or a refused file made it. */
  surveyIds(): SurveyId[] {
    return readdirSync(this.surveysFolder).flatMap((name) => parseSurveyKey(name) ?? []);
  }

  /** For reading. A survey with no file yet reads as empty, so that looking creates nothing. */
  survey(id: SurveyId): Survey {
    if (this.opened.has(surveyKey(id)) || existsSync(this.surveyFile(id)))
      return this.writableSurvey(id);
    if (!this.blank) {
      this.blank = openDatabase(":memory:", "survey");
      this.blank.$client.pragma("query_only = ON");
    }
    return new OpenSurvey(this, id, this.blank);
  }

  writableSurvey(id: SurveyId): Survey {
    const survey = this.opened.get(surveyKey(id)) ?? this.connect(id);
    this.opened.set(surveyKey(id), survey);
    return survey;
  }

  /** A connection of the caller's own, to be closed by the caller. */
  connect(id: SurveyId): Survey {
    mkdirSync(this.surveyFolder(id), { recursive: true, mode: OWNER_ONLY });
    const db = openDatabase(this.surveyFile(id), "survey");
    // A load can hold the lock for minutes. Writers wait for it asynchronously instead.
    db.$client.pragma("busy_timeout = 0");
    return new OpenSurvey(this, id, db);
  }

  close(): void {
    for (const survey of this.opened.values()) survey.close();
    this.opened.clear();
    this.blank?.$client.close();
    this.control.$client.close();
  }

  private surveyFile(id: SurveyId): string {
    return path.join(this.surveyFolder(id), SURVEY_FILE);
  }
}
