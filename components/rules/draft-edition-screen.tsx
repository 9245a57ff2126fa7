"use client";

import { ArrowLeft, CalendarPlus, GitCompare, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { rulePath } from "@/components/data/paths";
import { downloadUrl } from "@/components/data/use-operation";
import { EditionSummary } from "@/components/shared/editions/edition-summary";
import { rulesMatching } from "@/components/shared/editions/matching";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { SelectField, TextField } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { Page, Panel } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { exportPacks } from "@/lib/api/operations/rules";
import { fieldsWithCodes } from "@/lib/domain/rulebook";
import { counted } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { CodesDialog } from "./codes-dialog";
import { DraftRuleTable } from "./draft-rule-table";
import { StartEditionDialog } from "./edition-dialogs";
import { placeable, PositionsDialog } from "./positions-dialog";
import {
  comparePath,
  RULES_PATH,
  useEditionYears,
  useRulebook,
  useRulebookEdition,
  type DraftEdition,
} from "./rulebook";

function DraftNotice(): ReactNode {
  const waiting = useRulebook().data?.edits.length ?? 0;
  if (waiting === 0) return null;
  return (
    <Notice
      action={
        <ButtonLink small variant="primary" href={RULES_PATH}>
          Review the draft
        </ButtonLink>
      }
    >
      The draft has {counted(waiting, "change")}. No survey is affected until you activate it.
    </Notice>
  );
}

function PositionsNotice({ draft }: { draft: DraftEdition }): ReactNode {
  const rows = placeable(draft);
  if (rows.length === 0) return null;
  const guesses = rows.filter(({ isProvisional }) => isProvisional).length;
  return (
    <Notice
      tone={guesses > 0 ? "warn" : "plain"}
      action={
        <DialogButton small dialog={(close) => <PositionsDialog draft={draft} onClose={close} />}>
          Set positions
        </DialogButton>
      }
    >
      {guesses > 0
        ? `${counted(guesses, "field has", "fields have")} a provisional position. In fixed-width files, the rules that read one are not checked.`
        : "Every provisional position has been confirmed here."}
    </Notice>
  );
}

function DraftEditionPage({ draft }: { draft: DraftEdition }): ReactNode {
  const { edition } = draft;
  const { format, year } = edition;
  const [, change] = useSearchValues();
  const [filter, setFilter] = useState("");
  const years = useEditionYears(format.id);
  const rules = rulesMatching(edition.rules, filter);
  return (
    <Page
      title={`${format.name} ${formatSchoolYear(year)}`}
      description="It judges the surveys of its year, and of later years that have no edition."
      actions={
        <>
          <ButtonLink href={RULES_PATH} variant="quiet" icon={ArrowLeft}>
            All rules
          </ButtonLink>
          <SelectField
            label="Edition"
            hideLabel
            choices={[...new Set([...years, year])].map((each) => [each, formatSchoolYear(each)])}
            value={year}
            onChange={({ target }) => change({ year: target.value })}
          />
          <ButtonLink href={comparePath(format.id, year)} icon={GitCompare}>
            Compare
          </ButtonLink>
          <DialogButton
            icon={CalendarPlus}
            dialog={(close) => (
              <StartEditionDialog
                edition={edition}
                onStarted={(started) => change({ year: started })}
                onClose={close}
              />
            )}
          >
            Start a new year
          </DialogButton>
          <DownloadLink
            variant="secondary"
            small={false}
            href={downloadUrl(exportPacks, { format: format.id })}
          >
            Export
          </DownloadLink>
        </>
      }
    >
      <DraftNotice />
      <PositionsNotice draft={draft} />
      <EditionSummary edition={edition} />
      <Panel
        title={counted(rules.length, "rule")}
        description="Open a rule to try it on a sample record, or to amend it."
        actions={
          <>
            <TextField
              label="Filter rules"
              hideLabel
              type="search"
              placeholder="Filter by word or rule number"
              className="w-64"
              value={filter}
              onChange={({ target }) => setFilter(target.value)}
            />
            {fieldsWithCodes(edition).length > 0 && (
              <DialogButton dialog={(close) => <CodesDialog edition={edition} onClose={close} />}>
                Change a field&rsquo;s codes
              </DialogButton>
            )}
            <ButtonLink href={rulePath(format.id, year)} variant="primary" icon={Plus}>
              Add a rule
            </ButtonLink>
          </>
        }
      >
        {rules.length > 0 && <DraftRuleTable draft={draft} rules={rules} />}
      </Panel>
    </Page>
  );
}

export function DraftEditionScreen(): ReactNode {
  const query = useRulebookEdition();
  if (query.data) return <DraftEditionPage draft={query.data} />;
  return (
    <Page title="Rules">
      <Awaiting query={query} rows={12} />
    </Page>
  );
}
