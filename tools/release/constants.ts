// Finds the figures that live in code rather than in a table: top-level constants made of numbers.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** The equations of each family, and the units of each import. The match names the owner. */
const HOLDS_FIGURES =
  /^(?:standards\/([^/]+)\/(?!.*(?:templates\/|help\.ts$))|imports\/([^/]+)\/units\.ts$)/;

type Entry = [name: string, value: string];

/** Arithmetic as written, but for spaces and the spelling of numbers: "44/12". */
function spell(node: ts.Node): string {
  if (ts.isNumericLiteral(node)) return node.text;
  return node.getChildCount() === 0 ? node.getText() : node.getChildren().map(spell).join("");
}

function isArithmetic(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return isArithmetic(node.operand);
  if (ts.isParenthesizedExpression(node)) return isArithmetic(node.expression);
  if (ts.isBinaryExpression(node)) return isArithmetic(node.left) || isArithmetic(node.right);
  return ts.isNumericLiteral(node);
}

/** The numbers in a value, each under its path: "FACTORS.pressure.hPa". A list is one figure. */
function numbersIn(node: ts.Node, path: string): Entry[] {
  if (isArithmetic(node)) return [[path, spell(node)]];
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
    return numbersIn(node.expression, path);
  }
  if (ts.isArrayLiteralExpression(node)) {
    const all = node.elements.flatMap((element) => numbersIn(element, path));
    return all.length > 0 ? [[path, all.map(([, value]) => value).join(" ")]] : [];
  }
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties
    .filter(ts.isPropertyAssignment)
    .flatMap(({ name, initializer }) =>
      numbersIn(initializer, `${path}.${name.getText().replaceAll('"', "")}`),
    );
}

function constantsIn(path: string): Entry[] {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  return file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap(({ name, initializer }) => (initializer ? numbersIn(initializer, name.getText()) : []))
    .filter(([name]) => !name.startsWith("EXAMPLE"));
}

/**
 * By family or import and then by name, so that a constant may move between files. Where files
 * give one name different values, all are listed.
 */
export function constantsUnder(source: string): Map<string, Map<string, string>> {
  const owners = new Map<string, Map<string, string>>();
  for (const file of readdirSync(source, { recursive: true, encoding: "utf8" }).sort()) {
    const [found, family, imported] = HOLDS_FIGURES.exec(file.replaceAll("\\", "/")) ?? [];
    if (!found || !file.endsWith(".ts")) continue;
    const owner = family ?? imported;
    const constants = owners.get(owner) ?? new Map<string, string>();
    owners.set(owner, constants);
    for (const [name, value] of constantsIn(join(source, file))) {
      const values = new Set([...(constants.get(name)?.split(" and ") ?? []), value]);
      constants.set(name, [...values].sort().join(" and "));
    }
  }
  return owners;
}
