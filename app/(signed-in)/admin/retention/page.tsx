import { guardedPage } from "@/app/guarded-page";
import { RetentionScreen } from "@/components/admin/retention-screen";

const page = guardedPage("/admin/retention", RetentionScreen);

export const metadata = page.metadata;
export default page.Page;
