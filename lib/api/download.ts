import { setImmediate as nextTurn } from "node:timers/promises";
import { safeFileName } from "@/lib/reports/file-name";
import type { Survey } from "@/lib/store/handles/survey";
import { beginLongRead } from "@/lib/store/handles/transactions";
import { logUnexpected } from "@/lib/support/log";
import { Refusal } from "@/lib/support/refusal";

type Chunks = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

export interface Download {
  name: string;
  type: string;
  /** It holds whole identifiers, which the audit log then says. */
  unmasked?: boolean;
  chunks: Chunks;
}

export class FileResponse extends Response {
  constructor(
    body: ReadableStream<Uint8Array>,
    readonly download: Download,
  ) {
    super(body, {
      headers: {
        "content-type": download.type,
        "content-disposition": `attachment; filename="${safeFileName(download.name)}"`,
        "cache-control": "no-store",
      },
    });
  }

  /** Next neither reads nor cancels the body of a caller who has gone before its first byte. */
  cancelIfAbandoned(signal: AbortSignal): void {
    const cancel = (): void => {
      if (!this.body?.locked) void this.body?.cancel();
    };
    if (signal.aborted) cancel();
    else signal.addEventListener("abort", cancel);
  }
}

/** Streams a file at the reader's pace. A refusal raised before the first bytes is still an HTTP error. */
export async function fileResponse(download: Download, release?: () => void): Promise<Response> {
  const { name, chunks } = download;
  async function* bytes(): AsyncGenerator<Uint8Array, undefined> {
    try {
      for await (const chunk of chunks) {
        yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
        await nextTurn();
      }
    } finally {
      release?.();
    }
  }
  const source = bytes();
  let first: IteratorResult<Uint8Array> | undefined = await source.next();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next =
        first ??
        (await source.next().catch((error: unknown) => {
          throw new Error(
            `The download broke off. Reference ${logUnexpected(error, { download: name })}.`,
          );
        }));
      first = undefined;
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await source.return(undefined);
    },
  });
  return new FileResponse(body, download);
}

/**
 * A download may take minutes, so it reads through a connection of its own, in one transaction:
 * it sees the survey as it was at the start, and holds nobody up.
 */
export async function surveyDownload(
  shared: Survey,
  prepare: (survey: Survey) => Download | Promise<Download>,
): Promise<Response> {
  const { survey, release } = beginLongRead(shared);
  try {
    return await fileResponse(await prepare(survey), release);
  } catch (error) {
    release();
    throw error;
  }
}

/** Answers whether a file has anything in it, in place of sending it. */
export async function probed({ body }: Response): Promise<Response> {
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if (chunk.length > 0) return new Response(null, { status: 204 });
  }
  throw new Refusal("conflict", "This file has no records, so there is nothing to download.");
}
