import { validationErrorImages } from "@/lib/reports/record-files";
import { recordFileKind } from "../builders/record-file";

const ID = "validation-error-file";

export const validationErrorFile = recordFileKind({
  id: ID,
  title: "Validation error file",
  triggers: ({ format }) => (ID in format.dataSets ? ["loaded", "report", "validate"] : []),
  images: validationErrorImages,
});
