import { onTestFinished } from "vitest";
import { createApiKey } from "@/lib/access/api-keys";
import { createAuthenticator } from "@/lib/access/sessions";
import { getCaller } from "@/lib/api/operations/administration";
import { searchAuditLog } from "@/lib/api/operations/audit";
import { EDITCYCLE } from "@/lib/store/installation/audit-log";
import { ApiClient, ORIGIN } from "./api-client";
import { Site } from "./site";

export const OWN_PAGE = { host: "localhost", origin: ORIGIN };

export function withKey(site: Site, key: string) {
  return new ApiClient(site, { authorization: `Bearer ${key}` });
}

/** A site that checks credentials, with an administrator's key. */
export function guardedSite(district = "03") {
  const site = new Site();
  onTestFinished(() => site.remove());
  site.authenticator = createAuthenticator(site.installation);
  const about = { name: "Set-up", role: "administrator", district } as const;
  const administrator = withKey(site, createApiKey(site.installation, about, EDITCYCLE));
  /** The audit log's entries on a topic, oldest first. */
  const logged = async (topic: "sign-in" | "users") =>
    (await administrator.call(searchAuditLog, { topic }))
      .map(({ actor, summary }) => `${actor}: ${summary}`)
      .reverse();
  const wait = (minutes: number) => (site.now = new Date(site.now.getTime() + minutes * 60_000));
  return { site, administrator, logged, wait };
}

/** Someone at a browser, which keeps their cookies. */
export class Browser {
  private readonly cookies = new Map<string, string>();

  constructor(
    private readonly site: Site,
    private readonly address = "192.0.2.7",
  ) {}

  get cookie() {
    return [...this.cookies.values()].join("; ");
  }

  get api() {
    return new ApiClient(this.site, { cookie: this.cookie, host: "localhost" });
  }

  async visit(url: string, init: RequestInit = {}) {
    const headers = { cookie: this.cookie, "x-forwarded-for": this.address, ...init.headers };
    const response = await this.site.authenticator.handle(new Request(url, { ...init, headers }));
    for (const [pair] of response.headers.getSetCookie().map((each) => each.split(";")))
      this.cookies.set(pair.split("=")[0], pair);
    return response;
  }

  send(path: string, body = {}, headers: Record<string, string> = OWN_PAGE) {
    return this.visit(`${ORIGIN}/api/auth/${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
  }

  /** Gives the answer, or the refusal's message. */
  async post(path: string, body = {}) {
    const answer = await (await this.send(path, body)).json();
    return answer.error?.message ?? answer;
  }

  async isSignedIn() {
    return (await this.api.send(getCaller)).ok;
  }
}
