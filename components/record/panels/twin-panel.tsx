"use client";

import type { ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { Button, ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import type { RecordDetail, RecordSummary } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { differingFields, isEnvelope } from "@/lib/engine/records/record-identity";
import { counted } from "@/lib/engine/rules/wording";
import { Comparison } from "../comparison";

interface TwinPanelProps {
  edition: Edition;
  record: RecordDetail;
  twin: RecordSummary;
  onDiscard?: () => void;
  onReplace?: () => void;
}

/** A record beside the other one that has its key. */
export function TwinPanel({
  edition,
  record,
  twin,
  onDiscard,
  onReplace,
}: TwinPanelProps): ReactNode {
  const { survey } = useSurvey();
  const differing = differingFields(edition, record.maskedImage, twin.maskedImage);
  const fields = [
    ...differing,
    ...edition.fields.filter((field) => !differing.includes(field) && !isEnvelope(field.id)),
  ];
  const actions = (
    <>
      <ButtonLink small variant="quiet" prefetch={false} href={recordPath(survey, twin.id)}>
        Open the other
      </ButtonLink>
      {onReplace && differing.length > 0 && twin.status === "accepted" && (
        <Button small onClick={onReplace}>
          Use this one instead
        </Button>
      )}
      {onDiscard && (
        <Button
          small
          variant={differing.length === 0 ? "primary" : "secondary"}
          onClick={onDiscard}
        >
          Discard this one
        </Button>
      )}
    </>
  );
  return (
    <Panel
      title="The two records"
      description={
        differing.length === 0
          ? "They are the same in every field."
          : `They differ in ${counted(differing.length, "field")}, listed first.`
      }
      actions={actions}
    >
      <Comparison
        label="The two records"
        fields={fields}
        versions={[
          [`The other (${twin.status})`, twin.maskedImage],
          ["This one", record.maskedImage],
        ]}
      />
    </Panel>
  );
}
