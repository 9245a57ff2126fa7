import path from "node:path";
import { destinationInUse, requireDestination } from "@/lib/cycle/delivering/account";
import { requireUsable } from "@/lib/cycle/delivering/sftp-connection";
import { OWN_FILES_AS_COPIES, testConnection } from "@/lib/cycle/delivering/test-connection";
import {
  describeAccount,
  describeCollecting,
  destinationSchema,
  isSameAccount,
  type Destination,
  type Secret,
  type TrialDestination,
} from "@/lib/domain/state/destination";
import { audit } from "@/lib/store/installation/audit-log";
import { readSetting } from "@/lib/store/installation/settings";
import { enqueue } from "@/lib/store/jobs/job-queue";
import { collectedFilesOf } from "@/lib/store/state/collected-files";
import * as store from "@/lib/store/state/destinations";
import { getStateFile } from "@/lib/store/state/state-files";
import { found, Refusal } from "@/lib/support/refusal";
import { handle, handleInSurvey, updateAsSeen, type Call } from "../handler";
import * as operations from "../operations/destination";
import { queue } from "./work";

type OfDistrict = Call<{ district: string }>;

function refuseInDemo({ installation }: Call): void {
  if (!readSetting(installation, "demo-password")) return;
  throw new Refusal(
    "forbidden",
    "Anyone can enter the demo as its administrator, so it connects to no other server.",
  );
}

function stored({ installation, input }: OfDistrict): ReturnType<typeof store.findDestination> {
  return store.findDestination(installation, input.district);
}

function note({ installation, actor, input }: OfDistrict, summary: string): void {
  audit(installation, actor, { topic: "settings", summary, districts: [input.district] });
}

function secretFor(call: Call<TrialDestination & { district: string; secret?: Secret }>): Secret {
  const { installation, input } = call;
  if (input.secret) {
    requireUsable(input.secret);
    return input.secret;
  }
  const before = stored(call);
  const kept = store.secretOf(installation, input.district);
  if (before && kept && isSameAccount(before, input)) return kept;
  const why = kept ? " again, since the host, port, user or host key has changed" : "";
  throw new Refusal("conflict", `Enter the password or private key${why}.`);
}

function requireTwoFolders({ holdsCopies, deliverTo, collectFrom }: Destination): void {
  const plain = (folder: string): string => path.posix.join(folder, "./");
  if (holdsCopies && collectFrom !== null && plain(deliverTo) === plain(collectFrom))
    throw new Refusal("invalid", OWN_FILES_AS_COPIES);
}

function describe(destination: Destination): string {
  const { hostKey, deliverTo } = destination;
  return `${describeAccount(destination)}, host key ${hostKey}. Delivers to: ${deliverTo}. Collects: ${describeCollecting(destination)}`;
}

export const destinationHandlers = [
  handle(operations.listDestinations, ({ installation }) => store.listDestinations(installation)),

  handle(operations.setDestination, (call) => {
    refuseInDemo(call);
    const { district, secret } = call.input;
    const destination = destinationSchema.parse(call.input);
    requireTwoFolders(destination);
    return updateAsSeen(
      call,
      "the destination",
      () => stored(call),
      () => {
        store.putDestination(call.installation, district, destination, secretFor(call));
        const renewed = secret ? `, with a new ${secret.kind}` : "";
        note(call, `Set district ${district}'s destination${renewed}: ${describe(destination)}`);
        return found(stored(call), "such destination");
      },
    );
  }),

  handle(operations.removeDestination, (call) =>
    updateAsSeen(
      call,
      "the destination",
      () => stored(call),
      () => {
        const { district, host } = found(stored(call), "such destination");
        store.deleteDestination(call.installation, district);
        note(call, `Removed district ${district}'s destination, ${host}`);
        return {};
      },
    ),
  ),

  handle(operations.testDestination, (call) => {
    refuseInDemo(call);
    const secret = call.input.hostKey === undefined ? undefined : secretFor(call);
    note(call, `Tested the connection as ${describeAccount(call.input)}`);
    return testConnection(call.input, secret);
  }),

  handleInSurvey(operations.getExchange, ({ installation, survey }) => {
    const destination = destinationInUse(installation, survey.id.district);
    if (!destination) return { exchange: null };
    const lastCollection = store.lastCollectionOf(installation, destination.district);
    return { exchange: { ...destination, lastCollection, files: collectedFilesOf(survey) } };
  }),

  handleInSurvey(operations.deliverFiles, (call) => {
    const { installation, survey, input } = call;
    requireDestination(installation, survey.id.district);
    for (const { name, fate } of (input.files ?? []).map((id) => getStateFile(survey, id)))
      if (fate !== "waiting")
        throw new Refusal("conflict", `${name} is not waiting to be delivered.`);
    return queue(call, { kind: "deliver", files: input.files });
  }),

  handleInSurvey(operations.collectAnswers, ({ installation, survey, actor }) => {
    const { district } = requireDestination(installation, survey.id.district);
    const task = { kind: "collect", district, retry: true } as const;
    return enqueue(installation, { survey: null, task, author: actor });
  }),
];
