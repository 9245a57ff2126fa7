import { guardedPage } from "@/app/guarded-page";
import { RosterScreen } from "@/components/funding/schedule-screens";

const page = guardedPage("/surveys/[survey]/records/[record]/roster", RosterScreen);

export const metadata = page.metadata;
export default page.Page;
