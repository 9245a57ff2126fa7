import { createReadStream } from "node:fs";
import { notFound } from "next/navigation";
import { CONTENT_TYPES } from "@/lib/api/content-types";
import { fileResponse } from "@/lib/api/download";
import { samplePath, samplesIn } from "@/lib/demo/sample-files";
import { isDemo, services } from "@/lib/server/services";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ sample: string }> },
): Promise<Response> {
  const wanted = (await params).sample;
  const { folder } = services().installation;
  const sample = samplesIn(folder).find(({ id }) => id === wanted);
  if (!sample || !isDemo()) notFound();
  const chunks = createReadStream(samplePath(folder, sample.id));
  return fileResponse({ name: sample.name, type: CONTENT_TYPES.bytes, chunks });
}
