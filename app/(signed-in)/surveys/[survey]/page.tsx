import { guardedPage } from "@/app/guarded-page";
import { DashboardScreen } from "@/components/dashboard/dashboard-screen";

const page = guardedPage("/surveys/[survey]", DashboardScreen);

export const metadata = page.metadata;
export default page.Page;
