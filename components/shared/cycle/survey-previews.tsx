import { useQueries } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { Badge, KindBadge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress";
import { CountCell, Table } from "@/components/ui/table";
import { awaitJob } from "@/lib/api/await-job";
import type { Job } from "@/lib/domain/job";
import { findingsChanged, type RuleEffect, type SurveyEffect } from "@/lib/domain/rulebook";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { counted, formatCount } from "@/lib/engine/rules/wording";

export function surveyName(key: string): string {
  const id = parseSurveyKey(key);
  return id ? `District ${id.district}, ${surveyTitle(id)}` : key;
}

function RuleRow({ survey, effect }: { survey: string; effect: RuleEffect }): ReactNode {
  const { formatName, rule, title, kind, change, count, examples } = effect;
  return (
    <tr className="align-top">
      <th scope="row" className="w-[32%]">
        {rule}: {title} <KindBadge kind={kind} />
        <span className="block text-xs font-normal text-muted">{formatName}</span>
      </th>
      <CountCell count={change === "raised" ? count : 0} />
      <CountCell count={change === "cleared" ? count : 0} />
      <td className="w-[54%]">
        {examples.map(({ record, school, message }) => (
          <p key={`${record} ${school}`}>
            {record > 0 ? (
              <Link
                href={recordPath(survey, record)}
                target="_blank"
                prefetch={false}
                className="link"
              >
                Record {record}
              </Link>
            ) : (
              `School ${school}`
            )}
            : {message}
          </p>
        ))}
      </td>
    </tr>
  );
}

function Effect({ survey, effect }: { survey: string; effect: SurveyEffect }): ReactNode {
  const { rules, refused, accepted, notes } = effect;
  const sentences = [
    refused > 0 && `${counted(refused, "accepted record")} would be left out until corrected.`,
    accepted > 0 && `${counted(accepted, "record")} now left out would be accepted.`,
    ...notes,
  ].filter(Boolean);
  return (
    <>
      {sentences.length > 0 && (
        <div className="px-4 pb-2">
          <Notice tone={refused > 0 ? "warn" : "plain"}>{sentences.join(" ")}</Notice>
        </div>
      )}
      {rules.length > 0 && (
        <Table
          label={`Effect on ${surveyName(survey)}`}
          headings={["Rule", { figure: "Raised" }, { figure: "Cleared" }, "Examples"]}
        >
          {rules.map((each) => (
            <RuleRow
              key={[each.format, each.rule, each.kind, each.change].join()}
              survey={survey}
              effect={each}
            />
          ))}
        </Table>
      )}
    </>
  );
}

export interface SurveyPreview {
  survey: string;
  effect?: SurveyEffect;
  error: Error | null;
}

/** Follows each survey's job to its end. */
export function usePreviews(
  jobs: readonly Job<"preview-rules" | "preview-dates">[] = [],
): SurveyPreview[] {
  const results = useQueries({
    queries: jobs.map((job) => ({
      queryKey: ["preview", job.id],
      queryFn: () => awaitJob(job),
      staleTime: "static" as const,
      retry: false,
    })),
  });
  return results.map(({ data, error }, index) => ({
    survey: jobs[index]?.survey ?? "",
    effect: data?.effect,
    error,
  }));
}

export function describeEffects(effects: readonly SurveyEffect[]): string {
  const { raised, cleared } = findingsChanged(effects.flatMap(({ rules }) => rules));
  return raised + cleared === 0
    ? "No finding is raised or cleared"
    : `Raises ${counted(raised, "finding")} and clears ${formatCount(cleared)}`;
}

export function PreviewList({ previews }: { previews: readonly SurveyPreview[] }): ReactNode {
  return (
    <ul aria-label="Surveys" className="divide-y">
      {previews.map(({ survey, effect, error: obstacle }) => (
        <li key={survey}>
          <div aria-live="polite" className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2">
            <h3 className="font-medium">{surveyName(survey)}</h3>
            {effect && <span className="text-muted">{describeEffects([effect])}.</span>}
            {obstacle && (
              <>
                <Badge tone="bad">Cannot follow</Badge> {obstacle.message}
              </>
            )}
            {!effect && !obstacle && <ProgressBar label="Judging its records" />}
          </div>
          {effect && <Effect survey={survey} effect={effect} />}
        </li>
      ))}
    </ul>
  );
}
