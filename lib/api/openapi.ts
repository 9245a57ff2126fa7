import { z } from "zod";
import { failureSchema } from "@/lib/domain/job";
import packageJson from "@/package.json";
import { CONTENT_TYPES } from "./content-types";
import { API_ROOT, FILE, hasJsonBody, pathParameters, type Operation } from "./operation";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** A charset is left out, since a file of records comes in several. */
function fileContent(files: Operation["files"]): object {
  const types = files?.map((file) => CONTENT_TYPES[file].replace(/;.*/, "")) ?? ["*/*"];
  return Object.fromEntries(types.map((type) => [type, {}]));
}

function jsonSchema(schema: z.ZodType, io: "input" | "output"): JsonSchema {
  const converted = z.toJSONSchema(schema, { io, unrepresentable: "any" });
  return { ...converted, $schema: undefined };
}

function json(schema: JsonSchema): object {
  return { "application/json": { schema } };
}

function describe(operation: Operation): object {
  const { method, path, summary, permission, upload, output } = operation;
  const { properties = {}, required = [] } = jsonSchema(operation.input, "input");
  const inPath = pathParameters(operation);
  const inBody = hasJsonBody(operation)
    ? Object.keys(properties).filter((name) => !inPath.includes(name))
    : [];
  const body: JsonSchema = {
    type: "object",
    properties: Object.fromEntries(
      Object.entries(properties).filter(([name]) => inBody.includes(name)),
    ),
    required: required.filter((name) => inBody.includes(name)),
  };
  return {
    operationId: `${method.toLowerCase()}${path.replace(/[^a-z]+([a-z]?)/g, (_, letter: string) => letter.toUpperCase())}`,
    summary,
    ...(permission === "public" ? { security: [] } : { description: `Permission: ${permission}.` }),
    parameters: Object.entries(properties)
      .filter(([name]) => !inBody.includes(name))
      .map(([name, schema]) => ({
        name,
        schema,
        in: inPath.includes(name) ? "path" : "query",
        required: inPath.includes(name) || required.includes(name),
      })),
    requestBody: upload
      ? { required: true, content: fileContent(["bytes"]) }
      : inBody.length > 0
        ? { required: inBody.some((name) => required.includes(name)), content: json(body) }
        : undefined,
    responses: {
      200: {
        description: "Done",
        content:
          output === FILE ? fileContent(operation.files) : json(jsonSchema(output, "output")),
      },
      204: "probe" in properties ? { description: "The file has something in it" } : undefined,
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

export function openApiDocument(operations: readonly Operation[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of operations) {
    (paths[operation.path] ??= {})[operation.method.toLowerCase()] = describe(operation);
  }
  const refusal = {
    description: "Refused. The message names the cause.",
    content: json(jsonSchema(z.object({ error: failureSchema }), "output")),
  };
  return {
    openapi: "3.1.0",
    info: { title: "Editcycle", version: packageJson.version },
    servers: [{ url: API_ROOT }],
    security: [{ apiKey: [] }],
    paths,
    components: {
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
      responses: { Refusal: refusal },
    },
  };
}
