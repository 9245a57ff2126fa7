import { guardedPage } from "@/app/guarded-page";
import { ReportsScreen } from "@/components/reports/reports-screen";

const page = guardedPage("/surveys/[survey]/reports", ReportsScreen);

export const metadata = page.metadata;
export default page.Page;
