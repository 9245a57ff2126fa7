import { eq } from "drizzle-orm";
import { assignments } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

export function putAssignment(
  { db }: Survey,
  subject: string,
  assignee: { id: string; name: string } | null,
): void {
  db.delete(assignments).where(eq(assignments.subject, subject)).run();
  if (assignee)
    db.insert(assignments).values({ subject, userId: assignee.id, userName: assignee.name }).run();
}

export function assigneesOf(survey: Survey): Map<string, { id: string; name: string }> {
  const rows = survey.db.select().from(assignments).all();
  return new Map(
    rows.map(({ subject, userId, userName }) => [subject, { id: userId, name: userName }]),
  );
}
