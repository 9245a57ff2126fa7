import { createHash } from "node:crypto";
import ssh2, { type ConnectConfig, type SFTPWrapper } from "ssh2";
import type { ConnectionTest, Secret, TrialDestination } from "@/lib/domain/state/destination";
import { Refusal } from "@/lib/support/refusal";

export type HostKey = NonNullable<ConnectionTest["hostKey"]>;

export interface Account extends Pick<TrialDestination, "host" | "port" | "user" | "hostKey"> {
  secret: Secret | undefined;
  /** How long the server may take over any one answer. */
  patienceMs?: number;
}

const PATIENCE_MS = 30_000;
const NO_SUCH_FILE: number = ssh2.utils.sftp.STATUS_CODE.NO_SUCH_FILE;

const SOCKET_FAULTS: Partial<Record<string, string>> = {
  ENOTFOUND: "no host has that name",
  EAI_AGAIN: "its name could not be looked up",
  ECONNREFUSED: "it refused the connection",
  ETIMEDOUT: "it did not answer",
  EHOSTUNREACH: "there is no route to it",
  ENETUNREACH: "there is no route to it",
};

/** The server answered, and said no. After any other failure, nobody knows what it did. */
export class Declined extends Refusal {
  constructor(
    message: string,
    readonly isMissing: boolean,
  ) {
    super("conflict", message);
  }
}

function hostKeyOf(key: Buffer): HostKey {
  const digest = createHash("sha256").update(key).digest("base64").replace(/=+$/, "");
  const parsed = ssh2.utils.parseKey(key);
  return {
    type: parsed instanceof Error ? "unknown" : parsed.type,
    fingerprint: `SHA256:${digest}`,
  };
}

/** The library's own message is left out, since it could quote the key. */
export function requireUsable({ kind, value, passphrase }: Secret): void {
  if (kind !== "key") return;
  // A file in OpenSSH's form that holds no key parses to nothing.
  const key = ssh2.utils.parseKey(value, passphrase) as ssh2.ParsedKey | Error | undefined;
  if (!key || key instanceof Error || !key.isPrivateKey())
    throw new Refusal(
      "invalid",
      "The private key cannot be read. Paste the whole of an OpenSSH key, from BEGIN to END, with its passphrase if it has one.",
    );
}

function credentials(secret: Secret | undefined): ConnectConfig {
  if (secret?.kind === "key") return { privateKey: secret.value, passphrase: secret.passphrase };
  return { password: secret?.value, tryKeyboard: true };
}

type Callback<T> = (error: Error | null | undefined, value?: T) => void;

/** One connection to the state's server, on which nothing waits for ever. */
export class SftpConnection {
  /** Known as soon as the server has shown it, even if it is the wrong one. */
  shownKey: HostKey | null = null;
  private readonly client = new ssh2.Client();
  private readonly waiting = new Set<(error: Error) => void>();
  private channel: SFTPWrapper | undefined;
  private broken: Refusal | undefined;

  constructor(readonly account: Account) {}

  async open(): Promise<void> {
    const { host, port, user, hostKey, secret } = this.account;
    this.client
      .on("error", (error) => this.break(this.explain(error)))
      .on("close", () => this.break(`The connection to ${host} was cut.`))
      // Many servers ask for the password only in this way.
      .on("keyboard-interactive", (_name, _words, _language, prompts, answer) =>
        answer(prompts.map(({ echo }) => (echo ? "" : (secret?.value ?? "")))),
      );
    await this.inTime<undefined>((done) =>
      this.client
        .on("ready", () => done(null))
        .connect({
          ...credentials(secret),
          host,
          port,
          username: user,
          readyTimeout: 0,
          // This comes before signing in, so another server never gets the secret.
          hostVerifier: (key: Buffer) => (this.shownKey = hostKeyOf(key)).fingerprint === hostKey,
        })
        .setNoDelay(true),
    );
    this.channel = await this.inTime<SFTPWrapper>((done) =>
      this.client.sftp((error, channel) => {
        if (error) return this.break(`${host} let ${user} sign in, but does not offer SFTP.`);
        channel.on("error", (fault: Error) => this.break(this.explain(fault)));
        done(null, channel);
      }),
    );
  }

  /** `doing` ends the sentence "The server would not…". */
  async ask<T = undefined>(
    doing: string,
    request: (channel: SFTPWrapper, done: Callback<T>) => void,
  ): Promise<T> {
    const { channel, account } = this;
    if (!channel) throw new Error("The connection is not open.");
    return this.inTime<T>((done) =>
      request(channel, (error, value) => {
        if (!error) return done(null, value);
        const { code } = error as { code?: unknown };
        if (typeof code !== "number")
          return this.break(`The connection to ${account.host} was cut.`);
        const isMissing = code === NO_SUCH_FILE;
        done(new Declined(`${account.host} would not ${doing}: ${error.message}.`, isMissing));
      }),
    );
  }

  close(): void {
    this.client.end();
    this.break("The connection is closed.");
  }

  private inTime<T>(start: (done: Callback<T>) => void): Promise<T> {
    const { host, port, patienceMs = PATIENCE_MS } = this.account;
    return new Promise((resolve, reject) => {
      if (this.broken) return reject(this.broken);
      const stalled = `${host}, port ${port}, gave no answer for ${patienceMs / 1000} seconds.`;
      const timer = setTimeout(() => this.break(stalled), patienceMs);
      const done: Callback<T> = (error, value) => {
        clearTimeout(timer);
        this.waiting.delete(done);
        if (error) reject(error);
        else resolve(value as T);
      };
      this.waiting.add(done);
      start(done);
    });
  }

  private break(message: string): void {
    this.broken ??= new Refusal("conflict", message);
    for (const fail of this.waiting) fail(this.broken);
    this.client.destroy();
  }

  private explain({ level, code, message }: Error & { level?: string; code?: string }): string {
    const { host, port, user, hostKey, secret } = this.account;
    const shown = this.shownKey?.fingerprint;
    if (shown && shown !== hostKey)
      return `${host} showed the host key ${shown}, which is not the one that is pinned, so Editcycle did not sign in. Ask the state whether its key has changed.`;
    if (level === "client-authentication")
      return `${host} did not accept the ${secret?.kind === "key" ? "private key" : "password"} for ${user}.`;
    const fault = SOCKET_FAULTS[code ?? ""];
    if (fault) return `${host}, port ${port}, could not be reached: ${fault}.`;
    if (shown && level === "client-socket") return `The connection to ${host} was cut.`;
    return `${host}, port ${port}, did not answer as an SFTP server does: ${message}.`;
  }
}
