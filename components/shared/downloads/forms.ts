import type { ListingForm } from "@/lib/reports/report";

export const FORM_NAMES: Record<ListingForm, string> = {
  txt: "Text",
  pdf: "PDF",
  xlsx: "Excel",
  csv: "CSV",
};
