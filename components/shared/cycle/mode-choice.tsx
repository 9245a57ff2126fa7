import type { ReactNode } from "react";
import { Tick } from "@/components/ui/fields";
import { MODES, type Mode } from "@/lib/domain/mode";

export const MODE_WORDS: Record<Mode, { label: string; hint: string }> = {
  district: {
    label: "One district, cleaning its own data",
    hint: "Your student or staff system writes fresh files as often as you like, such as every night. Nothing needs an approval, and clerks can correct on any day.",
  },
  collection: {
    label: "The state, or an office that collects from districts",
    hint: "Each district sends a file once, and corrects it between set dates. Sending it again needs an approval.",
  },
};

export function modeIn(form: FormData): Mode | undefined {
  return MODES.find((mode) => mode === form.get("mode"));
}

export function ModeChoice({ chosen }: { chosen: Mode }): ReactNode {
  return (
    <fieldset className="flex flex-col gap-2">
      <legend className="mb-1 text-[13px] font-medium">Who is this installation for?</legend>
      {MODES.map((mode) => (
        <Tick
          key={mode}
          type="radio"
          name="mode"
          value={mode}
          defaultChecked={mode === chosen}
          {...MODE_WORDS[mode]}
        />
      ))}
    </fieldset>
  );
}
