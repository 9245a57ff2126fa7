import { amendmentsPath, editionPath } from "@/lib/catalog/catalog";
import { formatsAffected, packWarnings } from "@/lib/catalog/validate-packs";
import { DRAFT, type RulebookOverview } from "@/lib/domain/rulebook";
import { compareEditions } from "@/lib/engine/pack-format/compare-editions";
import type { PackShelf } from "@/lib/store/installation/pack-shelf";
import { draftFaults, hasDraft } from "./draft";
import { filesHidingRelease, isReleaseWaiting } from "./release";

/** Each edition that the draft adds, removes or alters, against what serves its year now. */
function editionChanges(packs: PackShelf): RulebookOverview["changes"] {
  const { builtIn, own } = packs.version();
  const [was, is] = [
    { ...builtIn, ...own },
    { ...packs.builtInManifest, ...packs.draftManifest() },
  ];
  const paths = Object.keys({ ...was, ...is }).filter((path) => was[path] !== is[path]);
  const [active, draft] = [packs.catalog(), packs.catalog(DRAFT)];
  const formats = new Set([draft, active].flatMap((catalog) => formatsAffected(catalog, paths)));
  return [...formats].flatMap((format) => {
    const [were, are] = [active.years(format), draft.years(format)];
    return [...new Set([...are, ...were])].flatMap((year) => {
      const [before, after] = [active.edition(format, year), draft.edition(format, year)];
      const how = !were.includes(year) ? "added" : are.includes(year) ? "changed" : "removed";
      const differences = before && after ? compareEditions(before, after) : [];
      const formatName = (after ?? before)?.format.name ?? format;
      const isSame = how === "changed" && differences.length === 0;
      return isSame ? [] : { format, formatName, year, how, differences };
    });
  });
}

export function rulebookOverview(packs: PackShelf): Omit<RulebookOverview, "surveysBehind"> {
  const own = Object.keys(packs.draftManifest());
  const faults = draftFaults(packs);
  const draft = packs.catalog(DRAFT);
  const listed = faults.length > 0 ? packs.catalog() : draft;
  const isDrafted = hasDraft(packs);
  const hiding = filesHidingRelease(packs);
  return {
    active: packs.activeVersion(),
    revision: packs.draftRevision(),
    hasDraft: isDrafted,
    isReleaseWaiting: isReleaseWaiting(packs),
    edits: packs.edits(),
    faults,
    warnings: packWarnings(packs.files(packs.draftManifest())),
    changes: isDrafted && faults.length === 0 ? editionChanges(packs) : [],
    versions: packs.versions(),
    ownFiles: own.sort().map((path) => ({
      path,
      replacesBuiltIn: packs.builtIn.files.has(path),
      hidesRelease: hiding.includes(path),
    })),
    formats: listed.formats().map(({ id, name }) => ({
      id,
      name,
      editions: listed.years(id).map((year) => ({
        year,
        isOwn: own.includes(editionPath(id, year)),
        isAmended: own.includes(amendmentsPath(id, year)),
      })),
    })),
  };
}
