import { Refusal } from "@/lib/support/refusal";

/** The address at which users reach this installation, if it stands behind a proxy. */
export function publicOrigin(): string | undefined {
  const url = process.env.EDITCYCLE_PUBLIC_URL;
  return url ? new URL(url).origin : undefined;
}

/** A browser sends its cookie to any page that asks, so a write must come from one of ours. */
export function requireOwnOrigin(headers: Headers): void {
  const origin = headers.get("origin") ?? "";
  if (origin === publicOrigin()) return;
  if (URL.canParse(origin) && new URL(origin).host === headers.get("host")) return;
  throw new Refusal("forbidden", "This request did not come from an Editcycle page.");
}
