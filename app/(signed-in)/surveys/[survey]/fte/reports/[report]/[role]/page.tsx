import { guardedPage } from "@/app/guarded-page";
import { FteReportScreen } from "@/components/funding/fte-report-screen";

const page = guardedPage("/surveys/[survey]/fte/reports/[report]/[role]", FteReportScreen);

export const metadata = page.metadata;
export default page.Page;
