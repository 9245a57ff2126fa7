import type { IncomingMessage } from "node:http";

// Next does not tell a layout its own address, so the server passes it along in a header.

const HEADER = "x-editcycle-page";

export function noteWantedPage(request: IncomingMessage): void {
  request.headers[HEADER] = request.url;
}

/** Without the parameter that Next adds when it fetches a page for a link. */
export function wantedPage(headers: Headers): string | undefined {
  return headers.get(HEADER)?.replace(/[?&]_rsc(=[^&]*)?$/, "");
}
