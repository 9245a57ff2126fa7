"use client";

import { Megaphone, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useAction, useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextArea, TextField, textOf } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { ActionsCell, Table } from "@/components/ui/table";
import { useFailureToast } from "@/components/ui/toast";
import { listMessages, postMessage, removeMessage } from "@/lib/api/operations/administration";
import { formatIsoDay, shiftIsoDay } from "@/lib/domain/calendar";
import { today } from "@/components/data/survey-choices";

const USUAL_DAYS_SHOWN = 7;
const LONGEST_MESSAGE = 500;

function MessageDialog({ onClose }: { onClose: () => void }): ReactNode {
  const post = useAction(postMessage);
  const submit = (form: FormData): Promise<unknown> =>
    post.mutateAsync({ text: textOf(form, "text"), showUntil: textOf(form, "showUntil") });
  return (
    <FormDialog title="Post a message" submitLabel="Post" onSubmit={submit} onClose={onClose}>
      <TextArea
        label="Message"
        name="text"
        hint={`Up to ${LONGEST_MESSAGE} characters. Every user in every district sees it.`}
        maxLength={LONGEST_MESSAGE}
        required
        autoFocus
      />
      <TextField
        label="Last day shown"
        name="showUntil"
        type="date"
        className="w-44"
        min={today()}
        defaultValue={shiftIsoDay(today(), USUAL_DAYS_SHOWN)}
        required
      />
    </FormDialog>
  );
}

export function MessagesScreen(): ReactNode {
  const query = useOperation(listMessages, {});
  const remove = useAction(removeMessage);
  const onFailure = useFailureToast();
  return (
    <Page
      title="Messages"
      description="A message shows at the top of every page, for every user, through its last day."
      actions={
        <DialogButton
          variant="primary"
          icon={Plus}
          dialog={(close) => <MessageDialog onClose={close} />}
        >
          Post a message
        </DialogButton>
      }
    >
      <div className={CARD}>
        <Loaded query={query} rows={2}>
          {(messages) =>
            messages.length === 0 ? (
              <EmptyState
                icon={Megaphone}
                title="No message is showing"
                description="Post one to announce a deadline, a changed rule or planned maintenance."
              />
            ) : (
              <Table
                stacks
                label="Messages now showing"
                headings={["Message", "Last day shown", "Posted", { hidden: "Actions" }]}
              >
                {messages.map(({ id, text, showUntil, postedAt, postedBy }) => (
                  <tr key={id}>
                    <td className="w-3/5 wrap-anywhere">{text}</td>
                    <td>{formatIsoDay(showUntil)}</td>
                    <td>
                      <Stamp at={postedAt} by={postedBy} />
                    </td>
                    <ActionsCell>
                      <Button
                        small
                        busy={remove.isPending && remove.variables.id === id}
                        onClick={() => remove.mutate({ id }, onFailure)}
                      >
                        Take down
                      </Button>
                    </ActionsCell>
                  </tr>
                ))}
              </Table>
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
