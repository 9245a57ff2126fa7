import { guardedPage } from "@/app/guarded-page";
import { FteScreen } from "@/components/funding/fte-screen";

const page = guardedPage("/surveys/[survey]/fte", FteScreen);

export const metadata = page.metadata;
export default page.Page;
