"use client";

import { WandSparkles } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { AssigneeSelect } from "@/components/shared/findings/assignee-select";
import { KindBadge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ActionsCell, CountCell, Table } from "@/components/ui/table";
import { hasSchools, type RuleCount } from "@/lib/domain/dashboard";
import type { FindingFilter } from "@/lib/domain/workbench";
import { numberOfRule, ruleInWords } from "@/lib/engine/rules/returned-rule";

export function canBeFixedInBulk({ kind, hasFields }: RuleCount): boolean {
  return hasFields && kind !== "duplicate" && kind !== "aggregate";
}

interface RuleTableProps {
  rules: readonly RuleCount[];
  filter: FindingFilter;
  onBulkFix?: (rule: RuleCount) => void;
}

export function RuleTable({ rules, filter, onBulkFix }: RuleTableProps): ReactNode {
  const { survey } = useSurvey();
  const dashboard = useDashboard().data;
  const bySchool = !dashboard || hasSchools(dashboard);
  return (
    <Table
      label="Findings by rule"
      headings={[
        "Kind",
        "Rule",
        "Format",
        { figure: "Findings" },
        ...(bySchool ? [{ figure: "Schools" }] : []),
        "Assigned to",
        { hidden: "Actions" },
      ]}
    >
      {rules.map((each) => {
        const { format, formatName, rule, kind, title, count, schools, assignee } = each;
        const href = queuePath(survey, { ...filter, format, rule });
        return (
          <tr key={`${format} ${rule} ${kind}`}>
            <td>
              <KindBadge kind={kind} />
            </td>
            <th scope="row">
              <Link href={href} prefetch={false} className="group flex gap-1">
                <span className="min-w-6 shrink-0 font-normal text-muted">
                  {numberOfRule(rule)}
                </span>{" "}
                <span className="group-hover:underline">{title}</span>
              </Link>
            </th>
            <td>{formatName}</td>
            <CountCell count={count} href={href} />
            {bySchool && <CountCell count={schools} />}
            <td className="py-1!">
              <AssigneeSelect
                subject={`${format}:${rule}`}
                label={`${formatName} ${ruleInWords(rule)}`}
                assignee={assignee}
              />
            </td>
            <ActionsCell>
              {onBulkFix && canBeFixedInBulk(each) && (
                <Button
                  small
                  variant="quiet"
                  icon={WandSparkles}
                  aria-label={`Bulk fix ${formatName} ${ruleInWords(rule)}`}
                  onClick={() => onBulkFix(each)}
                >
                  Bulk fix
                </Button>
              )}
            </ActionsCell>
          </tr>
        );
      })}
    </Table>
  );
}
