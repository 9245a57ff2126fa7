import { desc, eq, gte } from "drizzle-orm";
import { messages } from "@/db/control/schema";
import { easternClock } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import type { Installation } from "../handles/installation";

export type Message = typeof messages.$inferSelect;

export function currentMessages(installation: Installation): Message[] {
  const { date } = easternClock(installation.now());
  return installation.control
    .select()
    .from(messages)
    .where(gte(messages.showUntil, date))
    .orderBy(desc(messages.id))
    .all();
}

export function postMessage(
  installation: Installation,
  message: Pick<Message, "text" | "showUntil" | "postedBy">,
): Message {
  if (message.showUntil < easternClock(installation.now()).date)
    throw new Refusal("invalid", "That day has passed, so nobody would see the message.");
  return installation.control
    .insert(messages)
    .values({ ...message, postedAt: installation.timestamp() })
    .returning()
    .get();
}

export function removeMessage({ control }: Installation, id: number): void {
  control.delete(messages).where(eq(messages.id, id)).run();
}
