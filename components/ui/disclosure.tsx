import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

interface DisclosureProps {
  isOpen: boolean;
  onChange: (isOpen: boolean) => void;
  children: ReactNode;
}

/** The title of a row, which opens and closes its details. */
export function Disclosure({ isOpen, onChange, children }: DisclosureProps): ReactNode {
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <button
      type="button"
      aria-expanded={isOpen}
      className="flex items-center gap-1 font-medium hover:text-accent"
      onClick={() => onChange(!isOpen)}
    >
      <Chevron aria-hidden className="size-4" />
      {children}
    </button>
  );
}
