import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { SignIn } from "@/components/shared/credentials/sign-in";
import { DemoRoles, DemoSamples } from "@/components/sign-in/demo-panels";
import { Entrance } from "@/components/sign-in/entrance";
import { Notice } from "@/components/ui/notice";
import { needsFirstAdministrator } from "@/lib/access/first-administrator";
import { identityProvider } from "@/lib/access/identity-provider";
import { samplesIn } from "@/lib/demo/sample-files";
import { isDemo, services } from "@/lib/server/services";
import { readSetting } from "@/lib/store/installation/settings";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ error?: string }>;
}): Promise<ReactNode> {
  const { installation, authenticator } = services();
  const step = await authenticator.stepOf(await headers());
  const form = <SignIn step={step} hasProvider={identityProvider() !== undefined} />;
  const failure = (await searchParams).error !== undefined && (
    <Notice tone="bad">
      Single sign-on did not sign you in. Try again, or ask your administrator whether your address
      is on an account that is enabled.
    </Notice>
  );
  const demoPassword = isDemo() && readSetting(installation, "demo-password");
  if (demoPassword && !step) {
    return (
      <Entrance wide>
        {failure}
        <div className="grid gap-4 md:grid-cols-[3fr_2fr]">
          <DemoRoles password={demoPassword} />
          {form}
        </div>
        <DemoSamples samples={samplesIn(installation.folder)} />
      </Entrance>
    );
  }
  return (
    <Entrance>
      {needsFirstAdministrator(installation) && (
        <Notice>
          There are no users yet. To create the first administrator, open the link that the server
          printed when it started.
        </Notice>
      )}
      {failure}
      {form}
    </Entrance>
  );
}
