import { parse, ParseError, type ASTNode } from "@marcbachmann/cel-js";
import { ownEntry } from "../rules/own-entry";
import { COMPREHENSIONS } from "./comprehensions";
import { FUNCTIONS } from "./functions";
import { conditional, junction, negation } from "./logic";
import { member } from "./members";
import { findRelation, isSubmitted, resolveName, type Scope } from "./names";
import { arithmetic, comparison, indexing, listLiteral, membership } from "./operators";
import {
  BOOL,
  constant,
  elementType,
  ExpressionError,
  INT,
  STRING,
  varying,
  waiting,
  type Term,
} from "./term";

/** Bounds on one expression, definitions included, so that none runs for long. */
const DEEPEST_LOOP = 2;
const MOST_NODES = 5000;
const DEEPEST_NODE = 200;
const TOO_LARGE = "This expression is too large";

interface Compilation {
  scope: Scope;
  variables: ReadonlyMap<string, Term>;
  loopDepth: number;
  depth: number;
  /** The definitions being expanded, to catch one that uses itself. */
  expanding: readonly string[];
  budget: { nodes: number };
}

const syntaxTrees = new Map<string, ASTNode>();
/** A rule that is being written is compiled at every keystroke. */
const MOST_TREES_REMEMBERED = 20_000;

function syntaxTree(source: string): ASTNode {
  let tree = syntaxTrees.get(source);
  if (!tree) {
    try {
      tree = parse(source).ast;
    } catch (error) {
      // The parser is recursive, so deep enough nesting overflows its stack.
      if (error instanceof RangeError) throw new ExpressionError(TOO_LARGE);
      throw error instanceof ParseError ? new ExpressionError(error.summary) : error;
    }
    if (syntaxTrees.size > MOST_TREES_REMEMBERED) syntaxTrees.clear();
    syntaxTrees.set(source, tree);
  }
  return tree;
}

function literal(value: unknown): Term {
  if (typeof value === "bigint") {
    if (value > Number.MAX_SAFE_INTEGER)
      throw new ExpressionError(`${value} is too large a number`);
    return constant(INT, Number(value));
  }
  if (typeof value === "string") return constant(STRING, value);
  if (typeof value === "boolean") return constant(BOOL, value);
  throw new ExpressionError(
    "Only texts, true, false and whole numbers can be written: 3.61 is 361",
  );
}

function identifier(name: string, within: Compilation): Term {
  const variable = within.variables.get(name);
  if (variable) return variable;
  const definition = ownEntry(within.scope.edition.definitions, name);
  if (definition === undefined) return resolveName(within.scope, name);
  if (within.expanding.includes(name)) throw new ExpressionError(`"${name}" is defined by itself`);
  const expanding = [...within.expanding, name];
  return compileNode(syntaxTree(definition), { ...within, variables: new Map(), expanding });
}

function call(name: string, nodes: readonly ASTNode[], within: Compilation): Term {
  const [first, second, third] = nodes;
  const comprehension = COMPREHENSIONS.get(name);
  if (comprehension) {
    if (!first || second?.op !== "id" || !third || nodes.length > 3) {
      throw new ExpressionError(`Write ${name} as list.${name}(item, expression)`);
    }
    const local = within.loopDepth;
    if (local === DEEPEST_LOOP) throw new ExpressionError("Loops nest two deep at most");
    const list = compileNode(first, within);
    const type = elementType(list, `What stands before .${name}`);
    const item = varying(type, [], (frame) => frame.locals[local]);
    const variables = new Map(within.variables).set(second.args, item);
    const body = compileNode(third, { ...within, variables, loopDepth: local + 1 });
    return comprehension({ list, local, body });
  }
  if (name === "submitted") {
    const relation = first?.op === "id" ? findRelation(within.scope, first.args) : undefined;
    if (!relation || second) throw new ExpressionError("submitted takes a relation");
    return constant(BOOL, isSubmitted(within.scope, relation));
  }
  if (name === "needs") {
    if (first?.op !== "value" || typeof first.args !== "string" || second)
      throw new ExpressionError("needs takes a text that says what is missing");
    return waiting(BOOL, first.args);
  }
  const builtin = FUNCTIONS.get(name);
  if (!builtin) throw new ExpressionError(`There is no function "${name}"`);
  return builtin(
    name,
    nodes.map((node) => compileNode(node, within)),
  );
}

function compileNode(node: ASTNode, outer: Compilation): Term {
  const within = { ...outer, depth: outer.depth + 1 };
  if (--within.budget.nodes < 0 || within.depth > DEEPEST_NODE)
    throw new ExpressionError(TOO_LARGE);
  const term = (child: ASTNode): Term => compileNode(child, within);
  switch (node.op) {
    case "value":
      return literal(node.args);
    case "id":
      return identifier(node.args, within);
    case "list":
      return listLiteral(node.args.map(term));
    case ".":
      return member(within.scope, term(node.args[0]), node.args[1]);
    case "[]":
      return indexing(term(node.args[0]), term(node.args[1]));
    case "call":
      return call(node.args[0], node.args[1], within);
    case "rcall":
      return call(node.args[0], [node.args[1], ...node.args[2]], within);
    case "!_":
      return negation(term(node.args));
    case "-_":
      return arithmetic("-", constant(INT, 0), term(node.args));
    case "?:":
      return conditional(term(node.args[0]), term(node.args[1]), term(node.args[2]));
    case "&&":
    case "||":
      return junction(node.op, term(node.args[0]), term(node.args[1]));
    case "in":
      return membership(term(node.args[0]), term(node.args[1]));
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return comparison(node.op, term(node.args[0]), term(node.args[1]));
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return arithmetic(node.op, term(node.args[0]), term(node.args[1]));
    default:
      throw new ExpressionError(`Rules cannot use CEL's "${node.op}"`);
  }
}

/** Parses and type-checks a CEL expression against a layout, and compiles it to closures. */
export function compileExpression(source: string, scope: Scope): Term {
  return compileNode(syntaxTree(source), {
    scope,
    variables: new Map(),
    loopDepth: 0,
    depth: 0,
    expanding: [],
    budget: { nodes: MOST_NODES },
  });
}
