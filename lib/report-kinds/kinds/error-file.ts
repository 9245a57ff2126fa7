import { errorFileImages } from "@/lib/reports/record-files";
import { recordFileKind } from "../builders/record-file";

export const errorFile = recordFileKind({
  id: "error-file",
  title: "Error file",
  triggers: () => ["initial", "extract", "batch"],
  images: errorFileImages,
});
