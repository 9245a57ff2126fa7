import { createHash, randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { expect, test } from "vitest";
import { countFindings, listFindings } from "@/lib/api/operations/records";
import { uploadFile } from "@/lib/api/operations/submissions";
import { uploadPath } from "@/lib/store/installation/uploads";
import { openSite } from "../support/site";
import { experience, EXPERIENCE, people } from "../support/staff-images";

test.each([11, 400])(
  "a file of %i MB is stored with the size and hash of the original",
  async (megabytes) => {
    const { coordinator, installation } = await openSite();
    const [sent, stored] = [createHash("sha256"), createHash("sha256")];
    const block = randomBytes(2 ** 20);
    function* blocks() {
      for (let index = 0; index < megabytes; index++) {
        const numbered = Buffer.from(block).fill(`${index}`, 0, 8);
        sent.update(numbered);
        yield numbered;
      }
    }
    const init = { body: ReadableStream.from(blocks()), duplex: "half" };
    const upload = await coordinator.call(uploadFile, { name: "large" }, init);
    expect(upload).toMatchObject({ bytes: megabytes * 2 ** 20, sha256: sent.digest("hex") });
    await pipeline(createReadStream(uploadPath(installation, upload.id)), stored);
    expect(stored.digest("hex")).toBe(upload.sha256);
  },
);

test(
  "200,000 bad records have exact totals, pages and a complete download",
  { timeout: 180_000 },
  async () => {
    const count = 200_000;
    const { coordinator } = await openSite();
    const images = people(1, count, (person) => experience(person, { experienceType: "X" }));
    const [{ totals }] = await coordinator.load({ [EXPERIENCE]: images });
    expect(totals).toMatchObject({ submitted: count, accepted: 0, rejected: count });
    expect(await coordinator.call(countFindings)).toMatchObject([{ rule: "5", count }]);

    const [{ record: first, cursor }] = await coordinator.findings();
    const after = `${cursor.split(".")[0]}.${first + count - 4}`;
    const lastPage = await coordinator.call(listFindings, { after });
    expect(lastPage.map(({ record }) => record - first)).toEqual([count - 3, count - 2, count - 1]);

    const downloaded = await coordinator.errorFile(EXPERIENCE);
    expect(downloaded).toHaveLength(count);
    expect(downloaded.findIndex((image, index) => image !== images[index])).toBe(-1);
  },
);
