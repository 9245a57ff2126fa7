import { describe, expect, test, vi } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import {
  csv,
  DEMOGRAPHIC,
  editionOf,
  open,
  PAYROLL,
  record,
  table,
  type Content,
} from "@/test/support/example-files";
import { identify } from "./identify";
import type { FileIdentity, Identification } from "./survey-file";

const catalog = builtInCatalog();
const PAYROLL_NAME = "DPS03.GU.F61028.Y03042";
const PAYROLL_IDENTITY = { format: "staff-payroll", district: "03", year: "0304", survey: "2" };
const PAY = `${record(PAYROLL)}\n`.repeat(3);
const STAFF_FORMATS = catalog
  .formatIds()
  .filter((id) => id.startsWith("staff-") && catalog.years(id).includes("0304"));

async function identified(
  content: Content,
  name: string,
  stated: Partial<FileIdentity> = {},
): Promise<Identification> {
  return identify(await open(content, name), catalog, stated);
}

describe("a name", () => {
  test.each([
    PAYROLL_NAME,
    "dps03.gu.f61028.y03042.txt",
    "DPS03.GU.F61170.Y03042",
    "DPS03.GU.F61169.Y03042 (1)",
  ])("such as %s says everything", async (name) => {
    expect(await identified(PAY, name)).toEqual({
      identity: PAYROLL_IDENTITY,
      basis: "name",
      warnings: [],
    });
  });

  test("gives way to what is stated", async () => {
    const { identity, basis, warnings } = await identified(
      PAY,
      "DPS04.GU.F61025.Y03043",
      PAYROLL_IDENTITY,
    );
    expect([identity, basis, warnings]).toEqual([PAYROLL_IDENTITY, "stated", []]);
  });

  test("with a number that no format has leaves the format open", async () => {
    expect((await identified(PAY, "DPS03.GU.F99999.Y03042")).identity.format).toBeUndefined();
  });

  test.each([PAY, ""])("that the content bears out loads no other pack", async (content) => {
    const loading = vi.spyOn(catalog, "edition");
    await identified(content, PAYROLL_NAME);
    expect(loading.mock.calls).toEqual([["staff-payroll", "0304"]]);
    loading.mockRestore();
  });
});

describe("content", () => {
  test.each(STAFF_FORMATS)("tells a %s file, fixed-width or spreadsheet", async (format) => {
    const edition = editionOf(format);
    for (const content of [`${record(edition)}\n`, csv(table(edition, {}))]) {
      expect(await identified(content, "export.txt")).toMatchObject({
        identity: { format, district: "03", year: "0304" },
        basis: "content",
        warnings: [],
      });
    }
  });

  test.each(catalog.formatIds())(
    "never takes a %s file of any year for another format",
    async (format) => {
      for (const year of catalog.years(format)) {
        const { identity } = await identified(`${record(editionOf(format, year))}\n`, "export.txt");
        expect([format, undefined]).toContain(identity.format);
      }
    },
  );

  test("is judged by most of its records", async () => {
    const content = `${record(PAYROLL, { district: "04", payType: "X" })}\n${PAY}`;
    expect((await identified(content, "export.txt")).identity).toEqual(PAYROLL_IDENTITY);
  });

  test("is read from a spreadsheet that lost its zeros", async () => {
    const content = csv(table(PAYROLL, { district: "3", year: "304", payRate: "125" }));
    expect((await identified(content, "pay.csv")).identity).toEqual(PAYROLL_IDENTITY);
  });

  test.each([
    ["nothing", ""],
    ["prose", "Dear colleagues\nThe survey is attached.\n"],
    [
      "what two formats fit equally",
      `${record(editionOf("staff-experience"), { experienceType: "?" })}\n`,
    ],
  ])("of %s names no format", async (_, content) => {
    expect(await identified(content, "export.txt")).toEqual({
      identity: {},
      basis: "none",
      warnings: [],
    });
  });
});

describe("a warning names both", () => {
  test("surveys", async () => {
    expect((await identified(PAY, "DPS03.GU.F61028.Y03043")).warnings).toEqual([
      "DPS03.GU.F61028.Y03043 was sent for survey 3, but its records are for survey 2.",
    ]);
  });

  test("districts and years", async () => {
    const { warnings } = await identified(PAY, "pay.txt", {
      ...PAYROLL_IDENTITY,
      district: "13",
      year: "0405",
    });
    expect(warnings).toEqual([
      "pay.txt was sent for district 13 and 2004-05, but its records are for district 03 and 2003-04.",
    ]);
  });

  test("formats, for a spreadsheet", async () => {
    expect((await identified(csv(table(DEMOGRAPHIC, {})), PAYROLL_NAME)).warnings).toEqual([
      expect.stringContaining(
        "was sent as Staff Payroll, but its records look like Staff Demographic",
      ),
    ]);
  });

  test.each(STAFF_FORMATS)("formats, for a %s file sent as any other", async (format) => {
    const edition = editionOf(format);
    const file = await open(`${record(edition)}\n`.repeat(2));
    for (const other of STAFF_FORMATS.filter((each) => each !== format)) {
      expect(identify(file, catalog, { format: other, year: "0304" }).warnings).toEqual([
        `sent.txt was sent as ${editionOf(other).format.name}, but its records look like ${edition.format.name}.`,
      ]);
    }
  });
});
