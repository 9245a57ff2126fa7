import { expect, test } from "vitest";
import { job, jobs, people, person, recordsOf } from "@/test/support/small-packs";
import { amended, relationFinder } from "./related-records";

const here = job();
const elsewhere = job({ site: "0031", job: "78030" });
const records = recordsOf({ jobs: [here, job({ ssn: "900000002" }), elsewhere, job({ ssn: "" })] });
const findJobs = relationFinder(people, jobs, people.relations.jobs);

test("a relation finds the records that share its link", () => {
  expect(findJobs(person(), records)).toEqual([here, elsewhere]);
  expect(findJobs(person({ ssn: "900000003" }), records)).toEqual([]);
});

test("a blank link finds nothing, not even another blank", () => {
  expect(findJobs(person({ ssn: "" }), records)).toEqual([]);
});

test("match narrows it, by fields whose ids may differ", () => {
  const find = relationFinder(people, jobs, people.relations.jobsHere);
  expect(find(person(), records)).toEqual([here]);
  expect(find(person({ school: "0031" }), records)).toEqual([elsewhere]);
  expect(find(person({ school: "0041" }), records)).toEqual([]);
});

test("match keeps up as a few candidates grow into many", () => {
  const find = relationFinder(people, people, people.relations.classmates);
  const growing = recordsOf({});
  const classmates = [];
  for (let count = 0; count < 40; count++) {
    const image = person({ ssn: String(900_000_100 + count), grade: "ABC"[count % 3] });
    growing.add(people, image);
    if (count % 3 === 0) classmates.push(image);
    expect(find(person(), growing)).toEqual(classmates);
  }
});

test("an amended source shows a change before it is stored", () => {
  const moved = job({ ssn: "900000003" });
  const source = amended(records, jobs, { without: here, including: moved });
  expect(findJobs(person(), source)).toEqual([elsewhere]);
  expect(findJobs(person({ ssn: "900000003" }), source)).toEqual([moved]);
  expect(findJobs(person(), records)).toEqual([here, elsewhere]);
});
