import { followersOf } from "@/lib/cycle/judging/followers";
import type { OpenFinding } from "@/lib/domain/counts";
import type { RecordDetail, RecordFinding } from "@/lib/domain/workbench";
import { LINKS, type Edition } from "@/lib/engine/edition";
import { findRule, type ReturnedFinding } from "@/lib/engine/finding";
import { asStored } from "@/lib/engine/records/record-identity";
import { leafIds } from "@/lib/engine/records/record-image";
import { consequenceOf } from "@/lib/engine/rules/consequence";
import { numberOfRule } from "@/lib/engine/rules/returned-rule";
import { findAcceptance } from "@/lib/store/findings/acceptances";
import {
  findingsOf,
  recordsWithKey,
  returnedFindingsOf,
  type StoredRecord,
} from "@/lib/store/records/records";
import { neighbour } from "@/lib/store/records/search";
import { isRaisedByState } from "@/lib/store/state/cited-rules";
import { getSubmission } from "@/lib/store/submissions/submissions";
import { clashesOfRecord } from "../clashes/clashes";
import { recordHistory } from "../history/history";
import { recordTimeline } from "../history/timeline";
import { Ages } from "../queue/ages";
import { recordAtState } from "../state/record-at-state";
import type { SurveyView } from "../survey-view";
import { correctionInForce } from "./correction-in-force";
import { hiddenFields, maskedSuggestions } from "./hidden-values";
import { otherRecordsOf } from "./suggestions";

function lackingFormats(
  view: SurveyView,
  record: StoredRecord,
  finding: OpenFinding,
): RecordFinding["lacking"] {
  if (record.status !== "accepted") return [];
  const rules = view.rules.of(record.format);
  const frame = rules.frameOf(record.image, view.source);
  const formats = rules
    .relationsWithin(finding.rule, record.image)
    .filter(([name]) => frame.related(name).length === 0)
    .map(([, { format }]) => format);
  return [...new Set(formats)].map((format) => ({ format, formatName: view.formatName(format) }));
}

function describeFinding(
  view: SurveyView,
  record: StoredRecord,
  finding: OpenFinding,
): Omit<RecordFinding, "age"> {
  const rules = view.rules.of(record.format);
  const { edition, compiled } = rules;
  const rule = findRule(edition, finding.rule);
  const { format, key } = record;
  const accepted =
    finding.excused && findAcceptance(view.survey, { format, key, rule: finding.rule });
  const provisional = compiled.find((each) => each.rule === rule)?.provisional;
  const comparison =
    rules.placesConsulted(finding.rule, record.image).length > 0
      ? view.rules.comparisonNote(record.format)
      : undefined;
  return {
    ...view.explain(record, finding),
    isAlsoReturned: isRaisedByState(view, record, finding),
    consequence: consequenceOf(edition, finding),
    caveat:
      provisional ??
      comparison ??
      (rule?.local ? "This is a local rule, not one of the state's." : null),
    cause: view.causeOf(record, finding),
    lacking: lackingFormats(view, record, finding),
    acceptance: accepted
      ? { note: accepted.note, acceptedBy: accepted.acceptedBy, acceptedAt: accepted.acceptedAt }
      : null,
    suggestions: accepted
      ? []
      : maskedSuggestions(view, record, finding).map(({ field, raw, reason }) => ({
          field,
          raw,
          reason,
        })),
  };
}

/** Our rules find nothing here, so they can confirm no suggestion. */
function describeReturned(
  view: SurveyView,
  record: StoredRecord,
  finding: ReturnedFinding,
): Omit<RecordFinding, "age"> {
  const { edition, compiled } = view.rules.of(record.format);
  const ours = compiled.find(({ rule }) => rule.number === numberOfRule(finding.rule));
  const unchecked =
    ours?.notChecked && `We cannot fully check this rule. ${ours.notChecked.reason}`;
  const isPassed =
    ours !== undefined &&
    record.status === "accepted" &&
    findingsOf(view.survey, record.id).every(({ rule }) => rule !== ours.rule.number);
  return {
    ...view.explain(record, finding),
    isAlsoReturned: false,
    consequence: consequenceOf(edition, finding),
    caveat: unchecked ?? (isPassed ? "Our own check of this rule passes the record." : null),
    cause: null,
    lacking: [],
    acceptance: null,
    suggestions: [],
  };
}

/** A fix to such a field moves the record among others, so trying one can read any of them. */
function hasFindingOnTie(edition: Edition, findings: readonly OpenFinding[]): boolean {
  const ties = leafIds(edition, [...edition.key, ...LINKS.flatMap((link) => edition.links[link])]);
  return findings.some(({ fields }) => leafIds(edition, fields).some((id) => ties.includes(id)));
}

export function recordDetail(view: SurveyView, record: StoredRecord): RecordDetail {
  const { survey } = view;
  const { id, version, line } = record;
  const submission =
    record.submission === null ? undefined : getSubmission(survey, record.submission);
  const twin =
    record.status === "accepted"
      ? undefined
      : recordsWithKey(survey, record.format, record.key).find(
          (other) => other.id !== id && other.status !== "duplicate" && view.sees(other),
        );
  const ages = new Ages(survey);
  const summary = view.summarise(record);
  const { maskedImage } = summary;
  const edition = view.rules.edition(record.format);
  const hidden = hiddenFields(edition, record.image, maskedImage);
  const findings = findingsOf(survey, id);
  const described = [
    ...returnedFindingsOf(survey, id).map((finding) => describeReturned(view, record, finding)),
    ...findings.map((finding) => describeFinding(view, record, finding)),
  ];
  const followers = followersOf(view, record);
  const history = recordHistory(view, id);
  return {
    ...summary,
    version,
    maskedImage: record.status === "accepted" ? asStored(edition, maskedImage) : maskedImage,
    hidden: hidden.map((field) => field.id),
    byName: submission?.byName ?? true,
    origin: submission
      ? { file: submission.name, line, by: submission.submittedBy, at: submission.submittedAt }
      : null,
    followsAnySave: hasFindingOnTie(edition, findings),
    findings: described.map((finding) => ({ ...finding, age: ages.onRecord(id, finding.rule) })),
    twin: twin ? { ...view.summarise(twin), version: twin.version } : null,
    others: otherRecordsOf(view, record).map((other) => view.summarise(other)),
    followers: {
      count: followers.length,
      elsewhere: followers.filter((each) => !view.sees(each)).length,
    },
    previous: neighbour(view, record, "<"),
    next: neighbour(view, record, ">"),
    history,
    timeline: recordTimeline(view, record, history),
    clashes: clashesOfRecord(view, id),
    atState: recordAtState(view, record),
    correction: correctionInForce(view, record),
  };
}
