import type { Catalog } from "@/lib/catalog/catalog";
import { dataSetName } from "@/lib/engine/data-set-name";
import { buildImage } from "@/lib/engine/records/record-image";
import { Random } from "../random";
import { digits, type Values } from "../raw-values";
import type { SampleSurvey } from "../staff-survey";
import { inventLedger, type Line } from "./ledger";

export interface FinanceSampleOptions {
  seed: number;
  district: string;
  year: string;
  withMistakes: boolean;
}

const AMOUNT_WIDTH = 13;
const SUB_OBJECTS = [
  { fund: "100", object: "430", share: 0.6 },
  { fund: "100", object: "460", share: 0.3 },
  { fund: "100", object: "520", share: 0.25 },
  { fund: "410", object: "430", share: 0.9 },
  { fund: "410", object: "570", share: 0.8 },
];
const CATEGORICAL_ACCOUNTS = ["3355", "3371"];

function amount(cents: number): string {
  return digits(cents, AMOUNT_WIDTH);
}

function ledgerRecords(lines: readonly Line[]): Values[] {
  return lines.map(({ cents, ...codes }) => ({ ...codes, amount: amount(cents) }));
}

function subObjectRecords(report: readonly Line[]): Values[] {
  return SUB_OBJECTS.map(({ fund, object, share }) => {
    const whole = report
      .filter((line) => line.fund === fund && line.object[0] === object[0])
      .reduce((sum, { cents }) => sum + cents, 0);
    return { fund, object, amount: amount(whole * share) };
  });
}

function categoricalRecords(report: readonly Line[], random: Random): Values[] {
  return report
    .filter(({ account }) => CATEGORICAL_ACCOUNTS.includes(account))
    .map(({ fund, account, cents }) => {
      const [before, after] = [random.between(0, 9_000_000), random.between(0, 9_000_000)];
      return {
        fund,
        account,
        broughtForward: amount(before),
        revenue: amount(cents),
        spent: amount(before + cents - after),
        returned: amount(0),
        carriedForward: amount(after),
      };
    });
}

function millageRecord(random: Random): Values {
  return {
    taxableValue: digits(random.between(23_000_000_000, 27_000_000_000), AMOUNT_WIDTH),
    localEffort: digits(random.between(2900, 3300), 5),
    discretionary: "00748",
    capital: "01500",
    votedOperating: "00000",
    debtService: "00000",
  };
}

/** What becomes of a record, by its format and then its codes. The other records stay right. */
const MISTAKES: Record<string, Record<string, (right: Values) => Values[]>> = {
  "budget-summary": {
    "100 6200 500": (right) => [{ ...right, object: "550" }],
    "100 7800 400": (right) => [{ ...right, account: "7080" }],
    "410 3450": (right) => [{ ...right, object: "100" }],
    "420 6100 100": (right) => [right, right],
    "370 3413": (right) => [{ ...right, amount: amount(Number(right.amount) + 9_000_000) }],
    "210 9200 700": (right) => [right, { ...right, object: "300", amount: amount(0) }],
  },
  "afr-revenues-expenditures-debt": {
    "420 6400 300": (right) => [{ ...right, fund: "402" }],
    "100 7300 100": (right) => [{ ...right, operating: "O" }],
  },
  "afr-sub-object-expenditures": {
    "410 570": (right) => [{ ...right, amount: amount(Number(right.amount) * 10) }],
  },
  "afr-categorical-programs": {
    "100 3371": (right) => [{ ...right, returned: amount(125_000) }],
  },
};

function mistaken(format: string, right: Values): Values[] {
  const codes = [right.fund, right.account, right.object].filter(Boolean).join(" ");
  return MISTAKES[format]?.[codes]?.(right) ?? [right];
}

/** An invented district's budget and annual report for one year. Its codes are `sampleChart`'s. */
export function sampleFinanceYear(options: FinanceSampleOptions, catalog: Catalog): SampleSurvey {
  const { seed, district, year, withMistakes } = options;
  const survey = { district, year, survey: "" };
  const random = new Random(seed, `finance in ${year}`);
  const generalFund = random.between(22_000_000_000, 26_000_000_000);
  const report = inventLedger(random, Math.round(generalFund * 0.985));
  const debt = { fund: "210", account: "2320", object: "", operating: "", cents: 3_150_000_000 };
  const records: Record<string, Values[]> = {
    "budget-summary": ledgerRecords(inventLedger(random, generalFund)),
    "budget-millage": [millageRecord(random)],
    "afr-revenues-expenditures-debt": ledgerRecords([...report, debt]),
    "afr-sub-object-expenditures": subObjectRecords(report),
    "afr-categorical-programs": categoricalRecords(report, random),
  };

  const files = Object.entries(records).flatMap(([format, right]) => {
    const edition = catalog.edition(format, year);
    if (!edition) return [];
    const sent = withMistakes ? right.flatMap((values) => mistaken(format, values)) : right;
    return {
      format,
      name: dataSetName(survey, edition.format, "submitted") ?? format,
      images: sent.map((values) =>
        buildImage(edition, { ...values, district, year, transaction: "A" }),
      ),
    };
  });
  return { survey, schools: [], files };
}
