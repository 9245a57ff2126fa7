import type { ReactNode } from "react";
import { downloadUrl } from "@/components/data/use-operation";
import { Badge } from "@/components/ui/badge";
import { DownloadLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { ActionsCell, Table } from "@/components/ui/table";
import { exportPacks } from "@/lib/api/operations/rules";
import type { RulebookOverview } from "@/lib/domain/rulebook";
import { EditButton } from "./edit-dialog";

export function VersionsPanel({ versions, active }: RulebookOverview): ReactNode {
  return (
    <Panel title="Versions" description="Each receipt and report names the version that judged it.">
      <Table
        stacks
        label="Versions"
        headings={["Version", "Reason", "Activated", { hidden: "Actions" }]}
      >
        {versions.map(({ version, reason, edits, activatedBy, activatedAt }) => (
          <tr key={version} className="align-top">
            <th scope="row" className="whitespace-nowrap">
              {version} {version === active && <Badge tone="good">Active</Badge>}
            </th>
            <td className="w-1/2">
              {reason}
              {edits.map((edit, index) => (
                <span key={index} className="block text-xs text-muted">
                  {edit.summary} ({edit.madeBy}: {edit.reason})
                </span>
              ))}
            </td>
            <td>
              <Stamp at={activatedAt} by={activatedBy} />
            </td>
            <ActionsCell>
              {version !== active && (
                <EditButton
                  verb="Go back"
                  title={`Go back to version ${version}`}
                  edit={{ kind: "restore-version", version }}
                >
                  The draft gets this installation&rsquo;s own files as they were then, over
                  today&rsquo;s built-in packs.
                </EditButton>
              )}
              <DownloadLink
                href={downloadUrl(exportPacks, { version })}
                aria-label={`Export version ${version}`}
              >
                Export
              </DownloadLink>
            </ActionsCell>
          </tr>
        ))}
      </Table>
    </Panel>
  );
}

/** A format's own files stand or fall with it, and an edition's amendments with the edition. */
function goingWith(path: string, all: readonly string[]): string[] {
  const stem = path.replace(/(format|table)?\.yaml$/, "");
  const depends = (other: string): boolean =>
    stem.endsWith("/") ? other.startsWith(stem) : other === `${stem}.amendments.yaml`;
  return all.filter((other) => other === path || depends(other));
}

export function OwnFilesPanel({ ownFiles }: RulebookOverview): ReactNode {
  if (ownFiles.length === 0) return null;
  const all = ownFiles.map(({ path }) => path);
  return (
    <Panel
      title="This installation's own files"
      description="As they are in the draft. They are laid over the built-in packs."
      actions={
        <DownloadLink href={downloadUrl(exportPacks, { own: true })}>Export these</DownloadLink>
      }
    >
      <Table stacks label="Own files" headings={["File", { hidden: "Actions" }]}>
        {ownFiles.map(({ path, replacesBuiltIn, hidesRelease }) => {
          const paths = replacesBuiltIn ? [path] : goingWith(path, all);
          return (
            <tr key={path}>
              <th scope="row">
                <span className="mr-2 font-mono text-xs">{path}</span>
                {replacesBuiltIn && (
                  <Badge tone={hidesRelease ? "warn" : "plain"}>
                    {hidesRelease
                      ? "Hides a file that this release changed"
                      : "Replaces a built-in file"}
                  </Badge>
                )}
              </th>
              <ActionsCell>
                <EditButton
                  verb="Remove"
                  title={`Remove ${path}`}
                  edit={{ kind: "remove-files", paths }}
                >
                  {replacesBuiltIn && "The built-in file takes its place. "}
                  {paths.length > 1 && "The files that depend on it go too. "}
                  Earlier versions keep their copies.
                </EditButton>
              </ActionsCell>
            </tr>
          );
        })}
      </Table>
    </Panel>
  );
}
