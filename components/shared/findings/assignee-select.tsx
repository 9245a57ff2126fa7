"use client";

import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useAction, useOperation } from "@/components/data/use-operation";
import { useFailureToast } from "@/components/ui/toast";
import { listAssignees, setAssignment } from "@/lib/api/operations/surveys";

interface AssigneeSelectProps {
  /** A school's number, or `format:rule`. */
  subject: string;
  label: string;
  assignee: { id: string; name: string } | null;
}

export function AssigneeSelect({ subject, label, assignee }: AssigneeSelectProps): ReactNode {
  const { survey, can } = useSurvey();
  const failure = useFailureToast();
  const people = useOperation(listAssignees, { survey }, { enabled: can("coordinate") }).data ?? [];
  const assign = useAction(setAssignment);
  if (!can("coordinate")) return assignee?.name;

  const able = people.filter(
    ({ id, schools }) =>
      id !== assignee?.id && (!schools || subject.includes(":") || schools.includes(subject)),
  );
  return (
    <select
      aria-label={`Assign ${label}`}
      className={`h-6 w-24 truncate rounded text-[13px] hover:bg-wash ${assignee ? "" : "text-muted"}`}
      value={assignee?.id ?? ""}
      onChange={({ target }) =>
        assign.mutate({ survey, subject, user: target.value || null, seen: assignee }, failure)
      }
    >
      <option value="">Nobody</option>
      {[...(assignee ? [assignee] : []), ...able].map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
