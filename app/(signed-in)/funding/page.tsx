import { guardedPage } from "@/app/guarded-page";
import { FiguresScreen } from "@/components/funding/figures-screen";

const page = guardedPage("/funding", FiguresScreen);

export const metadata = page.metadata;
export default page.Page;
