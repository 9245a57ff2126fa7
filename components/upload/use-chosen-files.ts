import { useState } from "react";
import { sendFile } from "@/components/data/send-file";
import type { Transfer } from "@/components/shared/files/transfer-row";
import { call } from "@/lib/api/client";
import { inspectUpload } from "@/lib/api/operations/submissions";
import type { Failure } from "@/lib/domain/job";
import { namedIn, type InspectedFile } from "@/lib/domain/submission";
import type { ReadOptions } from "@/lib/intake/read-options";
import { isLeftOut, type ChosenFile, type Identity } from "./chosen-file";

export interface Amendment {
  stated?: Identity;
  options?: ReadOptions;
}

export interface ChosenFiles {
  transfers: Transfer[];
  files: ChosenFile[];
  /** A file takes the place of any earlier one of the same name. */
  add: (dropped: File[]) => void;
  /** Inspects files again, in the light of what the sender has said about them. */
  amend: (files: readonly ChosenFile[], amendment: Amendment) => void;
  /** Puts a question that arose only when the whole file was read. */
  ask: (failure: Failure) => void;
  remove: (files: readonly ChosenFile[]) => void;
  abandon: (transfer: Transfer) => void;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function chosen(
  found: InspectedFile[],
  origin: Pick<ChosenFile, "upload" | "source" | "stated">,
): ChosenFile[] {
  const { upload, source, stated } = origin;
  return found.map((file) => ({
    ...file,
    upload,
    source,
    stated,
    id: `${upload}/${file.member}`,
    members: found.length,
  }));
}

function afterInspection(file: ChosenFile, found: InspectedFile[]): ChosenFile[] {
  const members = chosen(found, file);
  // An archive that could not be opened counted as one file, and one that no longer can does again.
  if (members.length > file.members) return members;
  if (members.length < file.members)
    return [{ ...file, awaited: undefined, problem: found[0]?.problem }];
  return members.filter(({ member }) => member === file.member);
}

export function useChosenFiles(): ChosenFiles {
  const [{ transfers, files }, setState] = useState<Pick<ChosenFiles, "transfers" | "files">>({
    transfers: [],
    files: [],
  });
  const changeFiles = (change: (file: ChosenFile) => ChosenFile | ChosenFile[]): void =>
    setState((now) => ({ ...now, files: now.files.flatMap(change) }));
  const changeTransfer = (file: File, change: Partial<Transfer>): void =>
    setState((now) => ({
      ...now,
      transfers: now.transfers.map((each) => (each.file === file ? { ...each, ...change } : each)),
    }));

  const send = async (file: File): Promise<void> => {
    setState((now) => ({
      transfers: [
        ...now.transfers.filter((each) => each.file.name !== file.name),
        { file, share: 0 },
      ],
      files: now.files.filter(({ source }) => source !== file.name),
    }));
    const { id: upload } = await sendFile(file, (share) => changeTransfer(file, { share }));
    changeTransfer(file, { share: 1 });
    const found = chosen(await call(inspectUpload, { upload }), {
      upload,
      source: file.name,
      stated: {},
    });
    setState((now) => {
      const others = now.transfers.filter((each) => each.file !== file);
      const isAbandoned = others.length === now.transfers.length;
      // A file in an archive gives way to its namesake too, or the two would be joined as parts.
      const kept = now.files.filter(({ name }) => !found.some((each) => each.name === name));
      return isAbandoned ? now : { transfers: others, files: [...kept, ...found] };
    });
  };

  const amend: ChosenFiles["amend"] = (amended, amendment) => {
    // One inspection answers for every member of an archive.
    const inspections = new Map<string, Promise<InspectedFile[]>>();
    for (const { id, upload, ...before } of amended) {
      const awaited = Symbol(id);
      const stated = { ...before.stated, ...amendment.stated };
      const input = { upload, stated, options: amendment.options ?? before.options };
      const key = JSON.stringify(input);
      const inspection = inspections.get(key) ?? call(inspectUpload, input);
      inspections.set(key, inspection);
      changeFiles((file) =>
        file.id === id
          ? { ...file, stated, awaited, identity: { ...file.identity, ...stated } }
          : file,
      );
      inspection.then(
        (found) =>
          changeFiles((file) => (file.awaited === awaited ? afterInspection(file, found) : file)),
        (error: unknown) =>
          changeFiles((file) =>
            file.awaited === awaited
              ? { ...file, awaited: undefined, problem: { message: messageOf(error) } }
              : file,
          ),
      );
    }
  };

  return {
    transfers,
    files,
    amend,
    add(dropped) {
      for (const file of dropped)
        send(file).catch((error: unknown) => changeTransfer(file, { failure: messageOf(error) }));
    },
    ask({ message, asks }) {
      const asked = namedIn(
        message,
        files.filter((file) => !isLeftOut(file)),
      );
      changeFiles((file) =>
        asked.some(({ id }) => id === file.id) ? { ...file, problem: { message, asks } } : file,
      );
    },
    remove: (removed) =>
      changeFiles((file) => (removed.some(({ id }) => id === file.id) ? [] : file)),
    abandon: ({ file }) =>
      setState((now) => ({
        ...now,
        transfers: now.transfers.filter((each) => each.file !== file),
      })),
  };
}
