import type { ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import { currentSchoolYear } from "@/components/data/survey-choices";
import { useOperation } from "@/components/data/use-operation";
import { useWatchedFolder } from "@/components/data/use-watched-folder";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { listUsers } from "@/lib/api/operations/administration";
import { listReferenceFiles } from "@/lib/api/operations/reference";
import type { CycleState } from "@/lib/domain/calendar";
import { SCHOOLS_TABLE } from "@/lib/engine/table";

/** What an administrator does on a new installation, until the first file has come. */
export function FirstSteps({ calendar }: { calendar: readonly CycleState[] }): ReactNode {
  const files =
    useOperation(listReferenceFiles, { year: calendar[0]?.calendar?.year ?? currentSchoolYear() })
      .data ?? [];
  const users = useOperation(listUsers, {}).data ?? [];
  const isDistrict = useMode() === "district";
  const watchedFolder = useWatchedFolder()?.folder;
  const watching = {
    title: "Choose a folder to watch",
    why: "Optional. The files that your own system writes there each night are loaded by themselves.",
    href: "/admin/settings",
    isDone: Boolean(watchedFolder),
  };
  const steps = [
    {
      title: "Import the school file",
      why: "The state's Master School Identification file names the schools. Without it, school numbers are not checked.",
      href: "/admin/reference-files",
      isDone: files.some(({ table, supplied }) => table === SCHOOLS_TABLE && supplied),
    },
    {
      title: "Put a survey on the calendar",
      why: isDistrict
        ? "Optional. Some rules compare a record's dates with survey week, and the dashboard counts down to the state's close."
        : "Records can be corrected on-line only between its cycle's dates.",
      href: "/admin/calendar",
      isDone: calendar.length > 0,
    },
    {
      title: "Add users",
      why: "A coordinator uploads a district's files. Clerks correct the records of their schools.",
      href: "/admin/users",
      isDone: users.length > 1,
    },
    {
      title: "Upload the first files",
      why: "Fixed-width files or spreadsheets. They are checked at once.",
      href: "/upload",
      isDone: false,
    },
    ...(isDistrict ? [watching] : []),
  ];
  const next = steps.find(({ isDone }) => !isDone);
  return (
    <Panel
      title="First steps"
      description="No survey file has been sent yet. These steps make the installation ready for one."
    >
      <ol className="divide-y">
        {steps.map((step, index) => (
          <li key={step.href} className="flex items-start gap-3 px-4 py-3">
            <span
              aria-hidden
              className="mt-1 grid size-6 shrink-0 place-items-center rounded-full bg-wash text-xs font-semibold"
            >
              {index + 1}
            </span>
            <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 gap-y-1">
              <ButtonLink
                href={step.href}
                variant={step === next ? "primary" : "secondary"}
                className="w-60"
              >
                {step.title}
              </ButtonLink>
              <p className="min-w-0 flex-1 basis-64 text-muted">{step.why}</p>
              {step.isDone && <Badge tone="good">Done</Badge>}
            </div>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
