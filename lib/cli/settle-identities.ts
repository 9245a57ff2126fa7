import { describeDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import { listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { FINANCE_COMPONENT } from "@/lib/engine/state-profile";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { FileIdentity } from "@/lib/intake/survey-file";
import { Refusal } from "@/lib/support/refusal";

const MEMBERS = ["format", "district", "year", "survey"] as const;

/** How much a name says of its format: nothing, its id, or the state's number. */
function authorityOf(name: string): number {
  const parsed = parseDataSetName(name);
  if (!parsed) return 0;
  return parsed.number === undefined ? 1 : 2;
}

/**
 * What the options say of one file among several. `--format` is for the files whose names say
 * least, and those files belong to the same survey as the named ones.
 */
export function statedFor(
  name: string,
  allNames: readonly string[],
  options: Partial<FileIdentity>,
): Partial<FileIdentity> {
  const named = parseDataSetName(name) ?? allNames.map(parseDataSetName).find(Boolean);
  const saysLeast = allNames.every((each) => authorityOf(each) >= authorityOf(name));
  return {
    format: saysLeast ? options.format : undefined,
    district: options.district ?? named?.district,
    year: options.year ?? named?.year,
    survey: options.survey ?? named?.survey,
  };
}

/** With nobody to confirm it, what the content suggests is offered as a hint and not acted on. */
export function settled(
  name: string,
  stated: Partial<FileIdentity>,
  found: Partial<FileIdentity>,
): FileIdentity {
  const named = parseDataSetName(name);
  const { format, district, year, survey } = {
    ...stated,
    format: stated.format ?? (named && found.format),
    // A format that has no survey needs none named.
    survey: stated.survey ?? (stated.format && found.survey === "" ? "" : undefined),
  };
  if (named && named.component !== FINANCE_COMPONENT && survey === "") {
    throw new Refusal(
      "invalid",
      `${name} does not end with its survey, as Y${named.year}2 does. Say which with --survey.`,
    );
  }
  if (format && district && year && survey !== undefined) return { format, district, year, survey };
  if (named) {
    throw new Refusal("invalid", `${name}: no format is submitted as ${describeDataSet(named)}.`);
  }
  const missing = MEMBERS.filter((member) => stated[member] === undefined && found[member] !== "");
  const flags = missing.map((member) => `--${member} ${found[member] ?? "?"}`).join(" ");
  const advice = missing.some((member) => found[member] !== undefined)
    ? `. Going by its content: ${flags}`
    : ` with ${listOf(
        missing.map((member) => `--${member}`),
        "and",
      )}.`;
  throw new Refusal(
    "invalid",
    `${name} is not named as a data set, such as DPS03.GU.F61025.Y03042, so say what it is${advice}`,
  );
}

function describe({ district, year, survey }: SurveyId): string {
  return `district ${district}, ${formatSchoolYear(year)}, ${survey ? `survey ${survey}` : "finance"}`;
}

export function oneSurvey(files: readonly { name: string; identity: FileIdentity }[]): SurveyId {
  const [first] = files;
  if (!first) throw new Refusal("unreadable", "There is no survey file to read.");
  const other = files.find(({ identity }) => describe(identity) !== describe(first.identity));
  if (other) {
    throw new Refusal(
      "invalid",
      `The files of one call must belong to one survey. ${first.name} is for ${describe(first.identity)}; ${other.name} is for ${describe(other.identity)}.`,
    );
  }
  const { district, year, survey } = first.identity;
  return { district, year, survey };
}
