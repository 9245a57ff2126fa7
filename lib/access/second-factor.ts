import { createOTP } from "@better-auth/utils/otp";
import { constantTimeEqual, generateRandomString } from "better-auth/crypto";
import type { User } from "@/lib/domain/access/user";
import {
  factorOf,
  putFactorSecret,
  spendPeriod,
  updateFactor,
} from "@/lib/store/access/second-factors";
import type { Installation } from "@/lib/store/handles/installation";
import { hashOf } from "./secrets";

const PERIOD_MS = 30_000;
/** A phone's clock may be a little out, and a person takes a moment to type. */
const PERIODS_ALLOWED = [-1, 0, 1];
const RECOVERY_CODES = 10;

function bare(code: string): string {
  return code.replace(/[\s-]/g, "").toLowerCase();
}

/** Long enough that a fast hash of it cannot be searched. */
function newRecoveryCode(): string {
  return Array.from({ length: 4 }, () => generateRandomString(6, "a-z")).join("-");
}

/** Gives the address that an authenticator app reads from a QR code. */
export function beginEnrolment(installation: Installation, user: User): string {
  const secret = generateRandomString(25);
  putFactorSecret(installation, user.id, secret);
  return createOTP(secret).url("Editcycle", user.username);
}

/** True if it is the app's present code and has not been used, which it then has. */
export async function spendCode(
  installation: Installation,
  userId: string,
  code: string,
): Promise<boolean> {
  const factor = factorOf(installation, userId);
  if (!factor) return false;
  const present = Math.floor(installation.now().getTime() / PERIOD_MS);
  for (const period of PERIODS_ALLOWED.map((offset) => present + offset)) {
    if (!constantTimeEqual(await createOTP(factor.secret).hotp(period), bare(code))) continue;
    return spendPeriod(installation, userId, period);
  }
  return false;
}

export function spendRecoveryCode(
  installation: Installation,
  userId: string,
  code: string,
): boolean {
  const unused = factorOf(installation, userId)?.recoveryHashes ?? [];
  const recoveryHashes = unused.filter((hash) => hash !== hashOf(bare(code)));
  if (recoveryHashes.length === unused.length) return false;
  updateFactor(installation, userId, { recoveryHashes });
  return true;
}

/** Gives the recovery codes, which are never shown again. */
export function confirmEnrolment(installation: Installation, userId: string): string[] {
  const codes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
  const recoveryHashes = codes.map((code) => hashOf(bare(code)));
  updateFactor(installation, userId, { confirmed: true, recoveryHashes });
  return codes;
}
