import type { BetterAuthOptions } from "better-auth";
import { APIError } from "better-auth/api";
import { betterAuth } from "better-auth/minimal";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { username } from "better-auth/plugins/username";
import { landingPath, LONGEST_SESSION_HOURS, signInPath } from "@/lib/domain/access/sign-in";
import { authAdapter } from "@/lib/store/access/auth-adapter";
import { startSession } from "@/lib/store/access/sessions";
import { findUser } from "@/lib/store/access/users";
import type { Installation } from "@/lib/store/handles/installation";
import { readSetting, writeSetting } from "@/lib/store/installation/settings";
import { clientAddress } from "./client-address";
import { PROVIDER_ID, type IdentityProvider } from "./identity-provider";
import { publicOrigin } from "./origin";
import { newSecret } from "./secrets";
import { auditSignIn } from "./session-state";

// better-auth checks passwords, speaks OpenID Connect and signs cookies. This file sets it up.

export interface AuthLibrary {
  /** The answer sets the session's cookie if it is OK. */
  signIn(credentials: { username: string; password: string }, headers: Headers): Promise<Response>;
  signOut(headers: Headers): Promise<Response>;
  sessionOf(headers: Headers): Promise<{ id: string; userId: string } | undefined>;
}

export interface ProviderLibrary {
  /** The answer has the provider's address, and a cookie that ties the return to this browser. */
  leave(headers: Headers, wanted: string | undefined): Promise<Response>;
  comeBack(request: Request): Promise<Response>;
}

const AFTER_FAILURE = "/sign-in";

function reasonToRefuse(
  installation: Installation,
  userId: string,
  byPassword: boolean,
): string | undefined {
  const user = findUser(installation, userId);
  if (user?.disabled) return "This account has been disabled. Ask your administrator.";
  return byPassword && user?.temporaryUntil && user.temporaryUntil < installation.timestamp()
    ? "This temporary password has run out. Ask your administrator for another."
    : undefined;
}

function optionsFor(installation: Installation, byPassword: boolean): BetterAuthOptions {
  return {
    baseURL: publicOrigin() ?? "http://localhost",
    secret:
      readSetting(installation, "session-secret") ??
      writeSetting(installation, "session-secret", newSecret()),
    database: authAdapter(installation),
    emailAndPassword: { enabled: byPassword, disableSignUp: true },
    session: { expiresIn: LONGEST_SESSION_HOURS * 60 * 60, disableSessionRefresh: true },
    account: { encryptOAuthTokens: true },
    // Tries are throttled by account, which better-auth cannot do.
    rateLimit: { enabled: false },
    advanced: {
      cookiePrefix: "editcycle",
      useSecureCookies: publicOrigin()?.startsWith("https:") ?? false,
    },
    onAPIError: { errorURL: AFTER_FAILURE },
    telemetry: { enabled: false },
    // Its warnings would quote what people type into the user name box.
    logger: { disabled: true },
    databaseHooks: {
      session: {
        create: {
          before({ userId }) {
            const message = reasonToRefuse(installation, userId, byPassword);
            return message
              ? Promise.reject(new APIError("FORBIDDEN", { code: "refused", message }))
              : Promise.resolve();
          },
          after({ id, userId }, context) {
            const user = findUser(installation, userId);
            const how = byPassword ? "with a password" : "through the identity provider";
            const from = clientAddress(context?.headers ?? new Headers());
            if (user) auditSignIn(installation, user, `Signed in ${how}, from ${from}`);
            startSession(installation, id, byPassword);
            return Promise.resolve();
          },
        },
      },
    },
  };
}

export function authLibrary(installation: Installation): AuthLibrary {
  const { api } = betterAuth({ ...optionsFor(installation, true), plugins: [username()] });
  return {
    signIn: (credentials, headers) =>
      api.signInUsername({
        body: { ...credentials, rememberMe: false },
        headers,
        asResponse: true,
      }),
    signOut: (headers) => api.signOut({ headers, asResponse: true }),
    sessionOf: async (headers) => (await api.getSession({ headers }))?.session,
  };
}

/** An instance of its own, since it waits for the provider at its start, and passwords must not. */
export function providerLibrary(
  installation: Installation,
  { issuer, ...client }: IdentityProvider,
): ProviderLibrary {
  const provider = {
    ...client,
    providerId: PROVIDER_ID,
    discoveryUrl: `${issuer}/.well-known/openid-configuration`,
    scopes: ["openid", "email"],
    requireIdTokenVerification: true,
    disableSignUp: true,
  };
  const auth = betterAuth({
    ...optionsFor(installation, false),
    plugins: [username(), genericOAuth({ config: [provider] })],
  });
  return {
    leave: (headers, wanted) =>
      auth.api.signInSocial({
        body: {
          provider: PROVIDER_ID,
          callbackURL: landingPath(wanted),
          errorCallbackURL: signInPath(wanted),
        },
        headers,
        asResponse: true,
      }),
    comeBack: (request) => auth.handler(request),
  };
}
