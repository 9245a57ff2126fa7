import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { formatCount } from "@/lib/engine/rules/wording";

/** A heading's text, or `{ figure }` for a column of numbers, or `{ hidden }` for one of controls. */
export type Heading = string | { figure: string } | { hidden: string };

function HeadingCell({ heading }: { heading: Heading }): ReactNode {
  if (typeof heading === "string") return <th scope="col">{heading}</th>;
  if ("figure" in heading)
    return (
      <th scope="col" className="text-right">
        {heading.figure}
      </th>
    );
  return (
    <th scope="col">
      <span className="sr-only">{heading.hidden}</span>
    </th>
  );
}

interface ScrollerProps {
  label: string;
  className?: string;
  children: ReactNode;
}

/** Scrolls when it must, and can then be scrolled by keyboard. */
export function Scroller({ label, className, children }: ScrollerProps): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx("relative overflow-auto", className)}
    >
      {children}
    </div>
  );
}

interface TableProps extends ScrollerProps {
  headings: readonly Heading[];
  footer?: ReactNode;
  /** On a phone, each row becomes a list of its cells. For up to eight columns. */
  stacks?: boolean;
}

/** The style sheet puts these before the cells of a stacked table. */
function cellLabels(headings: readonly Heading[]): Record<string, string> {
  return Object.fromEntries(
    headings.map((heading, index) => {
      const text = typeof heading === "string" ? heading : "figure" in heading && heading.figure;
      return [`--heading-${index + 1}`, text ? JSON.stringify(text) : "none"];
    }),
  );
}

export function Table({
  label,
  className,
  headings,
  footer,
  stacks,
  children,
}: TableProps): ReactNode {
  return (
    <Scroller label={label} className={className}>
      <table
        className={clsx("data-table", stacks && "stacks")}
        style={stacks ? cellLabels(headings) : undefined}
        aria-label={label}
      >
        <thead>
          <tr>
            {headings.map((heading, index) => (
              <HeadingCell key={index} heading={heading} />
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
        {footer && <tfoot className="font-medium">{footer}</tfoot>}
      </table>
    </Scroller>
  );
}

interface CountCellProps {
  count: number;
  href?: string;
  className?: string;
}

/** A count that opens its rows. Zero has none to open. */
export function CountCell({ count, href, className }: CountCellProps): ReactNode {
  if (count === 0 || !href)
    return (
      <td className={clsx("figure", count === 0 && "text-muted", className)}>
        {formatCount(count)}
      </td>
    );
  return (
    <td className={clsx("figure", className)}>
      <Link href={href} prefetch={false} className="link">
        {formatCount(count)}
      </Link>
    </td>
  );
}

export function ActionsCell({ children }: { children: ReactNode }): ReactNode {
  return (
    <td className="actions py-1!">
      <div className="flex items-center justify-end gap-1">{children}</div>
    </td>
  );
}
