import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { OpenFinding } from "@/lib/domain/counts";
import type { QueueItem, RecordSummary } from "@/lib/domain/workbench";
import type { FindingKind } from "@/lib/engine/edition";
import { explain, type ExplainedFinding, type Finding } from "@/lib/engine/finding";
import { maskImage } from "@/lib/engine/records/masking";
import { describeKey } from "@/lib/engine/records/record-identity";
import { schoolName } from "@/lib/reports/report-schools";
import { asItStands } from "@/lib/store/findings/lone-duplicates";
import { rejectedBehind } from "@/lib/store/findings/rejected-causes";
import type { Survey } from "@/lib/store/handles/survey";
import { nameOnRecords, type Named } from "@/lib/store/records/person-name";
import {
  findingsOf,
  returnedFindingsOf,
  StoredSource,
  type StoredRecord,
} from "@/lib/store/records/records";
import { isDisclosed } from "@/lib/store/submissions/disclosure";
import { nameByCodes } from "./reference/code-tables";

/** A survey as one user may see it, for the length of one request. */
export class SurveyView {
  readonly rules: SurveyRules;
  readonly source: StoredSource;
  private names: Map<string, string> | undefined;

  constructor(
    readonly survey: Survey,
    readonly scope: SchoolScope,
  ) {
    this.rules = survey.rules();
    this.source = new StoredSource(survey);
  }

  get schoolNames(): ReadonlyMap<string, string> {
    return (this.names ??= this.rules.schoolNames());
  }

  schoolName(school: string): string {
    return schoolName(school, this.schoolNames);
  }

  formatName(format: string): string {
    return this.rules.context.editionOf(format)?.format.name ?? format;
  }

  sees(record: Pick<StoredRecord, "school">): boolean {
    return inScope(this.scope, record.school);
  }

  /** The name on the record or, for a format without names, on another record of the person. */
  nameOf(record: Named): string | null {
    const edition = this.rules.edition(record.format);
    if (edition.links.person.length === 0 && record.name === null)
      return nameByCodes(this.rules, edition, record.image);
    return nameOnRecords(this.survey, this.rules, record);
  }

  /** The record's image as it may be shown. */
  mask({ id, format, image }: StoredRecord, findings = findingsOf(this.survey, id)): string {
    const edition = this.rules.edition(format);
    const disclosed = isDisclosed(this, edition, image);
    return maskImage(edition, image, findings, disclosed);
  }

  explain(
    record: StoredRecord,
    finding: Finding<FindingKind>,
    maskedImage = this.mask(record),
  ): ExplainedFinding<FindingKind> {
    const edition = this.rules.edition(record.format);
    return explain(edition, asItStands(this.survey, record, finding), maskedImage);
  }

  summarise(record: StoredRecord): RecordSummary {
    const { id, format, status, concern, school } = record;
    const edition = this.rules.edition(format);
    const findings = findingsOf(this.survey, id);
    const ours = findings.filter(({ excused }) => !excused);
    const open = [...returnedFindingsOf(this.survey, id), ...ours];
    const maskedImage = this.mask(record, findings);
    return {
      id,
      format,
      status,
      concern,
      school,
      maskedImage,
      formatName: edition.format.name,
      schoolName: this.schoolName(school),
      name: this.nameOf(record),
      key: describeKey(edition, maskedImage),
      findings: open.map((finding) => this.explain(record, finding, maskedImage)),
    };
  }

  /** A rejected record that the broken rule would have seen, had it been accepted. */
  causeOf(record: StoredRecord, finding: OpenFinding<FindingKind>): QueueItem["cause"] {
    const causes = rejectedBehind(this.survey, this.rules.of(record.format), record, finding.rule);
    const cause = causes.find((other) => this.sees(other));
    return cause ? { record: cause.id, formatName: this.formatName(cause.format) } : null;
  }
}
