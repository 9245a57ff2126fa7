import { verifyPassword } from "better-auth/crypto";
import { passwordHashOf } from "@/lib/store/access/accounts";
import type { Installation } from "@/lib/store/handles/installation";

export async function isPasswordOf(
  installation: Installation,
  userId: string,
  password: string,
): Promise<boolean> {
  const hash = passwordHashOf(installation, userId);
  return hash !== undefined && (await verifyPassword({ hash, password }));
}
