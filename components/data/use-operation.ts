import {
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  type UseInfiniteQueryResult,
  type UseMutationResult,
  type UseQueryOptions,
  type UseQueryResult,
} from "@tanstack/react-query";
import { call } from "@/lib/api/client";
import {
  requestFor,
  topicsChanged,
  type InputOf,
  type Operation,
  type OutputOf,
} from "@/lib/api/operation";
import { queryKeyOf, refresh } from "./refresh";

type QueryOptions<Op extends Operation> = Omit<
  UseQueryOptions<OutputOf<Op>>,
  "queryKey" | "queryFn"
>;

export function useOperation<Op extends Operation>(
  op: Op,
  input: InputOf<Op>,
  options?: QueryOptions<Op>,
): UseQueryResult<OutputOf<Op>> {
  return useQuery({
    queryKey: queryKeyOf(op, input),
    queryFn: ({ signal }) => call(op, input, { signal }),
    ...options,
  });
}

/** A list that comes a page at a time. `next` gives what to add to the input for the page after one. */
export function usePages<Op extends Operation>(
  op: Op,
  input: InputOf<Op>,
  next: (page: OutputOf<Op>, pagesSoFar: number) => Partial<InputOf<Op>> | undefined,
): UseInfiniteQueryResult<OutputOf<Op>[]> {
  return useInfiniteQuery({
    queryKey: [...queryKeyOf(op, input), "pages"],
    queryFn: ({ pageParam, signal }) => call(op, { ...input, ...pageParam }, { signal }),
    initialPageParam: {},
    getNextPageParam: (page, pages) => next(page, pages.length),
    select: ({ pages }) => pages,
    // A list kept from before a correction would offer records that are no longer in it.
    gcTime: 0,
  });
}

/** Refreshes what a call of the operation can have changed, in its survey if it names one. */
export function useRefreshAfter(op: Operation): (input?: object) => Promise<void> {
  const client = useQueryClient();
  return ({ survey }: { survey?: unknown } = {}) =>
    refresh(client, {
      topics: topicsChanged(op),
      // The calendar's calls have a `survey` too, but there it is a number such as 2.
      survey: op.path.includes("{survey}") ? String(survey) : undefined,
    });
}

/** For work around a call of the operation. A refusal refreshes too: it may mean the page is behind. */
export function useWrite<Input extends object, Output>(
  op: Operation,
  write: (input: Input) => Promise<Output>,
): UseMutationResult<Output, Error, Input> {
  const refreshAfter = useRefreshAfter(op);
  return useMutation({
    mutationFn: write,
    onSettled: (_output, _error, input) => void refreshAfter(input),
  });
}

export function useAction<Op extends Operation>(
  op: Op,
): UseMutationResult<OutputOf<Op>, Error, InputOf<Op>> {
  return useWrite(op, (input: InputOf<Op>) => call(op, input));
}

export function downloadUrl<Op extends Operation>(op: Op, input: InputOf<Op>): string {
  return requestFor(op, input).url;
}
