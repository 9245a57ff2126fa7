import { guardedPage } from "@/app/guarded-page";
import { RecordScreen } from "@/components/record/record-screen";

const page = guardedPage("/surveys/[survey]/records/[record]", RecordScreen);

export const metadata = page.metadata;
export default page.Page;
