import { useEffect, useState, type ReactNode, type RefObject } from "react";
import type { Field } from "@/lib/engine/edition";
import { ruleHeading } from "@/lib/engine/rules/returned-rule";
import type { ShownFinding } from "./shown-findings";

const MOST_REPEATED = 2;

interface FindingReminderProps {
  /** Stands just above the findings. */
  top: RefObject<HTMLElement | null>;
  field?: Field;
  findings: readonly ShownFinding[];
}

/** Repeats the messages about a field once the findings have begun to scroll away. */
export function FindingReminder({ top, field, findings }: FindingReminderProps): ReactNode {
  const [isScrolled, setScrolled] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setScrolled(entries.at(-1)?.isIntersecting === false),
    );
    if (top.current) observer.observe(top.current);
    return () => observer.disconnect();
  }, [top]);

  const own = findings.filter(({ fields }) => field && fields.includes(field.id));
  const shown = own.length > 0 ? own.slice(0, MOST_REPEATED) : findings.slice(0, 1);
  if (!isScrolled || shown.length === 0) return null;
  return (
    <div role="note" aria-label="What to correct" className="basis-full text-[13px]">
      {shown.map(({ rule, message }) => (
        <p key={rule} className="line-clamp-2">
          <span className="font-semibold">{ruleHeading(rule)}.</span> {message}
        </p>
      ))}
    </div>
  );
}
