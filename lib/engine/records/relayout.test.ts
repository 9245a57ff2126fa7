import { expect, test } from "vitest";
import { people, person } from "@/test/support/small-packs";
import { getElement, readRaw } from "./record-image";
import { NoRoom, relayout } from "./relayout";

/** People, lengthened, with one field moved to the end and given this width. */
function reshaped(id, width, more = {}) {
  const place = { start: 70, end: 70 + width, ...more };
  const fields = people.fields.map((field) => (field.id === id ? { ...field, ...place } : field));
  return { ...people, length: 90, fields };
}

function valueAfter(id, value, width, more) {
  const to = reshaped(id, width, more);
  return readRaw(
    relayout(people, to, person({ [id]: value }), { byName: false }),
    getElement(to, id),
  );
}

test.each([
  ["days", "180", 5, {}, "00180"],
  ["days", "018", 2, {}, "18"],
  ["days", "", 5, {}, "     "],
  ["days", "X1", 5, {}, "X1   "],
  ["pay", "000850", 7, { decimals: 3 }, "0008500"],
  ["school", "0021", 6, {}, "000021"],
  ["school", "0021", 3, {}, "021"],
  ["lastName", "Ng", 3, {}, "Ng "],
])("%s %j keeps its meaning in %i positions", (id, value, width, more, expected) => {
  expect(valueAfter(id, value, width, more)).toBe(expected);
});

test.each([
  ["days", "180", 2, {}],
  ["pay", "000855", 6, { decimals: 1 }],
  ["lastName", "Whitlock", 5, {}],
])("%s %j is never cut down to %i positions", (id, value, width, more) => {
  expect(() => valueAfter(id, value, width, more)).toThrow(NoRoom);
});

test("a record is shortened only if nothing stands beyond the new end", () => {
  const shorter = { ...people, length: 63 };
  expect(relayout(people, shorter, person(), { byName: false })).toBe(person().slice(0, 63));
  const full = `${person().slice(0, 63)}X`;
  expect(() => relayout(people, shorter, full, { byName: false })).toThrow(NoRoom);
});

test("a field does not move onto characters that the district sent", () => {
  const [from, to] = [{ ...people, length: 90 }, reshaped("days", 3)];
  const sent = `${person().padEnd(71)}X`.padEnd(90);
  expect(() => relayout(from, to, sent, { byName: false })).toThrow(/where Days would go/);
});
