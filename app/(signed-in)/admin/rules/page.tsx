import { guardedPage } from "@/app/guarded-page";
import { RulesScreen } from "@/components/rules/rules-screen";

const page = guardedPage("/admin/rules", RulesScreen);

export const metadata = page.metadata;
export default page.Page;
