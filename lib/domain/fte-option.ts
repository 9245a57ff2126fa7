/** The state's FTE indicator, which chooses the students of a class listing. */
export const FTE_OPTIONS = ["A", "L", "G"] as const;
export type FteOption = (typeof FTE_OPTIONS)[number];

export const FTE_OPTION_NAMES: Record<FteOption, string> = {
  A: "All students",
  L: "Students with less than 0.5 FTE",
  G: "Students with more than 0.5 FTE",
};
