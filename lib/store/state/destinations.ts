import { eq } from "drizzle-orm";
import { destinations } from "@/db/control/destination-schema";
import {
  storedDestinationSchema,
  type Destination,
  type Exchange,
  type Secret,
  type StoredDestination,
} from "@/lib/domain/state/destination";
import type { Installation } from "../handles/installation";
import { seal, unseal } from "./sealed-secret";

type Row = typeof destinations.$inferSelect;
type LastCollection = Exchange["lastCollection"];

function rowOf({ control }: Installation, district: string): Row | undefined {
  return control.select().from(destinations).where(eq(destinations.district, district)).get();
}

/** Parsing drops the sealed secret, so that no caller can pass it on. */
function withoutSecret(installation: Installation, row: Row): StoredDestination {
  const hasSecret = unseal(installation, row.sealedSecret) !== undefined;
  return storedDestinationSchema.parse({ ...row, hasSecret });
}

export function listDestinations(installation: Installation): StoredDestination[] {
  const rows = installation.control.select().from(destinations).orderBy(destinations.district);
  return rows.all().map((row) => withoutSecret(installation, row));
}

export function findDestination(
  installation: Installation,
  district: string,
): StoredDestination | undefined {
  const row = rowOf(installation, district);
  return row && withoutSecret(installation, row);
}

export function secretOf(installation: Installation, district: string): Secret | undefined {
  const row = rowOf(installation, district);
  return row && unseal(installation, row.sealedSecret);
}

export function putDestination(
  installation: Installation,
  district: string,
  destination: Destination,
  secret: Secret,
): void {
  const set = { ...destination, secretKind: secret.kind, sealedSecret: seal(installation, secret) };
  installation.control
    .insert(destinations)
    .values({ ...set, district })
    .onConflictDoUpdate({ target: destinations.district, set })
    .run();
}

export function deleteDestination({ control }: Installation, district: string): void {
  control.delete(destinations).where(eq(destinations.district, district)).run();
}

export function lastCollectionOf(installation: Installation, district: string): LastCollection {
  return rowOf(installation, district)?.lastCollection ?? null;
}

export function setLastCollection(
  { control }: Installation,
  district: string,
  lastCollection: LastCollection,
): void {
  const ofDistrict = eq(destinations.district, district);
  control.update(destinations).set({ lastCollection }).where(ofDistrict).run();
}
