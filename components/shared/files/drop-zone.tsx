import clsx from "clsx";
import { FileUp } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode, type RefObject } from "react";
import { Button } from "@/components/ui/button";

interface DropZoneProps {
  input: RefObject<HTMLInputElement | null>;
  prompt?: string;
  /** Gives up its room once there is something else to look at. */
  compact: boolean;
  disabled: boolean;
  onFiles: (files: File[]) => void;
}

/** Takes a drop anywhere in the window, where a near miss would open the file in place of the page. */
function useWindowDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") onDrop([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      window.addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

export function DropZone({
  input,
  prompt = "Drop one file or a whole survey here",
  compact,
  disabled,
  onFiles,
}: DropZoneProps): ReactNode {
  const take = (files: File[]): void => {
    if (!disabled && files.length > 0) onFiles(files);
  };
  const isOver = useWindowDrop(take);
  const takeChosen = (chooser: HTMLInputElement | null): void => {
    take([...(chooser?.files ?? [])]);
    // Otherwise choosing the same name again would not count as a change.
    if (chooser) chooser.value = "";
  };
  // A file can be chosen before the page's scripts have run.
  const takeEarlyChoice = useEffectEvent(() => takeChosen(input.current));
  useEffect(() => takeEarlyChoice(), []);
  return (
    <div
      className={clsx(
        "flex items-center gap-3 rounded-lg border border-dashed px-4",
        compact ? "flex-wrap py-2.5" : "flex-col py-14 text-center",
        isOver && !disabled ? "border-accent bg-accent-wash" : "border-edge bg-white",
      )}
    >
      <FileUp
        aria-hidden
        className={clsx("text-edge", compact ? "size-5" : "size-9")}
        strokeWidth={1.5}
      />
      <div className={clsx(compact && "flex-1")}>
        <p className={compact ? "text-muted" : "text-base font-semibold"}>{prompt}</p>
        {!compact && (
          <p className="mt-1 max-w-md text-muted">
            Fixed-width text, CSV, TSV or Excel, or a zip of them. Nothing is loaded until you have
            checked what was found and submitted it.
          </p>
        )}
      </div>
      <Button
        variant={compact ? "secondary" : "primary"}
        disabled={disabled}
        onClick={() => input.current?.click()}
      >
        Choose files
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        aria-label="Files to upload"
        onChange={({ currentTarget }) => takeChosen(currentTarget)}
      />
    </div>
  );
}
