import { guardedPage } from "@/app/guarded-page";
import { ExportsScreen } from "@/components/status/exports-screen";

const page = guardedPage("/surveys/[survey]/exports", ExportsScreen);

export const metadata = page.metadata;
export default page.Page;
