import { guardedPage } from "@/app/guarded-page";
import { PersonScreen } from "@/components/search/person-screen";

const page = guardedPage("/surveys/[survey]/records/[record]/person", PersonScreen);

export const metadata = page.metadata;
export default page.Page;
