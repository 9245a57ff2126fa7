import { guardedPage } from "@/app/guarded-page";
import { StatusScreen } from "@/components/status/status-screen";

const page = guardedPage("/surveys/[survey]/status", StatusScreen);

export const metadata = page.metadata;
export default page.Page;
