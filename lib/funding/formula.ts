import type { Amount } from "@/lib/domain/fte";
import {
  CENTS,
  DISTRICT_FACTOR_DECIMALS,
  FACTOR_DECIMALS,
  type Figures,
} from "@/lib/domain/funding-figures";
import { FTE_DECIMALS } from "@/lib/engine/state-profile";
import type { ProgramFte } from "@/lib/store/funding/fte-risks";

// The FEFP's arithmetic, in whole numbers. Nothing is rounded until a result is given.

/** FTE times a cost factor, kept exact. The whole state's is far below 2 ** 53. */
export const WEIGHTED_DECIMALS = FTE_DECIMALS + FACTOR_DECIMALS;
const UNIT_FACTOR = 10 ** FACTOR_DECIMALS;
const UNIT_DISTRICT_FACTOR = 10 ** DISTRICT_FACTOR_DECIMALS;

/** Rounds half up. */
export function dropDecimals(value: bigint | number, decimals: number): number {
  const unit = 10n ** BigInt(decimals);
  return Number((2n * BigInt(value) + unit) / (2n * unit));
}

/** Weighted FTE times the base student allocation times the district cost factor, in whole dollars. */
export function baseFunding(
  weighted: number,
  baseAllocation: number,
  districtFactor = UNIT_DISTRICT_FACTOR,
): number {
  const product = BigInt(weighted) * BigInt(baseAllocation) * BigInt(districtFactor);
  return dropDecimals(product, WEIGHTED_DECIMALS + CENTS + DISTRICT_FACTOR_DECIMALS);
}

/** One district's formula. A factor that the figures lack counts as 1. */
export class Formula {
  readonly districtFactor: number | undefined;
  private readonly factors: ReadonlyMap<string, number>;

  constructor(
    private readonly figures: Figures | undefined,
    district: string,
  ) {
    this.factors = new Map(figures?.programs.map(({ program, factor }) => [program, factor]));
    this.districtFactor = figures?.districts.find((each) => each.district === district)?.costFactor;
  }

  factorOf(program: string): number | undefined {
    return this.factors.get(program);
  }

  weigh(parts: readonly Omit<ProgramFte, "records">[]): number {
    return parts.reduce(
      (sum, { program, fte }) => sum + fte * (this.factorOf(program) ?? UNIT_FACTOR),
      0,
    );
  }

  amountOf(parts: readonly ProgramFte[]): Amount {
    const { figures } = this;
    const weighted = this.weigh(parts);
    return {
      records: parts.reduce((sum, { records }) => sum + records, 0),
      fte: parts.reduce((sum, { fte }) => sum + fte, 0),
      weighted: figures ? dropDecimals(weighted, FACTOR_DECIMALS) : null,
      dollars: figures ? baseFunding(weighted, figures.baseAllocation, this.districtFactor) : null,
    };
  }
}
