import { awaitJob } from "@/lib/api/await-job";
import type { Connection } from "@/lib/api/client";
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
