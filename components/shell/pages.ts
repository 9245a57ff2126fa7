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
  Send,
  Settings,
  Sigma,
  Stamp,
  Table2,
  Upload,
  Users,
  type LucideIcon,
} from "lucide-react";
import type { Permission } from "@/lib/domain/access/roles";
import type { Mode } from "@/lib/domain/mode";

export interface MenuEntry {
  group: "Survey" | "Reports" | "Everywhere" | "Administration";
  icon: LucideIcon;
  /** If other than the page's title. */
  label?: string;
  /** The menu offers it only in a survey of which this is true. */
  listedIf?: "hasSchedules" | "hasFte";
  /** The menu offers it only in an installation of this mode. */
  mode?: Mode;
  /** The menu marks it on these pages too, although they are not under its address. */
  alsoOn?: RegExp;
}

/** The palette offers the pages that have a `menu`, `codes` or `words`. */
export interface PageEntry {
  title: string;
  /** Under `/surveys/[survey]`, it is needed in that survey's district. */
  permission: Permission;
  menu?: MenuEntry;
  /** The state's screen codes and option numbers for the same job. */
  codes?: readonly string[];
  /** Other words that find it in the palette. */
  words?: string;
  /** A finance year has no students, and a survey has no funds. */
  onlyIn?: "finance" | "survey";
  /** States of the page that the palette offers under names of their own. */
  views?: readonly { title: string; query: string; codes: readonly string[] }[];
}

/** Every page behind the sign-in, by its folder in `app/(signed-in)`, in the order of the menu. */
// prettier-ignore
export const PAGES = {
  "/surveys/[survey]": { title: "Dashboard", permission: "view", menu: { group: "Survey", icon: LayoutDashboard }, codes: ["MAIN"], words: "home schools error rates" },
  "/surveys/[survey]/queue": { title: "Work queue", permission: "view", menu: { group: "Survey", icon: ListChecks }, codes: ["XERR"], words: "errors findings fix correct" },
  "/surveys/[survey]/records": { title: "Find records", permission: "view", menu: { group: "Survey", icon: Search }, codes: ["STUL", "FTES", "SUBN", "1.25"], words: "search browse person people student locator" },
  "/surveys/[survey]/schedules": { title: "Schedules and rosters", permission: "view", menu: { group: "Survey", icon: CalendarRange, label: "Schedules", listedIf: "hasSchedules", alsoOn: /\/(courses|schedule|roster)$/ }, codes: ["SSCD", "VSCD", "1.18", "1.51"], words: "student classes courses", onlyIn: "survey", views: [{ title: "Student FTE", query: "of=student", codes: ["SFTE", "1.19"] }, { title: "Teacher schedule", query: "of=teacher", codes: ["TSCD", "VTSC", "1.20"] }, { title: "Class roster", query: "of=class", codes: ["CLAS", "VCLS", "1.21"] }] },
  "/surveys/[survey]/courses": { title: "Course numbers and names", permission: "view", codes: ["CCNN", "1.27"], words: "directory", onlyIn: "survey" },
  "/surveys/[survey]/fte": { title: "FTE", permission: "view", menu: { group: "Survey", icon: Sigma, listedIf: "hasFte" }, codes: ["DFTE", "1.22"], words: "weighted unweighted fundable dollars at risk", onlyIn: "survey" },
  "/surveys/[survey]/codes": { title: "Code look-up", permission: "view", menu: { group: "Survey", icon: BookA }, codes: ["FAON"], words: "red book funds accounts functions objects names", onlyIn: "finance" },
  "/upload": { title: "Upload", permission: "submit", menu: { group: "Survey", icon: Upload }, words: "send submit file batch initial extract" },
  "/surveys/[survey]/state": { title: "State", permission: "view", menu: { group: "Survey", icon: Send, mode: "district" }, words: "ready to send transmit transmissions receipts returned error files reconcile" },
  "/surveys/[survey]/history": { title: "History", permission: "view", menu: { group: "Survey", icon: History }, words: "changes audit undo corrections" },
  "/surveys/[survey]/reports": { title: "Reports", permission: "view", menu: { group: "Reports", icon: FileText }, codes: ["RRPT", "1.26"], words: "request validation exception listing download" },
  "/surveys/[survey]/summary": { title: "Summary by fund", permission: "view", menu: { group: "Reports", icon: Scale }, codes: Array.from("123456789", (section) => `SEC${section}`), words: "budget document revenue appropriations totals", onlyIn: "finance" },
  "/surveys/[survey]/status": { title: "Edit status", permission: "submit", menu: { group: "Reports", icon: ClipboardList }, codes: ["EDST", "1.23", "2.14"], words: "receipts submissions data sets" },
  "/surveys/[survey]/final": { title: "Final reports", permission: "view", menu: { group: "Reports", icon: FileCheck2 }, codes: ["FNLR", "1.24", "2.15"], words: "close" },
  "/surveys/[survey]/exports": { title: "Export", permission: "submit", menu: { group: "Reports", icon: FolderOutput }, words: "send to the state" },
  "/surveys": { title: "All surveys", permission: "view", menu: { group: "Everywhere", icon: LayoutGrid }, words: "districts overview" },
  "/funding": { title: "Funding", permission: "coordinate", menu: { group: "Everywhere", icon: Landmark }, codes: ["FEF1"], words: "fefp components base student allocation", views: [{ title: "Program totals", query: "screen=FTE1", codes: ["FTE1"] }, { title: "Program cost factors", query: "screen=PRG1", codes: ["PRG1"] }, { title: "Other FEFP data", query: "screen=OTH1", codes: ["OTH1"] }] },
  "/reference": { title: "Rule reference", permission: "view", menu: { group: "Everywhere", icon: BookOpen }, codes: ["HELP", "99", "1.99"], words: "formats fields layouts templates" },
  "/admin/approvals": { title: "Approvals", permission: "administer", menu: { group: "Administration", icon: Stamp }, words: "retransmission late batch" },
  "/admin/settings": { title: "Settings", permission: "configure", menu: { group: "Administration", icon: Settings }, words: "mode district collection extracts watched folder brake usual hour" },
  "/admin/calendar": { title: "Calendar", permission: "configure", menu: { group: "Administration", icon: CalendarDays }, words: "cycle open close dates" },
  "/admin/rules": { title: "Rules", permission: "configure", menu: { group: "Administration", icon: BookCheck }, words: "packs editions amend local next year positions versions" },
  "/admin/reference-files": { title: "Reference files", permission: "administer", menu: { group: "Administration", icon: Table2 }, words: "school file job codes tables" },
  "/admin/users": { title: "Users", permission: "administer", menu: { group: "Administration", icon: Users }, words: "accounts roles" },
  "/admin/keys": { title: "API keys", permission: "administer", menu: { group: "Administration", icon: KeyRound }, words: "tokens" },
  "/admin/audit-log": { title: "Audit log", permission: "administer", menu: { group: "Administration", icon: ScrollText }, words: "who sign-ins downloads reveals" },
  "/admin/retention": { title: "Retention", permission: "administer", menu: { group: "Administration", icon: Archive }, words: "hold destroy old surveys" },
  "/admin/messages": { title: "Messages", permission: "configure", menu: { group: "Administration", icon: Megaphone }, codes: ["MESS", "5"], words: "broadcast" },

  // These are reached by links from the pages above.
  "/admin/rules/[format]": { title: "Change an edition", permission: "configure" },
  "/admin/rules/[format]/compare": { title: "Compare editions", permission: "configure" },
  "/admin/rules/[format]/rule": { title: "Write a rule", permission: "configure" },
  "/funding/edit": { title: "Funding figures", permission: "configure" },
  "/reference/[format]": { title: "Rule reference", permission: "view" },
  "/surveys/[survey]/fte/records": { title: "FTE by record", permission: "view" },
  "/surveys/[survey]/fte/reports/[report]/[role]": { title: "FTE report", permission: "view" },
  "/surveys/[survey]/records/[record]": { title: "Record", permission: "view" },
  "/surveys/[survey]/records/[record]/person": { title: "Person", permission: "view" },
  "/surveys/[survey]/records/[record]/roster": { title: "Class roster", permission: "view" },
  "/surveys/[survey]/records/[record]/schedule": { title: "Schedule", permission: "view" },
  "/surveys/[survey]/records/new": { title: "Add a record", permission: "correct" },
  "/surveys/[survey]/reports/[report]/[role]": { title: "Report", permission: "view" },
  "/surveys/[survey]/state/records": { title: "Records compared with the state's", permission: "view" },
} satisfies Record<string, PageEntry>;

export type PageAddress = keyof typeof PAGES;
