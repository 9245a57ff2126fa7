import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useOperation } from "@/components/data/use-operation";
import { matching } from "@/components/shared/editions/matching";
import { Button } from "@/components/ui/button";
import { SelectField, TextField, Tick, type Choice } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { listSchools } from "@/lib/api/operations/reference";
import { ALL_DISTRICTS, type Grant } from "@/lib/domain/access/roles";
import { counted } from "@/lib/engine/rules/wording";

const REACHES: readonly Choice[] = [
  ["district", "The whole district"],
  ["schools", "Only some schools"],
];

interface SchoolPickerProps {
  district: string;
  chosen: readonly string[];
  onChange: (schools: string[]) => void;
}

function SchoolPicker({ district, chosen, onChange }: SchoolPickerProps): ReactNode {
  const query = useOperation(listSchools, { district });
  const [filter, setFilter] = useState("");
  const toggle = (school: string): void =>
    onChange(
      chosen.includes(school)
        ? chosen.filter((each) => each !== school)
        : [...chosen, school].sort(),
    );
  return (
    <Loaded query={query} rows={2}>
      {(listed) => {
        // A school that has left the file stays on offer while it is granted, so that it can be taken away.
        const unlisted = chosen.filter((school) => !listed.some((each) => each.school === school));
        const schools = [
          ...unlisted.map((school) => ({ school, name: "(not on the school file)" })),
          ...listed,
        ];
        if (schools.length === 0)
          return (
            <Notice tone="warn">
              The school file has no schools for this district. Import it under Reference files
              first.
            </Notice>
          );
        return (
          <div
            role="group"
            aria-label={`Schools of district ${district}`}
            className="rounded-md border"
          >
            <div className="flex items-center justify-between gap-3 border-b p-2">
              <TextField
                label="Filter schools"
                hideLabel
                placeholder="Number or name"
                value={filter}
                onChange={({ target }) => setFilter(target.value)}
                onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
              />
              <span className="text-xs text-muted">{counted(chosen.length, "school")} chosen</span>
            </div>
            <div className="grid max-h-44 gap-x-4 gap-y-1 overflow-y-auto p-2 text-[13px] empty:hidden sm:grid-cols-2">
              {matching(schools, filter, ({ school, name }) => [school, name]).map(
                ({ school, name }) => (
                  <Tick
                    key={school}
                    label={`${school} ${name}`}
                    checked={chosen.includes(school)}
                    onChange={() => toggle(school)}
                  />
                ),
              )}
            </div>
          </div>
        );
      }}
    </Loaded>
  );
}

interface GrantsEditorProps {
  grants: readonly Grant[];
  districts: readonly Choice[];
  onChange: (grants: Grant[]) => void;
}

export function GrantsEditor({ grants, districts, onChange }: GrantsEditorProps): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-col gap-3">
      <legend className="mb-2 font-semibold">Works in</legend>
      {grants.map(({ district, schools }, index) => {
        const set = (grant: Grant): void => onChange(grants.with(index, grant));
        const offered = districts.filter(
          ([each]) => each === district || !grants.some((grant) => grant.district === each),
        );
        return (
          <div key={index} className="flex flex-col gap-2">
            <div className="flex items-end gap-3">
              <SelectField
                label="District"
                className="flex-1"
                choices={district ? offered : [["", "Choose a district"], ...offered]}
                value={district}
                required
                onChange={({ target }) => set({ district: target.value, schools: null })}
              />
              <SelectField
                label="Reach"
                className="flex-1"
                choices={REACHES}
                value={schools ? "schools" : "district"}
                disabled={["", ALL_DISTRICTS].includes(district)}
                onChange={({ target }) =>
                  set({ district, schools: target.value === "schools" ? [] : null })
                }
              />
              {grants.length > 1 && (
                <Button
                  variant="quiet"
                  icon={X}
                  aria-label="Remove this district"
                  onClick={() => onChange(grants.toSpliced(index, 1))}
                />
              )}
            </div>
            {schools && (
              <SchoolPicker
                district={district}
                chosen={schools}
                onChange={(next) => set({ district, schools: next })}
              />
            )}
          </div>
        );
      })}
      {grants.length < districts.length && (
        <Button
          small
          variant="quiet"
          icon={Plus}
          className="self-start"
          onClick={() => onChange([...grants, { district: "", schools: null }])}
        >
          Add another district
        </Button>
      )}
    </fieldset>
  );
}
