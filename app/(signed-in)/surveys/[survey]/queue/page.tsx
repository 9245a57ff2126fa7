import { guardedPage } from "@/app/guarded-page";
import { QueueScreen } from "@/components/queue/queue-screen";

const page = guardedPage("/surveys/[survey]/queue", QueueScreen);

export const metadata = page.metadata;
export default page.Page;
