import { expect, test } from "vitest";
import { RecordBytes, wordsOf } from "../records/record-bytes";
import { AnswerTree, BROKEN, KEPT, UNKNOWN } from "./answer-tree";

const record = new RecordBytes(8);
const KIND = wordsOf({ start: 0, end: 1 });
const NUMBER = wordsOf({ start: 2, end: 8 });

function loaded(image: string) {
  expect(record.load({ image, update: false, stored: false })).toBe(true);
  return record;
}

test("an answer serves every record that agrees where the rule looked, and no other", () => {
  const tree = new AnswerTree();
  tree.add(loaded("A 000001"), KIND, KEPT);
  tree.add(loaded("Ñ 000001"), [...KIND, ...NUMBER], BROKEN);
  const answers = ["Ax999999", "Ñx000001", "Ñ 000002", "Ñ 100001", "N 000001"].map((image) =>
    tree.answerFor(loaded(image)),
  );
  expect(answers).toEqual([KEPT, BROKEN, UNKNOWN, UNKNOWN, UNKNOWN]);
});

test("a tree keeps every answer as it grows, until it is full", () => {
  const tree = new AnswerTree();
  const imageOf = (number: number) => `A ${String(number * 7).padStart(6, "0")}`;
  const answerOf = (number: number) => (number % 3 === 0 ? BROKEN : KEPT);
  const numbers: number[] = [];
  for (let number = 0; !tree.isFull; number++) {
    tree.add(loaded(imageOf(number)), NUMBER, answerOf(number));
    numbers.push(number);
  }
  expect(numbers.length).toBeGreaterThan(5000);
  expect(numbers.map((number) => tree.answerFor(loaded(imageOf(number))))).toEqual(
    numbers.map(answerOf),
  );
});

test.each(["Ł 000001", "A 00001", "A 0000001"])("%j is not read as bytes", (image) => {
  expect(record.load({ image, update: false, stored: false })).toBe(false);
});
