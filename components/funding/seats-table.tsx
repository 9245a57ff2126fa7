import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { RiskAndCause } from "@/components/shared/funding/figures";
import { rosterPath, schedulePath } from "@/components/shared/funding/paths";
import { StandingBadge } from "@/components/ui/badge";
import { Table, type Heading } from "@/components/ui/table";
import { formatFte } from "@/lib/domain/fte";
import type { Seat, Seats } from "@/lib/domain/schedule";

interface SeatsTableProps {
  list: Seats;
  /** What each row is: one of a person's classes, or one of a class's people. */
  rows: "classes" | "people";
  isClosed: boolean;
}

interface RowHeadingProps extends Pick<SeatsTableProps, "rows"> {
  seat: Seat;
  showsSchool: boolean;
}

function RowHeading({ seat, rows, showsSchool }: RowHeadingProps): ReactNode {
  const { survey } = useSurvey();
  const { record, course, courseTitle, schoolName, name, identifier } = seat;
  const [href, title, note] =
    rows === "classes"
      ? [rosterPath(survey, record), `${course} ${courseTitle ?? ""}`, showsSchool && schoolName]
      : [
          schedulePath(survey, record),
          name ?? identifier,
          name === null ? "Name not known" : identifier,
        ];
  return (
    <th scope="row" className="min-w-64">
      <Link href={href} prefetch={false} className="link">
        {title}
      </Link>
      <span className="block text-xs font-normal text-muted">{note}</span>
    </th>
  );
}

function FteCells({ seat: { fte, risk }, isClosed }: { seat: Seat; isClosed: boolean }): ReactNode {
  const text = fte === null ? "" : formatFte(fte);
  const unfunded = isClosed && risk?.standing === "nulled" ? "????" : "";
  return (
    <>
      <td className="figure">{risk ? unfunded : text}</td>
      <td className="figure">{risk && text}</td>
    </>
  );
}

export function SeatsTable({ list, rows, isClosed }: SeatsTableProps): ReactNode {
  const { survey } = useSurvey();
  const { of, columns, seats, fte } = list;
  const showsSchool = new Set(seats.map(({ schoolName }) => schoolName)).size > 1;
  const person = of === "student" ? "Student" : "Teacher";
  const headings: Heading[] = [
    rows === "classes" ? "Course" : person,
    ...columns,
    ...(fte ? [{ figure: "Fundable FTE" }, { figure: "Non-fundable FTE" }] : []),
    "Standing",
    { hidden: "Record" },
  ];
  const footer = fte && (
    <tr>
      <th scope="row" colSpan={columns.length + 1}>
        Total
      </th>
      <td className="figure">{formatFte(fte.fundable.fte)}</td>
      <td className="figure">{formatFte(fte.atRisk.fte)}</td>
      <td colSpan={2} />
    </tr>
  );
  return (
    <Table
      label={rows === "classes" ? "Classes" : `${person}s`}
      headings={headings}
      footer={footer}
    >
      {seats.map((seat) => (
        <tr key={seat.record}>
          <RowHeading seat={seat} rows={rows} showsSchool={showsSchool} />
          {seat.values.map((value, index) => (
            <td key={index}>{value}</td>
          ))}
          {fte && <FteCells seat={seat} isClosed={isClosed} />}
          <td>
            {seat.risk ? (
              <RiskAndCause risk={seat.risk} isClosed={isClosed} />
            ) : (
              <StandingBadge {...seat} />
            )}
          </td>
          <td className="text-right">
            <Link href={recordPath(survey, seat.record)} prefetch={false} className="link">
              Open
            </Link>
          </td>
        </tr>
      ))}
    </Table>
  );
}
