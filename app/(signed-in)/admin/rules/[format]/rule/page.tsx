import { guardedPage } from "@/app/guarded-page";
import { RuleScreen } from "@/components/rules/rule-screen";

const page = guardedPage("/admin/rules/[format]/rule", RuleScreen);

export const metadata = page.metadata;
export default page.Page;
