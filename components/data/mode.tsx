"use client";

import { createContext, use } from "react";
import type { Mode } from "@/lib/domain/mode";

export const ModeContext = createContext<Mode>("collection");

export function useMode(): Mode {
  return use(ModeContext);
}
