import type { Actor } from "@/lib/domain/access/roles";
import type { SignInStep } from "@/lib/domain/access/sign-in";
import { failureOf } from "@/lib/domain/failure";
import { ownEntry } from "@/lib/engine/rules/own-entry";
import type { Installation } from "@/lib/store/handles/installation";
import { audit } from "@/lib/store/installation/audit-log";
import { jsonBody } from "@/lib/support/json-body";
import { found, statusOf } from "@/lib/support/refusal";
import { actorOfApiKey } from "./api-keys";
import { authLibrary, providerLibrary, type ProviderLibrary } from "./auth-library";
import { AUTH_ROUTES, type AuthCall } from "./auth-routes";
import { clientAddress } from "./client-address";
import { CALLBACK_PATH, identityProvider } from "./identity-provider";
import { requireOwnOrigin } from "./origin";
import { liveSession, type Session } from "./session-state";

export interface Authenticator {
  /** Answers any request under /api/auth. All else that better-auth offers is closed. */
  handle(request: Request): Promise<Response>;
  /** Who a request comes from, by its API key or its session. */
  actorOf(headers: Headers): Promise<Actor | undefined>;
  /** What a session that does not yet count must do next. */
  stepOf(headers: Headers): Promise<SignInStep | null>;
}

const AUTH_ROOT = "/api/auth/";
const STRANGER = { id: "", name: "Identity provider" };

export function createAuthenticator(installation: Installation): Authenticator {
  const library = authLibrary(installation);
  const settings = identityProvider();
  let made: ProviderLibrary | undefined;
  const provider = (): ProviderLibrary | undefined =>
    settings && (made ??= providerLibrary(installation, settings));

  async function sessionOf(headers: Headers): Promise<Session | undefined> {
    const session = await library.sessionOf(headers);
    return session && liveSession(installation, session);
  }

  async function comeBack(request: Request): Promise<Response> {
    const answer = await found(provider(), "single sign-on at this installation").comeBack(request);
    const why = /[?&]error=(\w{1,40})/.exec(answer.headers.get("location") ?? "")?.[1];
    // Anyone can send a return with no state, and so could fill the log.
    if (why && !why.startsWith("state_")) {
      const summary = `Did not sign someone in (${why}), from ${clientAddress(request.headers)}`;
      audit(installation, STRANGER, { topic: "sign-in", summary });
    }
    return answer;
  }

  async function post(request: Request, path: string): Promise<Response> {
    const { headers, method } = request;
    const routes = method === "POST" ? AUTH_ROUTES : {};
    const route = found(ownEntry<(call: AuthCall) => unknown>(routes, path), "such address");
    requireOwnOrigin(headers);
    const sent = new Headers({ "cache-control": "no-store" });
    const answer = await route({
      installation,
      library,
      provider,
      headers,
      body: await jsonBody(request),
      session: await sessionOf(headers),
      setCookies(from) {
        const cookies = from.headers.getSetCookie();
        for (const cookie of cookies) sent.append("set-cookie", cookie);
        return new Headers({ cookie: cookies.map((each) => each.split(";")[0]).join("; ") });
      },
    });
    return Response.json(answer, { headers: sent });
  }

  return {
    async handle(request) {
      const { pathname } = new URL(request.url);
      try {
        return await (pathname === CALLBACK_PATH && request.method === "GET"
          ? comeBack(request)
          : post(request, pathname.slice(AUTH_ROOT.length)));
      } catch (error) {
        return Response.json(
          { error: failureOf(error, { path: pathname }) },
          { status: statusOf(error) },
        );
      }
    },
    async actorOf(headers) {
      const key = /^Bearer (.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
      if (key !== undefined) return actorOfApiKey(installation, key.trim());
      const session = await sessionOf(headers);
      if (session?.step !== null) return undefined;
      const { id, name, role, grants } = session.user;
      return { id, name, role, grants };
    },
    stepOf: async (headers) => (await sessionOf(headers))?.step ?? null,
  };
}
