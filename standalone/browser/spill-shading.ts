/** Univer's conditional formats test a sheet's stored cells, which a spill's values are not among. */
import type { ICellData, Injector } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import {
  CFSubRuleType,
  ConditionalFormattingRuleModel,
  ConditionalFormattingViewModel,
} from "@univerjs/preset-sheets-conditional-formatting";
import type { Grid } from "../univer/grid";
import { member, replaceMethod } from "../univer/members";

interface RuleContext {
  accessor: Injector;
  unitId: string;
  subUnitId: string;
  getCellValue: (row: number, column: number) => ICellData;
}

type Create = (this: object, ...place: unknown[]) => object | undefined;

/** Holds for the rules that are added after it. */
export function letRulesSeeSpills(): void {
  const { prototype } = ConditionalFormattingViewModel;
  replaceMethod<Create>(
    prototype,
    "_createRuleCalculateUnitInstance",
    (create) =>
      function (...place) {
        const tester = create.apply(this, place);
        if (!tester) return tester;
        const context = member<RuleContext>(tester, "_context");
        const { accessor, unitId, subUnitId, getCellValue } = context;
        const formulas = accessor.get(FormulaDataModel);
        context.getCellValue = (row, column) =>
          formulas.getArrayFormulaCellData()[unitId]?.[subUnitId]?.[row]?.[column] ??
          getCellValue(row, column);
        return tester;
      },
  );
}

/** Univer does not notice that a spill has changed. Only the cells in view are tested again. */
export function refreshTextRules({ injector, book }: Grid): void {
  const rules = injector.get(ConditionalFormattingRuleModel);
  const view = injector.get(ConditionalFormattingViewModel);
  for (const sheet of book.getSheets()) {
    const place = [book.getUnitId(), sheet.getSheetId()] as const;
    for (const { cfId, rule } of rules.getSubunitRules(...place) ?? []) {
      const isText = "subType" in rule && rule.subType === CFSubRuleType.text;
      if (isText) view.markRuleDirty(...place, cfId);
    }
  }
}
