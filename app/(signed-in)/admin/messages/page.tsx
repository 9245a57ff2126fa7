import { guardedPage } from "@/app/guarded-page";
import { MessagesScreen } from "@/components/admin/messages-screen";

const page = guardedPage("/admin/messages", MessagesScreen);

export const metadata = page.metadata;
export default page.Page;
