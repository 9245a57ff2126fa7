import { guardedPage } from "@/app/guarded-page";
import { FteRecordsScreen } from "@/components/funding/fte-records-screen";

const page = guardedPage("/surveys/[survey]/fte/records", FteRecordsScreen);

export const metadata = page.metadata;
export default page.Page;
