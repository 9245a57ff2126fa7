import { guardedPage } from "@/app/guarded-page";
import { SearchScreen } from "@/components/search/search-screen";

const page = guardedPage("/surveys/[survey]/records", SearchScreen);

export const metadata = page.metadata;
export default page.Page;
