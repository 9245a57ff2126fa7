import { guardedPage } from "@/app/guarded-page";
import { HistoryScreen } from "@/components/history/history-screen";

const page = guardedPage("/surveys/[survey]/history", HistoryScreen);

export const metadata = page.metadata;
export default page.Page;
