"use client";

import { keepPreviousData } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode, SubmitEvent } from "react";
import { surveyPath } from "@/components/data/paths";
import { schoolChoices } from "@/components/data/school-choices";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { useTypedSearch } from "@/components/data/use-typed-search";
import { rosterPath, schedulePath } from "@/components/shared/funding/paths";
import { ButtonLink } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { findSchedules } from "@/lib/api/operations/fte";
import { SCHEDULE_SUBJECTS, type ScheduleSubject } from "@/lib/domain/schedule";

const SUBJECTS: Record<ScheduleSubject, { title: string; searchBy: string }> = {
  student: { title: "Student schedule", searchBy: "Name or identifier" },
  teacher: { title: "Teacher schedule", searchBy: "Name or identifier" },
  class: { title: "Class roster", searchBy: "Course number" },
};

export function FindScheduleScreen(): ReactNode {
  const router = useRouter();
  const { survey } = useSurvey();
  const [values, change] = useSearchValues();
  const { school } = values;
  const of = SCHEDULE_SUBJECTS.find((each) => each === values.of) ?? "student";
  const { typed, settled, setTyped } = useTypedSearch(`${survey} schedules`);
  const dashboard = useDashboard().data;
  const query = useOperation(
    findSchedules,
    { survey, of, school, text: settled.text },
    { placeholderData: keepPreviousData },
  );
  const pathOf = (record: number): string =>
    (of === "class" ? rosterPath : schedulePath)(survey, record);
  const openFirst = (event: SubmitEvent): void => {
    event.preventDefault();
    const [first] = query.data?.matches ?? [];
    if (first && typed === settled && !query.isPlaceholderData) router.push(pathOf(first.record));
  };
  return (
    <Page
      title="Schedules and rosters"
      description="A student's classes and FTE, a teacher's classes, or who is in a class."
      actions={
        <ButtonLink variant="quiet" href={surveyPath(survey, "courses")}>
          Course numbers and names
        </ButtonLink>
      }
    >
      <form role="search" className="flex flex-wrap gap-2" onSubmit={openFirst}>
        <SelectField
          label="Show"
          className="w-44"
          value={of}
          choices={SCHEDULE_SUBJECTS.map((each) => [each, SUBJECTS[each].title])}
          onChange={({ target }) => {
            setTyped({ ...typed, text: "" });
            change({ of: target.value });
          }}
        />
        <TextField
          autoFocus
          label={SUBJECTS[of].searchBy}
          className="w-72"
          autoComplete="off"
          maxLength={80}
          value={typed.text}
          onChange={({ target }) => setTyped({ ...typed, text: target.value })}
        />
        <SelectField
          label="School"
          className="w-72"
          value={school ?? ""}
          choices={schoolChoices(dashboard?.schools)}
          onChange={({ target }) => change({ school: target.value })}
        />
      </form>
      <div className={CARD}>
        <Loaded query={query}>
          {({ matches, hasMore }) => (
            <>
              {matches.length === 0 && (
                <EmptyState
                  icon={SearchX}
                  title={`No ${of} found`}
                  description="Only those with a course record in this survey are listed."
                />
              )}
              <ul aria-label="Matches" className="divide-y text-[13px]">
                {matches.map(({ record, title, facts }) => (
                  <li key={record}>
                    <Link
                      href={pathOf(record)}
                      prefetch={false}
                      className="grid gap-x-4 px-4 py-2 -outline-offset-2 hover:bg-canvas sm:grid-cols-[20rem_1fr]"
                    >
                      <span className="link font-medium">{title}</span>{" "}
                      <span className="text-muted">{facts.join(" · ")}</span>
                    </Link>
                  </li>
                ))}
              </ul>
              {hasMore && (
                <p className="border-t px-4 py-2 text-xs text-muted">
                  There are more. Type, or choose a school, to narrow the list.
                </p>
              )}
            </>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
