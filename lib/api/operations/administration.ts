import { z } from "zod";
import { signInPolicySchema } from "@/lib/domain/access/sign-in";
import {
  apiKeySchema,
  newUserSchema,
  passwordSchema,
  userChangeSchema,
  userSchema,
} from "@/lib/domain/access/user";
import { cycleStateSchema, scheduleSchema } from "@/lib/domain/calendar";
import { seenSchema } from "@/lib/domain/editing/seen";
import { MODES } from "@/lib/domain/mode";
import { jobSchemaOf } from "@/lib/domain/job";
import { periodSchema, yearSchema } from "@/lib/domain/survey-key";
import { nothing, operation, serial } from "../operation";

export const getCaller = operation({
  method: "GET",
  path: "/me",
  summary: "Who the caller is, and where they may work",
  permission: "view",
  input: nothing,
  output: userSchema.pick({ id: true, name: true, role: true, grants: true }),
});

export const createFirstAdministrator = operation({
  method: "POST",
  path: "/setup",
  summary: "Create the first administrator, with the token that the server printed",
  permission: "public",
  input: userSchema.pick({ username: true, name: true }).extend({
    password: passwordSchema,
    token: z.string(),
    mode: z
      .enum(MODES)
      .optional()
      .describe("Which end this is. A new data folder that is not told is a collection."),
  }),
  output: nothing,
});

export const listCalendar = operation({
  method: "GET",
  path: "/calendar",
  summary: "Each survey's dates, and where its cycle stands",
  permission: "view",
  input: nothing,
  output: z.array(cycleStateSchema),
});

export const scheduleSurvey = operation({
  method: "PUT",
  path: "/calendar",
  summary: "Set a survey's dates",
  permission: "configure",
  input: z.object({ seen: seenSchema("The survey's dates"), schedule: scheduleSchema }),
  output: cycleStateSchema,
});

export const previewSchedule = operation({
  method: "POST",
  path: "/calendar-previews",
  summary: "Work out what other dates would do to each district's survey, changing nothing",
  permission: "configure",
  changes: [],
  input: z.object({ schedule: scheduleSchema }),
  output: z.array(jobSchemaOf("preview-dates")),
});

export const unscheduleSurvey = operation({
  method: "DELETE",
  path: "/calendar",
  summary: "Take a survey off the calendar, if no district has sent a file for it",
  permission: "configure",
  input: z.object({
    seen: seenSchema("The survey's dates"),
    year: yearSchema,
    survey: periodSchema.default("").describe("The survey's number. Finance has none."),
  }),
  output: nothing,
});

export const turnCycle = operation({
  method: "POST",
  path: "/calendar/{action}",
  summary: "Open or close a survey's cycle now, in every district",
  permission: "configure",
  input: z.object({
    action: z.enum(["open", "close"]),
    year: yearSchema,
    survey: periodSchema.describe("The survey's number."),
  }),
  output: cycleStateSchema,
});

export const listUsers = operation({
  method: "GET",
  path: "/users",
  summary: "The users of the caller's districts",
  permission: "administer",
  input: nothing,
  output: z.array(userSchema),
});

export const createUser = operation({
  method: "POST",
  path: "/users",
  summary: "Add a user",
  permission: "administer",
  input: newUserSchema,
  output: userSchema,
});

export const changeUser = operation({
  method: "PUT",
  path: "/users/{user}",
  summary:
    "Change a user's name, role, districts or password, reset their authenticator app, or disable them",
  permission: "administer",
  input: userChangeSchema.extend({ user: z.string(), seen: seenSchema("The user") }),
  output: userSchema,
});

export const getSignInPolicy = operation({
  method: "GET",
  path: "/sign-in-policy",
  summary: "How users sign in, and how long a session lasts",
  permission: "administer",
  input: nothing,
  output: signInPolicySchema.extend({ hasProvider: z.boolean() }),
});

export const setSignInPolicy = operation({
  method: "PUT",
  path: "/sign-in-policy",
  summary: "Require an authenticator app, or set how long a session lasts",
  permission: "configure",
  changes: ["installation"],
  input: signInPolicySchema.extend({ seen: seenSchema("The policy") }),
  output: nothing,
});

export const listApiKeys = operation({
  method: "GET",
  path: "/api-keys",
  summary: "The API keys of the caller's districts",
  permission: "administer",
  input: nothing,
  output: z.array(apiKeySchema),
});

export const createApiKey = operation({
  method: "POST",
  path: "/api-keys",
  summary: "Make an API key. It is shown this once",
  permission: "administer",
  changes: ["installation"],
  input: apiKeySchema.pick({ name: true, role: true, district: true }),
  output: z.object({ key: z.string() }),
});

export const revokeApiKey = operation({
  method: "DELETE",
  path: "/api-keys/{id}",
  summary: "Revoke an API key",
  permission: "administer",
  changes: ["installation"],
  input: z.object({ id: z.string() }),
  output: nothing,
});

const messageSchema = z.object({
  id: z.number(),
  text: z.string().trim().min(1, "Write the message.").max(500, "Keep it to 500 characters."),
  showUntil: z.iso.date("Give the last day on which to show it."),
  postedBy: z.string(),
  postedAt: z.string(),
});

export const listMessages = operation({
  method: "GET",
  path: "/messages",
  summary: "The broadcast messages now showing",
  permission: "view",
  input: nothing,
  output: z.array(messageSchema),
});

export const postMessage = operation({
  method: "POST",
  path: "/messages",
  summary: "Broadcast a message to every user",
  permission: "configure",
  changes: ["installation"],
  input: messageSchema.pick({ text: true, showUntil: true }),
  output: messageSchema,
});

export const removeMessage = operation({
  method: "DELETE",
  path: "/messages/{id}",
  summary: "Take a message down",
  permission: "configure",
  changes: ["installation"],
  input: z.object({ id: serial }),
  output: nothing,
});
