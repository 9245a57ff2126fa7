import { createHash } from "node:crypto";
import { desc, eq, gte, max, sql } from "drizzle-orm";
import { packEdits, packTexts, packVersions, type Manifest } from "@/db/control/pack-schema";
import type { Db } from "@/db/open-database";
import { Catalog } from "@/lib/catalog/catalog";
import type { PackFile, PackFiles } from "@/lib/catalog/pack-files";
import { DRAFT, type EditNote } from "@/lib/domain/rulebook";
import { found } from "@/lib/support/refusal";
import { prepared } from "../handles/prepared";

export type PackVersion = typeof packVersions.$inferSelect;
export type StoredEdit = typeof packEdits.$inferSelect;

const latestVersion = prepared((db) =>
  db.select({ version: max(packVersions.version) }).from(packVersions),
);

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

function manifestOf(files: PackFiles): Manifest {
  return Object.fromEntries([...files].map(([path, file]) => [path, digest(file.text())]));
}

/**
 * The installed packs. Every process asks the control database which version is active each time it
 * needs to know, so an activation needs no restart.
 */
export class PackShelf {
  private readonly catalogs = new Map<number, Catalog>();
  private drafted: { revision: string; catalog: Catalog } | undefined;
  private shipped: Manifest | undefined;

  constructor(
    private readonly control: Db,
    /** The packs that ship with the release that is running. */
    readonly builtIn: Catalog,
    private readonly timestamp: () => string,
  ) {}

  get builtInManifest(): Manifest {
    return (this.shipped ??= manifestOf(this.builtIn.files));
  }

  /** A new installation's first version is made when it is first asked for. */
  activeVersion(): number {
    const latest = (): number | null | undefined => latestVersion(this.control).get()?.version;
    const first = { own: {}, edits: [], reason: "The built-in packs", activatedBy: "Editcycle" };
    return (
      latest() ?? this.control.$client.transaction(() => latest() ?? this.add(first)).immediate()
    );
  }

  version(version = this.activeVersion()): PackVersion {
    return found(
      this.control.select().from(packVersions).where(eq(packVersions.version, version)).get(),
      `version ${version} of the rules`,
    );
  }

  /** Newest first. */
  versions(): PackVersion[] {
    this.activeVersion();
    return this.control.select().from(packVersions).orderBy(desc(packVersions.version)).all();
  }

  catalog(version = this.activeVersion()): Catalog {
    if (version === DRAFT) return this.draftCatalog();
    let catalog = this.catalogs.get(version);
    if (!catalog) {
      const { builtIn, own } = this.version(version);
      this.catalogs.set(version, (catalog = new Catalog(this.files({ ...builtIn, ...own }))));
    }
    return catalog;
  }

  files(manifest: Manifest): PackFiles {
    const file = (label: string, sha256: string): PackFile => ({
      label,
      text: () =>
        found(
          this.control.select().from(packTexts).where(eq(packTexts.sha256, sha256)).get(),
          `text for ${label}`,
        ).text,
    });
    return new Map(Object.entries(manifest).map(([path, sha256]) => [path, file(path, sha256)]));
  }

  /** The running release's packs with these laid over them. Faults name files by their paths. */
  over(own: PackFiles): Catalog {
    const files = [...this.builtIn.files].map(
      ([label, file]) => [label, { ...file, label }] as const,
    );
    return new Catalog(new Map([...files, ...own]));
  }

  /** Makes these own files, over the running release's packs, the active version. */
  add(about: Pick<PackVersion, "own" | "edits" | "reason" | "activatedBy">): number {
    const row = { ...about, builtIn: this.keep(this.builtIn.files), activatedAt: this.timestamp() };
    return this.control.insert(packVersions).values(row).returning().get().version;
  }

  /** Oldest first. */
  edits(): StoredEdit[] {
    return this.control.select().from(packEdits).orderBy(packEdits.id).all();
  }

  addEdit(own: PackFiles, note: Omit<EditNote, "madeAt">): void {
    const row = { ...note, own: this.keep(own), madeAt: this.timestamp() };
    this.control.insert(packEdits).values(row).run();
  }

  /** Drops this edit and all later ones, and gives them. */
  dropEdits(from = 0): StoredEdit[] {
    return this.control.delete(packEdits).where(gte(packEdits.id, from)).returning().all();
  }

  draftManifest(): Manifest {
    return (this.edits().at(-1) ?? this.version()).own;
  }

  /** Differs whenever the draft does, so that nobody activates what they have not seen. */
  draftRevision(): string {
    const last = this.control
      .select({ id: max(packEdits.id) })
      .from(packEdits)
      .get();
    return `${this.activeVersion()}.${last?.id ?? 0}`;
  }

  private draftCatalog(): Catalog {
    const revision = this.draftRevision();
    if (this.drafted?.revision !== revision)
      this.drafted = { revision, catalog: this.over(this.files(this.draftManifest())) };
    return this.drafted.catalog;
  }

  private keep(files: PackFiles): Manifest {
    const insert = this.control
      .insert(packTexts)
      .values({ sha256: sql.placeholder("sha256"), text: sql.placeholder("text") })
      .onConflictDoNothing()
      .prepare();
    const kept = [...files].map(([path, file]) => {
      const text = file.text();
      const sha256 = digest(text);
      insert.run({ sha256, text });
      return [path, sha256] as const;
    });
    return Object.fromEntries(kept);
  }
}
