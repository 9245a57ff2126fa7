import { guardedPage } from "@/app/guarded-page";
import { FindScheduleScreen } from "@/components/funding/find-schedule-screen";

const page = guardedPage("/surveys/[survey]/schedules", FindScheduleScreen);

export const metadata = page.metadata;
export default page.Page;
