import { guardedPage } from "@/app/guarded-page";
import { EditFiguresScreen } from "@/components/funding/edit-figures-screen";

const page = guardedPage("/funding/edit", EditFiguresScreen);

export const metadata = page.metadata;
export default page.Page;
