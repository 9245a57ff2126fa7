export const AN_HOUR = 3_600_000;
export const A_DAY = 24 * AN_HOUR;

/** A clock that can be set back, so that the demo's past is written by the same code as its present. */
export class DemoClock {
  private behind = 0;

  readonly now = (): Date => new Date(Date.now() - this.behind);

  /** It runs on from there. */
  setTo(instant: number): void {
    this.behind = Date.now() - instant;
  }
}
