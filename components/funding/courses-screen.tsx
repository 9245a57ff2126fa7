"use client";

import { keepPreviousData } from "@tanstack/react-query";
import { ArrowLeft, BookDashed, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { useTypedSearch } from "@/components/data/use-typed-search";
import { ButtonLink } from "@/components/ui/button";
import { TextField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { findCourses } from "@/lib/api/operations/fte";
import type { Courses } from "@/lib/domain/schedule";
import { formatCount, listOf } from "@/lib/engine/rules/wording";

function Results({ found: { tables, courses, matches } }: { found: Courses }): ReactNode {
  const lacking = tables.filter(({ isSupplied }) => !isSupplied).map(({ name }) => `the ${name}`);
  const gap = `An administrator has yet to import ${listOf(lacking, "and")}.`;
  if (lacking.length === tables.length)
    return <EmptyState icon={BookDashed} title="There is no list of courses" description={gap} />;
  const notes = [
    matches > courses.length && `These are the first ${courses.length} of ${formatCount(matches)}.`,
    lacking.length > 0 && gap,
  ].filter(Boolean);
  return (
    <>
      {courses.length === 0 ? (
        <EmptyState icon={SearchX} title="No course found" />
      ) : (
        <Table label="Courses" headings={["Course number", "Title", "Listed in"]}>
          {courses.map(({ course, title, table }, index) => (
            <tr key={index}>
              <th scope="row" className="w-40 font-mono">
                {course}
              </th>
              <td>{title}</td>
              <td className="text-muted">{table}</td>
            </tr>
          ))}
        </Table>
      )}
      {notes.length > 0 && (
        <p className="border-t px-4 py-2 text-xs text-muted">{notes.join(" ")}</p>
      )}
    </>
  );
}

export function CoursesScreen(): ReactNode {
  const { survey } = useSurvey();
  const { typed, settled, setTyped } = useTypedSearch(`${survey} courses`);
  const query = useOperation(
    findCourses,
    { survey, text: settled.text },
    { placeholderData: keepPreviousData },
  );
  return (
    <Page
      title="Course numbers and names"
      description="From the reference files of this survey's year."
      actions={
        <ButtonLink variant="quiet" icon={ArrowLeft} href={surveyPath(survey, "schedules")}>
          Schedules and rosters
        </ButtonLink>
      }
    >
      <div role="search">
        <TextField
          autoFocus
          label="Number or title"
          className="w-72"
          maxLength={80}
          value={typed.text}
          onChange={({ target }) => setTyped({ ...typed, text: target.value })}
        />
      </div>
      <div className={CARD}>
        <Loaded query={query}>{(found) => <Results found={found} />}</Loaded>
      </div>
    </Page>
  );
}
