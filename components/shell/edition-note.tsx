import Link from "next/link";
import { useParams } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { referencePath } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { getSurveyRules } from "@/lib/api/operations/rules";
import { formatSchoolYear } from "@/lib/engine/school-year";

/** On every page of a survey: whatever is unusual about the rules that judge it. */
export function EditionNote(): ReactNode {
  const { survey = "" } = useParams<{ survey?: string }>();
  const { data } = useOperation(getSurveyRules, { survey }, { enabled: survey !== "" });
  if (!data || (data.borrowed.length === 0 && data.version === data.active)) return null;
  const { borrowed, version, active } = data;
  return (
    <p className="text-xs text-muted">
      {borrowed.length > 0 && "Judged by another year's edition, as this year has none: "}
      {borrowed.map(({ format, name, edition }, index) => (
        <Fragment key={format}>
          <Link href={referencePath(format, edition)} prefetch={false} className="link">
            {name} {formatSchoolYear(edition)}
          </Link>
          {index < borrowed.length - 1 ? ", " : ". "}
        </Fragment>
      ))}
      {version !== active &&
        `This survey is judged by version ${version} of the rules. The rule reference shows version ${active}.`}
    </p>
  );
}
