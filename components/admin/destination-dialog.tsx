import { useState, type ReactNode } from "react";
import { useAction } from "@/components/data/use-operation";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { Button } from "@/components/ui/button";
import { FormDialog } from "@/components/ui/dialog";
import { SelectField, TextArea, TextField, textOf, Tick } from "@/components/ui/fields";
import { pointAtFaults } from "@/components/ui/form-faults";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { setDestination, testDestination } from "@/lib/api/operations/destination";
import { memberParts } from "@/lib/domain/editing/merge";
import {
  describeInterval,
  destinationSchema,
  type ConnectionTest,
  type Destination,
  type Secret,
  type StoredDestination,
} from "@/lib/domain/state/destination";

const SSH_PORT = 22;
const INTERVALS = [15, 60, 240, 1440, null];

const PARTS = memberParts<Destination>({
  host: "Host",
  port: "Port",
  user: "User",
  hostKey: "Pinned host key",
  deliverTo: "Folder to deliver to",
  collectFrom: "Folder to collect from",
  collectMinutes: ["Collect", describeInterval],
  holdsCopies: ["Holds the state's copies", (holds) => (holds ? "Yes" : "No")],
});

function destinationIn(form: FormData): Destination {
  const text = (name: keyof Destination): string => textOf(form, name).trim();
  return {
    host: text("host"),
    port: Number(text("port")),
    user: text("user"),
    hostKey: text("hostKey"),
    deliverTo: text("deliverTo"),
    collectFrom: text("collectFrom") || null,
    collectMinutes: Number(text("collectMinutes")) || null,
    holdsCopies: form.has("holdsCopies"),
  };
}

function secretIn(form: FormData): Secret | undefined {
  const kind = textOf(form, "kind") === "key" ? "key" : "password";
  const value = textOf(form, "value");
  return value ? { kind, value, passphrase: textOf(form, "passphrase") || undefined } : undefined;
}

function SecretFields({ stored }: { stored?: StoredDestination }): ReactNode {
  const [kind, setKind] = useState<string>(stored?.secretKind ?? "key");
  const isKept = stored?.hasSecret && stored.secretKind === kind;
  const field = {
    name: "value",
    required: !isKept,
    hint: isKept ? "Leave this empty to keep the one that is stored." : "It is never shown again.",
  };
  return (
    <>
      <SelectField
        label="Sign in with"
        name="kind"
        value={kind}
        onChange={({ target }) => setKind(target.value)}
        choices={[
          ["key", "A private key"],
          ["password", "A password"],
        ]}
      />
      {kind === "password" ? (
        <TextField label="Password" type="password" autoComplete="new-password" {...field} />
      ) : (
        <>
          <TextField
            label="The key's passphrase, if any"
            name="passphrase"
            type="password"
            autoComplete="new-password"
          />
          <TextArea
            label="Private key"
            className="sm:col-span-2"
            rows={2}
            autoComplete="off"
            spellCheck={false}
            {...field}
          />
        </>
      )}
    </>
  );
}

interface TestResultProps {
  result: ConnectionTest;
  pinned: string;
  onPin: (fingerprint: string) => void;
}

function TestResult({ result: { hostKey, problem }, pinned, onPin }: TestResultProps): ReactNode {
  if (problem === null)
    return (
      <Notice tone="good">
        Signed in, and found the folders. Nothing was written, so the right to deliver is untried.
      </Notice>
    );
  if (!hostKey || hostKey.fingerprint === pinned) return <Notice tone="bad">{problem}</Notice>;
  return (
    <Notice
      tone={pinned ? "bad" : "info"}
      action={
        <Button small onClick={() => onPin(hostKey.fingerprint)}>
          Pin this key
        </Button>
      }
    >
      The server shows this {hostKey.type} key{pinned && ", and not the one that is pinned"}:
      <span className="block font-mono text-xs break-all">{hostKey.fingerprint}</span>
      Pin it only if the state gives you the same. Editcycle has not signed in.
    </Notice>
  );
}

function HostKeyField({ initial }: { initial: string }): ReactNode {
  const [hostKey, setHostKey] = useState(initial);
  const [field, setField] = useState<HTMLInputElement | null>(null);
  const [error, setError] = useState<Error>();
  const test = useAction(testDestination);
  const run = (pinned: string): void => {
    const form = field?.form;
    if (!form) return;
    const values = new FormData(form);
    const input = {
      ...destinationIn(values),
      district: textOf(values, "district"),
      hostKey: pinned.trim() || undefined,
      secret: secretIn(values),
    };
    setError(undefined);
    test.mutate(input, { onError: (failure) => setError(pointAtFaults(form, failure)) });
  };
  const pin = (fingerprint: string): void => {
    setHostKey(fingerprint);
    field?.focus();
    run(fingerprint);
  };
  return (
    <div className="flex flex-col gap-2">
      <div className="flex flex-wrap items-start gap-2">
        <TextField
          ref={setField}
          label="Pinned host key"
          hint="Its SHA256 fingerprint. Editcycle signs in to no server that shows another."
          className="flex-1 basis-72"
          name="hostKey"
          required
          spellCheck={false}
          value={hostKey}
          onChange={({ target }) => setHostKey(target.value)}
        />
        <Button className="sm:mt-6" busy={test.isPending} onClick={() => run(hostKey)}>
          Test connection
        </Button>
      </div>
      <div aria-live="polite">
        <ErrorNotice error={error} />
        {test.data && (
          <TestResult result={test.data} pinned={test.variables.hostKey ?? ""} onPin={pin} />
        )}
      </div>
    </div>
  );
}

function FolderFields({ stored }: { stored?: StoredDestination }): ReactNode {
  const minutes = stored ? stored.collectMinutes : 60;
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-3">
        <TextField
          label="Folder to deliver to"
          name="deliverTo"
          required
          spellCheck={false}
          defaultValue={stored?.deliverTo}
        />
        <TextField
          label="Folder to collect from"
          hint="Leave this empty to collect nothing."
          name="collectFrom"
          spellCheck={false}
          defaultValue={stored?.collectFrom ?? ""}
        />
        <SelectField
          label="Collect"
          name="collectMinutes"
          defaultValue={minutes ?? ""}
          choices={[...new Set([...INTERVALS, minutes])].map((each) => [
            String(each ?? ""),
            describeInterval(each),
          ])}
        />
      </div>
      <Tick
        name="holdsCopies"
        label="That folder also holds the state's copies of the records"
        hint="A file there with the name of one that you send then replaces all that Editcycle assumes the state to hold."
        defaultChecked={stored?.holdsCopies}
      />
    </>
  );
}

interface DestinationDialogProps {
  stored?: StoredDestination;
  /** Offered for a new destination. */
  district?: string;
  onClose: () => void;
}

export function DestinationDialog(props: DestinationDialogProps): ReactNode {
  const stored = useOpened(props.stored);
  const saveOrMerge = useMergingSave();
  const save = useAction(setDestination);
  const submit = (form: FormData): Promise<unknown> => {
    const rest = { district: textOf(form, "district"), secret: secretIn(form) };
    const mine = destinationIn(form);
    if (!stored) return save.mutateAsync({ ...mine, ...rest, seen: null });
    return saveOrMerge({
      opened: destinationSchema.parse(stored),
      mine,
      parts: PARTS,
      save: (values, seen) => save.mutateAsync({ ...values, ...rest, seen }),
    });
  };
  return (
    <FormDialog
      wide
      title={stored ? "Change the SFTP destination" : "Add an SFTP destination"}
      submitLabel="Save"
      onSubmit={submit}
      onClose={props.onClose}
    >
      <div className="grid gap-4 sm:grid-cols-[5rem_2fr_6rem_1fr]">
        <TextField
          label="District"
          name="district"
          required
          pattern="\d{2}"
          title="Two digits"
          readOnly={!!stored}
          defaultValue={stored?.district ?? props.district}
        />
        <TextField
          label="Host"
          name="host"
          required
          autoFocus
          spellCheck={false}
          defaultValue={stored?.host}
        />
        <TextField
          label="Port"
          name="port"
          type="number"
          required
          defaultValue={stored?.port ?? SSH_PORT}
        />
        <TextField
          label="User"
          name="user"
          required
          autoComplete="off"
          spellCheck={false}
          defaultValue={stored?.user}
        />
      </div>
      <div className="grid gap-4 sm:grid-cols-2">
        <SecretFields stored={stored} />
      </div>
      <FolderFields stored={stored} />
      <HostKeyField initial={stored?.hostKey ?? ""} />
    </FormDialog>
  );
}
