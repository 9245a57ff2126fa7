import { guardedPage } from "@/app/guarded-page";
import { SurveysScreen } from "@/components/surveys/surveys-screen";

const page = guardedPage("/surveys", SurveysScreen);

export const metadata = page.metadata;
export default page.Page;
