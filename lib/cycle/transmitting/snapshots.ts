import { cycleState, formatIsoDay, isOver, type CalendarEntry } from "@/lib/domain/calendar";
import { closingDay } from "@/lib/domain/state/district-calendar";
import type { Snapshot } from "@/lib/domain/state/snapshot";
import { isSent, mayHaveArrived } from "@/lib/domain/state/state-file";
import { isSameLayout, valuesInLayout } from "@/lib/engine/records/relayout";
import type { Survey } from "@/lib/store/handles/survey";
import { hasPieces, listStateFiles, type StateFile } from "@/lib/store/state/state-files";
import { easternClock, formatInstant } from "@/lib/support/eastern-time";
import { imagesOfFile } from "./packed-file";
import { heldImages } from "./replay";
import { storedFilesOf } from "./work-out-copy";

// A snapshot is not stored. It is worked out from the files, so a late answer or mark corrects it.

type Deadline = "closed" | "final";

function isLate({ at }: StateFile, deadline: Deadline, calendar: CalendarEntry): boolean {
  const { cycleEnd, closedAt, finalAmendment } = calendar;
  const day = easternClock(new Date(at)).date;
  if (deadline === "final") return finalAmendment !== null && day > finalAmendment;
  return day > cycleEnd || (closedAt !== null && at > closedAt);
}

/** An answer may be read long after, and still tell of the deadline if nothing was loaded between. */
function filesBy(survey: Survey, format: string, deadline: Deadline): StateFile[] {
  const { calendar } = survey.cycle();
  if (!calendar) return [];
  const files = listStateFiles(survey, format);
  const firstLate = files.find(
    (file) => isSent(file) && file.fate === null && isLate(file, deadline, calendar),
  );
  const isDropped = ({ id, kind, lines }: StateFile): boolean =>
    kind === "held" && lines > 0 && !hasPieces(survey, id);
  return files.filter(
    (file) => !isDropped(file) && (file.kind === "errors" || file.id < (firstLate?.id ?? Infinity)),
  );
}

/** The state's copies that "as final" rests on, now or once the final amendment date has passed. */
export function copiesInSnapshots(survey: Survey, format: string): number[] {
  return (["closed", "final"] as const).flatMap(
    (deadline) =>
      filesBy(survey, format, deadline).findLast(({ kind }) => kind === "held")?.id ?? [],
  );
}

/** Empty if the snapshot has nothing of the format. */
function filesOf(survey: Survey, snapshot: Snapshot, format: string): StateFile[] {
  if (snapshot === "as-first-sent") {
    const sent = listStateFiles(survey, format).filter(mayHaveArrived);
    return sent.filter(({ kind }) => kind === "initial").slice(0, 1);
  }
  const { phase } = survey.cycle();
  if (phase !== "closed" && phase !== "final") return [];
  const files = filesBy(survey, format, phase);
  const isBase = ({ kind, fate }: StateFile): boolean =>
    kind === "held" || (kind === "initial" && fate === null);
  return files.some(isBase) ? files : [];
}

export function formatsIn(survey: Survey, snapshot: Snapshot): string[] {
  const exchanged = new Set(listStateFiles(survey).map(({ format }) => format));
  return [...exchanged].filter((format) => filesOf(survey, snapshot, format).length > 0);
}

function* inTodaysLayout(survey: Survey, file: StateFile): Generator<string> {
  const from = survey.editionUnder(file.packVersion, file.format);
  const to = survey.rules().edition(file.format);
  const hasMoved = !isSameLayout(from, to);
  for (const image of imagesOfFile(survey, file))
    yield hasMoved ? valuesInLayout(from, to, image) : image;
}

/** A snapshot's records of one format, in today's layout. They are read only as they are taken. */
export function snapshotImages(
  survey: Survey,
  snapshot: Snapshot,
  format: string,
): Iterable<string> {
  const files = filesOf(survey, snapshot, format);
  if (snapshot === "as-first-sent") return files[0] ? inTodaysLayout(survey, files[0]) : [];
  const replayed = storedFilesOf(survey, format).flatMap((known) => {
    const file = files.find(({ id }) => id === known.id);
    return file ? { ...known, images: () => inTodaysLayout(survey, file) } : [];
  });
  return heldImages(replayed, survey.rules().of(format));
}

function describeFirstSent(survey: Survey): string {
  const sent = formatsIn(survey, "as-first-sent")
    .flatMap((format) => filesOf(survey, "as-first-sent", format))
    .map(({ at }) => at)
    .sort();
  const [first, last] = [sent[0], sent.at(-1)];
  if (!first || !last) return "Nothing has been sent yet.";
  const when = [...new Set([first, last])].map((at) => formatInstant(at)).join(" to ");
  return `Each format's first file, whatever the state made of it. Sent ${when}.`;
}

function describeFinal(survey: Survey): string {
  const { calendar } = survey.cycle();
  if (!calendar) return "There is none until an administrator enters the state's dates.";
  const { phase } = cycleState(calendar, survey.installation.now());
  const close = formatIsoDay(closingDay(calendar));
  const final = calendar.finalAmendment && formatIsoDay(calendar.finalAmendment);
  if (!isOver(phase)) return `There is none until the state closes, after ${close}.`;
  const moment =
    phase === "final" ? `on the final amendment date, ${final}` : `at its close, ${close}`;
  if (formatsIn(survey, "as-final").length === 0) return `The state held nothing ${moment}.`;
  const later = phase === "closed" && final ? ` After ${final} it takes in the amendments.` : "";
  return `What the state held ${moment}, going by the files sent and returned.${later}`;
}

/** What a snapshot is of, or why there is none. */
export function describeSnapshot(survey: Survey, snapshot: Snapshot): string {
  return snapshot === "as-first-sent" ? describeFirstSent(survey) : describeFinal(survey);
}
