/** The entry of an edition that is at fault: a key such as `length`, or a rule or field by its id. */
export type PackEntry = readonly [key: string, id?: string];

export interface PackFault {
  file: string;
  line: number;
  cause: string;
}

/** A pack that cannot be used. The message says why. */
export class PackError extends Error {
  constructor(
    message: string,
    readonly entry?: PackEntry,
  ) {
    super(message);
  }
}

export function describeFault({ file, line, cause }: PackFault): string {
  return `${file}, line ${line}: ${cause}`;
}

/** The same, once it is known where in the pack's files each fault lies. */
export class FaultyPack extends PackError {
  constructor(readonly faults: readonly PackFault[]) {
    super(faults.map(describeFault).join("\n"));
  }
}

/** By shape, because the web build holds more than one copy of the class. */
export function isFaultyPack(error: unknown): error is FaultyPack {
  return error instanceof Error && "faults" in error;
}
