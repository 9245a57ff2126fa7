import { PAGES } from "@/components/shell/pages";
import type { AuthAnswers } from "@/lib/domain/access/sign-in";
import type { ApiCase } from "./api-cases";

/** The least of the callers who has each permission, written out apart from the code that grants it. */
const LEAST_WITH = {
  view: "clerk",
  correct: "clerk",
  "request-reports": "school coordinator",
  reveal: "school coordinator",
  "download-files": "school coordinator",
  submit: "coordinator",
  coordinate: "coordinator",
  administer: "district administrator",
  configure: "state administrator",
} as const;

/** The least of the callers who may open each page. */
export const PAGE_CASES: Record<string, ApiCase["least"]> = {
  "/setup": "anyone",
  "/sign-in": "anyone",
  "/": "clerk",
  ...Object.fromEntries(
    Object.entries(PAGES).map(([address, { permission }]) => [address, LEAST_WITH[permission]]),
  ),
};

/** What each route of signing in answers to someone who has no session. Roles play no part in them. */
export const AUTH_CASES: Record<keyof AuthAnswers, number> = {
  "sign-in/username": 400,
  "sign-in/provider": 404,
  "sign-out": 200,
  code: 401,
  "change-password": 401,
  "enrolment/begin": 401,
  "enrolment/confirm": 401,
  activity: 401,
};
