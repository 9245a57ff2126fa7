import type { Query, QueryClient } from "@tanstack/react-query";
import { topicRead, type Operation } from "@/lib/api/operation";
import type { Changed, Topic } from "@/lib/domain/topics";
import type { RecordDetail } from "@/lib/domain/workbench";

/** What a query is about. It is the first part of the query's key. */
interface Subject {
  topic: Topic;
  survey?: string;
  record?: number;
}

export function queryKeyOf(op: Operation, input: object): [Subject, string, object] {
  const { survey, record } = input as Partial<Subject>;
  return [{ topic: topicRead(op), survey, record }, op.path, input];
}

/** Without a survey, it is about every survey. */
export type Change = Changed & { survey?: string };

function touches({ topics, survey, records }: Change, { queryKey, state }: Query): boolean {
  const subject = queryKey[0] as Subject;
  if (!topics.includes(subject.topic)) return false;
  if (survey && subject.survey && survey !== subject.survey) return false;
  if (subject.topic !== "record" || !records || records.includes(subject.record ?? 0)) return true;
  // Until a record has come, it may be one that follows any save.
  return !state.data || (state.data as Partial<RecordDetail>).followsAnySave === true;
}

/** Marks what a change touched as stale. Only what is on screen is fetched again. */
export async function refresh(client: QueryClient, change: Change): Promise<void> {
  const touched = client.getQueryCache().findAll({ predicate: (query) => touches(change, query) });
  await Promise.all(
    touched.map(async (query) => {
      // TanStack Query would settle for a first answer still on its way, which may predate the change.
      if (query.state.data === undefined && query.state.fetchStatus === "fetching")
        await query.promise?.catch(() => undefined);
      await client.invalidateQueries({ queryKey: query.queryKey, exact: true });
    }),
  );
}
