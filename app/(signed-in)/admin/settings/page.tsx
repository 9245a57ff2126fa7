import type { Metadata } from "next";
import { SettingsScreen } from "@/components/admin/settings-screen";
import { guardedPage } from "@/lib/server/guarded-page";

export const metadata: Metadata = { title: "Settings" };

export default guardedPage("configure", SettingsScreen);
