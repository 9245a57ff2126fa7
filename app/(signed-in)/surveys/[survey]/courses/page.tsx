import { guardedPage } from "@/app/guarded-page";
import { CoursesScreen } from "@/components/funding/courses-screen";

const page = guardedPage("/surveys/[survey]/courses", CoursesScreen);

export const metadata = page.metadata;
export default page.Page;
