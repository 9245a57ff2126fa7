import { guardedPage } from "@/app/guarded-page";
import { UsersScreen } from "@/components/admin/users-screen";

const page = guardedPage("/admin/users", UsersScreen);

export const metadata = page.metadata;
export default page.Page;
