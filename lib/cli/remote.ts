import { createReadStream, statSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import path from "node:path";
import { text } from "node:stream/consumers";
import { awaitJob } from "@/lib/api/await-job";
import { failureFrom, unreachable, type Connection } from "@/lib/api/client";
import { requestFor, type OutputOf } from "@/lib/api/operation";
import { uploadFile } from "@/lib/api/operations/submissions";
import type { Job } from "@/lib/domain/job";
import { Refusal } from "@/lib/support/refusal";

export function connection(): Required<Omit<Connection, "signal">> {
  const { EDITCYCLE_URL: url, EDITCYCLE_TOKEN: token } = process.env;
  if (!url || !URL.canParse(url))
    throw new Refusal(
      "invalid",
      "Set EDITCYCLE_URL to the server's address, such as http://127.0.0.1:3000.",
    );
  if (!token?.trim()) throw new Refusal("invalid", "Set EDITCYCLE_TOKEN to an API key.");
  return { origin: url.replace(/\/+$/, ""), token: token.trim() };
}

export function resultOf<Started extends Job>(
  job: Started,
): Promise<NonNullable<Started["result"]>> {
  return awaitJob(job, connection());
}

/** Not `fetch`, which would hold the file in memory and give up on a slow transfer. */
export function upload(file: string): Promise<OutputOf<typeof uploadFile>> {
  const { origin, token } = connection();
  const url = origin + requestFor(uploadFile, { name: path.basename(file) }).url;
  const headers = { authorization: `Bearer ${token}`, "content-length": statSync(file).size };
  return new Promise((resolve, reject) => {
    const request = (url.startsWith("https:") ? httpsRequest : httpRequest)(
      url,
      { method: "POST", headers },
      (response) => {
        text(response).then((body) => {
          if (response.statusCode === 200) resolve(JSON.parse(body) as OutputOf<typeof uploadFile>);
          else reject(failureFrom(response.statusCode ?? 0, body));
          request.destroy();
        }, reject);
      },
    );
    request.on("error", (error) => reject(unreachable(origin, error)));
    createReadStream(file).on("error", reject).pipe(request);
  });
}
