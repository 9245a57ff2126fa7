import path from "node:path";

const ROOT = path.join(import.meta.dirname, "..");

/** The layer or feature that a file is in, such as `lib/engine`, `components/queue` or `app`. */
function homeOf(file) {
  const [top, folder] = path.relative(ROOT, file).split(path.sep);
  return top === "lib" || top === "components" ? `${top}/${folder}` : top;
}

/** The rules on layers and features read `@/` paths, so no other path may lead from one to another. */
export const relativeImportsStayHome = {
  meta: {
    messages: {
      leaves: "This path leaves {{home}}. Write it from @/, where the rules on layers can see it.",
      winds: "Write this path without .., so that it names its layer.",
    },
  },
  create(context) {
    const home = homeOf(context.filename);
    const check = ({ source: node }) => {
      const target = node?.value;
      if (typeof target !== "string") return;
      if (target.startsWith("@/") && target.includes("/../"))
        context.report({ node, messageId: "winds" });
      if (target.startsWith(".") && homeOf(path.join(context.filename, "..", target)) !== home)
        context.report({ node, messageId: "leaves", data: { home } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
