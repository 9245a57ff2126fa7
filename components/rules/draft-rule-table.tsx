import { CircleSlash, House, Pencil } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { rulePath } from "@/components/data/paths";
import { Badge, KindBadge } from "@/components/ui/badge";
import { ActionsCell, Table } from "@/components/ui/table";
import type { Rule } from "@/lib/engine/edition";
import { EditButton } from "./edit-dialog";
import type { DraftEdition } from "./rulebook";

const HEADINGS = ["Rule", "Title and message", "Kind", { hidden: "Actions" }];

function RuleRow({ rule, draft }: { rule: Rule; draft: DraftEdition }): ReactNode {
  const { number, kind, title, message, local, unchecked, note } = rule;
  const subject = { format: draft.edition.format.id, year: draft.edition.year, number };
  const [isOff, isAmended] = [draft.off.includes(number), draft.amended.includes(number)];
  return (
    <tr className="align-top">
      <th scope="row">{number}</th>
      <td>
        <span className="flex flex-wrap items-center gap-x-2 font-medium">
          {isOff ? (
            title
          ) : (
            <Link
              href={rulePath(subject.format, subject.year, number)}
              prefetch={false}
              className="link"
            >
              {title}
            </Link>
          )}
          {local && (
            <Badge tone="info" icon={House}>
              Local
            </Badge>
          )}
          {isAmended && (
            <Badge tone="info" icon={Pencil}>
              Written here
            </Badge>
          )}
          {unchecked && (
            <Badge tone={isOff ? "warn" : "plain"} icon={CircleSlash}>
              {isOff ? "Off" : "Not checked"}
            </Badge>
          )}
        </span>
        <span className="block">{message}</span>
        <span className="block text-xs text-muted">{unchecked ?? (isAmended && note)}</span>
      </td>
      <td>
        <KindBadge kind={kind} />
      </td>
      <ActionsCell>
        {isAmended && (
          <EditButton
            verb="Withdraw"
            title={`Withdraw the changes to rule ${number}`}
            edit={{ kind: "withdraw-amendment", ...subject }}
          >
            An amended rule goes back to what the pack says. A rule that was added here is removed.
          </EditButton>
        )}
        {isOff && (
          <EditButton
            verb="Switch on"
            title={`Switch on rule ${number}`}
            edit={{ kind: "switch-rule", on: true, ...subject }}
          >
            Once the draft is activated, the rule runs on the records of every open survey.
          </EditButton>
        )}
        {!unchecked && kind !== "duplicate" && (
          <EditButton
            verb="Switch off"
            title={`Switch off rule ${number}`}
            edit={{ kind: "switch-rule", on: false, ...subject }}
          >
            Dashboards and reports will list the rule as not checked, with your reason. The state
            may still apply it.
          </EditButton>
        )}
      </ActionsCell>
    </tr>
  );
}

export function DraftRuleTable({
  draft,
  rules,
}: {
  draft: DraftEdition;
  rules: readonly Rule[];
}): ReactNode {
  return (
    <Table stacks label="Rules" headings={HEADINGS}>
      {rules.map((rule) => (
        <RuleRow key={rule.number} rule={rule} draft={draft} />
      ))}
    </Table>
  );
}
