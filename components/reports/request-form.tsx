import { useState, type ReactNode, type SubmitEvent } from "react";
import { schoolChoices } from "@/components/data/school-choices";
import { useSurvey } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { useOffers } from "@/components/shared/funding/current-fte-reports";
import { Button } from "@/components/ui/button";
import { SelectField, textOf, Tick } from "@/components/ui/fields";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { requestReports } from "@/lib/api/operations/reports";
import { hasSchools, type FormatStatus, type SchoolStatus } from "@/lib/domain/dashboard";
import { FTE_OPTION_NAMES } from "@/lib/domain/fte-option";
import { reportRequestSchema } from "@/lib/domain/job";
import { REPORT_TYPE_NAMES } from "./report-types";

interface RequestFormProps {
  formats: readonly FormatStatus[];
  schools: readonly SchoolStatus[];
}

export function RequestForm({ formats, schools }: RequestFormProps): ReactNode {
  const { survey } = useSurvey();
  const request = useAction(requestReports);
  const listings = useOffers(formats, ({ isMadeByName }) => isMadeByName).map(
    ({ kind }) => [kind.id, kind.title] as const,
  );
  const [type, setType] = useState("report");
  const listing = listings.find(([id]) => id === type)?.[0];
  const [isAll, setAll] = useState(true);
  const [lacksFormat, setLacksFormat] = useState(false);

  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const asked = reportRequestSchema.parse({
      ...(listing ? { type: "report", listing, fte: textOf(form, "fte") } : { type }),
      school: textOf(form, "school") || undefined,
      formats: isAll || listing ? undefined : form.getAll("format"),
    });
    const isEmpty = asked.formats?.length === 0;
    setLacksFormat(isEmpty);
    if (!isEmpty) request.mutate({ survey, ...asked });
  };

  return (
    <Panel
      title="Request reports"
      description="A request keeps a dated version, under its data set name."
    >
      <form
        onSubmit={submit}
        onChange={() => setLacksFormat(false)}
        className="flex flex-col gap-3 p-4"
      >
        <div className="grid gap-3 sm:grid-cols-2">
          <SelectField
            label="Type"
            value={type}
            choices={[...Object.entries(REPORT_TYPE_NAMES), ...listings]}
            onChange={({ target }) => setType(target.value)}
          />
          {hasSchools({ schools }) && (
            <SelectField
              label="School"
              name="school"
              choices={schoolChoices(schools.filter(({ school }) => school.length === 4))}
            />
          )}
        </div>
        {listing ? (
          <SelectField label="Students" name="fte" choices={Object.entries(FTE_OPTION_NAMES)} />
        ) : (
          <Tick
            label="All formats"
            checked={isAll}
            onChange={({ target }) => setAll(target.checked)}
          />
        )}
        {!isAll && !listing && (
          <fieldset className="ml-6 grid gap-x-3 gap-y-1.5 text-[13px] sm:grid-cols-2">
            <legend className="sr-only">Formats</legend>
            {formats.map(({ format, name }) => (
              <Tick key={format} name="format" value={format} label={name} />
            ))}
          </fieldset>
        )}
        {lacksFormat && <Notice tone="bad">Choose at least one format, or all of them.</Notice>}
        <ErrorNotice error={request.error} />
        <Button type="submit" variant="primary" className="w-fit" busy={request.isPending}>
          Request
        </Button>
      </form>
    </Panel>
  );
}
