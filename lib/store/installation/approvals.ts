import { and, desc, eq, inArray } from "drizzle-orm";
import { approvals } from "@/db/control/schema";
import { phaseInForce } from "@/lib/domain/calendar";
import type { ApprovalKind } from "@/lib/domain/submission";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { found, Refusal } from "@/lib/support/refusal";
import type { Installation } from "../handles/installation";
import type { Survey } from "../handles/survey";
import { listSubmissions } from "../submissions/submissions";
import { audited, type AuditEvent, type Author } from "./audit-log";
import { retentionOf } from "./retention";

export type Approval = typeof approvals.$inferSelect;

export interface ApprovalSubject {
  survey: string;
  format: string;
  kind: ApprovalKind;
}

export function listApprovals({ control }: Installation, survey?: string): Approval[] {
  const where = survey === undefined ? undefined : eq(approvals.survey, survey);
  return control.select().from(approvals).where(where).orderBy(desc(approvals.id)).all();
}

/** Asked for or granted, and not yet used. */
export function outstandingApproval(
  { control }: Installation,
  { survey, format, kind }: ApprovalSubject,
): Approval | undefined {
  const subject = and(
    eq(approvals.survey, survey),
    eq(approvals.format, format),
    eq(approvals.kind, kind),
  );
  return control
    .select()
    .from(approvals)
    .where(and(subject, inArray(approvals.status, ["pending", "approved"])))
    .get();
}

function asEvent(did: string): (approval: Approval) => AuditEvent {
  return ({ id, survey, kind, format }) => ({
    topic: "approvals",
    summary: `${did} request ${id}, for a ${kind.replace("-", " ")} of ${format}`,
    survey,
  });
}

/** Why no file could use such an approval, as the calendar stands. */
export function obstacleTo(survey: Survey, kind: ApprovalKind): string | undefined {
  const cycle = survey.cycle();
  const phase = phaseInForce(cycle);
  const title = surveyTitle(survey.id);
  if (phase === "final")
    return `The final amendment date for ${title} has passed, so no file can be sent.`;
  if (kind === "retransmission")
    return phase === "closed"
      ? `The cycle for ${title} has closed, so a second initial file cannot be sent. Only a batch update can be approved.`
      : undefined;
  if (cycle.mode === "district")
    return "In district mode no survey closes, so a batch update needs no approval.";
  return retentionOf(survey)?.destruction
    ? `The records of ${title} have been destroyed.`
    : undefined;
}

function requireUsable(survey: Survey, kind: ApprovalKind): void {
  const obstacle = obstacleTo(survey, kind);
  if (obstacle) throw new Refusal("conflict", obstacle);
}

export function surveyOfApproval(installation: Installation, { survey }: Approval): Survey {
  return installation.survey(found(parseSurveyKey(survey), "such survey"));
}

export function requestApproval(
  survey: Survey,
  { format, kind }: Omit<ApprovalSubject, "survey">,
  reason: string,
  by: Author,
): Approval {
  const { installation } = survey;
  const subject = { survey: survey.key, format: survey.rules().edition(format).format.id, kind };
  requireUsable(survey, kind);
  // After a crash, the outstanding one might be spent already.
  markApprovalsUsed(survey);
  const request = {
    ...subject,
    reason,
    requestedBy: by.name,
    status: "pending" as const,
    requestedAt: installation.timestamp(),
  };
  return (
    outstandingApproval(installation, subject) ??
    audited(
      installation,
      by,
      () => installation.control.insert(approvals).values(request).returning().get(),
      asEvent("Made"),
    )
  );
}

export function getApproval({ control }: Installation, id: number): Approval {
  return found(control.select().from(approvals).where(eq(approvals.id, id)).get(), "such request");
}

const DECISIONS = { approved: "Approved", declined: "Declined", withdrawn: "Withdrew" };

function settle(
  installation: Installation,
  id: number,
  status: keyof typeof DECISIONS,
  by: Author,
): Approval {
  const survey = surveyOfApproval(installation, getApproval(installation, id));
  markApprovalsUsed(survey);
  const { status: current, kind } = getApproval(installation, id);
  if (current !== "pending" && current !== "approved")
    throw new Refusal("conflict", `This request has already been ${current}.`);
  if (status === "approved") requireUsable(survey, kind);
  const decision = { status, decidedBy: by.name, decidedAt: installation.timestamp() };
  const decide = (): Approval =>
    installation.control
      .update(approvals)
      .set(decision)
      .where(eq(approvals.id, id))
      .returning()
      .get();
  return audited(installation, by, decide, asEvent(DECISIONS[status]));
}

export function decideApproval(
  installation: Installation,
  id: number,
  approved: boolean,
  by: Author,
): Approval {
  return settle(installation, id, approved ? "approved" : "declined", by);
}

/** Takes back a request, or an approval that no file has used. */
export function withdrawApproval(installation: Installation, id: number, by: Author): Approval {
  return settle(installation, id, "withdrawn", by);
}

/** A receipt names the approval that it used. The two are in different databases, so this follows. */
export function markApprovalsUsed(survey: Survey): void {
  const loaded = listSubmissions(survey).filter(({ status }) => status === "loaded");
  const ids = loaded.flatMap(({ approval }) => approval ?? []);
  survey.installation.control
    .update(approvals)
    .set({ status: "used" })
    .where(inArray(approvals.id, ids))
    .run();
}
