import { clashRows } from "@/lib/workbench/clashes/clashes-sheet";
import { sheetKind } from "../builders/sheet";

export const clashes = sheetKind({
  id: "clashes",
  title: "Open clashes",
  permission: "view",
  rows: (view, filter = {}) => clashRows(view, filter),
});
