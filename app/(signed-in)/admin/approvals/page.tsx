import { guardedPage } from "@/app/guarded-page";
import { ApprovalsScreen } from "@/components/admin/approvals-screen";

const page = guardedPage("/admin/approvals", ApprovalsScreen);

export const metadata = page.metadata;
export default page.Page;
