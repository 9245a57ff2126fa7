import { ruleDisputeRows } from "@/lib/workbench/state/rule-disputes";
import { sheetKind } from "../builders/sheet";

export const ruleDisagreements = sheetKind({
  id: "rule-disagreements",
  title: "Disagreements with the state about rules",
  permission: "view",
  rows: ruleDisputeRows,
});
