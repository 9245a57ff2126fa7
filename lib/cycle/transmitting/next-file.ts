import type { TransactionCounts } from "@/lib/domain/state/state-file";
import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import type { Edition } from "@/lib/engine/edition";
import { withTransaction } from "@/lib/engine/records/record-identity";
import { DEFAULT_OUTPUT_ENCODING } from "@/lib/intake/write-records";
import type { Survey } from "@/lib/store/handles/survey";
import { acceptedInKeyOrder } from "@/lib/store/records/exports";
import { transactionsOf, type Transaction } from "@/lib/store/state/state-differences";
import type { Run } from "@/lib/store/state/state-files";
import { Refusal } from "@/lib/support/refusal";
import { planNextFile } from "../judging/plan-next-file";
import { packFile, runsOf, type PackedFile } from "./packed-file";

const COUNTED_AS = { A: "added", C: "changed", D: "deleted" } as const;

/** What the state lacks of one format. */
export interface NextFile extends PackedFile {
  format: string;
  kind: "initial" | "batch";
  name: string;
  transactions: TransactionCounts;
  runs: Run[];
  notes: string[];
}

function* everyRecord(survey: Survey, format: string): Generator<Transaction> {
  for (const { id, image } of acceptedInKeyOrder(survey, format))
    yield { code: "A", record: id, image };
}

function* asBatch(survey: Survey, edition: Edition): Generator<Transaction> {
  for (const each of transactionsOf(survey, edition.format.id))
    yield { ...each, image: withTransaction(edition, each.image, each.code) };
}

function write(
  lines: Iterable<Transaction>,
  encoding: PackedFile["encoding"],
  count: () => void,
): PackedFile & Pick<NextFile, "transactions" | "runs"> {
  const transactions = { added: 0, changed: 0, deleted: 0 };
  const records: number[] = [];
  function* images(): Generator<string> {
    for (const { code, record, image } of lines) {
      count();
      transactions[COUNTED_AS[code]]++;
      if (record !== null) records.push(record);
      yield image;
    }
  }
  return { ...packFile(images(), encoding), transactions, runs: runsOf(records) };
}

/** Undefined if the state lacks nothing of the format. `count` is called for each line. */
export function nextFileOf(
  survey: Survey,
  format: string,
  count: () => void,
): NextFile | undefined {
  const edition = survey.rules().edition(format);
  const plan = planNextFile(survey, format);
  if (!plan) return undefined;
  const { kind, obstacle } = plan;
  const lines = (): Iterable<Transaction> =>
    kind === "batch" ? asBatch(survey, edition) : everyRecord(survey, format);

  let written;
  try {
    written = write(lines(), DEFAULT_OUTPUT_ENCODING, count);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    written = write(lines(), "utf-8", count);
  }
  const notes = [
    obstacle,
    written.encoding === "utf-8" && "A value has a character that only UTF-8 can hold.",
    edition.fields.some(({ provisional }) => provisional) &&
      "Some positions of this layout are provisional, so the state may read them otherwise.",
  ].filter((note) => typeof note === "string");
  const name = dataSetNameOrOwn(survey.id, edition.format, "submitted");
  return { ...written, format, kind, name, notes };
}
