import { guardedPage } from "@/app/guarded-page";
import { EditionScreen } from "@/components/reference/edition-screen";

const page = guardedPage("/reference/[format]", EditionScreen);

export const metadata = page.metadata;
export default page.Page;
