import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { Table } from "@/components/ui/table";

const SHORTCUTS = [
  ["Ctrl K", "Go to a screen by its name, code or option number, or find a person", "Command line"],
  ["Alt M", "Dashboard", "PF5"],
  ["Alt Q", "Work queue", "PF3"],
  ["↓ ↑ or J K", "Move through the work queue; Enter opens the record", ""],
  ["S, O or 1 to 9", "On a clash: keep the source's, use ours, or choose a candidate", ""],
  ["Enter", "Save the record and go to the next", "C, then PF8"],
  ["Ctrl S", "Save the record and stay", "C, then Enter"],
  ["Alt A", "Put the first suggested fix in its field", ""],
  ["Alt N", "Next record, without saving", "PF8"],
  ["Alt P", "Previous record", "PF7"],
  ["Alt R", "Drop what was typed, and show the record as stored", "PF2"],
  ["Alt X", "Delete or discard the record", "X"],
  ["Alt I", "Open the reference for the field in focus", "PF1"],
  ["Alt /", "This list", ""],
] as const;

export function ShortcutsDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={onClose}>
      <Table label="Shortcuts" headings={["Keys", "Action", "On the state's terminal"]}>
        {SHORTCUTS.map(([keys, action, terminal]) => (
          <tr key={keys}>
            <th scope="row" className="whitespace-nowrap">
              {keys}
            </th>
            <td>{action}</td>
            <td className="text-muted">{terminal}</td>
          </tr>
        ))}
      </Table>
      <DialogButtons>
        <p className="mr-auto self-center text-xs text-muted">
          On a Mac, use Command for Ctrl and Option for Alt.
        </p>
        <Button onClick={onClose}>Close</Button>
      </DialogButtons>
    </Dialog>
  );
}
