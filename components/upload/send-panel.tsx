import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { useFormats } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Awaiting } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { CARD, Panel } from "@/components/ui/page";
import { getDashboard } from "@/lib/api/operations/surveys";
import type { Dashboard } from "@/lib/domain/dashboard";
import {
  SUBMISSION_TYPE_NAMES,
  type SubmissionRequest,
  type SubmissionType,
} from "@/lib/domain/submission";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { counted } from "@/lib/engine/rules/wording";
import {
  likeliestType,
  namesOf,
  offeredTypes,
  refusedFormats,
  type NamedFormat,
} from "./admission";
import type { ChosenFile } from "./chosen-file";
import { APPROVAL_POLL_MS, RefusalNotices } from "./refusal-notices";
import { CorrectionOptions, TypeOptions } from "./send-options";

export type SendChoices = Pick<SubmissionRequest, "type" | "trial" | "keepCorrections">;

interface SendPanelProps {
  survey: string;
  /** Those that are not left out. */
  files: readonly ChosenFile[];
  /** What must be settled before anything can be sent. */
  obstacle: string | undefined;
  onChange: () => void;
  onSend: (choices: SendChoices) => void;
}

interface WholeFileNoticeProps {
  whole: readonly NamedFormat[];
  /** Loaded formats whose files may well be batch updates. */
  others: readonly NamedFormat[];
}

function WholeFileNotice({ whole, others }: WholeFileNoticeProps): ReactNode {
  if (whole.length === 0) return null;
  return (
    <>
      <Notice tone="info">
        This is the whole of {namesOf(whole)} again, not a batch update: most of the records add a
        key that is already stored.
      </Notice>
      {others.length > 0 && (
        <Notice tone="warn">
          What is sent for {namesOf(others)} does not look whole, but would replace the stored
          records too. Remove any batch update, and send it afterwards.
        </Notice>
      )}
    </>
  );
}

export function SendPanel({
  survey,
  files,
  obstacle,
  onChange,
  onSend,
}: SendPanelProps): ReactNode {
  const [chosenType, setType] = useState<SubmissionType>();
  const [keepCorrections, setKeep] = useState(true);
  const countOf = (format: string): number =>
    files.filter(({ identity }) => identity.format === format).length;
  const formats = useFormats(parseSurveyKey(survey)?.year)
    .filter(({ id }) => countOf(id) > 0)
    .map(({ id, name }) => ({ format: id, name }));
  const whole = formats.filter(({ format }) =>
    files.some(({ identity, isWhole }) => isWhole && identity.format === format),
  );
  const hasWhole = whole.length > 0;
  const typeFor = (dashboard: Dashboard): SubmissionType =>
    offeredTypes(dashboard, formats, hasWhole).find((each) => each === chosenType) ??
    likeliestType(dashboard, formats, hasWhole);
  const query = useOperation(
    getDashboard,
    { survey },
    {
      // An approval is given on another screen, and should lift its refusal here unprompted.
      refetchInterval: ({ state: { data } }) =>
        data && refusedFormats(data, formats, typeFor(data)).some(({ needs }) => needs)
          ? APPROVAL_POLL_MS
          : false,
    },
  );
  const dashboard = query.data;
  if (!dashboard)
    return (
      <Panel title="Send">
        <Awaiting query={query} rows={3} />
      </Panel>
    );

  const type = typeFor(dashboard);
  const refused = refusedFormats(dashboard, formats, type);
  const statuses = dashboard.formats.filter(({ format }) => countOf(format) > 0);
  const loadedOthers = statuses.filter(
    ({ format, state }) => state === "loaded" && !whole.some((each) => each.format === format),
  );
  const corrections = statuses.reduce((sum, each) => sum + each.corrections, 0);
  const inParts = formats.filter(({ format }) => countOf(format) > 1);
  const send = (trial: boolean): void =>
    onSend({ type, trial, keepCorrections: keepCorrections || type === "extract" });

  return (
    <>
      <Panel title={`Send to ${dashboard.districtName}, ${surveyTitle(dashboard)}`}>
        <div className="flex flex-col gap-4 p-4">
          <div className="flex flex-wrap gap-x-8 gap-y-4" onChange={onChange}>
            <TypeOptions
              offered={offeredTypes(dashboard, formats, hasWhole)}
              chosen={type}
              onChoose={setType}
            />
            {type !== "extract" && (
              <CorrectionOptions
                corrections={corrections}
                keeps={keepCorrections}
                onChoose={setKeep}
              />
            )}
          </div>
          {inParts.length > 0 && (
            <p>
              There are several files of {namesOf(inParts)}. Files of one format are joined, in the
              order shown, as the parts of one.
            </p>
          )}
          {type === "initial" && <WholeFileNotice whole={whole} others={loadedOthers} />}
          <RefusalNotices survey={survey} refused={refused} />
        </div>
      </Panel>
      {/* Outside the panel, so that it stays in view beside a long list of files. */}
      <div
        className={clsx(CARD, "sticky bottom-0 z-10 flex flex-wrap items-center gap-2 px-4 py-2.5")}
      >
        <Button
          variant="primary"
          disabled={obstacle !== undefined || refused.length > 0}
          onClick={() => send(false)}
        >
          Submit
        </Button>
        <Button
          disabled={obstacle !== undefined || refused.some(({ needs }) => !needs)}
          onClick={() => send(true)}
        >
          Try it first
        </Button>
        <p role="status" className="ml-2 text-[13px] text-muted">
          {obstacle ??
            (refused.length > 0
              ? "Not all of these can be sent now. The end of the page says why."
              : `${SUBMISSION_TYPE_NAMES[type]}, ${counted(files.length, "file")}. A trial says what would happen, and changes nothing.`)}
        </p>
      </div>
    </>
  );
}
