"use client";

import { useRef, useState, type ReactNode } from "react";
import { Panel } from "@/components/ui/page";
import { FieldHelp } from "./field-help";
import { FindingReminder } from "./finding-reminder";
import { RawImage } from "./raw-image";
import { RecordFields, type RecordFieldsProps } from "./record-fields";
import { fieldAtFault, type ShownFinding } from "./shown-findings";
import type { SuggestionControls } from "./suggestion-button";

interface WorkspaceProps extends RecordFieldsProps {
  findings: readonly ShownFinding[];
  suggestionControls?: SuggestionControls;
  onSubmit: () => void;
  above: ReactNode;
  aside?: ReactNode;
  imageActions?: ReactNode;
  buttons: ReactNode;
}

/** The form of one record, for changing or adding, with its help and its image. */
export function Workspace({
  onSubmit,
  above,
  aside,
  imageActions,
  buttons,
  suggestionControls,
  ...form
}: WorkspaceProps): ReactNode {
  const {
    loaded: { edition },
    typing,
    findings,
  } = form;
  const [focused, setFocused] = useState(
    () =>
      edition.fields.find(({ id }) => id === (findings[0] && fieldAtFault(findings[0]))) ??
      edition.fields[0],
  );
  const top = useRef<HTMLDivElement>(null);

  return (
    <form
      noValidate
      className="flex flex-1 flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <div className="grid flex-1 items-start gap-4 xl:grid-cols-[1fr_17rem] 2xl:grid-cols-[1fr_21rem]">
        <div className="relative flex min-w-0 flex-col gap-4">
          <div ref={top} className="absolute h-8" />
          {above}
          <RecordFields {...form} onFocusField={setFocused} />
          <Panel title="As it stands in the file" actions={imageActions}>
            <RawImage
              edition={edition}
              image={typing.image}
              focused={focused}
              inError={findings.flatMap(({ fields }) => fields)}
            />
          </Panel>
        </div>
        <div className="flex min-w-0 flex-col gap-4 xl:sticky xl:top-4">
          {focused && (
            <FieldHelp
              edition={edition}
              field={focused}
              findings={findings}
              {...suggestionControls}
            />
          )}
          {aside}
        </div>
      </div>
      <div className="sticky bottom-0 z-10 -mx-4 -mb-4 flex flex-wrap items-center gap-2 border-t bg-white px-4 py-2.5 md:-mx-6 md:-mb-5 md:px-6">
        <FindingReminder top={top} field={focused} findings={findings} />
        {buttons}
      </div>
    </form>
  );
}
