import { seenSchema } from "@/lib/domain/editing/seen";
import { watchedFolderSchema } from "@/lib/domain/extracts/watched-folder";
import { settingsSchema } from "@/lib/domain/settings";
import { nothing, operation } from "../operation";

export const getSettings = operation({
  method: "GET",
  path: "/settings",
  summary: "Which end the installation is, and how it takes extracts",
  permission: "configure",
  input: nothing,
  output: settingsSchema,
});

export const changeSettings = operation({
  method: "PUT",
  path: "/settings",
  summary:
    "Change the mode, the brake, the watched folder or the usual hour. What is left out stays",
  permission: "configure",
  input: settingsSchema.partial().extend({ seen: seenSchema("The settings") }),
  output: settingsSchema,
});

export const getWatchedFolder = operation({
  method: "GET",
  path: "/watched-folder",
  summary: "What became of the files in the watched folder",
  permission: "submit",
  input: nothing,
  output: watchedFolderSchema,
});
