import { signInPolicySchema, type SignInPolicy } from "@/lib/domain/access/sign-in";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, type Author } from "@/lib/store/installation/audit-log";
import { readSetting, writeSetting } from "@/lib/store/installation/settings";

const DEFAULT_POLICY: SignInPolicy = { requiresCode: false, idleMinutes: 30, sessionHours: 12 };

export function signInPolicy(installation: Installation): SignInPolicy {
  const stored = readSetting(installation, "sign-in-policy");
  return stored ? signInPolicySchema.parse(JSON.parse(stored)) : DEFAULT_POLICY;
}

export function setSignInPolicy(
  installation: Installation,
  policy: SignInPolicy,
  by: Author,
): void {
  const { requiresCode, idleMinutes, sessionHours } = policy;
  const summary = `Made an authenticator app ${requiresCode ? "required" : "optional"}, and set sessions to end after ${idleMinutes} idle minutes or ${sessionHours} hours`;
  audited(
    installation,
    by,
    () => writeSetting(installation, "sign-in-policy", JSON.stringify(policy)),
    () => ({ topic: "settings", summary }),
  );
}
