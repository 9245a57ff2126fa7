"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { MergeProvider } from "@/components/shared/editing/merging-save";
import { ShownOnceProvider } from "@/components/ui/shown-once";
import { ToastProvider } from "@/components/ui/toast";
import { ApiError } from "@/lib/api/client";

function isWorthRetrying(failures: number, error: Error): boolean {
  return failures < 2 && error instanceof ApiError && error.failure.code === "unreachable";
}

function createClient(): QueryClient {
  // The server may well be on this machine, so being off-line is no reason to hold back.
  const networkMode = "always";
  return new QueryClient({
    defaultOptions: {
      queries: { retry: isWorthRetrying, staleTime: 2000, networkMode },
      mutations: { networkMode },
    },
  });
}

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createClient);
  return (
    <QueryClientProvider client={client}>
      <ToastProvider>
        <MergeProvider>
          <ShownOnceProvider>{children}</ShownOnceProvider>
        </MergeProvider>
      </ToastProvider>
    </QueryClientProvider>
  );
}
