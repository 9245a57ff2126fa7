import { expect, onTestFinished, test } from "vitest";
import { getFteReportPage } from "@/lib/api/operations/fte";
import { deleteRecord, saveRecord } from "@/lib/api/operations/records";
import { getDataSet, requestDataSet } from "@/lib/api/operations/reports";
import { readAnswers, transmit } from "@/lib/api/operations/state";
import { formatFte } from "@/lib/domain/fte";
import { setMode } from "@/lib/store/installation/mode";
import { recordsOfFormat } from "@/lib/store/records/records";
import { changed, cleanFiles, COURSE, StudentSite, survey, valueOf } from "../support/student-site";

test("each unsent difference gains or loses its FTE, and a nulled record earns nothing", async () => {
  const site = new StudentSite();
  onTestFinished(() => site.remove());
  const files = cleanFiles();
  const [mended, spoiled, dropped, still] = files[COURSE].filter(
    (image) =>
      ["10", "11"].includes(valueOf(COURSE, image, "grade")) &&
      valueOf(COURSE, image, "program") === "103",
  );
  const otherGrade = (image: string) => ({
    grade: valueOf(COURSE, image, "grade") === "10" ? "11" : "10",
  });
  const misgraded = (image: string) => changed(COURSE, image, otherGrade(image));
  files[COURSE] = files[COURSE].map((image) =>
    [mended, still].includes(image) ? misgraded(image) : image,
  );
  const { coordinator } = await site.fill(files);
  setMode(site.installation, "district");
  await coordinator.job(transmit, { survey });

  const stored = [
    ...recordsOfFormat(
      site.installation.survey({ district: "03", year: "2627", survey: "2" }),
      COURSE,
    ),
  ];
  const at = (image: string) => {
    const { id, version } = stored.find((each) => each.image === image)!;
    return { survey, record: id, version };
  };
  const name = "DPS03.GQ.student-course.validation-error-file.Y26272";
  await coordinator.job(requestDataSet, { name, type: "validate" });
  const validationErrors = await coordinator.bytes(getDataSet, { name });

  await coordinator.call(saveRecord, {
    ...at(misgraded(mended)),
    values: otherGrade(misgraded(mended)),
  });
  await coordinator.call(saveRecord, { ...at(spoiled), values: otherGrade(spoiled) });
  await coordinator.call(saveRecord, { ...at(misgraded(still)), values: { localId: "77" } });
  await coordinator.call(deleteRecord, at(dropped));

  const rows = async (table: number) =>
    (
      await coordinator.call(getFteReportPage, {
        survey,
        report: "survey",
        role: "amendments",
        table,
      })
    ).rows;
  const fteOf = (image: string) => Number(valueOf(COURSE, image, "fte"));
  const gainOn = async (image: string) =>
    (await rows(0)).find(({ record }) => record === at(image).record)?.cells.at(-2);
  expect(await gainOn(spoiled)).toBe(formatFte(-fteOf(spoiled)));
  expect(await gainOn(misgraded(still))).toBe("0.0000");
  expect(await gainOn(misgraded(mended))).toBe("0.0000");

  const { id: upload } = await coordinator.upload(name, validationErrors);
  await coordinator.job(readAnswers, { survey, files: [{ upload }] });
  expect(await gainOn(misgraded(mended))).toBe(formatFte(fteOf(mended)));

  // One FTE is worth $9,000.
  const [before, after] = [fteOf(spoiled) + fteOf(dropped), fteOf(mended)];
  const dollars = Math.round(after * 0.9) - Math.round(before * 0.9);
  expect((await rows(1)).at(-1)?.cells).toEqual([
    "Total",
    "",
    "4",
    ...[before, after, after - before].map(formatFte),
    dollars.toLocaleString("en-US"),
  ]);
});
