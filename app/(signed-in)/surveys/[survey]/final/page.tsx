import { guardedPage } from "@/app/guarded-page";
import { FinalScreen } from "@/components/reports/final-screen";

const page = guardedPage("/surveys/[survey]/final", FinalScreen);

export const metadata = page.metadata;
export default page.Page;
