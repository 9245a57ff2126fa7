import { guardedPage } from "@/app/guarded-page";
import { StateScreen } from "@/components/state/state-screen";

const page = guardedPage("/surveys/[survey]/state", StateScreen);

export const metadata = page.metadata;
export default page.Page;
