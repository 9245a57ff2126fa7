import { guardedPage } from "@/app/guarded-page";
import { ReportScreen } from "@/components/reports/report-screen";

const page = guardedPage("/surveys/[survey]/reports/[report]/[role]", ReportScreen);

export const metadata = page.metadata;
export default page.Page;
