import {
  Archive,
  BookA,
  BookCheck,
  BookOpen,
  CalendarDays,
  CalendarRange,
  ClipboardList,
  FileCheck2,
  FileText,
  FolderOutput,
  History,
  KeyRound,
  Landmark,
  LayoutDashboard,
  LayoutGrid,
  ListChecks,
  Megaphone,
  ScrollText,
  Scale,
  Search,
  Settings,
  Sigma,
  Stamp,
  Table2,
  Upload,
  Users,
  type LucideIcon,
} from "lucide-react";
import { surveyPath } from "@/components/data/paths";
import { may, type Actor, type Permission } from "@/lib/domain/access/roles";
import type { SurveySummary } from "@/lib/domain/dashboard";
import { parseSurveyKey } from "@/lib/domain/survey-key";

export interface Screen {
  title: string;
  group: "Survey" | "Reports" | "Everywhere" | "Administration";
  icon: LucideIcon;
  /** Without a leading slash, a page of the current survey. */
  path: string;
  permission: Permission;
  /** The state's screen codes and option numbers for the same job, and other words for it. */
  codes?: string[];
  words?: string;
  /** It is a view of another screen, so only the palette offers it. */
  isUnlisted?: true;
  /** A finance year has no students, and a survey has no funds. */
  onlyIn?: "finance" | "survey";
  /** The menu offers it only in a survey of which this is true. */
  listedIf?: "hasSchedules" | "hasFte";
  /** The menu marks it on these pages too, although they are not under its path. */
  alsoOn?: RegExp;
}

// prettier-ignore
const SCREENS: readonly Screen[] = [
  { title: "Dashboard", group: "Survey", icon: LayoutDashboard, path: "", permission: "view", codes: ["MAIN"], words: "home schools error rates" },
  { title: "Work queue", group: "Survey", icon: ListChecks, path: "queue", permission: "view", codes: ["XERR"], words: "errors findings fix correct" },
  { title: "Find records", group: "Survey", icon: Search, path: "records", permission: "view", codes: ["STUL", "FTES", "SUBN", "1.25"], words: "search browse person people student locator" },
  { title: "Schedules", group: "Survey", icon: CalendarRange, path: "schedules", permission: "view", codes: ["SSCD", "VSCD", "1.18", "1.51"], words: "student classes courses", onlyIn: "survey", listedIf: "hasSchedules", alsoOn: /\/(courses|schedule|roster)$/ },
  { title: "Student FTE", group: "Survey", icon: CalendarRange, path: "schedules?of=student", permission: "view", codes: ["SFTE", "1.19"], isUnlisted: true, onlyIn: "survey" },
  { title: "Teacher schedule", group: "Survey", icon: CalendarRange, path: "schedules?of=teacher", permission: "view", codes: ["TSCD", "VTSC", "1.20"], isUnlisted: true, onlyIn: "survey" },
  { title: "Class roster", group: "Survey", icon: CalendarRange, path: "schedules?of=class", permission: "view", codes: ["CLAS", "VCLS", "1.21"], isUnlisted: true, onlyIn: "survey" },
  { title: "Course numbers and names", group: "Survey", icon: BookOpen, path: "courses", permission: "view", codes: ["CCNN", "1.27"], words: "directory", isUnlisted: true, onlyIn: "survey" },
  { title: "FTE", group: "Survey", icon: Sigma, path: "fte", permission: "view", codes: ["DFTE", "1.22"], words: "weighted unweighted fundable dollars at risk", onlyIn: "survey", listedIf: "hasFte" },
  { title: "Code look-up", group: "Survey", icon: BookA, path: "codes", permission: "view", codes: ["FAON"], words: "red book funds accounts functions objects names", onlyIn: "finance" },
  { title: "Upload", group: "Survey", icon: Upload, path: "/upload", permission: "submit", words: "send submit file batch initial extract" },
  { title: "History", group: "Survey", icon: History, path: "history", permission: "view", words: "changes audit undo corrections" },
  { title: "Reports", group: "Reports", icon: FileText, path: "reports", permission: "view", codes: ["RRPT", "1.26"], words: "request validation exception listing download" },
  { title: "Summary by fund", group: "Reports", icon: Scale, path: "summary", permission: "view", codes: Array.from("123456789", (section) => `SEC${section}`), words: "budget document revenue appropriations totals", onlyIn: "finance" },
  { title: "Edit status", group: "Reports", icon: ClipboardList, path: "status", permission: "submit", codes: ["EDST", "1.23", "2.14"], words: "receipts submissions data sets" },
  { title: "Final reports", group: "Reports", icon: FileCheck2, path: "final", permission: "view", codes: ["FNLR", "1.24", "2.15"], words: "close" },
  { title: "Export", group: "Reports", icon: FolderOutput, path: "exports", permission: "submit", words: "send to the state" },
  { title: "All surveys", group: "Everywhere", icon: LayoutGrid, path: "/surveys", permission: "view", words: "districts overview" },
  { title: "Funding", group: "Everywhere", icon: Landmark, path: "/funding", permission: "coordinate", codes: ["FEF1"], words: "fefp components base student allocation" },
  { title: "Program totals", group: "Everywhere", icon: Landmark, path: "/funding?screen=FTE1", permission: "coordinate", codes: ["FTE1"], isUnlisted: true },
  { title: "Program cost factors", group: "Everywhere", icon: Landmark, path: "/funding?screen=PRG1", permission: "coordinate", codes: ["PRG1"], isUnlisted: true },
  { title: "Other FEFP data", group: "Everywhere", icon: Landmark, path: "/funding?screen=OTH1", permission: "coordinate", codes: ["OTH1"], isUnlisted: true },
  { title: "Rule reference", group: "Everywhere", icon: BookOpen, path: "/reference", permission: "view", codes: ["HELP", "99", "1.99"], words: "formats fields layouts templates" },
  { title: "Approvals", group: "Administration", icon: Stamp, path: "/admin/approvals", permission: "administer", words: "retransmission late batch" },
  { title: "Settings", group: "Administration", icon: Settings, path: "/admin/settings", permission: "configure", words: "mode district collection extracts watched folder brake usual hour" },
  { title: "Calendar", group: "Administration", icon: CalendarDays, path: "/admin/calendar", permission: "configure", words: "cycle open close dates" },
  { title: "Rules", group: "Administration", icon: BookCheck, path: "/admin/rules", permission: "configure", words: "packs editions amend local next year positions versions" },
  { title: "Reference files", group: "Administration", icon: Table2, path: "/admin/reference-files", permission: "administer", words: "school file job codes tables" },
  { title: "Users", group: "Administration", icon: Users, path: "/admin/users", permission: "administer", words: "accounts roles" },
  { title: "API keys", group: "Administration", icon: KeyRound, path: "/admin/keys", permission: "administer", words: "tokens" },
  { title: "Audit log", group: "Administration", icon: ScrollText, path: "/admin/audit-log", permission: "administer", words: "who sign-ins downloads reveals" },
  { title: "Retention", group: "Administration", icon: Archive, path: "/admin/retention", permission: "administer", words: "hold destroy old surveys" },
  { title: "Messages", group: "Administration", icon: Megaphone, path: "/admin/messages", permission: "configure", codes: ["MESS", "5"], words: "broadcast" },
];

/** The screens that someone can open, each with its full path. */
export function screensFor(actor: Actor, survey: string | undefined): Screen[] {
  const { district, survey: period } = parseSurveyKey(survey ?? "") ?? {};
  const kind = period === "" ? "finance" : "survey";
  return SCREENS.flatMap((screen) => {
    if (screen.onlyIn && screen.onlyIn !== kind) return [];
    if (screen.path.startsWith("/")) return may(actor, screen.permission) ? [screen] : [];
    return survey && may(actor, screen.permission, district)
      ? [{ ...screen, path: surveyPath(survey, screen.path) }]
      : [];
  });
}

/** Those of them that the menu offers. */
export function listedScreens(
  screens: readonly Screen[],
  survey: Pick<SurveySummary, "hasSchedules" | "hasFte"> | undefined,
): Screen[] {
  return screens.filter(
    ({ isUnlisted, listedIf }) => !isUnlisted && (!listedIf || survey?.[listedIf]),
  );
}

/** The screen that a page belongs to, if it is among these. */
export function screenAt(screens: readonly Screen[], pathname: string): Screen | undefined {
  const isUnder = (path: string, parent: string): boolean => path.startsWith(`${parent}/`);
  // The dashboard has other screens under its path, and what lies there is not its own.
  const ownsPagesUnder = ({ path }: Screen): boolean =>
    !screens.some((other) => isUnder(other.path, path));
  return (
    screens.find(({ path, alsoOn }) => path === pathname || alsoOn?.test(pathname)) ??
    screens.find((screen) => isUnder(pathname, screen.path) && ownsPagesUnder(screen))
  );
}
