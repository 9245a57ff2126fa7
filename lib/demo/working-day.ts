import { saveRecord } from "@/lib/cycle/correcting/edit-online";
import { reviewException } from "@/lib/cycle/correcting/review";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import { performTask } from "@/lib/jobs/perform-task";
import type { Survey } from "@/lib/store/handles/survey";
import { setFixAutomatic } from "@/lib/store/installation/saved-fixes";
import { recordsWithKey } from "@/lib/store/records/records";
import type { DemoStaff } from "./create-users";
import { correctSome } from "./fill-survey";
import { AUTOMATIC_FIX, type CastStory } from "./stories";

/** How many suggested fixes the clerk takes on each day. */
const CORRECTED_BY_DAY = [0, 4, 6, 0, 5, 3, 0, 4, 2, 0, 3, 2, 2];

async function actOut(
  survey: Survey,
  { clerk: author }: DemoStaff,
  story: CastStory,
): Promise<void> {
  const { format, field, holding, clerk } = story;
  const [line] = holding.sound;
  const [record] = line
    ? recordsWithKey(survey, format, survey.rules().of(format).keyOf(line))
    : [];
  // The student may have withdrawn.
  if (!record || !clerk) return;
  const at = { record: record.id, version: record.version };
  await ("types" in clerk
    ? changeSurvey(survey, { author, method: "online", summary: "" }, (writer) =>
        saveRecord(writer, at, { values: { [field]: clerk.types } }, null),
      )
    : changeSurvey(survey, { author, method: "review", summary: "" }, (writer) =>
        reviewException(writer, { record: record.id, rule: clerk.accepts, note: clerk.note }, null),
      ));
}

/** What the demo's clerk and coordinator did on one of the days behind it. */
export async function workDay(
  survey: Survey,
  staff: DemoStaff,
  stories: readonly CastStory[],
  day: number,
): Promise<void> {
  for (const story of stories) if (story.clerk?.day === day) await actOut(survey, staff, story);
  if (day === AUTOMATIC_FIX.day) {
    const { fix } = AUTOMATIC_FIX;
    const author = staff.coordinator;
    await performTask(survey, { kind: "bulk-fix", fix, scope: null, remember: true }, { author });
    setFixAutomatic(survey, fix, true, author);
  }
  const spared = new Set(
    stories.flatMap(({ ledger, holding }) =>
      holding.sound.map((line) => ledger.read(line, "fleid")),
    ),
  );
  await correctSome(survey, CORRECTED_BY_DAY[day] ?? 0, {
    author: staff.clerk,
    schools: staff.clerkSchools,
    spared,
  });
}
