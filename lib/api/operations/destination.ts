import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import { jobSchemaOf, TASKS } from "@/lib/domain/job";
import {
  connectionTestSchema,
  destinationSchema,
  districtSchema,
  exchangeSchema,
  secretSchema,
  storedDestinationSchema,
  trialDestinationSchema,
} from "@/lib/domain/state/destination";
import { inSurvey, nothing, operation } from "../operation";

const district = districtSchema;
const seen = seenSchema("The destination");
const secret = secretSchema
  .optional()
  .describe("Left out, the stored one serves, if host, port, user and host key are as stored.");

export const listDestinations = operation({
  method: "GET",
  path: "/destinations",
  summary: "Each district's SFTP destination, without its password or key",
  permission: "configure",
  input: nothing,
  output: z.array(storedDestinationSchema),
});

export const setDestination = operation({
  method: "PUT",
  path: "/destinations/{district}",
  summary: "Set where a district's files are delivered, and its answers collected",
  permission: "configure",
  input: destinationSchema.extend({ district, secret, seen }),
  output: storedDestinationSchema,
});

export const removeDestination = operation({
  method: "DELETE",
  path: "/destinations/{district}",
  summary: "Forget a district's destination, with its password or key",
  permission: "configure",
  input: z.object({ district, seen }),
  output: nothing,
});

export const testDestination = operation({
  method: "POST",
  path: "/destinations/{district}/test",
  summary: "Fetch a server's host key and, if it is the one given, sign in and look at the folders",
  permission: "configure",
  input: trialDestinationSchema.extend({ district, secret }),
  output: connectionTestSchema,
  changes: [],
});

export const getExchange = operation({
  method: "GET",
  path: "/surveys/{survey}/exchange",
  summary: "Where the survey's files are delivered, and what has been collected",
  permission: "submit",
  input: inSurvey,
  output: z.object({ exchange: exchangeSchema.nullable().describe("Null with no destination.") }),
});

export const deliverFiles = operation({
  method: "POST",
  path: "/surveys/{survey}/deliveries",
  summary: "Try again to deliver the files that are waiting",
  permission: "submit",
  input: inSurvey.extend(TASKS.deliver.input),
  output: jobSchemaOf("deliver"),
});

export const collectAnswers = operation({
  method: "POST",
  path: "/surveys/{survey}/collections",
  summary: "Look now for the state's answers to any of the district's surveys",
  permission: "submit",
  input: inSurvey,
  output: jobSchemaOf("collect"),
});
