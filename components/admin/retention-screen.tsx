"use client";

import { Archive, Lock, Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useJob } from "@/components/data/use-job";
import { useAction, useOperation } from "@/components/data/use-operation";
import { useOpened } from "@/components/shared/editing/merging-save";
import { Badge } from "@/components/ui/badge";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextField, textOf } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { ActionsCell, Table } from "@/components/ui/table";
import { useToast } from "@/components/ui/toast";
import { destroySurvey, listRetention, setHold } from "@/lib/api/operations/retention";
import { formatIsoDay } from "@/lib/domain/calendar";
import { STILL_ON_DISK, type RetainedSurvey } from "@/lib/domain/retention";
import { formatInstant } from "@/lib/support/eastern-time";
import { useDistricts } from "./access-choices";

const REFRESH_EVERY_MS = 10_000;
const HEADINGS = ["Survey", "District", "Kept until", "State", { hidden: "Actions" }];

const STATES: Record<RetainedSurvey["state"], ReactNode> = {
  due: <Badge tone="warn">Due to be destroyed</Badge>,
  held: (
    <Badge tone="info" icon={Lock}>
      On hold
    </Badge>
  ),
  kept: <Badge tone="good">Within five years</Badge>,
  destroying: <Badge tone="warn">Being destroyed</Badge>,
  destroyed: (
    <Badge tone="plain" icon={Trash2}>
      Destroyed
    </Badge>
  ),
};

interface DialogProps {
  retained: RetainedSurvey;
  /** The survey with its district. */
  name: string;
  onClose: () => void;
}

function HoldDialog({ retained, name, onClose }: DialogProps): ReactNode {
  const { survey, hold } = useOpened(retained);
  const save = useAction(setHold);
  return (
    <FormDialog
      title={hold ? `Lift the hold on ${name}?` : `Put ${name} on hold`}
      submitLabel={hold ? "Lift the hold" : "Put on hold"}
      onSubmit={(form) =>
        save.mutateAsync({ survey, reason: hold ? null : textOf(form, "reason"), seen: hold })
      }
      onClose={onClose}
    >
      {hold ? (
        <p>It was held because: {hold.reason}</p>
      ) : (
        <TextField
          label="Why must it be kept?"
          hint="Such as an audit that is not finished, or the evaluation of a program."
          name="reason"
          maxLength={300}
          required
          autoFocus
        />
      )}
    </FormDialog>
  );
}

function DestroyDialog({ retained: { survey }, name, onClose }: DialogProps): ReactNode {
  const destroy = useJob(destroySurvey);
  const toast = useToast();
  const submit = async (form: FormData): Promise<void> => {
    await destroy.mutateAsync({ survey, confirmation: textOf(form, "confirmation") });
    toast({ title: `Destroyed ${name}` });
  };
  return (
    <FormDialog
      title={`Destroy ${name}?`}
      submitLabel="Destroy"
      danger
      onSubmit={submit}
      onClose={onClose}
    >
      <p>
        Its records, reports, exports and the files that were sent or tried will be gone for good.
        The audit log keeps who did what. An archive that also holds another survey stays until that
        one goes. Backups and the watched folder are not touched, so clear those too.
      </p>
      <TextField
        label={`To confirm, type ${survey}`}
        name="confirmation"
        autoComplete="off"
        required
        autoFocus
      />
    </FormDialog>
  );
}

function Row({ retained, district }: { retained: RetainedSurvey; district: string }): ReactNode {
  const { survey, title, keptUntil, state, hold, destruction } = retained;
  const about = { retained, name: `${title} of district ${retained.district}` };
  const stamp = destruction ?? hold;
  const holdLabel = hold ? "Lift hold" : "Hold";
  return (
    <tr>
      <th scope="row">
        {destruction ? (
          title
        ) : (
          <Link href={surveyPath(survey)} prefetch={false} className="link">
            {title}
          </Link>
        )}
      </th>
      <td>{district}</td>
      <td>{formatIsoDay(keptUntil)}</td>
      <td className="w-2/5 wrap-anywhere">
        {STATES[state]} {state === "destroying" ? STILL_ON_DISK : hold?.reason}
        {stamp && (
          <span className="block text-xs text-muted">
            {stamp.by}, {formatInstant(stamp.at)}
          </span>
        )}
      </td>
      <ActionsCell>
        {!destruction && (
          <DialogButton
            small
            variant="quiet"
            aria-label={`${holdLabel} ${survey}`}
            dialog={(close) => <HoldDialog {...about} onClose={close} />}
          >
            {holdLabel}
          </DialogButton>
        )}
        {state === "due" && (
          <DialogButton
            small
            aria-label={`Destroy ${survey}`}
            dialog={(close) => <DestroyDialog {...about} onClose={close} />}
          >
            Destroy
          </DialogButton>
        )}
      </ActionsCell>
    </tr>
  );
}

export function RetentionScreen(): ReactNode {
  const query = useOperation(listRetention, {}, { refetchInterval: REFRESH_EVERY_MS });
  const { nameOf } = useDistricts();
  return (
    <Page
      title="Retention"
      description="The state keeps staff records for five years, or until their audits are over, and then destroys them. Editcycle counts from the end of the school year, for every kind of record, and destroys nothing until you confirm it."
    >
      <div className={CARD}>
        <Loaded query={query} rows={4}>
          {(surveys) =>
            surveys.length === 0 ? (
              <EmptyState icon={Archive} title="No survey has been loaded" />
            ) : (
              <Table stacks label="Surveys" headings={HEADINGS}>
                {surveys.map((each) => (
                  <Row key={each.survey} retained={each} district={nameOf(each.district)} />
                ))}
              </Table>
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
