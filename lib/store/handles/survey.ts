import type { Installation } from "./installation";
import type { OpenSurvey } from "./open-survey";

/** A survey of an installation. It is named here so that neither class need import the other. */
export type Survey = OpenSurvey<Installation>;
