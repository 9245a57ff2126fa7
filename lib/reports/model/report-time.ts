import { STATE_TIME_ZONE } from "@/lib/engine/state-profile";

/** When a report was made, in Eastern time. */
export function formatTime(time: Date): string {
  return time
    .toLocaleString("en-US", {
      timeZone: STATE_TIME_ZONE,
      year: "numeric",
      month: "2-digit",
      day: "2-digit",
      hour: "numeric",
      minute: "2-digit",
      timeZoneName: "short",
    })
    .replace(/,?\s/g, " ");
}
