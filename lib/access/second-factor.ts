import { createOTP } from "@better-auth/utils/otp";
import { constantTimeEqual, generateRandomString } from "better-auth/crypto";
import { and, eq, lt } from "drizzle-orm";
import { secondFactors } from "@/db/control/sign-in-schema";
import type { User } from "@/lib/domain/access/user";
import type { Installation } from "@/lib/store/handles/installation";
import { hashOf } from "./secrets";

type SecondFactor = typeof secondFactors.$inferSelect;

const PERIOD_MS = 30_000;
/** A phone's clock may be a little out, and a person takes a moment to type. */
const PERIODS_ALLOWED = [-1, 0, 1];
const RECOVERY_CODES = 10;

function factorOf({ control }: Installation, userId: string): SecondFactor | undefined {
  return control.select().from(secondFactors).where(eq(secondFactors.userId, userId)).get();
}

function bare(code: string): string {
  return code.replace(/[\s-]/g, "").toLowerCase();
}

/** Long enough that a fast hash of it cannot be searched. */
function newRecoveryCode(): string {
  return Array.from({ length: 4 }, () => generateRandomString(6, "a-z")).join("-");
}

/** Gives the address that an authenticator app reads from a QR code. */
export function beginEnrolment({ control }: Installation, user: User): string {
  const secret = generateRandomString(25);
  control
    .insert(secondFactors)
    .values({ userId: user.id, secret })
    .onConflictDoUpdate({ target: secondFactors.userId, set: { secret } })
    .run();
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
    const isUnused = and(eq(secondFactors.userId, userId), lt(secondFactors.lastPeriod, period));
    const spend = installation.control.update(secondFactors).set({ lastPeriod: period });
    return spend.where(isUnused).run().changes > 0;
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
  installation.control
    .update(secondFactors)
    .set({ recoveryHashes })
    .where(eq(secondFactors.userId, userId))
    .run();
  return true;
}

/** Gives the recovery codes, which are never shown again. */
export function confirmEnrolment({ control }: Installation, userId: string): string[] {
  const codes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
  control
    .update(secondFactors)
    .set({ confirmed: true, recoveryHashes: codes.map((code) => hashOf(bare(code))) })
    .where(eq(secondFactors.userId, userId))
    .run();
  return codes;
}
