import type { AuthAnswers } from "@/lib/domain/access/sign-in";
import type { ApiCase } from "./api-cases";

/** The least of the callers who may open each page, written out apart from the code that enforces it. */
export const PAGE_CASES: Record<string, ApiCase["least"]> = {
  "/setup": "anyone",
  "/sign-in": "anyone",

  "/": "clerk",
  "/reference": "clerk",
  "/reference/[format]": "clerk",
  "/surveys": "clerk",
  "/surveys/[survey]": "clerk",
  "/surveys/[survey]/codes": "clerk",
  "/surveys/[survey]/summary": "clerk",
  "/surveys/[survey]/final": "clerk",
  "/surveys/[survey]/courses": "clerk",
  "/surveys/[survey]/fte": "clerk",
  "/surveys/[survey]/fte/records": "clerk",
  "/surveys/[survey]/fte/reports/[report]/[role]": "clerk",
  "/surveys/[survey]/records/[record]/roster": "clerk",
  "/surveys/[survey]/records/[record]/schedule": "clerk",
  "/surveys/[survey]/schedules": "clerk",
  "/surveys/[survey]/history": "clerk",
  "/surveys/[survey]/queue": "clerk",
  "/surveys/[survey]/records": "clerk",
  "/surveys/[survey]/records/[record]": "clerk",
  "/surveys/[survey]/records/[record]/person": "clerk",
  "/surveys/[survey]/records/new": "clerk",
  "/surveys/[survey]/reports": "clerk",
  "/surveys/[survey]/reports/[report]/[role]": "clerk",

  "/surveys/[survey]/exports": "coordinator",
  "/surveys/[survey]/status": "coordinator",
  "/funding": "coordinator",
  "/upload": "coordinator",

  "/admin/approvals": "district administrator",
  "/admin/audit-log": "district administrator",
  "/admin/keys": "district administrator",
  "/admin/reference-files": "district administrator",
  "/admin/retention": "district administrator",
  "/admin/users": "district administrator",

  "/funding/edit": "state administrator",
  "/admin/calendar": "state administrator",
  "/admin/settings": "state administrator",
  "/admin/messages": "state administrator",
  "/admin/rules": "state administrator",
  "/admin/rules/[format]": "state administrator",
  "/admin/rules/[format]/compare": "state administrator",
  "/admin/rules/[format]/rule": "state administrator",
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
