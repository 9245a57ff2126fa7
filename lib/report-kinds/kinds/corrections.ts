import { correctionRows } from "@/lib/workbench/history/corrections-sheet";
import { sheetKind } from "../builders/sheet";

export const corrections = sheetKind({
  id: "corrections",
  title: "Corrections",
  permission: "download-files",
  unmasked: true,
  rows: correctionRows,
});
