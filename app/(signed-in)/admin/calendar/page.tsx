import { guardedPage } from "@/app/guarded-page";
import { CalendarScreen } from "@/components/admin/calendar-screen";

const page = guardedPage("/admin/calendar", CalendarScreen);

export const metadata = page.metadata;
export default page.Page;
