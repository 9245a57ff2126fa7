import { guardedPage } from "@/app/guarded-page";
import { ScheduleScreen } from "@/components/funding/schedule-screens";

const page = guardedPage("/surveys/[survey]/records/[record]/schedule", ScheduleScreen);

export const metadata = page.metadata;
export default page.Page;
