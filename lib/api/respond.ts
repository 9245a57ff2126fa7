import { unescape } from "node:querystring";
import { requireOwnOrigin } from "@/lib/access/origin";
import type { Authenticator } from "@/lib/access/sessions";
import type { Actor } from "@/lib/domain/access/roles";
import { failureOf } from "@/lib/domain/failure";
import type { Installation } from "@/lib/store/handles/installation";
import { jsonBody } from "@/lib/support/json-body";
import { Refusal, statusOf } from "@/lib/support/refusal";
import { FileResponse } from "./download";
import { requirePermission, type Handler } from "./handler";
import { HANDLERS } from "./handlers/all";
import { InvalidInput, whatWouldBeRight } from "./input-faults";
import { openApiDocument } from "./openapi";
import { API_ROOT, hasJsonBody, type Operation } from "./operation";

export interface Services {
  installation: Installation;
  authenticator: Authenticator;
}

const NOBODY: Actor = { id: "", name: "", role: "clerk", grants: [] };

const ROUTES = HANDLERS.map((handler) => ({
  handler,
  pattern: new RegExp(
    `^${API_ROOT}${handler.operation.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`,
  ),
}));

function decoded(parameters: Record<string, string> = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [name, unescape(value)]),
  );
}

function route(
  method: string,
  path: string,
): { handler: Handler; parameters: Record<string, string> } {
  for (const { handler, pattern } of ROUTES) {
    const match = handler.operation.method === method && pattern.exec(path);
    if (match) return { handler, parameters: decoded(match.groups) };
  }
  throw new Refusal(
    "not-found",
    `The API has no ${method} at this address. ${API_ROOT}/openapi.json describes it.`,
  );
}

async function authorise(
  { authenticator }: Services,
  { headers, method }: Request,
  { permission }: Operation,
): Promise<Actor> {
  const hasKey = /^Bearer ./i.test(headers.get("authorization") ?? "");
  if (method !== "GET" && !hasKey && headers.has("cookie")) requireOwnOrigin(headers);
  if (permission === "public") return NOBODY;
  const actor = await authenticator.actorOf(headers);
  if (!actor)
    throw new Refusal(
      "signed-out",
      hasKey
        ? "This API key is not known, or has been revoked."
        : "Sign in, or send an API key as a bearer token.",
    );
  requirePermission(actor, permission);
  return actor;
}

async function inputOf(
  request: Request,
  operation: Operation,
  parameters: Record<string, string>,
): Promise<unknown> {
  const rest = hasJsonBody(operation)
    ? await jsonBody(request)
    : Object.fromEntries(new URL(request.url).searchParams);
  const result = operation.input.safeParse({ ...rest, ...parameters }, { error: whatWouldBeRight });
  if (result.success) return result.data;
  throw new InvalidInput(result.error);
}

/** Answers any request under /api/v1. No handler runs before its caller and input are checked. */
export async function respond(services: Services, request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  const headers = { "cache-control": "no-store" };
  if (pathname === `${API_ROOT}/openapi.json`)
    return Response.json(openApiDocument(HANDLERS.map(({ operation }) => operation)));
  try {
    const { handler, parameters } = route(request.method, pathname);
    const actor = await authorise(services, request, handler.operation);
    const input = await inputOf(request, handler.operation, parameters);
    const answer: unknown = await handler.run({
      installation: services.installation,
      actor,
      input,
      request,
    });
    if (answer instanceof FileResponse) answer.cancelIfAbandoned(request.signal);
    // Parsing drops whatever the schema does not promise, so nothing leaks by accident.
    return answer instanceof Response
      ? answer
      : Response.json(handler.operation.output.parse(answer), { headers });
  } catch (error) {
    return Response.json(
      { error: failureOf(error, { method: request.method, path: pathname }) },
      { status: statusOf(error), headers },
    );
  }
}
