import { and, desc, eq, inArray } from "drizzle-orm";
import { approvals } from "@/db/control/schema";
import type { ApprovalKind } from "@/lib/domain/submission";
import { found, Refusal } from "@/lib/support/refusal";
import type { Installation } from "../handles/installation";
import type { Survey } from "../handles/survey";
import { listSubmissions } from "../submissions/submissions";
import { audited, type AuditEvent, type Author } from "./audit-log";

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

export function requestApproval(
  survey: Survey,
  { format, kind }: Omit<ApprovalSubject, "survey">,
  reason: string,
  by: Author,
): Approval {
  const { installation } = survey;
  const subject = { survey: survey.key, format: survey.rules().edition(format).format.id, kind };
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

export function decideApproval(
  installation: Installation,
  id: number,
  approved: boolean,
  by: Author,
): Approval {
  const { status } = getApproval(installation, id);
  if (status === "used" || status === "declined")
    throw new Refusal("conflict", `This request has already been ${status}.`);
  const decision = {
    status: approved ? "approved" : "declined",
    decidedBy: by.name,
    decidedAt: installation.timestamp(),
  } as const;
  const decide = (): Approval =>
    installation.control
      .update(approvals)
      .set(decision)
      .where(eq(approvals.id, id))
      .returning()
      .get();
  return audited(installation, by, decide, asEvent(approved ? "Approved" : "Declined"));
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
