import { guardedPage } from "@/app/guarded-page";
import { NewRecordScreen } from "@/components/record/new-record-screen";

const page = guardedPage("/surveys/[survey]/records/new", NewRecordScreen);

export const metadata = page.metadata;
export default page.Page;
