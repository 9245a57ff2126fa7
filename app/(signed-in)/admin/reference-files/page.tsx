import { guardedPage } from "@/app/guarded-page";
import { ReferenceFilesScreen } from "@/components/admin/reference-files-screen";

const page = guardedPage("/admin/reference-files", ReferenceFilesScreen);

export const metadata = page.metadata;
export default page.Page;
