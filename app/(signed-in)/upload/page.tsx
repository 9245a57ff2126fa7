import { guardedPage } from "@/app/guarded-page";
import { UploadScreen } from "@/components/upload/upload-screen";

const page = guardedPage("/upload", UploadScreen);

export const metadata = page.metadata;
export default page.Page;
