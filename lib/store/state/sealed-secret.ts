import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { secretSchema, type Secret } from "@/lib/domain/state/destination";
import type { Installation } from "../handles/installation";

// The key lies beside the databases, and is left out of backups. So a backup cannot sign in at the
// state, and a copy that is restored to be looked at sends nothing.

const CIPHER = "aes-256-gcm";
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG = { authTagLength: 16 };

function keyFile({ folder }: Installation): string {
  return path.join(folder, "destination.key");
}

function readKey(installation: Installation): Buffer | undefined {
  const key = existsSync(keyFile(installation)) ? readFileSync(keyFile(installation)) : undefined;
  return key?.length === KEY_BYTES ? key : undefined;
}

function makeKey(installation: Installation): Buffer {
  const key = randomBytes(KEY_BYTES);
  writeFileSync(keyFile(installation), key, { mode: 0o600, flush: true });
  return key;
}

export function seal(installation: Installation, secret: Secret): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, readKey(installation) ?? makeKey(installation), nonce, TAG);
  const body = Buffer.concat([cipher.update(JSON.stringify(secret)), cipher.final()]);
  return [nonce, cipher.getAuthTag(), body].map((part) => part.toString("base64")).join(".");
}

/** Undefined if the key has gone, or is not the one that sealed it. */
export function unseal(installation: Installation, sealed: string): Secret | undefined {
  const key = readKey(installation);
  const [nonce, tag, body] = sealed.split(".").map((part) => Buffer.from(part, "base64"));
  if (!key || !nonce || !tag || !body) return undefined;
  try {
    const decipher = createDecipheriv(CIPHER, key, nonce, TAG).setAuthTag(tag);
    const text = Buffer.concat([decipher.update(body), decipher.final()]).toString();
    return secretSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
