import { send } from "@/lib/api/client";
import type { InputOf } from "@/lib/api/operation";
import { getDataSet } from "@/lib/api/operations/reports";
import { print } from "./print-result";
import { connection } from "./remote";

export type GetOptions = Omit<InputOf<typeof getDataSet>, "name">;

export async function get(name: string, options: GetOptions): Promise<void> {
  const response = await send(getDataSet, { name, ...options }, connection());
  const school = /\.school-(\w+)/.exec(response.headers.get("content-disposition") ?? "")?.[1];
  if (school)
    console.error(
      `This version was requested for school ${school} only. For the district's, request it again without --school.`,
    );
  await print((response.body ?? []) as AsyncIterable<Uint8Array>);
}
