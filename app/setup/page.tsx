import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Entrance } from "@/components/sign-in/entrance";
import { SetupForm } from "@/components/sign-in/setup-form";
import { needsFirstAdministrator } from "@/lib/access/first-administrator";
import { services } from "@/lib/server/services";
import { chosenMode } from "@/lib/store/installation/mode";

export const metadata: Metadata = { title: "Set up" };

export default function SetupPage(): ReactNode {
  const { installation } = services();
  if (!needsFirstAdministrator(installation)) redirect("/sign-in");
  return (
    <Entrance>
      <SetupForm mode={chosenMode(installation) ?? "district"} />
    </Entrance>
  );
}
