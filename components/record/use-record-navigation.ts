import { useRouter } from "next/navigation";
import { queuePath, recordPath, recordsPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { placeOf, useQueueFilter } from "@/components/shared/findings/use-queue-filter";
import { useToast } from "@/components/ui/toast";
import { useSearchValues } from "@/components/ui/use-search-values";
import { call } from "@/lib/api/client";
import { listFindings } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";

/** Enough to get past the record's own findings, and some about whole schools. */
const LOOK_AHEAD = 30;

export type Direction = "next" | "previous";

export interface RecordNavigation {
  /** The list that the record was opened from. */
  back: { href: string; label: string };
  /** With `leaving`, there is no staying here: at the end, it goes back to the list. */
  go: (direction: Direction, options?: { leaving: boolean }) => Promise<void>;
  open: (record: number) => void;
}

/** A record opened from the queue moves through the queue. Any other moves in key order. */
export function useRecordNavigation(record: RecordDetail): RecordNavigation {
  const router = useRouter();
  const toast = useToast();
  const { survey } = useSurvey();
  const filter = useQueueFilter();
  const [{ at }] = useSearchValues();
  const back =
    at === undefined
      ? { href: recordsPath(survey, { format: record.format }), label: record.formatName }
      : { href: queuePath(survey, filter), label: "Work queue" };

  const inQueue = async (direction: Direction, wraps: boolean): Promise<string | undefined> => {
    const cursor = `${at ?? 0}.${record.id}`;
    for (const position of [
      direction === "next" ? { after: cursor } : { before: cursor },
      ...(wraps ? [{}] : []),
    ]) {
      const page = await call(listFindings, { survey, ...filter, ...position, limit: LOOK_AHEAD });
      const item = page
        .filter((each) => each.record !== null && each.record !== record.id)
        .at(direction === "next" ? 0 : -1);
      if (item?.record)
        return recordPath(survey, item.record, { ...filter, at: placeOf(item.cursor) });
    }
    return undefined;
  };

  return {
    back,
    open: (id) => router.replace(recordPath(survey, id, { ...filter, at })),
    async go(direction, { leaving } = { leaving: false }) {
      const neighbour = record[direction];
      const href =
        at === undefined
          ? neighbour !== null && recordPath(survey, neighbour)
          : await inQueue(direction, leaving).catch(() => back.href);
      if (href) router.push(href);
      else if (leaving) router.push(back.href);
      else
        toast({
          tone: "plain",
          title: `This is the ${direction === "next" ? "last" : "first"} record`,
        });
    },
  };
}
