"use client";

import clsx from "clsx";
import { useEffect, useState, type ComponentProps, type ReactNode, type SubmitEvent } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { Button } from "./button";
import { pointAtFaults } from "./form-faults";
import { ErrorNotice } from "./notice";

interface OverlayProps {
  onClose: () => void;
  wide?: boolean;
  /** Escape does not close it, and it shows even over the form that asks to sign in again. */
  insistent?: boolean;
  children: ReactNode;
}

/** React Aria gives the focus back itself, but not to a field whose list has been open. */
function useFocusReturn(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      requestAnimationFrame(() => {
        if (document.activeElement === document.body && opener instanceof HTMLElement)
          opener.focus({ preventScroll: true });
      });
    },
    [opener],
  );
}

export function Overlay({
  onClose,
  wide,
  insistent,
  children,
  label,
}: OverlayProps & { label?: string }): ReactNode {
  useFocusReturn();
  return (
    <ModalOverlay
      isOpen
      isDismissable={label !== undefined}
      isKeyboardDismissDisabled={insistent}
      onOpenChange={onClose}
      className={clsx(
        "fixed inset-0 overflow-y-auto bg-ink/40 px-4 py-[9vh]",
        insistent ? "z-60" : "z-40",
      )}
    >
      <Modal
        className={clsx("mx-auto rounded-xl bg-white shadow-2xl", wide ? "max-w-3xl" : "max-w-lg")}
      >
        <AriaDialog aria-label={label} className="outline-none">
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface DialogProps extends OverlayProps {
  title: string;
}

/** Shown for as long as it is rendered. */
export function Dialog({ title, children, ...overlay }: DialogProps): ReactNode {
  return (
    <Overlay {...overlay}>
      <div className="flex flex-col gap-4 p-5">
        <Heading slot="title" className="text-base font-semibold">
          {title}
        </Heading>
        {children}
      </div>
    </Overlay>
  );
}

export function DialogButtons({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap justify-end gap-2">{children}</div>;
}

/** What a submission answers when it was only a step, such as a preview. */
export const STAY_OPEN = Symbol("stay open");

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  danger?: boolean;
  /** For a dialog that only confirms, so that Enter does. */
  focusSubmit?: boolean;
  onChange?: (form: FormData) => void;
  /** The dialog closes when this succeeds. If it fails, what was typed stays. */
  onSubmit: (form: FormData) => Promise<unknown>;
}

export function FormDialog({
  submitLabel,
  danger,
  focusSubmit,
  onChange,
  onSubmit,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    // React passes events from a portal up to the form that rendered it.
    event.stopPropagation();
    setState({ busy: true });
    const form = event.currentTarget;
    const done = (answer: unknown): void =>
      answer === STAY_OPEN ? setState({ busy: false }) : dialog.onClose();
    onSubmit(new FormData(form)).then(done, (error: unknown) => {
      setState({ busy: false, error: pointAtFaults(form, error) });
    });
  };
  return (
    <Dialog {...dialog}>
      <form
        onSubmit={submit}
        onChange={({ currentTarget }) => onChange?.(new FormData(currentTarget))}
        className="flex flex-col gap-4"
      >
        <ErrorNotice error={state.error} />
        {children}
        <DialogButtons>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button
            type="submit"
            variant={danger ? "danger" : "primary"}
            busy={state.busy}
            autoFocus={focusSubmit}
          >
            {submitLabel}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}

/** A button that opens a dialog. The dialog starts afresh each time. */
export function DialogButton({
  dialog,
  ...button
}: ComponentProps<typeof Button> & { dialog: (close: () => void) => ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)} {...button} />
      {isOpen && dialog(() => setOpen(false))}
    </>
  );
}
