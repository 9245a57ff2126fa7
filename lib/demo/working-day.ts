import { keepSource } from "@/lib/cycle/clashes/settle";
import { saveRecord } from "@/lib/cycle/correcting/edit-online";
import { reviewException } from "@/lib/cycle/correcting/review";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import { MOST_CLASHES_AT_ONCE } from "@/lib/domain/extracts/clash";
import { performTask } from "@/lib/jobs/perform-task";
import type { Survey } from "@/lib/store/handles/survey";
import { setFixAutomatic } from "@/lib/store/installation/saved-fixes";
import { openClashes } from "@/lib/store/records/clashes";
import { recordsWithKey } from "@/lib/store/records/records";
import type { DemoStaff } from "./create-users";
import { correctSome } from "./fill-survey";
import { AUTOMATIC_FIX, type CastStory } from "./stories";

/** How many suggested fixes the clerk takes on each day. */
const CORRECTED_BY_DAY = [0, 4, 6, 0, 5, 3, 0, 4, 2, 0, 3, 2, 2];
/** Clashes that come after the last of these days are left for the visitor. */
const SETTLING_DAYS = [5, 8, 11];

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

async function settleClashes(survey: Survey, { coordinator: author }: DemoStaff): Promise<void> {
  const ids = openClashes(survey, null, {}, { limit: MOST_CLASHES_AT_ONCE }).map(({ id }) => id);
  if (ids.length === 0) return;
  await changeSurvey(survey, { author, method: "review", summary: "" }, (writer) =>
    keepSource(writer, ids, null),
  );
}

/** What the demo's clerk and coordinator did on one of the days behind it. */
export async function workDay(
  survey: Survey,
  staff: DemoStaff,
  stories: readonly CastStory[],
  day: number,
): Promise<void> {
  if (SETTLING_DAYS.includes(day)) await settleClashes(survey, staff);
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
