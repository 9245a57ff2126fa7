import { guardedPage } from "@/app/guarded-page";
import { DraftEditionScreen } from "@/components/rules/draft-edition-screen";

const page = guardedPage("/admin/rules/[format]", DraftEditionScreen);

export const metadata = page.metadata;
export default page.Page;
