import { hashPassword } from "better-auth/crypto";
import { z } from "zod";
import type { AuthAnswers } from "@/lib/domain/access/sign-in";
import { passwordSchema, type User } from "@/lib/domain/access/user";
import { storePassword } from "@/lib/store/access/accounts";
import { endSessionsOf, updateSession } from "@/lib/store/access/sessions";
import { findUserByName } from "@/lib/store/access/users";
import { inControlTransaction } from "@/lib/store/handles/control-database";
import type { Installation } from "@/lib/store/handles/installation";
import { audit } from "@/lib/store/installation/audit-log";
import { found, Refusal } from "@/lib/support/refusal";
import type { AuthLibrary, ProviderLibrary } from "./auth-library";
import { clientAddress } from "./client-address";
import { isPasswordOf } from "./passwords";
import { beginEnrolment, confirmEnrolment, spendCode, spendRecoveryCode } from "./second-factor";
import { auditSignIn, liveSession, type Session } from "./session-state";
import { throttled, type Try } from "./throttle";

export interface AuthCall {
  installation: Installation;
  library: AuthLibrary;
  provider: () => ProviderLibrary | undefined;
  headers: Headers;
  body: unknown;
  session: Session | undefined;
  /** Passes on the cookies of one of better-auth's answers, and gives them as a request would. */
  setCookies: (from: Response) => Headers;
}

type Routes = {
  [Path in keyof AuthAnswers]: (call: AuthCall) => AuthAnswers[Path] | Promise<AuthAnswers[Path]>;
};

const NO_USER = { id: "", name: "Unknown user name" };
const WRONG_CODE =
  "That code is not right, or has been used. Enter the one that the app shows now.";

const credentialsSchema = z.object({ username: z.string().toLowerCase(), password: z.string() });
const departureSchema = z.object({ next: z.string().optional() });
const codeSchema = z.object({ code: z.string() });
const passwordChangeSchema = z.object({
  currentPassword: z.string().default(""),
  newPassword: passwordSchema,
});

function parsed<T>(schema: z.ZodType<T>, { body }: AuthCall): T {
  const { data, error } = schema.safeParse(body);
  if (error) throw new Refusal("invalid", error.issues.map(({ message }) => message).join(" "));
  return data;
}

/** The caller's session, which must be at one of these steps. */
function sessionAt({ session }: AuthCall, ...steps: Session["step"][]): Session {
  if (!session) throw new Refusal("signed-out", "You have been signed out. Sign in again.");
  if (!steps.includes(session.step))
    throw new Refusal("forbidden", "That is not the next step. Load the page again.");
  return session;
}

function nextStep({ installation }: AuthCall, { id, user }: Session): Pick<Session, "step"> {
  return { step: liveSession(installation, { id, userId: user.id })?.step ?? null };
}

interface Check extends Omit<Try, "address"> {
  attempt: () => Promise<boolean>;
  otherwise: string;
}

async function requireRight({ installation, headers }: AuthCall, given: Check): Promise<void> {
  const { secret, username, attempt, otherwise } = given;
  const address = clientAddress(headers);
  if (await throttled(installation, { secret, username, address }, attempt)) return;
  const user = findUserByName(installation, username);
  const summary = `Gave a wrong ${secret}, from ${address}`;
  if (user) auditSignIn(installation, user, summary);
  else audit(installation, NO_USER, { topic: "sign-in", summary });
  throw new Refusal("signed-out", otherwise);
}

function requireCode(call: AuthCall, { id, username }: User, code: string): Promise<void> {
  const attempt = (): Promise<boolean> => spendCode(call.installation, id, code);
  return requireRight(call, { secret: "code", username, attempt, otherwise: WRONG_CODE });
}

function enrolling(call: AuthCall): Session {
  const session = sessionAt(call, "enrolment", null);
  if (!session.user.hasSecondFactor) return session;
  throw new Refusal(
    "conflict",
    "You already have an authenticator app. To change it, ask an administrator to reset it.",
  );
}

export const AUTH_ROUTES: Routes = {
  async "sign-in/username"(call) {
    const { installation, library, headers } = call;
    const credentials = parsed(credentialsSchema, call);
    let answer = Response.error();
    await requireRight(call, {
      secret: "password",
      username: credentials.username,
      attempt: async () =>
        [200, 403].includes((answer = await library.signIn(credentials, headers)).status),
      otherwise: "That user name and password do not match.",
    });
    if (!answer.ok) throw new Refusal("forbidden", ((await answer.json()) as Error).message);
    const started = found(await library.sessionOf(call.setCookies(answer)), "such session");
    return { step: liveSession(installation, started)?.step ?? null };
  },

  async "sign-in/provider"(call) {
    const { provider, headers, setCookies } = call;
    const { next } = parsed(departureSchema, call);
    const answer = await found(provider(), "single sign-on at this installation").leave(
      headers,
      next,
    );
    if (!answer.ok)
      throw new Refusal("busy", "The identity provider is not answering. Try again in a minute.");
    setCookies(answer);
    return { url: ((await answer.json()) as { url: string }).url };
  },

  async code(call) {
    const { installation } = call;
    const session = sessionAt(call, "code");
    const { code } = parsed(codeSchema, call);
    const isRecovery = spendRecoveryCode(installation, session.user.id, code);
    if (!isRecovery) await requireCode(call, session.user, code);
    auditSignIn(
      installation,
      session.user,
      isRecovery ? "Used a recovery code" : "Gave the app's code",
    );
    updateSession(installation, session.id, { gaveCode: true });
    return nextStep(call, session);
  },

  async "change-password"(call) {
    const { installation } = call;
    const session = sessionAt(call, "new-password", null);
    const { id, username } = session.user;
    const { currentPassword, newPassword } = parsed(passwordChangeSchema, call);
    // A temporary password has only just been given.
    if (session.step === null) {
      await requireRight(call, {
        secret: "password",
        username,
        attempt: () => isPasswordOf(installation, id, currentPassword),
        otherwise: "That is not your current password.",
      });
    }
    if (await isPasswordOf(installation, id, newPassword))
      throw new Refusal("invalid", "That is the password you have now. Choose another.");
    const hash = await hashPassword(newPassword);
    inControlTransaction(installation, () => {
      auditSignIn(installation, session.user, "Chose a new password");
      storePassword(installation, id, hash, { isTemporary: false });
      endSessionsOf(installation, id, { except: session.id });
    });
    return nextStep(call, session);
  },

  "enrolment/begin": (call) => ({ url: beginEnrolment(call.installation, enrolling(call).user) }),

  async "enrolment/confirm"(call) {
    const { installation } = call;
    const { id, user } = enrolling(call);
    await requireCode(call, user, parsed(codeSchema, call).code);
    return inControlTransaction(installation, () => {
      auditSignIn(installation, user, "Set up an authenticator app");
      updateSession(installation, id, { gaveCode: true });
      return { recoveryCodes: confirmEnrolment(installation, user.id) };
    });
  },

  /** The page sends this when a key or a button is pressed. Nothing else keeps a session alive. */
  activity(call) {
    const { installation } = call;
    updateSession(installation, sessionAt(call, null).id, { activeAt: installation.now() });
    return {};
  },

  async "sign-out"({ installation, library, headers, session, setCookies }) {
    setCookies(await library.signOut(headers));
    if (session) auditSignIn(installation, session.user, "Signed out");
    return {};
  },
};
