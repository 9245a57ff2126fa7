import { guardedPage } from "@/app/guarded-page";
import { SettingsScreen } from "@/components/admin/settings-screen";

const page = guardedPage("/admin/settings", SettingsScreen);

export const metadata = page.metadata;
export default page.Page;
