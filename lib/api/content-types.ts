export const CONTENT_TYPES = {
  txt: "text/plain; charset=utf-8",
  csv: "text/csv; charset=utf-8",
  json: "application/json",
  pdf: "application/pdf",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
  bytes: "application/octet-stream",
} as const;

export type FileType = keyof typeof CONTENT_TYPES;
