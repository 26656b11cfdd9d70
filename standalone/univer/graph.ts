/** Univer's graph of dependencies, without the work that our own order makes needless. */
import type { Injector } from "@univerjs/core";
import {
  IFormulaCurrentConfigService,
  IFormulaDependencyGenerator,
} from "@univerjs/engine-formula";
import type { AstNode } from "./interpreter";
import { replaceMethod } from "./members";
import type { Trees } from "./trees";

export type Tree = Awaited<ReturnType<IFormulaDependencyGenerator["generate"]>>[number];

export function lightenGraph(injector: Injector, trees: Trees): void {
  const graph = injector.get(IFormulaDependencyGenerator);
  const config = injector.get(IFormulaCurrentConfigService);
  replaceMethod(graph, "_getTreeNode", () => (tree: Tree) => {
    const { unitId, subUnitId: sheetId, formula, row, column } = tree;
    return trees.of({ unitId, sheetId, formula, row, column }, true);
  });
  // It would index every formula at each pass, even with no INDIRECT or OFFSET to look for.
  replaceMethod<(all: Tree[]) => unknown>(graph, "_calculateListByFunctionRefNode", (follow) => {
    return (all) =>
      all.some((tree) => tree.addressFunctionNodes.length > 0) && follow.call(graph, all);
  });
  // Univer would first hold each formula of a new sheet against each new name.
  replaceMethod<(tree: Tree, node: AstNode) => boolean>(graph, "_includeTree", (isDue) => {
    return (tree, node) =>
      config.isForceCalculate() ||
      config.getDirtyNameMap()[tree.unitId]?.[tree.subUnitId] !== undefined ||
      isDue.call(graph, tree, node);
  });
}
