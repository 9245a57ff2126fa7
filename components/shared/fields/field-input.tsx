"use client";

import clsx from "clsx";
import { ChevronDown, KeyRound } from "lucide-react";
import {
  use,
  useEffect,
  useState,
  type KeyboardEvent as ReactKeyboardEvent,
  type ReactNode,
} from "react";
import {
  Button,
  ComboBox,
  ComboBoxStateContext,
  Group,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  TextField,
} from "react-aria-components";
import { OPTION, POPOVER } from "@/components/ui/menu";
import type { Code, Field } from "@/lib/engine/edition";
import { widthOf } from "@/lib/engine/records/record-image";
import { inputIdOf } from "./field-values";

export interface FieldInputProps {
  field: Field;
  label?: string;
  text: string;
  choices?: readonly Code[];
  /** Reasons to refuse the value, shown under the field. */
  errors?: readonly string[];
  /** A reject rule, or with "warn" a validation or exception, points at this field. */
  flag?: "bad" | "warn";
  /** The stored value, once it has been changed. */
  was?: string;
  isKey?: boolean;
  isReadOnly?: boolean;
  onChange: (text: string) => void;
  onFocus?: () => void;
  onBlur?: () => void;
}

const MOST_CHOICES_SHOWN = 80;
const INPUT =
  "h-full min-w-0 flex-1 scroll-my-36 bg-transparent px-2 font-mono text-[13px] outline-none";

function choicesMatching(choices: readonly Code[], text: string): Code[] {
  const terms = text
    .toUpperCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const byCode = choices.filter(({ code }) => code.trim().startsWith(terms.join(" ")));
  const byWords = choices.filter(({ code, meaning }) =>
    terms.every((term) => `${code} ${meaning}`.toUpperCase().includes(term)),
  );
  return [...new Set([...byCode, ...byWords])];
}

function boxClass({ flag, errors = [], was, isReadOnly }: FieldInputProps): string {
  return clsx(
    "relative flex h-8 items-center rounded-md border outline-offset-1 outline-accent focus-within:outline-2",
    errors.length > 0 || flag === "bad"
      ? "border-bad ring-1 ring-bad"
      : flag === "warn"
        ? "border-warn ring-1 ring-warn"
        : "border-edge",
    isReadOnly ? "bg-wash" : was === undefined ? "bg-white" : "bg-accent-wash",
  );
}

function Caption({ field, label, isKey }: FieldInputProps): ReactNode {
  return (
    <Label className="self-end pb-1 text-xs font-medium">
      {label ?? field.name}
      {isKey && <KeyRound aria-hidden className="ml-1 inline size-3 align-[-2px] text-muted" />}
    </Label>
  );
}

function Remarks({ field, errors = [], was }: FieldInputProps): ReactNode {
  return (
    <div id={`${inputIdOf(field.id)}-remarks`} className="text-xs not-empty:pt-1">
      {errors.map((error) => (
        <p key={error} className="font-medium text-bad">
          {error}
        </p>
      ))}
      {was !== undefined && (
        <p className="truncate text-muted">
          Was <span className="font-mono">{was || "blank"}</span>
        </p>
      )}
    </div>
  );
}

function wiring({
  field,
  errors = [],
  flag,
  isReadOnly,
  onFocus,
  onBlur,
}: FieldInputProps): object {
  const id = inputIdOf(field.id);
  const isInvalid = errors.length > 0 || flag === "bad";
  return {
    id,
    isInvalid,
    isReadOnly,
    onFocus,
    onBlur,
    validationBehavior: "aria",
    "aria-describedby": `${id}-remarks`,
    // In a grid of fields, the boxes stay level however many lines a label takes.
    className: "row-span-3 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-y-0",
  };
}

/**
 * An open list and a dialog each hide the rest of the page from screen readers, and React Aria
 * leaves parts hidden for good if the two overlap. A shortcut may open a dialog, so its first key
 * closes the list.
 */
function CloseBeforeShortcut(): null {
  const list = use(ComboBoxStateContext);
  useEffect(() => {
    if (!list?.isOpen) return;
    const close = ({ key }: KeyboardEvent): void => {
      if (["Control", "Meta", "Alt"].includes(key)) list.setOpen(false);
    };
    window.addEventListener("keydown", close, { capture: true });
    return () => window.removeEventListener("keydown", close, { capture: true });
  }, [list]);
  return null;
}

/** The code can be typed outright, or found by any words of its meaning. */
function CodeInput(props: FieldInputProps & { choices: readonly Code[] }): ReactNode {
  const { field, text, choices, onChange } = props;
  const [isSearching, setSearching] = useState(false);
  const chosen = choices.find(({ code }) => code.trim() === text.trim());
  const matches = isSearching && !chosen ? choicesMatching(choices, text) : choices;
  const from = Math.max(
    0,
    Math.min((chosen ? matches.indexOf(chosen) : 0) - 3, matches.length - MOST_CHOICES_SHOWN),
  );
  const type = (typed: string): void => {
    setSearching(true);
    onChange(typed);
  };
  // React Aria takes a choice only once an arrow key has reached it.
  const takeOnlyMatch = (event: ReactKeyboardEvent<HTMLInputElement>): void => {
    const [only, other] = isSearching && !chosen ? matches : [];
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || !only || other) return;
    event.preventDefault();
    event.stopPropagation();
    onChange(only.code.trim());
  };
  return (
    <ComboBox
      {...wiring(props)}
      allowsCustomValue
      // Someone who has typed a whole code needs no list.
      menuTrigger={chosen ? "manual" : "input"}
      items={matches.slice(from, from + MOST_CHOICES_SHOWN)}
      inputValue={text}
      onInputChange={type}
      // A key cannot be empty, and a code can.
      value={chosen ? `:${chosen.code}` : null}
      onChange={(key) => key !== null && onChange(String(key).slice(1).trim())}
      onOpenChange={(_, trigger) => setSearching(trigger === "input")}
    >
      <Caption {...props} />
      <Group className={boxClass(props)}>
        <Input className={INPUT} autoComplete="off" onKeyDownCapture={takeOnlyMatch} />
        {chosen && (
          <span
            className="pointer-events-none absolute right-7 truncate font-mono text-[13px] text-muted"
            style={{ left: `calc(${Math.max(widthOf(field), text.length)}ch + 1.1rem)` }}
          >
            <span className="font-sans">{chosen.meaning}</span>
          </span>
        )}
        <Button className="h-full px-1.5 text-muted">
          <ChevronDown aria-hidden className="size-4" />
        </Button>
      </Group>
      <Remarks {...props} />
      <CloseBeforeShortcut />
      <Popover
        placement="bottom start"
        maxHeight={320}
        className={clsx(POPOVER, "max-w-md min-w-(--trigger-width)")}
      >
        <ListBox<Code> className="outline-none">
          {({ code, meaning }) => (
            <ListBoxItem
              id={`:${code}`}
              textValue={code.trim() || "blank"}
              className={clsx(OPTION, "data-selected:font-semibold")}
            >
              <span className="font-mono">{code.trim() || "blank"}</span> <span>{meaning}</span>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}

export function FieldInput(props: FieldInputProps): ReactNode {
  const { field, text, choices, onChange } = props;
  if (choices) return <CodeInput {...props} choices={choices} />;
  return (
    <TextField {...wiring(props)} value={text} onChange={onChange}>
      <Caption {...props} />
      <div className={boxClass(props)}>
        <Input
          className={INPUT}
          autoComplete="off"
          spellCheck="false"
          placeholder={field.type === "date" ? "MM/DD/YYYY" : undefined}
        />
      </div>
      <Remarks {...props} />
    </TextField>
  );
}
