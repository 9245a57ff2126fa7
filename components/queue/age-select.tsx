"use client";

import type { ReactNode } from "react";
import { useDashboard } from "@/components/data/survey";
import { SelectField } from "@/components/ui/fields";
import { useSearchValues } from "@/components/ui/use-search-values";
import { NEWS, type AgeFilter } from "@/lib/domain/finding-age";
import { counted } from "@/lib/engine/rules/wording";

const DAYS = [1, 3, 7, 14, 30];
const NEWS_LABELS = { new: "New since the last extract", back: "Back again" };

export function AgeSelect({ filter: { age, olderThan } }: { filter: AgeFilter }): ReactNode {
  const [, change] = useSearchValues();
  const hasExtract = useDashboard().data?.hasExtract;
  // An address may ask for a number of days that is not on the list.
  const days = [...new Set([...DAYS, ...(olderThan ? [olderThan] : [])])].sort((a, b) => a - b);
  const choose = (value: string): void =>
    change(value in NEWS_LABELS ? { age: value, olderThan: "" } : { age: "", olderThan: value });
  return (
    <SelectField
      hideLabel
      label="Age"
      value={age ?? olderThan ?? ""}
      choices={[
        ["", "Any age"],
        ...(hasExtract || age ? NEWS.map((news) => [news, NEWS_LABELS[news]] as const) : []),
        ...days.map((each) => [String(each), `Older than ${counted(each, "day")}`] as const),
      ]}
      onChange={({ target }) => choose(target.value)}
    />
  );
}
