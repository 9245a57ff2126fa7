import { PassThrough, Readable } from "node:stream";
import { ZipFile } from "yazl";

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A zip that opens each member only when the reader has come to it. */
export async function* zipStream(
  members: Iterable<readonly [name: string, open: () => Chunks]>,
  mtime: Date,
): AsyncIterable<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  let member: Readable | undefined;
  for (const [name, open] of members) {
    zip.addReadStreamLazy(name, { mtime }, (start) => {
      if (output.destroyed) return;
      member = Readable.from(open(), { objectMode: false });
      member.on("error", (error) => output.destroy(error));
      start(null, member);
    });
  }
  zip.end();
  try {
    yield* output as AsyncIterable<Buffer>;
  } finally {
    // A reader that stops early must not leave a member's query open.
    member?.destroy();
  }
}
