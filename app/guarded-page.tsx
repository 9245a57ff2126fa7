import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ComponentType, ReactNode } from "react";
import { PAGES, type PageAddress } from "@/components/shell/pages";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { requireActor } from "@/lib/server/page-access";

interface GuardedPage {
  metadata: Metadata;
  Page: (props: { params: Promise<{ survey?: string }> }) => Promise<ReactNode>;
}

/** Shows a screen under the title that `PAGES` gives its address, to those with its permission. */
export function guardedPage(address: PageAddress, Screen: ComponentType): GuardedPage {
  const { title, permission } = PAGES[address];
  return {
    metadata: { title },
    async Page({ params }) {
      const { survey } = await params;
      const id = survey === undefined ? undefined : (parseSurveyKey(survey) ?? notFound());
      await requireActor(permission, id?.district);
      return <Screen />;
    },
  };
}
