import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";
import { PreviewList, type SurveyPreview } from "@/components/shared/cycle/survey-previews";
import { Button } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";

interface PreviewPanelProps {
  /** Undefined until a preview has been asked for. */
  previews: SurveyPreview[] | undefined;
  error: Error | null;
  onPreview: () => void;
}

export function PreviewPanel({ previews, error, onPreview }: PreviewPanelProps): ReactNode {
  return (
    <Panel
      title="Effect on the open surveys"
      description="Each is judged by the draft, and put back as it was. Closed surveys keep their own rules."
      actions={
        <Button
          icon={FlaskConical}
          variant={previews ? "secondary" : "primary"}
          onClick={onPreview}
        >
          {previews ? "Preview again" : "Preview"}
        </Button>
      }
    >
      {(error ?? previews?.length === 0) && (
        <div className="p-4">{error ? <ErrorNotice error={error} /> : "No survey is open."}</div>
      )}
      {previews && <PreviewList previews={previews} />}
    </Panel>
  );
}
