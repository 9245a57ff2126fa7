import { formatDecimal } from "@/lib/support/decimal";
import {
  CENTS,
  decimalsOf,
  DISTRICT_FACTOR_DECIMALS,
  FACTOR_DECIMALS,
  type Figures,
} from "../funding-figures";
import { changedParts, memberParts, rowParts, withRow, type Part } from "./merge";

type District = Figures["districts"][number];

function districtIn({ districts }: Figures, district: string): District | undefined {
  return districts.find((each) => each.district === district);
}

function placeOf({ components }: Figures, name: string): number {
  return components.findIndex((each) => each.name === name);
}

function withDistrict(figures: Figures, district: string, row: District | undefined): Figures {
  const districts = withRow(figures.districts, (each) => each.district === district, row);
  return { ...figures, districts };
}

/** A district's values go by the order of the components, so they follow any change to those. */
function componentPart(name: string): Part<Figures> {
  return {
    id: `component ${name}`,
    label: `Component ${name}`,
    text: (figures) => figures.components[placeOf(figures, name)]?.kind ?? "",
    copy(from, into) {
      const component = from.components[placeOf(from, name)];
      const components = withRow(into.components, (each) => each.name === name, component);
      const districts = into.districts.map((row) => ({
        ...row,
        values: components.map((each) => row.values[placeOf(into, each.name)] ?? null),
      }));
      return { ...into, components, districts };
    },
  };
}

/** Every district that is listed has a cost factor, so this part also adds and removes the district. */
function districtPart(district: string): Part<Figures> {
  return {
    id: `district ${district}`,
    label: `Cost factor of district ${district}`,
    text(figures) {
      const row = districtIn(figures, district);
      return row ? formatDecimal(row.costFactor, DISTRICT_FACTOR_DECIMALS) : "";
    },
    copy(from, into) {
      const row = districtIn(from, district);
      const values = districtIn(into, district)?.values ?? into.components.map(() => null);
      return withDistrict(into, district, row && { ...row, values });
    },
  };
}

function valuePart(district: string, name: string): Part<Figures> {
  const valueIn = (figures: Figures): number | null =>
    districtIn(figures, district)?.values[placeOf(figures, name)] ?? null;
  return {
    id: `value ${district} ${name}`,
    label: `${name} of district ${district}`,
    text(figures) {
      const [value, component] = [valueIn(figures), figures.components[placeOf(figures, name)]];
      return value === null || !component ? "" : formatDecimal(value, decimalsOf(component.kind));
    },
    copy(from, into) {
      const value = valueIn(from);
      let grid = into;
      // A value brings back its column and its row, if the other side removed them.
      if (value !== null && placeOf(grid, name) < 0) grid = componentPart(name).copy(from, grid);
      if (value !== null && !districtIn(grid, district))
        grid = districtPart(district).copy(from, grid);
      const [row, place] = [districtIn(grid, district), placeOf(grid, name)];
      if (!row || place < 0) return grid;
      return withDistrict(grid, district, { ...row, values: row.values.with(place, value) });
    },
  };
}

/** Each figure that any of these versions has. */
export function figureParts(versions: readonly Figures[]): Part<Figures>[] {
  const distinct = (keysOf: (figures: Figures) => string[]): string[] => [
    ...new Set(versions.flatMap(keysOf)),
  ];
  const names = distinct(({ components }) => components.map(({ name }) => name));
  return [
    ...memberParts<Figures>({
      baseAllocation: ["Base student allocation", (cents) => `$${formatDecimal(cents, CENTS)}`],
      source: "Source",
      isSample: "Samples",
    }),
    ...rowParts(versions, "programs", {
      key: ({ program }: Figures["programs"][number]) => program,
      label: ({ program }) => `Program ${program}`,
      text: ({ factor, title }) =>
        `${formatDecimal(factor, FACTOR_DECIMALS)}${title && ` (${title})`}`,
    }),
    ...names.map(componentPart),
    ...distinct(({ districts }) => districts.map(({ district }) => district)).flatMap(
      (district) => [districtPart(district), ...names.map((name) => valuePart(district, name))],
    ),
  ];
}

const MOST_TOLD = 20;

/** Each figure that differs, with both its values. Empty if none does. */
export function describeDifferences(before: Figures, after: Figures): string {
  const sides = { opened: before, theirs: before, mine: after };
  const told = changedParts(figureParts([before, after]), sides).map(
    ({ part }) =>
      `${part.label} from ${part.text(before) || "none"} to ${part.text(after) || "none"}`,
  );
  const more = told.length - MOST_TOLD;
  return [...told.slice(0, MOST_TOLD), ...(more > 0 ? [`and ${more} more`] : [])].join("; ");
}
