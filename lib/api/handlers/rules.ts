import type { PackFiles } from "@/lib/catalog/pack-files";
import { followsActivePacks, isBehindPacks } from "@/lib/cycle/validating/adopt-packs";
import { DRAFT, type RulebookOverview } from "@/lib/domain/rulebook";
import { queueAdoptions } from "@/lib/jobs/schedule";
import {
  activateDraft,
  discardEdits,
  editDraft,
  refusingFaults,
  requireSoundDraft,
  writeToDraft,
} from "@/lib/rule-editing/draft";
import { rulebookOverview } from "@/lib/rule-editing/overview";
import { readArchive, writeArchive } from "@/lib/rule-editing/pack-archive";
import { tryRule } from "@/lib/rule-editing/try-rule";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import type { PackShelf } from "@/lib/store/installation/pack-shelf";
import { getUpload, uploadPath } from "@/lib/store/installation/uploads";
import { enqueue, recentJobs } from "@/lib/store/jobs/job-queue";
import { found } from "@/lib/support/refusal";
import { rulesOfYear } from "@/lib/workbench/reference/reference-status";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse } from "../download";
import { handle, handleInSurvey } from "../handler";
import * as operations from "../operations/rules";

function startedSurveys(installation: Installation): Survey[] {
  return installation
    .surveyIds()
    .map((id) => installation.survey(id))
    .filter((survey) => survey.isStarted());
}

function surveysBehind(installation: Installation): RulebookOverview["surveysBehind"] {
  return startedSurveys(installation)
    .filter(isBehindPacks)
    .map((survey) => ({
      survey: survey.key,
      version: survey.packVersion(),
      obstacle: recentJobs(installation, survey.key, 1, "adopt-rules")[0]?.failure?.message ?? null,
    }));
}

/** A format may draw on any shared file of the installation's own, so those go with it. */
function filesToExport(
  packs: PackShelf,
  version: number,
  format?: string,
  ownOnly = false,
): PackFiles {
  const catalog = packs.catalog(version);
  const own = version === DRAFT ? packs.draftManifest() : packs.version(version).own;
  if (format !== undefined) found(catalog.format(format), `format "${format}"`);
  const belongs = (path: string): boolean =>
    format === undefined ||
    path.startsWith(`${format}/`) ||
    (path in own && /^(common|tables)\//.test(path));
  return new Map([...catalog.files].filter(([path]) => belongs(path) && (!ownOnly || path in own)));
}

export const ruleHandlers = [
  handleInSurvey(operations.getSurveyRules, ({ installation, survey }) => {
    const rules = survey.rules();
    return {
      version: survey.packVersion(),
      active: installation.packs.activeVersion(),
      borrowed: survey
        .arrivedFormats()
        .map((format) => rules.edition(format))
        .filter(({ year }) => year !== survey.id.year)
        .map(({ format, year }) => ({ format: format.id, name: format.name, edition: year })),
    };
  }),

  handle(operations.getRulebook, ({ installation }) => ({
    ...rulebookOverview(installation.packs),
    surveysBehind: surveysBehind(installation),
  })),

  handle(operations.getRulebookEdition, ({ installation, input: { format, year, version } }) =>
    refusingFaults(() => {
      const catalog = installation.packs.catalog(version);
      const edition = found(catalog.edition(format, year), `format "${format}"`);
      const { rules = [], off = {}, fields = {} } = catalog.amendments(format, edition.year) ?? {};
      const amended = rules.map(({ rule }) => rule);
      const placed = Object.keys(fields).filter((id) => fields[id]?.provisional !== undefined);
      return { edition, amended, off: Object.keys(off), placed };
    }),
  ),

  handle(operations.tryRule, ({ installation, input: { format, year, rule, sample } }) =>
    refusingFaults(() =>
      tryRule(rulesOfYear(installation, year, { version: DRAFT }), format, rule, sample),
    ),
  ),

  handle(operations.editRules, async ({ installation, actor, input }) => {
    await refusingFaults(() =>
      editDraft(installation, actor, input.edit, input.reason, input.seen),
    );
    return {};
  }),

  handle(operations.discardRuleEdits, ({ installation, actor, input }) => {
    discardEdits(installation, actor, input.from, input.revision);
    return {};
  }),

  handle(operations.importPacks, async ({ installation, actor, input }) => {
    const { id, name } = getUpload(installation, input.upload, actor.id);
    const written = await readArchive(uploadPath(installation, id), name);
    writeToDraft(installation, actor, written, input.reason);
    return {};
  }),

  handle(operations.exportPacks, ({ installation, input: { version, format, own } }) =>
    fileResponse({
      name: `${format ?? (own ? "own-packs" : "packs")}-${version === DRAFT ? "draft" : `version-${version}`}.zip`,
      type: CONTENT_TYPES.zip,
      chunks: writeArchive(filesToExport(installation.packs, version, format, own)),
    }),
  ),

  handle(operations.previewRules, ({ installation, actor }) => {
    requireSoundDraft(installation.packs);
    return startedSurveys(installation)
      .filter(followsActivePacks)
      .map(({ key }) =>
        enqueue(installation, { survey: key, task: { kind: "preview-rules" }, author: actor }),
      );
  }),

  handle(operations.activateRules, ({ installation, actor, input }) => {
    const version = activateDraft(installation, actor, input.revision, input.reason);
    queueAdoptions(installation, actor);
    return { version };
  }),
];
