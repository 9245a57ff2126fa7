import {
  FATE_NAMES,
  isWaiting,
  STATE_FILE_NAMES,
  type StateFileReceipt,
} from "@/lib/domain/state/state-file";
import { describeDelivery, describeLinesOf } from "@/lib/domain/state/state-wording";
import { counted } from "@/lib/engine/rules/wording";
import { numberColumn, textColumn, type TabularReport } from "@/lib/reports/figures/tabular-report";
import { formatInstant } from "@/lib/support/eastern-time";

function notesOn({ name, fate, deliveries, notes }: StateFileReceipt): [string, string][] {
  const marks = fate
    ? [`${fate === "waiting" ? "It is" : "Since marked as"} ${FATE_NAMES[fate]}.`]
    : [];
  const all = [...marks, ...deliveries.map(describeDelivery), ...notes];
  return all.map((note) => ["Note", `${name}: ${note}`]);
}

/** What went in one transmission, to keep on paper. */
export function transmissionReceipt(
  files: readonly [StateFileReceipt, ...StateFileReceipt[]],
  heading: Pick<TabularReport, "dataSet" | "district" | "survey" | "createdAt">,
): TabularReport {
  const [{ at, by }] = files;
  return {
    ...heading,
    title: "Transmission receipt",
    facts: [
      [
        files.some(isWaiting) ? "Written" : "Transmitted",
        `${counted(files.length, "file")}, on ${formatInstant(at)}, by ${by}.`,
      ],
      ["What it shows", "What the district recorded as sent. It is not the state's receipt."],
      ...files.flatMap(notesOn),
    ],
    tables: [
      {
        name: "Files",
        columns: [
          textColumn("File and SHA-256", 64),
          textColumn("Format and contents", 50),
          numberColumn("Bytes", 13),
        ],
        rows: () =>
          files.flatMap((file) => [
            { cells: [file.name, file.formatName, file.bytes] },
            { cells: [file.sha256, `${STATE_FILE_NAMES[file.kind]}: ${describeLinesOf(file)}`] },
          ]),
      },
    ],
  };
}
