import { describeFaults } from "@/lib/domain/input-fault";
import { failureSchema, type Failure } from "@/lib/domain/job";
import { requestFor, type InputOf, type Operation, type OutputOf } from "./operation";

/** The server said no, or could not be reached. */
export class ApiError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.faults ? describeFaults(failure.faults) : failure.message);
  }
}

export function failureFrom(status: number, body: string): ApiError {
  try {
    return new ApiError(failureSchema.parse((JSON.parse(body) as { error?: unknown }).error));
  } catch {
    return new ApiError({
      code: "unexpected",
      message: `The server answered with status ${status}.`,
    });
  }
}

/** Node gives the reason as the cause of `fetch`'s error, or one for each address tried. A browser gives none. */
function reasonOf(error: unknown): string | undefined {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  if (!(error instanceof Error)) return undefined;
  if (error.cause) return reasonOf(error.cause);
  if ("reason" in error && typeof error.reason === "string") return error.reason;
  return error instanceof TypeError ? undefined : error.message;
}

function adviceFor(reason: string): string {
  if (/self.signed|issuer|verify the first/.test(reason))
    return "If your district signs its own certificates, set NODE_EXTRA_CA_CERTS to its root certificate's file.";
  if (reason.includes("wrong version number"))
    return "It does not answer in TLS there. Check the address and its port.";
  return "Check the connection and try again.";
}

export function unreachable(origin: string, error: unknown): ApiError {
  const reason = reasonOf(error)?.trim() ?? "";
  return new ApiError({
    code: "unreachable",
    message: `The server${origin && ` at ${origin}`} cannot be reached${reason && `: ${reason}`}. ${adviceFor(reason)}`,
  });
}

export interface Connection {
  /** Empty in the browser. */
  origin?: string;
  token?: string;
  signal?: AbortSignal;
}

export async function send<Op extends Operation>(
  op: Op,
  input: InputOf<Op>,
  { origin = "", token, signal }: Connection = {},
): Promise<Response> {
  const { url, body } = requestFor(op, input);
  const headers = new Headers(body === undefined ? {} : { "content-type": "application/json" });
  if (token) headers.set("authorization", `Bearer ${token}`);
  const response = await fetch(origin + url, { method: op.method, headers, body, signal }).catch(
    (error: unknown) => {
      throw signal?.aborted ? error : unreachable(origin, error);
    },
  );
  if (!response.ok) throw failureFrom(response.status, await response.text());
  return response;
}

export async function call<Op extends Operation>(
  op: Op,
  input: InputOf<Op>,
  connection?: Connection,
): Promise<OutputOf<Op>> {
  return (await (await send(op, input, connection)).json()) as OutputOf<Op>;
}
