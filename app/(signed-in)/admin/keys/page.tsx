import { guardedPage } from "@/app/guarded-page";
import { KeysScreen } from "@/components/admin/keys-screen";

const page = guardedPage("/admin/keys", KeysScreen);

export const metadata = page.metadata;
export default page.Page;
