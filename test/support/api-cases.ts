import { readdirSync } from "node:fs";
import path from "node:path";
import type { Operation } from "@/lib/api/operation";
import { DESTINATION } from "./destination";
import { FIGURES } from "./funding-figures";
import { SCHEDULE, type Site } from "./site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, ssn } from "./staff-images";

const FOLDER = path.join(import.meta.dirname, "../../lib/api/operations");

/** Every operation that is described, by the name under which it is exported. */
export const OPERATIONS: Record<string, Operation> = {};
for (const file of readdirSync(FOLDER)) {
  for (const [name, value] of Object.entries(await import(path.join(FOLDER, file)))) {
    if (Object.hasOwn(Object(value), "permission")) OPERATIONS[name] = value as Operation;
  }
}

/** The least of the callers who may make a call. Each may do all that those before it may. */
export const RANKS = [
  "clerk",
  "school coordinator",
  "coordinator",
  "district administrator",
  "state administrator",
] as const;

export interface ApiCase {
  least: (typeof RANKS)[number] | "anyone";
  input?: object;
  /** It is about district 03, though its address does not name a survey. */
  ofDistrict?: true;
  /** It is about a record of school 0021. */
  ofSchool?: true;
}

export const OTHER_SCHOOL = { school: "0031", lastName: "Quillfeather" };

/** Record 1 is rejected and record 2 has an exception. Persons 3, 4 and 5 are at the other school. */
export async function fillForCases(site: Site) {
  const { coordinator } = await site.prepare();
  await coordinator.load({
    [DEMOGRAPHIC]: [
      demographic(1, { gender: "X" }),
      demographic(2, { currentDate: "01011990" }),
      demographic(3, { ...OTHER_SCHOOL, gender: "X" }),
      demographic(4, OTHER_SCHOOL),
      demographic(5, OTHER_SCHOOL),
      demographic(5),
      demographic(6, { ssn: `${ssn(6)}-` }),
    ],
    [PAYROLL]: [payroll(1), payroll(2), payroll(3, { school: "0031" })],
  });
  await coordinator.save(DEMOGRAPHIC, ssn(4), { firstName: "Zebedee" });
  await coordinator.save(PAYROLL, ssn(1), { ssn: ssn(7) });
  await site.approve("retransmission", DEMOGRAPHIC);
}

const person = { name: "Dana", password: "a long enough password" };
const edition = { format: DEMOGRAPHIC, year: "0304" };
const rule = { format: DEMOGRAPHIC, rule: "10" };
const mistake = { ...rule, field: "gender", sent: "X" };
const record = { record: 1, version: 99 };
const listing = { report: "1", role: "edit-listing" };
const figures = { year: "2627", version: "LEG" };
const submission = { submission: 1 };
const dataSet = { name: "DPS03.GU.F61162.Y03042" };

/** Who may call what, written out apart from the code that enforces it. */
export const API_CASES: Record<string, ApiCase> = {
  createFirstAdministrator: { least: "anyone" },

  getCaller: { least: "clerk" },
  listCalendar: { least: "clerk" },
  listMessages: { least: "clerk" },
  listReportKinds: { least: "clerk" },
  listFormats: { least: "clerk" },
  getEdition: { least: "clerk", input: edition },
  downloadTemplate: { least: "clerk", input: { ...edition, form: "csv" } },
  listDistricts: { least: "clerk" },
  listSchools: { least: "clerk", input: { district: "03" } },
  listSurveys: { least: "clerk" },
  getDashboard: { least: "clerk" },
  getSurveyState: { least: "clerk" },
  getActivity: { least: "clerk" },
  getSurveyRules: { least: "clerk" },
  getJob: { least: "clerk", input: { job: "none" } },
  listAssignees: { least: "clerk" },
  listFindings: { least: "clerk" },
  countFindings: { least: "clerk" },
  getOvernight: { least: "clerk" },
  listFixedFindings: { least: "clerk" },
  getReconciliation: { least: "clerk" },
  listComparedRecords: { least: "clerk", input: { set: "notSent" } },
  getTrend: { least: "clerk" },
  groupFindings: { least: "clerk", input: rule },
  searchRecords: { least: "clerk", input: { format: DEMOGRAPHIC } },
  getRecord: { least: "clerk", input: record, ofSchool: true },
  saveRecord: { least: "clerk", input: record, ofSchool: true },
  deleteRecord: { least: "clerk", input: record, ofSchool: true },
  reviewException: { least: "clerk", input: { record: 2, rule: "52", note: null }, ofSchool: true },
  addRecord: { least: "clerk", input: { format: PAYROLL } },
  applyBulkFix: {
    least: "clerk",
    input: { ...rule, field: "gender", sent: "X", value: "F", preview: true },
  },
  getRemovedRecord: { least: "clerk", input: record },
  listClashes: { least: "clerk" },
  downloadClashes: { least: "clerk" },
  keepSource: { least: "clerk", input: { clashes: [1] } },
  restoreOurs: { least: "clerk", input: { clash: 1 } },
  listSavedFixes: { least: "clerk" },
  listChanges: { least: "clerk" },
  undoChange: { least: "clerk", input: { change: 1 } },
  getFteAtRisk: { least: "clerk" },
  getFteTotals: { least: "clerk" },
  listFteRecords: { least: "clerk" },
  getFteReportPage: { least: "clerk", input: { report: "1", role: "preliminary-fte-report" } },
  getRecordFunding: { least: "clerk", input: record, ofSchool: true },
  getSchedule: { least: "clerk", input: record, ofSchool: true },
  getRoster: { least: "clerk", input: record, ofSchool: true },
  findSchedules: { least: "clerk", input: { of: "student" } },
  findCourses: { least: "clerk" },
  listReports: { least: "clerk" },
  listSurveyReports: { least: "clerk" },
  getDistrictCalendar: { least: "clerk" },
  listSnapshots: { least: "clerk" },
  downloadReport: { least: "clerk", input: listing },
  getReportOutline: { least: "clerk", input: listing },
  listReportEntries: { least: "clerk", input: listing },

  revealRecord: { least: "school coordinator", input: record, ofSchool: true },
  downloadCorrections: { least: "school coordinator" },
  requestReports: { least: "school coordinator", input: { type: "validate" } },
  listReportRequests: { least: "school coordinator" },
  getDataSet: { least: "school coordinator", input: dataSet, ofDistrict: true },
  requestDataSet: {
    least: "school coordinator",
    input: { ...dataSet, type: "validate" },
    ofDistrict: true,
  },

  listFigures: { least: "coordinator" },
  getFigureReportPage: { least: "coordinator", input: { ...figures, screen: "FEF1" } },
  downloadFigureReport: { least: "coordinator", input: { ...figures, screen: "FEF1" } },
  listJobs: { least: "coordinator" },
  signOffSurvey: { least: "coordinator" },
  setAssignment: { least: "coordinator", input: { subject: "0021", user: null } },
  uploadFile: { least: "coordinator", input: { name: "staff.txt" } },
  inspectUpload: { least: "coordinator", input: { upload: "none" } },
  submitFiles: {
    least: "coordinator",
    input: { type: "batch", files: [{ upload: "none", format: PAYROLL }] },
  },
  getReadiness: { least: "coordinator" },
  downloadTransmission: { least: "coordinator", input: { transmission: 1 } },
  downloadTransmissionReceipt: { least: "coordinator", input: { transmission: 1 } },
  transmit: { least: "coordinator" },
  markSentFiles: { least: "coordinator", input: { files: [1], fate: "undelivered" } },
  readAnswers: { least: "coordinator", input: { files: [{ upload: "none" }] } },
  listErrorLines: { least: "coordinator", input: { file: 1 } },
  listRuleDisputes: { least: "clerk" },
  listStateFiles: { least: "coordinator" },
  downloadSentFile: { least: "coordinator", input: { file: 1 } },
  listSubmissions: { least: "coordinator" },
  getSubmissionResult: { least: "coordinator", input: submission },
  downloadOriginal: { least: "coordinator", input: submission },
  getTrialResult: { least: "coordinator", input: { job: "none" } },
  rollBackExtract: { least: "coordinator" },
  loadHeldFile: { least: "coordinator", input: submission },
  declareNothingToReport: { least: "coordinator", input: { format: PAYROLL } },
  requestApproval: {
    least: "coordinator",
    input: { format: PAYROLL, kind: "late-batch", reason: "Late" },
  },
  listApprovals: { least: "coordinator" },
  getWatchedFolder: { least: "coordinator" },
  listAllSavedFixes: { least: "coordinator" },
  setFixAutomatic: { least: "coordinator", input: { ...mistake, automatic: true } },
  removeSavedFix: { least: "coordinator", input: mistake },
  listCodeTables: { least: "clerk" },
  listSummaries: { least: "clerk" },
  listExports: { least: "coordinator" },
  compareSnapshots: { least: "coordinator", input: { comparison: "first-to-today" } },
  createExport: { least: "coordinator", input: { format: PAYROLL } },
  downloadExport: { least: "coordinator", input: { export: 1 } },

  withdrawApproval: { least: "coordinator", input: { approval: 1 }, ofDistrict: true },
  decideApproval: {
    least: "district administrator",
    input: { approval: 1, approved: true },
    ofDistrict: true,
  },
  listUsers: { least: "district administrator" },
  createUser: {
    least: "district administrator",
    input: {
      ...person,
      username: "dana",
      role: "clerk",
      grants: [{ district: "03", schools: null }],
    },
    ofDistrict: true,
  },
  changeUser: { least: "district administrator", input: { user: "none" } },
  searchAuditLog: { least: "district administrator" },
  exportAuditLog: { least: "district administrator" },
  listRetention: { least: "district administrator" },
  setHold: { least: "district administrator", input: { reason: null } },
  destroySurvey: { least: "district administrator", input: { confirmation: "" } },
  getSignInPolicy: { least: "district administrator" },
  listApiKeys: { least: "district administrator" },
  createApiKey: {
    least: "district administrator",
    input: { name: "Nightly", role: "clerk", district: "03" },
    ofDistrict: true,
  },
  revokeApiKey: { least: "district administrator", input: { id: "none" } },
  listReferenceFiles: { least: "district administrator", input: { year: "0304" } },

  getExchange: { least: "coordinator" },
  deliverFiles: { least: "coordinator" },
  collectAnswers: { least: "coordinator" },
  listDestinations: { least: "state administrator" },
  // Neither has a secret, so neither is stored and no connection is made.
  setDestination: { least: "state administrator", input: DESTINATION },
  testDestination: { least: "state administrator", input: DESTINATION },
  removeDestination: { least: "state administrator", input: { district: "03" } },
  getSettings: { least: "state administrator" },
  changeSettings: { least: "state administrator", input: { brakePercent: 25 } },
  scheduleSurvey: { least: "state administrator", input: { schedule: SCHEDULE } },
  previewSchedule: { least: "state administrator", input: { schedule: SCHEDULE } },
  unscheduleSurvey: { least: "state administrator", input: { year: "0304", survey: "2" } },
  turnCycle: { least: "state administrator", input: { action: "open", year: "0304", survey: "2" } },
  importReferenceFile: {
    least: "state administrator",
    input: { table: "schools", upload: "none" },
  },
  getRulebook: { least: "state administrator" },
  getRulebookEdition: { least: "state administrator", input: edition },
  tryRule: {
    least: "state administrator",
    input: { ...edition, rule: { number: "L1", kind: "reject", local: true } },
  },
  editRules: {
    least: "state administrator",
    input: { edit: { kind: "restore-version", version: 9 }, reason: "A slip" },
  },
  discardRuleEdits: { least: "state administrator", input: { from: 1, revision: "none" } },
  importPacks: { least: "state administrator", input: { upload: "none", reason: "New year" } },
  exportPacks: { least: "state administrator", input: { own: true } },
  previewRules: { least: "state administrator" },
  activateRules: { least: "state administrator", input: { revision: "none", reason: "New year" } },
  putFigures: { least: "state administrator", input: { ...figures, figures: FIGURES } },
  listFigureChanges: { least: "state administrator" },
  undoFigureChange: { least: "state administrator", input: { change: 1 } },
  deleteFigures: { least: "state administrator", input: figures },
  postMessage: { least: "state administrator", input: { text: "Hello", showUntil: "2003-11-01" } },
  setSignInPolicy: {
    least: "state administrator",
    input: { requiresCode: false, idleMinutes: 30, sessionHours: 12 },
  },
  removeMessage: { least: "state administrator", input: { id: 1 } },
};
