import { guardedPage } from "@/app/guarded-page";
import { CodesScreen } from "@/components/reference/codes-screen";

const page = guardedPage("/surveys/[survey]/codes", CodesScreen);

export const metadata = page.metadata;
export default page.Page;
