import { guardedPage } from "@/app/guarded-page";
import { ComparedRecordsScreen } from "@/components/state/compared-records-screen";

const page = guardedPage("/surveys/[survey]/state/records", ComparedRecordsScreen);

export const metadata = page.metadata;
export default page.Page;
