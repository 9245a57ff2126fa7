import { guardedPage } from "@/app/guarded-page";
import { FormatsScreen } from "@/components/reference/formats-screen";

const page = guardedPage("/reference", FormatsScreen);

export const metadata = page.metadata;
export default page.Page;
