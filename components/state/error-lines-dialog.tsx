"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { usePages } from "@/components/data/use-operation";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import type { Tone } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { listErrorLines } from "@/lib/api/operations/state";
import {
  LINE_OUTCOME_NAMES,
  VERDICT_NAMES,
  type ErrorFileLine,
  type LineOutcome,
} from "@/lib/domain/state/error-line";
import { STATE_FILE_NAMES, type StateFileReceipt } from "@/lib/domain/state/state-file";
import { describeLinesOf } from "@/lib/domain/state/state-wording";

const PAGE_SIZE = 100;

const TONES: Record<LineOutcome, Tone> = {
  misfit: "warn",
  "no-record": "warn",
  open: "bad",
  changed: "info",
  gone: "plain",
  settled: "good",
};

function Row({ line }: { line: ErrorFileLine }): ReactNode {
  const { survey } = useSurvey();
  const { record, name, key, school, outcome, verdict, rules, maskedImage } = line;
  return (
    <tr className="align-top">
      <td className="figure">{line.line}</td>
      <th scope="row" className="w-2/5">
        {record === null ? (
          name
        ) : (
          <Link href={recordPath(survey, record)} prefetch={false} className="link">
            {name ?? "Name not known"}
          </Link>
        )}
        <span className="block font-mono text-xs font-normal text-muted">
          {[key, school && `school ${school}`].filter(Boolean).join(" · ")}
        </span>
        {maskedImage !== null && (
          <details open={outcome === "misfit"} className="text-xs font-normal">
            <summary className="link w-fit cursor-pointer">The line, masked</summary>
            <p className="font-mono break-all whitespace-break-spaces">{maskedImage}</p>
          </details>
        )}
      </th>
      <td>
        {VERDICT_NAMES[verdict]}
        {rules.map(({ number, title }) => (
          <span key={number} className="block text-xs text-muted">
            Rule {number}: {title ?? "a rule that we lack"}
          </span>
        ))}
      </td>
      <td>
        <Badge tone={TONES[outcome]}>{LINE_OUTCOME_NAMES[outcome]}</Badge>
      </td>
    </tr>
  );
}

export function ErrorLinesDialog({
  file,
  onClose,
}: {
  file: StateFileReceipt;
  onClose: () => void;
}): ReactNode {
  const { survey } = useSurvey();
  const query = usePages(
    listErrorLines,
    { survey, file: file.id, limit: PAGE_SIZE },
    (page, pages) => (page.length === PAGE_SIZE ? { offset: pages * PAGE_SIZE } : undefined),
  );
  return (
    <Dialog wide title={`${STATE_FILE_NAMES[file.kind]}: ${file.formatName}`} onClose={onClose}>
      <p className="text-muted">
        {describeLinesOf(file)}.{file.unmatched > 0 && " Those without a record come first."}
      </p>
      <Loaded query={query}>
        {(pages) => (
          <div className="rounded-lg border">
            <Table
              label={`Lines of ${file.name}`}
              className="max-h-[56vh]"
              headings={[{ figure: "Line" }, "Record", "The state's answer", "Here"]}
            >
              {pages.flat().map((line) => (
                <Row key={line.line} line={line} />
              ))}
            </Table>
            <MoreButton query={query} />
          </div>
        )}
      </Loaded>
      <DialogButtons>
        <Button onClick={onClose}>Close</Button>
      </DialogButtons>
    </Dialog>
  );
}
