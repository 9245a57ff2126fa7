"use client";

import { CalendarOff, Search, UserRound } from "lucide-react";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { personPath, surveyPath, withQuery } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { ButtonLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page, Panel } from "@/components/ui/page";
import { getRoster, getSchedule } from "@/lib/api/operations/fte";
import { formatDollars, formatFte } from "@/lib/domain/fte";
import type { ScheduleSubject, Seats } from "@/lib/domain/schedule";
import { counted } from "@/lib/engine/rules/wording";
import { SeatsTable } from "./seats-table";

function FindAnother({ of }: { of: ScheduleSubject }): ReactNode {
  const href = withQuery(surveyPath(useSurvey().survey, "schedules"), { of });
  return (
    <ButtonLink icon={Search} href={href}>
      Find another {of}
    </ButtonLink>
  );
}

function worthOf({ formatName, fte }: Seats): string {
  const { weighted = null, dollars = null } = fte?.fundable ?? {};
  if (!weighted || dollars === null) return formatName;
  return `${formatName}. The fundable FTE weighs ${formatFte(weighted)}, worth about ${formatDollars(dollars)}.`;
}

export function ScheduleScreen(): ReactNode {
  const { survey } = useSurvey();
  const record = Number(useParams<{ record: string }>().record);
  const query = useOperation(getSchedule, { survey, record });
  const { title = "Schedule", facts = [], lists = [] } = query.data ?? {};
  return (
    <Page
      title={title}
      description={facts.join(" · ")}
      actions={
        <>
          <ButtonLink variant="quiet" icon={UserRound} href={personPath(survey, record)}>
            All records
          </ButtonLink>
          <FindAnother of={lists[0]?.of ?? "student"} />
        </>
      }
    >
      <Loaded query={query}>
        {({ isClosed }) =>
          lists.length === 0 ? (
            <div className={CARD}>
              <EmptyState
                icon={CalendarOff}
                title="No classes"
                description="No course record in your schools has this person's identifier."
              />
            </div>
          ) : (
            lists.map((list) => (
              <Panel
                key={list.format}
                title={list.of === "student" ? "Student schedule" : "Teacher schedule"}
                description={worthOf(list)}
              >
                <SeatsTable list={list} rows="classes" isClosed={isClosed} />
              </Panel>
            ))
          )
        }
      </Loaded>
    </Page>
  );
}

export function RosterScreen(): ReactNode {
  const { survey } = useSurvey();
  const record = Number(useParams<{ record: string }>().record);
  const query = useOperation(getRoster, { survey, record });
  const { title = "Class roster", facts = [] } = query.data ?? {};
  return (
    <Page title={title} description={facts.join(" · ")} actions={<FindAnother of="class" />}>
      <Loaded query={query}>
        {({ lists, isClosed }) =>
          lists.map((list) => (
            <Panel
              key={list.format}
              title={counted(
                list.seats.filter(({ status }) => status !== "duplicate").length,
                list.of,
              )}
              description={worthOf(list)}
            >
              {list.seats.length > 0 && (
                <SeatsTable list={list} rows="people" isClosed={isClosed} />
              )}
            </Panel>
          ))
        }
      </Loaded>
    </Page>
  );
}
