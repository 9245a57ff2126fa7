import { appendTo } from "@/lib/engine/rules/related-records";
import { inventIdentity } from "../names";
import type { Random } from "../random";
import { rawDay } from "../raw-values";
import { dayIn, FIRST_YEAR } from "../student/school-calendar";
import { studentIds } from "../student/student";
import { ledgerOf, type Holding, type Ledger } from "./ledger";

const DEMOGRAPHIC = "student-demographic";
const COURSES = "student-course";
const ENTRIES = "prior-school-status";
/** What every student has. One with nothing else can take another's timetable, or change school. */
const COMMON_FORMATS = [DEMOGRAPHIC, COURSES, ENTRIES, "federal-state-indicator"];
/** A safety incident would be left without its student, or have two. */
const DISCIPLINE = "student-discipline";
/** The Monday before survey week. */
const TRANSFER_DAY = rawDay(dayIn(FIRST_YEAR, 10, 5));

interface Pupil {
  fleid: string;
  localId: string;
  school: string;
  grade: string;
}

/**
 * A school office's day in the student system. Each act picks its own student, and gives the number
 * of lines that it made differ: none, if the student that it picked does not suit.
 */
export class Registrar {
  private readonly pupils: Pupil[] = [];
  private readonly byGrade = new Map<string, Pupil[]>();
  private readonly byClass = new Map<string, Pupil[]>();

  constructor(
    private readonly random: Random,
    private readonly district: string,
    private readonly ledgers: readonly Ledger[],
  ) {
    const ledger = this.ledger(DEMOGRAPHIC);
    for (const line of ledger.holdings.flatMap(({ sound }) => sound)) {
      const read = (field: string): string => ledger.read(line, field);
      const [fleid, localId] = [read("fleid"), read("localId")];
      this.register({ fleid, localId, school: read("school"), grade: read("grade") });
    }
  }

  /** A new student, placed in all things as one who is already here. */
  enroll(): number {
    const model = this.random.pick(this.pupils);
    if (!this.isMovable(model)) return 0;
    const ids = studentIds(this.district, this.pupils.length + 1);
    const { lastName, firstName, middleName, gender } = inventIdentity(this.random, 0.49);
    const values = { ...ids, lastName, firstName, middleName, appendage: "", sex: gender };
    this.register({ ...model, ...ids });
    return this.sum(model, (ledger, { sound }) =>
      ledger.add(sound.map((line) => ledger.rewritten(line, values))),
    );
  }

  withdraw(): number {
    const pupil = this.random.pick(this.pupils);
    if (!this.isMovable(pupil)) return 0;
    return this.sum(pupil, (ledger, holding) => ledger.replace(holding, []));
  }

  reschedule(): number {
    const pupil = this.random.pick(this.pupils);
    const peer = this.random.pick(this.byClass.get(pupil.school + pupil.grade) ?? []);
    const suits = peer.school === pupil.school && this.isPlain(pupil) && this.isPlain(peer);
    return suits ? this.takeTimetable(pupil, peer) : 0;
  }

  transfer(): number {
    const pupil = this.random.pick(this.pupils);
    const peer = this.random.pick(this.byGrade.get(pupil.grade) ?? []);
    const entries = this.ledger(ENTRIES);
    const [first, second] = entries.of(pupil.fleid).flatMap(({ sound }) => sound);
    const suits = peer.school !== pupil.school && this.isPlain(pupil) && this.isPlain(peer);
    if (!suits || !first || second) return 0;

    const { school } = peer;
    const left = { withdrawalCode: "W02", withdrawalDate: TRANSFER_DAY };
    const entered = {
      school,
      entryCode: "R02",
      entryDate: TRANSFER_DAY,
      priorDistrict: this.district,
      priorState: "FL",
      priorCountry: "US",
    };
    pupil.school = school;
    return this.sum(pupil, (ledger, holding) => {
      if (ledger.format === COURSES) return this.takeTimetable(pupil, peer);
      if (ledger !== entries) return ledger.set(holding, { school });
      return ledger.replace(
        holding,
        [left, entered].map((values) => ledger.rewritten(first, values)),
      );
    });
  }

  private takeTimetable({ fleid, localId }: Pupil, peer: Pupil): number {
    const ledger = this.ledger(COURSES);
    const [[own], [theirs]] = [ledger.of(fleid), ledger.of(peer.fleid)];
    if (!own || !theirs || own === theirs) return 0;
    return ledger.replace(
      own,
      theirs.sound.map((line) => ledger.rewritten(line, { fleid, localId })),
    );
  }

  private formatsOf({ fleid }: Pupil): string[] {
    return this.ledgers.filter((ledger) => ledger.of(fleid).length > 0).map(({ format }) => format);
  }

  private isMovable(pupil: Pupil): boolean {
    const formats = this.formatsOf(pupil);
    return formats.length > 0 && !formats.includes(DISCIPLINE);
  }

  private isPlain(pupil: Pupil): boolean {
    const formats = this.formatsOf(pupil);
    return formats.length > 0 && formats.every((format) => COMMON_FORMATS.includes(format));
  }

  private sum({ fleid }: Pupil, act: (ledger: Ledger, holding: Holding) => number): number {
    return this.ledgers
      .flatMap((ledger) => ledger.of(fleid).map((holding) => act(ledger, holding)))
      .reduce((total, lines) => total + lines, 0);
  }

  private register(pupil: Pupil): void {
    this.pupils.push(pupil);
    appendTo(this.byGrade, pupil.grade, pupil);
    appendTo(this.byClass, pupil.school + pupil.grade, pupil);
  }

  private ledger(format: string): Ledger {
    return ledgerOf(this.ledgers, format);
  }
}
