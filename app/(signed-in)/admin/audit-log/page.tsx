import { guardedPage } from "@/app/guarded-page";
import { AuditScreen } from "@/components/admin/audit-screen";

const page = guardedPage("/admin/audit-log", AuditScreen);

export const metadata = page.metadata;
export default page.Page;
