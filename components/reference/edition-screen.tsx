"use client";

import { ArrowLeft, SearchX } from "lucide-react";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { useEdition } from "@/components/data/survey";
import { downloadUrl, useOperation } from "@/components/data/use-operation";
import { EditionSummary } from "@/components/shared/editions/edition-summary";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { SelectField, type Choice } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import type { OutputOf } from "@/lib/api/operation";
import { downloadTemplate, listFormats } from "@/lib/api/operations/reference";
import { formatSchoolYear, isSchoolYear } from "@/lib/engine/school-year";
import { EditionContents } from "./edition-contents";
import { latestFirst } from "./edition-years";

function EditionPage({ format }: { format: OutputOf<typeof listFormats>[number] }): ReactNode {
  const [values, change] = useSearchValues();
  const year =
    values.year && isSchoolYear(values.year)
      ? values.year
      : (latestFirst(format.editions)[0] ?? "");
  const query = useEdition(format.id, year);
  const served = query.data?.edition.year ?? year;
  const years = latestFirst([...new Set([...format.editions, year])]).map((each): Choice => [
    each,
    formatSchoolYear(each),
  ]);
  const template = (form: "xlsx" | "csv"): string =>
    downloadUrl(downloadTemplate, { format: format.id, year, form });
  return (
    <Page
      title={(query.data?.edition.format ?? format).name}
      description={`Layout and rules of the ${formatSchoolYear(served)} edition.`}
      actions={
        <>
          <ButtonLink href="/reference" variant="quiet" icon={ArrowLeft}>
            All formats
          </ButtonLink>
          <SelectField
            label="School year"
            hideLabel
            choices={years}
            value={year}
            onChange={({ target }) => change({ year: target.value })}
          />
          <DownloadLink variant="secondary" small={false} href={template("xlsx")}>
            Excel template
          </DownloadLink>
          <DownloadLink variant="secondary" small={false} href={template("csv")}>
            CSV template
          </DownloadLink>
        </>
      }
    >
      {served !== year && (
        <Notice>
          There is no edition for {formatSchoolYear(year)}, so the {formatSchoolYear(served)}{" "}
          edition serves that year.
        </Notice>
      )}
      {query.data ? (
        <>
          <EditionSummary edition={query.data.edition} />
          <EditionContents loaded={query.data} />
        </>
      ) : (
        <div className={CARD}>
          <Awaiting query={query} rows={12} />
        </div>
      )}
    </Page>
  );
}

export function EditionScreen(): ReactNode {
  const id = useParams<{ format: string }>().format;
  const formats = useOperation(listFormats, {});
  const format = formats.data?.find((each) => each.id === id);
  if (format) return <EditionPage format={format} />;
  return (
    <Page title="Rule reference">
      <div className={CARD}>
        {formats.data ? (
          <EmptyState
            icon={SearchX}
            title="There is no such format"
            actions={<ButtonLink href="/reference">See all formats</ButtonLink>}
          />
        ) : (
          <Awaiting query={formats} rows={12} />
        )}
      </div>
    </Page>
  );
}
