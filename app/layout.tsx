import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./globals.css";
import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { Providers } from "@/components/shell/providers";
import { nonceOf } from "@/lib/server/security-headers";

export const metadata: Metadata = {
  title: { default: "Editcycle", template: "%s · Editcycle" },
  icons: { icon: { url: "/icon.svg", type: "image/svg+xml" } },
};

/** Every page depends on the data folder, which is not known at build time. */
export const dynamic = "force-dynamic";

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  return (
    <html lang="en">
      <head>
        {/* React Aria gives this to the styles that it adds. */}
        <meta property="csp-nonce" content={nonceOf(await headers())} />
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
