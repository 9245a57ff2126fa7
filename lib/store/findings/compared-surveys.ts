import { comparisons } from "@/db/survey/comparison-schema";
import type { Catalog } from "@/lib/catalog/catalog";
import type { Edition } from "@/lib/engine/edition";
import { getElement, widthOf } from "@/lib/engine/records/record-image";
import { isSameLayout, valuesInLayout } from "@/lib/engine/records/relayout";
import type { RecordSource } from "@/lib/engine/rules/related-records";
import type { OtherSurveys, Place, SurveyId } from "@/lib/engine/survey-context";
import type { SurveyDatabase } from "../handles/survey-database";
import { StoredSource } from "../records/records";

export type Comparison = typeof comparisons.$inferSelect;

/** Changes whenever the comparisons do. It is read far more often than they are. */
export function comparisonStamp(survey: SurveyDatabase): string | null | undefined {
  return survey
    .statement<string | null>(
      "select group_concat(format || ' ' || survey || district) from comparisons",
    )
    .pluck()
    .get();
}

export function listComparisons({ db }: SurveyDatabase): Comparison[] {
  return db.select().from(comparisons).all();
}

export function replaceComparisons({ db }: SurveyDatabase, rows: readonly Comparison[]): void {
  db.delete(comparisons).run();
  for (const row of rows) db.insert(comparisons).values(row).onConflictDoNothing().run();
}

/** What a comparison reads of the other survey. */
export interface OtherSurvey extends SurveyDatabase {
  packVersion(): number;
  editionUnder(version: number, format: string): Edition;
}

interface ComparingSurvey extends SurveyDatabase {
  readonly installation: { survey(id: SurveyId): OtherSurvey };
}

/** The surveys with which one was last compared, as its rules see them. Each is read as it now stands. */
export class ComparedSurveys implements OtherSurveys {
  private readonly isOurLayout = new WeakMap<Edition, boolean>();

  constructor(
    private readonly survey: ComparingSurvey,
    private readonly catalog: Catalog,
    private readonly held = listComparisons(survey),
  ) {}

  districtsHolding(format: string, survey: string): string[] {
    return this.held
      .filter((each) => each.format === format && each.survey === survey)
      .map(({ district }) => district);
  }

  recordsAt(place: Place, format: string): RecordSource | undefined {
    if (!this.districtsHolding(format, place.survey).includes(place.district)) return undefined;
    const { installation, id } = this.survey;
    const other = installation.survey({ ...id, ...place });
    // Its records may have been destroyed since the comparison.
    if (!other.statement("select 1 from formats where format = ?").get(format)) return undefined;

    // One that has closed keeps the packs that it had, and with them its layout.
    const theirs = other.editionUnder(other.packVersion(), format);
    const ours = this.catalog.edition(format, id.year) ?? theirs;
    if (!this.isOurLayout.has(theirs)) this.isOurLayout.set(theirs, isSameLayout(theirs, ours));
    const stored = new StoredSource(other);
    if (this.isOurLayout.get(theirs)) return stored;
    return {
      linked: (...wanted) =>
        stored.linked(...wanted).map((image) => valuesInLayout(theirs, ours, image)),
    };
  }
}

/** The ids of the accepted records in which this field names another district. */
export function namingOthers(survey: SurveyDatabase, edition: Edition, fieldId: string): number[] {
  const field = getElement(edition, fieldId);
  return survey
    .statement<number>(
      "select id from records where format = ? and status = 'accepted' and substr(image, ?, ?) <> ?",
    )
    .pluck()
    .all(edition.format.id, field.start + 1, widthOf(field), survey.id.district);
}
