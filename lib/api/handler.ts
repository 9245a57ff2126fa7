import type { z } from "zod";
import {
  may,
  schoolScope,
  type Actor,
  type Permission,
  type SchoolScope,
} from "@/lib/domain/access/roles";
import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { safeFileName } from "@/lib/reports/file-name";
import { inControlTransaction } from "@/lib/store/handles/control-database";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import { audit } from "@/lib/store/installation/audit-log";
import { found, Refusal } from "@/lib/support/refusal";
import { FileResponse } from "./download";
import type { Operation } from "./operation";

export interface Call<Input = unknown> {
  installation: Installation;
  actor: Actor;
  input: Input;
  request: Request;
}

export interface SurveyCall<Input = unknown> extends Call<Input> {
  survey: Survey;
  scope: SchoolScope;
}

export interface Handler {
  operation: Operation;
  run(call: Call): unknown;
}

type Answer<Output extends z.ZodType> = [z.output<Output>] extends [never]
  ? Response
  : z.output<Output>;
type Run<Given, Output extends z.ZodType> = (
  call: Given,
) => Answer<Output> | Promise<Answer<Output>>;

export function requirePermission(actor: Actor, permission: Permission, district?: string): void {
  if (may(actor, permission, district)) return;
  if (district !== undefined && !may(actor, "view", district))
    throw new Refusal("forbidden", `You have no access to district ${district}.`);
  const limited = may({ ...actor, role: "administrator" }, permission, district)
    ? `a ${actor.role}`
    : "someone who is limited to some schools or districts";
  throw new Refusal("forbidden", `This cannot be done by ${limited}.`);
}

/** Checks the permission in the survey's district, and gives the schools that are within reach. */
export function enterSurvey(
  { installation, actor }: Call,
  key: string,
  permission: Permission,
): Pick<SurveyCall, "survey" | "scope"> {
  const id = found(
    parseSurveyKey(key),
    `survey "${key}". Write district, year and survey, as in 03-0304-2`,
  );
  requirePermission(actor, permission, id.district);
  return { survey: installation.survey(id), scope: schoolScope(actor, id.district) };
}

/** No file about a survey goes out before the audit log has it. */
export function auditIfFile<T>({ installation, actor }: Call, survey: Survey, answer: T): T {
  if (!(answer instanceof FileResponse)) return answer;
  const { name, unmasked } = answer.download;
  const summary = `Downloaded ${safeFileName(name)}${unmasked ? ", unmasked" : ""}`;
  try {
    audit(installation, actor, { topic: "download", summary, survey: survey.key });
  } catch (error) {
    void answer.body?.cancel();
    throw error;
  }
  return answer;
}

/** Makes an update to the control database, unless what it replaces is no longer as the caller saw it. */
export function updateAsSeen<T>(
  { installation, input }: Call<{ seen?: Seen }>,
  what: string,
  stored: () => object | null | undefined,
  update: () => T,
): T {
  return inControlTransaction(installation, () => {
    requireAsSeen(input.seen, stored(), what);
    return update();
  });
}

export function handle<Input extends z.ZodObject, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
  run: Run<Call<z.output<Input>>, Output>,
): Handler {
  return { operation, run };
}

/** For an operation under `/surveys/{survey}`. It is the only way for such a handler to get its survey. */
export function handleInSurvey<
  Input extends z.ZodObject<{ survey: z.ZodString }>,
  Output extends z.ZodType,
>(operation: Operation<Input, Output>, run: Run<SurveyCall<z.output<Input>>, Output>): Handler {
  const { permission } = operation;
  if (permission === "public") throw new Error("Nothing about a survey is public.");
  return handle(operation, async (call) => {
    const entered = enterSurvey(call, call.input.survey, permission);
    return auditIfFile(call, entered.survey, await run({ ...call, ...entered }));
  });
}
