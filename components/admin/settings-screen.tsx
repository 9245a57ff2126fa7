"use client";

import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { useWatchedFolder } from "@/components/data/use-watched-folder";
import { MODE_WORDS } from "@/components/shared/cycle/mode-choice";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { Page, Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { getSettings } from "@/lib/api/operations/settings";
import type { WatchedFolder } from "@/lib/domain/extracts/watched-folder";
import type { Settings } from "@/lib/domain/settings";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { counted } from "@/lib/engine/rules/wording";
import { formatInstant, formatTimeOfDay } from "@/lib/support/eastern-time";
import { DestinationPanels } from "./destination-panels";
import { FactList } from "./fact-list";
import { ExtractsDialog, ModeDialog } from "./settings-dialogs";

type WatchedFile = WatchedFolder["files"][number];

const STATES: Record<WatchedFile["state"], ComponentProps<typeof Badge>> = {
  sent: { tone: "info", children: "Loading" },
  loaded: { tone: "good", children: "Loaded" },
  held: { tone: "warn", children: "Held when it came" },
  "passed-over": { tone: "plain", children: "Passed over for a newer file" },
  empty: { tone: "plain", children: "Nothing to report" },
  refused: { tone: "bad", children: "Not loaded" },
};

function FileRow({
  file: { name, survey, state, problem, takenAt },
}: {
  file: WatchedFile;
}): ReactNode {
  const id = parseSurveyKey(survey ?? "");
  return (
    <tr>
      <th scope="row">{name}</th>
      <td className="whitespace-nowrap">
        {id && survey ? (
          <Link href={surveyPath(survey, "status")} prefetch={false} className="link">
            {surveyTitle(id)}
          </Link>
        ) : (
          <span className="text-muted">Unknown</span>
        )}
      </td>
      <td className="whitespace-nowrap">{formatInstant(takenAt)}</td>
      <td className="w-1/2">
        <Badge {...STATES[state]} /> {problem}
      </td>
    </tr>
  );
}

function WatchedFiles(): ReactNode {
  const watched = useWatchedFolder();
  if (!watched?.folder) return null;
  if (watched.problem) return <Notice tone="warn">{watched.problem}</Notice>;
  const title = "Files in the watched folder";
  return (
    <Panel title={title} description={watched.files.length === 0 && "None has been taken yet."}>
      {watched.files.length > 0 && (
        <Table
          stacks
          label={title}
          className="max-h-[32rem]"
          headings={["File", "Survey", "Taken", "Outcome"]}
        >
          {watched.files.map((file, index) => (
            <FileRow key={index} file={file} />
          ))}
        </Table>
      )}
    </Panel>
  );
}

function ExtractsPanel({ settings }: { settings: Settings }): ReactNode {
  const { watchedFolder, quietSeconds, usualHour, brakePercent } = settings;
  const facts = {
    "Watched folder": watchedFolder
      ? `${watchedFolder}, whose files are taken once unchanged for ${counted(quietSeconds, "second")}`
      : "None. Extracts come by the upload page, the command line or the API",
    "Usual hour": usualHour
      ? `${formatTimeOfDay(usualHour)} Eastern`
      : "Learned from recent nights",
    Brake: `Holds an extract that loses a school, or over ${brakePercent}% of a school’s records`,
  };
  return (
    <Panel
      title="Extracts"
      actions={
        <DialogButton
          small
          dialog={(close) => <ExtractsDialog settings={settings} onClose={close} />}
        >
          Change how they are taken
        </DialogButton>
      }
    >
      <FactList facts={facts} />
    </Panel>
  );
}

export function SettingsScreen(): ReactNode {
  const query = useOperation(getSettings, {});
  return (
    <Page title="Settings" description="Who this installation is for, and how files come and go.">
      <Loaded query={query} rows={4}>
        {(settings) => (
          <>
            <Panel
              title={MODE_WORDS[settings.mode].label}
              description={MODE_WORDS[settings.mode].hint}
              actions={
                <DialogButton
                  small
                  dialog={(close) => <ModeDialog settings={settings} onClose={close} />}
                >
                  Change the mode
                </DialogButton>
              }
            />
            {settings.mode === "district" && <ExtractsPanel settings={settings} />}
            {settings.mode === "district" && <DestinationPanels />}
            <WatchedFiles />
          </>
        )}
      </Loaded>
    </Page>
  );
}
