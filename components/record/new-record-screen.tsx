"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useCycle, useEdition, useSurvey, type LoadedEdition } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { useRecord } from "@/components/data/use-record";
import { useChangeToast } from "@/components/shared/changes/change-toast";
import { isOfSamePeople } from "@/components/shared/fields/columns";
import { focusField } from "@/components/shared/fields/field-values";
import { Button } from "@/components/ui/button";
import { Kbd } from "@/components/ui/kbd";
import { Awaiting, Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { useShortcuts } from "@/components/ui/use-shortcuts";
import { addRecord } from "@/lib/api/operations/records";
import type { Edition } from "@/lib/engine/edition";
import { isEnvelope, isFiller } from "@/lib/engine/records/record-identity";
import {
  buildImage,
  findField,
  readRaw,
  readText,
  widthOf,
} from "@/lib/engine/records/record-image";
import { aRecordOf } from "@/lib/engine/rules/wording";
import type { SurveyId } from "@/lib/engine/survey-context";
import { FindingSummary } from "./finding-summary";
import { rawValues, refusedByBrowser, refusedByServer } from "./save-steps";
import { shownFindings } from "./shown-findings";
import { typingLeftIn, useKeptTyping } from "./use-kept-typing";
import { useRefusal } from "./use-refusal";
import { useTyping } from "./use-typing";
import { Workspace } from "./workspace";

interface Model {
  id: number;
  hidden: string[];
  edition: Edition;
  image: string;
  name: string | null;
}

/** A blank record of this survey, with the keys and school that it shares with another record. */
function startingImage(edition: Edition, survey: SurveyId, model?: Model): string {
  const isSameFormat = model?.edition.format.id === edition.format.id;
  const shared = [
    ...edition.links.person,
    ...edition.links.school,
    ...(isSameFormat ? [] : [...edition.key, ...edition.links.group]),
  ];
  const values: Record<string, string> = { ...survey, transaction: "A" };
  for (const id of shared) {
    const [ours, theirs] = [findField(edition, id), model && findField(model.edition, id)];
    // Two formats can use one id for different elements, such as the type of a benefit or of experience.
    const isSameElement =
      ours &&
      theirs &&
      widthOf(ours) === widthOf(theirs) &&
      (ours.name === theirs.name || !ours.codes);
    if (model && isSameElement) values[id] ??= readRaw(model.image, theirs);
  }
  return buildImage(
    edition,
    Object.fromEntries(Object.entries(values).filter(([id]) => findField(edition, id))),
  );
}

/** A teacher's record may be added from a student's, and is then not for that student. */
function purposeOf(edition: Edition, model: Model): string | undefined {
  if (!model.name) return undefined;
  return isOfSamePeople(edition, model.edition)
    ? `For ${model.name}`
    : `To go with the ${model.edition.format.name} record of ${model.name}`;
}

function NewRecordForm({ loaded, model }: { loaded: LoadedEdition; model?: Model }): ReactNode {
  const { edition } = loaded;
  const { survey, id } = useSurvey();
  const router = useRouter();
  const closed = useCycle()?.onlineRefusal;
  const add = useAction(addRecord);
  const announce = useChangeToast();
  const [start] = useState(() => startingImage(edition, id, model));
  const form = `${survey} new ${edition.format.id} ${model?.id ?? ""}`;
  const typing = useTyping(loaded, start, {
    hidden: model?.hidden,
    typedBefore: typingLeftIn(form)?.typed,
  });
  const letGo = useKeptTyping(form, typing, "The new record");
  const [refusal, summary] = useRefusal(typing);
  useEffect(
    () =>
      focusField(
        edition.fields.find((field) => !isFiller(field.id) && readText(start, field) === "")?.id,
      ),
    [edition, start],
  );

  const { told, fresh } = shownFindings(edition, typing, refusal.verdicts);
  // Until the first try at saving, a field that is still empty is not an error.
  const typedWrong = fresh.filter(({ fields }) =>
    fields.every((field) => typing.changed.some((each) => each.id === field)),
  );
  const findings = [...told.filter(({ state }) => state !== "mended"), ...typedWrong];
  const submit = (): void => {
    if (closed || add.isPending || add.isSuccess) return;
    const refused = refusedByBrowser(typing);
    if (refused) return refusal.show(refused);
    add
      .mutateAsync({
        survey,
        format: edition.format.id,
        from: model?.id,
        values: rawValues(typing.image, edition.fields),
      })
      .then(
        (result) => {
          letGo();
          announce("Added the record", result);
          if (result.record !== null) router.replace(recordPath(survey, result.record));
        },
        (error: unknown) => refusal.show(refusedByServer(error)),
      );
  };
  const cancel = (): void => {
    letGo();
    router.back();
  };
  useShortcuts({ "Mod+Enter": submit, "Mod+S": submit, "Alt+R": typing.clear });

  return (
    <Workspace
      loaded={loaded}
      typing={typing}
      findings={findings}
      isReadOnly={(field) => Boolean(closed) || isEnvelope(field.id)}
      onSubmit={submit}
      above={
        closed ? (
          <Notice tone="plain">{closed}</Notice>
        ) : (
          <FindingSummary
            ref={summary}
            edition={edition}
            isBrief
            findings={told}
            refusal={refusal.message}
          />
        )
      }
      buttons={
        <>
          <Button type="submit" variant="primary" disabled={Boolean(closed)} busy={add.isPending}>
            Add record <Kbd>Enter</Kbd>
          </Button>
          <Button onClick={cancel}>Cancel</Button>
        </>
      }
    />
  );
}

export function NewRecordScreen(): ReactNode {
  const { year } = useSurvey().id;
  const [{ format = "none", from }] = useSearchValues();
  const edition = useEdition(format, year);
  const other = useRecord(from ? Number(from) : undefined);
  const otherEdition = useEdition(other.data?.format, year);
  const model = other.data &&
    otherEdition.data && {
      ...other.data,
      edition: otherEdition.data.edition,
      image: other.data.maskedImage,
    };
  return (
    <Page
      title={edition.data ? `Add ${aRecordOf(edition.data.edition.format.name)}` : "Add a record"}
      description={model && edition.data && purposeOf(edition.data.edition, model)}
    >
      {from && !model ? (
        <Awaiting query={other.data ? otherEdition : other} />
      ) : (
        <Loaded query={edition}>
          {(loaded) => <NewRecordForm key={format} loaded={loaded} model={model} />}
        </Loaded>
      )}
    </Page>
  );
}
