import clsx from "clsx";
import { CircleSlash, Hourglass } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { Badge, KINDS } from "@/components/ui/badge";
import type { Risk } from "@/lib/domain/fte";

/** A figure that opens its rows, if it has any. */
export function FigureCell({
  text,
  href,
  isEmpty,
}: {
  text: string;
  href: string;
  isEmpty: boolean;
}): ReactNode {
  return (
    <td className={clsx("figure", isEmpty && "text-muted")}>
      {isEmpty ? (
        text
      ) : (
        <Link href={href} prefetch={false} className="link">
          {text}
        </Link>
      )}
    </td>
  );
}

export function nulledLabel(isClosed: boolean): string {
  return isClosed ? "Nulled" : "Pending";
}

export function RiskBadge({ risk, isClosed }: { risk: Risk; isClosed: boolean }): ReactNode {
  if (risk.standing === "rejected") return <Badge {...KINDS.reject}>Rejected</Badge>;
  return isClosed ? (
    <Badge tone="bad" icon={CircleSlash}>
      FTE nulled
    </Badge>
  ) : (
    <Badge tone="warn" icon={Hourglass}>
      FTE pending
    </Badge>
  );
}

/** The rule that keeps FTE at risk, leading to the record that breaks it. */
export function CauseLink({ risk: { cause } }: { risk: Risk }): ReactNode {
  const { survey } = useSurvey();
  const text = `Rule ${cause.rule}: ${cause.title}`;
  if (cause.record === null) return `${text}, at another school`;
  return (
    <Link
      href={recordPath(survey, cause.record)}
      prefetch={false}
      title={`${cause.formatName}. ${text}`}
      className="link"
    >
      {text}
    </Link>
  );
}

export function RiskAndCause({ risk, isClosed }: { risk: Risk; isClosed: boolean }): ReactNode {
  return (
    <>
      <RiskBadge risk={risk} isClosed={isClosed} />{" "}
      <span className="block max-w-64 truncate text-xs leading-6 2xl:max-w-md">
        <CauseLink risk={risk} />
      </span>
    </>
  );
}
