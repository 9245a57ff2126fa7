import { guardedPage } from "@/app/guarded-page";
import { CompareScreen } from "@/components/rules/compare-screen";

const page = guardedPage("/admin/rules/[format]/compare", CompareScreen);

export const metadata = page.metadata;
export default page.Page;
