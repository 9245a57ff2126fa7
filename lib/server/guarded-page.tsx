import { notFound } from "next/navigation";
import type { ComponentType, ReactNode } from "react";
import type { Permission } from "@/lib/domain/access/roles";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { requireActor } from "./page-access";

interface PageProps {
  params: Promise<{ survey?: string }>;
}

/** A page that shows its screen only with the permission, in its survey's district if it has one. */
export function guardedPage(
  permission: Permission,
  Screen: ComponentType,
): (props: PageProps) => Promise<ReactNode> {
  return async function GuardedPage({ params }) {
    const { survey } = await params;
    const id = survey === undefined ? undefined : (parseSurveyKey(survey) ?? notFound());
    await requireActor(permission, id?.district);
    return <Screen />;
  };
}
