import type { Survey } from "../handles/survey";

const CACHE_KB = 64 * 1024;

/** A large page cache and a second thread for sorting. Both end with the connection. */
export function tuneForJob({ db }: Survey): void {
  db.$client.pragma(`cache_size = -${CACHE_KB}`);
  db.$client.pragma("threads = 1");
}

/** A load's log is as large as the load, and would stay for as long as the server has the file open. */
export function truncateLog({ db }: Survey): void {
  db.$client.pragma("wal_checkpoint(truncate)");
}
