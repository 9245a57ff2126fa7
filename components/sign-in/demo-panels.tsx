"use client";

import { useMutation } from "@tanstack/react-query";
import { ArrowRight, Download } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import { authRequest, pageAfterSignIn, restartAt } from "@/components/data/auth";
import { ErrorNotice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { DEMO_USERS } from "@/lib/demo/demo-users";
import type { DemoSample } from "@/lib/demo/sample-files";

const ROW =
  "flex w-full items-center gap-3 px-4 py-3 text-left -outline-offset-2 hover:bg-accent-wash";

export function DemoRoles({ password }: { password: string }): ReactNode {
  const { mutate, error } = useMutation({
    mutationFn: (username: string) => authRequest("sign-in/username", { username, password }),
    onSuccess: () => restartAt(pageAfterSignIn()),
  });
  // A click that comes before the script has loaded would be lost.
  const isLive = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  return (
    <Panel title="Try the demo" description="Every district, school and person in it is invented.">
      <ErrorNotice error={error} />
      <ul className="divide-y">
        {DEMO_USERS.map(({ username, role, purpose }) => (
          <li key={username}>
            <button
              type="button"
              className={ROW}
              disabled={!isLive}
              onClick={() => mutate(username)}
            >
              <span className="flex-1">
                <span className="block font-semibold text-accent">Enter as {role}</span>{" "}
                <span className="text-[13px] text-muted">{purpose}</span>
              </span>
              <ArrowRight aria-hidden className="size-4 text-accent" />
            </button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function DemoSamples({ samples }: { samples: readonly DemoSample[] }): ReactNode {
  return (
    <Panel title="Sample files" description="Download one, then upload it as the coordinator.">
      <ul className="grid sm:grid-cols-2 lg:grid-cols-3">
        {samples.map(({ id, title, outcome }) => (
          <li key={id}>
            <a href={`/samples/${id}`} download className={ROW}>
              <Download aria-hidden className="size-4 shrink-0 text-accent" />
              <span className="text-[13px]">
                <span className="block font-medium">{title}</span>{" "}
                <span className="text-muted">{outcome}</span>
              </span>
            </a>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
