import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useAction, useOperation } from "@/components/data/use-operation";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextField, textOf, Tick } from "@/components/ui/fields";
import { Panel } from "@/components/ui/page";
import { getSignInPolicy, setSignInPolicy } from "@/lib/api/operations/administration";
import { may } from "@/lib/domain/access/roles";
import { signInPolicySchema, type SignInPolicy } from "@/lib/domain/access/sign-in";
import { memberParts } from "@/lib/domain/editing/merge";
import { counted } from "@/lib/engine/rules/wording";

const LIMITS = [
  ["idleMinutes", "Idle minutes before a session ends"],
  ["sessionHours", "Longest session, in hours"],
] as const;

const PARTS = memberParts<SignInPolicy>({
  requiresCode: "Require an authenticator app",
  ...Object.fromEntries(LIMITS),
});

function PolicyDialog({
  policy: stored,
  onClose,
}: {
  policy: SignInPolicy;
  onClose: () => void;
}): ReactNode {
  const policy = useOpened(stored);
  const saveOrMerge = useMergingSave();
  const save = useAction(setSignInPolicy);
  const submit = (form: FormData): Promise<unknown> =>
    saveOrMerge({
      opened: policy,
      mine: {
        requiresCode: form.has("requiresCode"),
        idleMinutes: Number(textOf(form, "idleMinutes")),
        sessionHours: Number(textOf(form, "sessionHours")),
      },
      parts: PARTS,
      save: (values, seen) => save.mutateAsync({ ...values, seen }),
    });
  return (
    <FormDialog
      title="Change the sign-in rules"
      submitLabel="Save"
      onSubmit={submit}
      onClose={onClose}
    >
      <Tick
        label="Require an authenticator app"
        hint="Everyone who has none, you included, must set one up before they go on."
        name="requiresCode"
        defaultChecked={policy.requiresCode}
      />
      <div className="grid gap-3 sm:grid-cols-2">
        {LIMITS.map(([name, label]) => (
          <TextField
            key={name}
            name={name}
            label={label}
            type="number"
            min={signInPolicySchema.shape[name].minValue ?? undefined}
            max={signInPolicySchema.shape[name].maxValue ?? undefined}
            defaultValue={policy[name]}
            required
          />
        ))}
      </div>
    </FormDialog>
  );
}

export function SignInPolicyPanel(): ReactNode {
  const policy = useOperation(getSignInPolicy, {}).data;
  const mayChange = may(useActor(), "configure");
  if (!policy) return null;
  const { requiresCode, idleMinutes, sessionHours, hasProvider } = policy;
  return (
    <Panel
      title="Sign-in rules"
      description={`An authenticator app is ${requiresCode ? "required" : "optional"}. A session ends after ${idleMinutes} idle minutes, or ${counted(sessionHours, "hour")} in all. Single sign-on is ${hasProvider ? "on" : "not set up"}.`}
      actions={
        mayChange && (
          <DialogButton small dialog={(close) => <PolicyDialog policy={policy} onClose={close} />}>
            Change the rules
          </DialogButton>
        )
      }
    />
  );
}
