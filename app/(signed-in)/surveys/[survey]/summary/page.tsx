import { guardedPage } from "@/app/guarded-page";
import { SummaryScreen } from "@/components/summary/summary-screen";

const page = guardedPage("/surveys/[survey]/summary", SummaryScreen);

export const metadata = page.metadata;
export default page.Page;
