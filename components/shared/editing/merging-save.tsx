"use client";

import { createContext, use, useState, type ReactNode } from "react";
import { ApiError } from "@/lib/api/client";
import { changedParts, type Part } from "@/lib/domain/editing/merge";
import { MergeDialog } from "./merge-dialog";

const ShowDialog = createContext<(dialog: ReactNode) => void>(() => undefined);

/** Holds the merge dialog, so that no form has to. */
export function MergeProvider({ children }: { children: ReactNode }): ReactNode {
  const [dialog, setDialog] = useState<ReactNode>();
  return (
    <ShowDialog value={setDialog}>
      {children}
      {dialog}
    </ShowDialog>
  );
}

/** What a form was filled from. It stays so, whatever is fetched while the form is open. */
export function useOpened<Value>(value: Value): Value {
  return useState(value)[0];
}

export interface Update<Whole> {
  opened: Whole;
  mine: Whole;
  /** Given the versions, since a list has a part for each row that any of them has. */
  parts: readonly Part<Whole>[] | ((versions: readonly Whole[]) => readonly Part<Whole>[]);
  save: (values: Whole, seen: Whole) => Promise<unknown>;
}

/**
 * Saves a form. If someone else has saved first, it shows both sides and saves the merge. It fails
 * if the user turns that down, so the form stays as it was typed.
 */
export function useMergingSave(): <Whole>(update: Update<Whole>) => Promise<void> {
  const show = use(ShowDialog);
  return async function saveOrMerge<Whole>(update: Update<Whole>): Promise<void> {
    const { opened, mine, parts, save } = update;
    try {
      await save(mine, opened);
    } catch (error) {
      if (!(error instanceof ApiError && error.failure.stored)) throw error;
      const theirs = { ...opened, ...error.failure.stored };
      const sides = { opened, theirs, mine };
      const all = typeof parts === "function" ? parts([opened, theirs, mine]) : parts;
      const merged = await new Promise<Whole>((resolve, reject) =>
        show(
          <MergeDialog
            message={error.message}
            changes={changedParts(all, sides)}
            sides={sides}
            onMerge={resolve}
            onClose={() => {
              show(undefined);
              reject(error);
            }}
          />,
        ),
      );
      await saveOrMerge({ ...update, opened: theirs, mine: merged });
    }
  };
}
