"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { newRulePath, recordPath, referencePath, rulePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl, useOperation } from "@/components/data/use-operation";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { ActionsCell, CountCell, Table } from "@/components/ui/table";
import { downloadReport } from "@/lib/api/operations/reports";
import { listRuleDisputes } from "@/lib/api/operations/state";
import { WHOLE_SURVEY } from "@/lib/domain/report-kind";
import { describeValues, DISPUTE_NAMES, type RuleDispute } from "@/lib/domain/state/rule-dispute";

function RuleAction({ dispute }: { dispute: RuleDispute }): ReactNode {
  const { id, can } = useSurvey();
  const { format, formatName, rule, kind, isLacking } = dispute;
  if (rule === null || (isLacking && !can("configure"))) return null;
  const ruleKind = kind === "state-flags" ? "validation" : "reject";
  const [verb, href] = !can("configure")
    ? ["Read", referencePath(format, id.year, `rule-${rule}`)]
    : isLacking
      ? ["Add", newRulePath(format, id.year, rule, ruleKind)]
      : ["Amend", rulePath(format, id.year, rule)];
  return (
    <ButtonLink
      small
      prefetch={false}
      href={href}
      aria-label={`${verb} rule ${rule} of ${formatName}`}
    >
      {verb} rule
    </ButtonLink>
  );
}

function Row({ dispute }: { dispute: RuleDispute }): ReactNode {
  const { survey } = useSurvey();
  const { formatName, rule, title, kind, records, remarks, values, examples } = dispute;
  return (
    <tr className="align-top">
      <th scope="row">
        {title}
        <span className="block text-xs font-normal whitespace-nowrap text-muted">
          {formatName}
          {rule !== null && ` rule ${rule}`}
        </span>
      </th>
      <td>
        {DISPUTE_NAMES[kind]}
        {[...remarks, ...values.map(describeValues)].map((line) => (
          <p key={line} className="max-w-md text-xs text-muted">
            {line}
          </p>
        ))}
      </td>
      <CountCell count={records} />
      <td>
        {examples.map(({ record, name, key }, index) => (
          <p key={index}>
            {record === null ? (
              (name ?? key)
            ) : (
              <Link href={recordPath(survey, record)} prefetch={false} className="link">
                {name ?? key}
              </Link>
            )}
          </p>
        ))}
      </td>
      <ActionsCell>
        <RuleAction dispute={dispute} />
      </ActionsCell>
    </tr>
  );
}

/** Shown only while there is a disagreement. */
export function DisputesPanel(): ReactNode {
  const { survey, can } = useSurvey();
  const { data: disputes, error } = useOperation(listRuleDisputes, { survey });
  if (!disputes?.length) return <ErrorNotice error={error} />;
  const sheet = { survey, report: WHOLE_SURVEY, role: "rule-disagreements", form: "csv" } as const;
  const whoAmends = can("configure") ? "" : " An administrator can amend them.";
  return (
    <Panel
      title="Where the state and we disagree"
      description={`Our edition may have these rules wrong.${whoAmends} The download has no personal data.`}
      actions={<DownloadLink href={downloadUrl(downloadReport, sheet)}>List (CSV)</DownloadLink>}
    >
      <Table
        stacks
        label="Disagreements by rule"
        headings={[
          "Rule",
          "Disagreement",
          { figure: "Records" },
          "Examples",
          { hidden: "Actions" },
        ]}
      >
        {disputes.map((dispute) => (
          <Row key={`${dispute.format} ${dispute.rule} ${dispute.kind}`} dispute={dispute} />
        ))}
      </Table>
    </Panel>
  );
}
