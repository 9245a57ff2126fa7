import { getElement, readRaw } from "@/lib/engine/records/record-image";
import type { SampleFile } from "@/lib/sample/staff-survey";
import type { Survey } from "@/lib/store/handles/survey";
import { asSent, type SentSample } from "./fill-survey";
import { saveSamples, zipOf } from "./save-samples";

const CUT_FORMATS = ["student-demographic", "student-course"];

/** Files for a visitor to send as the district's next extract. */
export async function writeExtractSamples(
  survey: Survey,
  { lastNight, tonight }: { lastNight: readonly SentSample[]; tonight: readonly SampleFile[] },
): Promise<void> {
  const { catalog, folder } = survey.installation;
  const rules = survey.rules();
  const [lostSchool] = rules.schoolNames().keys();
  const send = (file: SampleFile): SentSample => asSent(file, survey.id.year, catalog);
  const withoutSchool = (file: SampleFile): SampleFile => {
    const school = getElement(rules.edition(file.format), "school");
    return { ...file, images: file.images.filter((line) => readRaw(line, school) !== lostSchool) };
  };
  const cut = tonight.filter(({ format }) => CUT_FORMATS.includes(format)).map(withoutSchool);
  await saveSamples<"district">(folder, {
    tonight: await zipOf(tonight.map(send)),
    "lost-school": await zipOf(cut.map(send)),
    "last-night": await zipOf(lastNight),
  });
}
