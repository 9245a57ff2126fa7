"use client";

import { createContext, use } from "react";
import type { Actor } from "@/lib/domain/access/roles";

export const ActorContext = createContext<Actor | undefined>(undefined);

export function useActor(): Actor {
  const actor = use(ActorContext);
  if (!actor) throw new Error("This component belongs inside the signed-in shell.");
  return actor;
}
