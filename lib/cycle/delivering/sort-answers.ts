import type { StoredDestination } from "@/lib/domain/state/destination";
import { surveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { describeDataSet, findDataSet, parseDataSetName } from "@/lib/engine/data-set-name";
import type { Installation } from "@/lib/store/handles/installation";
import { KINDS_BY_DATA_SET } from "../transmitting/open-answers";

/** What transfer programs add to a name until the file is whole. */
const UNFINISHED = /\.(tmp|temp|part|partial|filepart)$/i;

/** An answer to a survey here, or why the file is left alone. */
export type Sorted =
  | { survey: string; as: "errors" | "held"; problem?: never }
  | { survey: string | null; as?: never; problem: string };

/** What a file in the folder of answers is, going by its name alone. */
export function sortAnswer(
  installation: Installation,
  { district, holdsCopies }: StoredDestination,
  name: string,
): Sorted {
  const dataSet = parseDataSetName(name);
  if (!dataSet) return { survey: null, problem: "It is not named as a data set." };
  if (dataSet.district !== district)
    return { survey: null, problem: `It is for district ${dataSet.district}.` };
  const ours = installation.survey(dataSet);
  if (!ours.isStarted())
    return { survey: null, problem: `Nothing has been loaded for ${surveyTitle(dataSet)}.` };

  const survey = surveyKey(dataSet);
  const kind = findDataSet(ours.rules().catalog.formats(), dataSet)?.kind;
  if (kind === undefined)
    return { survey, problem: `No format has the data set ${describeDataSet(dataSet)}.` };
  if (UNFINISHED.test(name)) return { survey, problem: "Its name says that it is unfinished." };
  if (KINDS_BY_DATA_SET[kind]) return { survey, as: "errors" };
  if (kind !== "submitted") return { survey, problem: "It is a report, and not an error file." };
  if (holdsCopies) return { survey, as: "held" };
  return {
    survey,
    problem:
      "It has the name of a file that you send. It is read as the state's copy only if Settings say that the folder holds those.",
  };
}
