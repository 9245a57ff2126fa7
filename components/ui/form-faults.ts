import { ApiError } from "@/lib/api/client";
import { describeFaults, type InputFault } from "@/lib/domain/input-fault";

/** Words a refusal with the form's own labels, and moves the focus to the first field at fault. */
export function pointAtFaults(form: HTMLFormElement, error: unknown): Error {
  const faults = error instanceof ApiError ? error.failure.faults : undefined;
  if (!faults) return error instanceof Error ? error : new Error(String(error));
  const fields = [...form.querySelectorAll<HTMLInputElement>("input, select, textarea")];
  const fieldOf = ({ path }: InputFault): HTMLInputElement | undefined =>
    fields.find(({ name, type }) => name === path.at(-1) && type !== "radio");
  faults.map(fieldOf).find(Boolean)?.focus();
  return new Error(describeFaults(faults, (fault) => fieldOf(fault)?.labels?.[0]?.textContent));
}
