import { records } from "@/db/survey/schema";
import * as api from "@/lib/api/operations/state";
import { getDataSet } from "@/lib/api/operations/reports";
import type { StateFileReceipt } from "@/lib/domain/state/state-file";
import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import { SURVEY_ID } from "./api-client";
import type { Site } from "./site";

export interface SentFile extends StateFileReceipt {
  content: Buffer;
}

export function acceptedAt({ survey }: Site, format: string) {
  const all = survey.db.select().from(records).all();
  return all.filter((each) => each.format === format && each.status === "accepted");
}

export function nameOf(site: Site, format: string, kind: string) {
  return dataSetNameOrOwn(SURVEY_ID, site.installation.catalog.format(format)!, kind);
}

export async function transmit({ coordinator }: Site): Promise<SentFile[]> {
  const { stateFiles } = await coordinator.job(api.transmit, {});
  const fetch = (file: number) => coordinator.bytes(api.downloadSentFile, { file });
  return Promise.all(stateFiles.map(async (file) => ({ ...file, content: await fetch(file.id) })));
}

export async function giveBack(site: Site, name: string, content: Buffer, as?: "errors" | "held") {
  const { id } = await site.coordinator.upload(name, content);
  const { stateFiles } = await site.coordinator.job(api.readAnswers, {
    files: [{ upload: id, as }],
  });
  return stateFiles[0]!;
}

/** Has an installation in collection mode take a file. Gives its error file, and whether it held it. */
export async function deliver(state: Site, { format, kind, content }: SentFile, force = false) {
  const type = kind === "batch" ? "batch" : "initial";
  if (type === "initial" && state.survey.arrivedFormats().includes(format))
    await state.approve("retransmission", format);
  const choices = { loadDespiteErrors: force };
  const [outcome] = await state.coordinator.submit(type, { [format]: content }, choices);
  const name = nameOf(state, format, "error-file");
  return {
    name,
    held: outcome!.held,
    content: await state.coordinator.bytes(getDataSet, { name }),
  };
}

export async function copyAt(state: Site, format: string) {
  const name = nameOf(state, format, "submitted");
  return { name, content: await state.coordinator.bytes(getDataSet, { name }) };
}

export async function reconciled({ coordinator }: Site, format: string) {
  const { formats } = await coordinator.call(api.getReconciliation);
  return formats.find((each) => each.format === format)!;
}
