import { z } from "zod";
import { seenSchema } from "@/lib/domain/editing/seen";
import {
  FIGURE_REPORTS,
  figuresKeySchema,
  figuresSchema,
  keptFiguresSchema,
} from "@/lib/domain/funding-figures";
import { tabularPageSchema } from "@/lib/domain/tabular-page";
import { LISTING_FORMS } from "@/lib/reports/report";
import { FILE, nothing, operation, serial } from "../operation";
import { tabularPosition } from "./fte";

const ofReport = figuresKeySchema.extend({ screen: z.enum(FIGURE_REPORTS) });

export const listFigures = operation({
  method: "GET",
  path: "/funding-figures",
  summary: "The funding figures of each year and version, with the caller's districts only",
  permission: "coordinate",
  input: nothing,
  output: z.object({
    versions: z.array(keptFiguresSchema),
    programs: z
      .array(z.object({ program: z.string(), title: z.string() }))
      .describe("Those of the latest edition, from which to start a version."),
  }),
});

export const putFigures = operation({
  method: "PUT",
  path: "/funding-figures/{year}/{version}",
  summary: "Keep one version of a year's cost factors, allocation and components",
  permission: "configure",
  input: figuresKeySchema.extend({ figures: figuresSchema, seen: seenSchema("The figures") }),
  output: nothing,
});

export const deleteFigures = operation({
  method: "DELETE",
  path: "/funding-figures/{year}/{version}",
  summary: "Delete one version of a year's figures",
  permission: "configure",
  input: figuresKeySchema.extend({ seen: seenSchema("The figures, or only their `updatedAt`") }),
  output: nothing,
});

export const listFigureChanges = operation({
  method: "GET",
  path: "/funding-figures/changes",
  summary: "The latest changes to the funding figures, newest first",
  permission: "configure",
  input: nothing,
  output: z.array(
    z.object({
      id: z.number(),
      summary: z.string(),
      madeBy: z.string(),
      madeAt: z.string(),
      canUndo: z.boolean(),
    }),
  ),
});

export const undoFigureChange = operation({
  method: "POST",
  path: "/funding-figures/changes/{change}/undo",
  summary: "Put a version's figures back as they were before a save or a deletion",
  permission: "configure",
  input: z.object({ change: serial }),
  output: nothing,
});

export const getFigureReportPage = operation({
  method: "GET",
  path: "/funding-figures/{year}/{version}/{screen}/rows",
  summary: "Program totals, cost factors, components or other data, for reading on screen",
  permission: "coordinate",
  input: ofReport.extend(tabularPosition),
  output: tabularPageSchema,
});

export const downloadFigureReport = operation({
  method: "GET",
  path: "/funding-figures/{year}/{version}/{screen}",
  summary: "The same as a file",
  permission: "coordinate",
  input: ofReport.extend({ form: z.enum(LISTING_FORMS).default("txt") }),
  output: FILE,
  files: LISTING_FORMS,
});
