import type { ReactNode } from "react";
import { UnlessDestroyed } from "@/components/surveys/unless-destroyed";

export default function SurveyLayout({ children }: { children: ReactNode }): ReactNode {
  return <UnlessDestroyed>{children}</UnlessDestroyed>;
}
