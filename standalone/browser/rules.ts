import {
  DataValidationErrorStyle,
  DataValidationOperator,
  DataValidationRenderMode,
  DataValidationType,
  type ISheetDataValidationRule,
  type Worksheet,
  generateRandomId,
} from "@univerjs/core";
import {
  AddConditionalRuleMutation,
  CFRuleType,
  CFSubRuleType,
  ConditionalFormattingRuleModel,
  type IConditionFormattingRule,
} from "@univerjs/preset-sheets-conditional-formatting";
import {
  AddDataValidationMutation,
  DataValidationModel,
} from "@univerjs/preset-sheets-data-validation";
import type { Loss } from "../../src/files/losses";
import { shiftFormula } from "../../src/files/read-formulas";
import { type Area, parseReference, reference } from "../../src/sheets/address";
import type { ConditionalFormat, Rule, Sheet, Validation } from "../../src/sheets/model";
import { UNBOUNDED, toRule } from "../../src/sheets/rules";
import { toArea, toRange } from "../univer/cells";
import type { Grid } from "../univer/grid";
import { fromStyleData, toStyleData } from "../univer/styles";

const FIRST_DATE = "1910-01-01";

/** Adds a sheet's validation and conditional formats. */
export function addRules(grid: Grid, target: Worksheet, sheet: Sheet): void {
  for (const validation of sheet.validations ?? []) {
    grid.run(AddDataValidationMutation, target, { rule: toValidationRule(validation) });
  }
  // Univer gives the rule added last the first say; in the model the first has it.
  for (const format of [...(sheet.conditionalFormats ?? [])].reverse()) {
    grid.run(AddConditionalRuleMutation, target, { rule: toFormatRule(format) });
  }
}

function toValidationRule({ area, rule, message }: Validation): ISheetDataValidationRule {
  return {
    uid: generateRandomId(),
    ranges: [toRange(area)],
    allowBlank: true,
    errorStyle: DataValidationErrorStyle.WARNING,
    showErrorMessage: true,
    error: message,
    ...toCondition(rule),
  };
}

function toCondition(rule: Rule): Omit<ISheetDataValidationRule, "uid" | "ranges"> {
  const { BETWEEN, GREATER_THAN_OR_EQUAL, LESS_THAN_OR_EQUAL } = DataValidationOperator;
  if (rule.type === "list") {
    const formula1 = `=${reference(rule.source, true)}`;
    return { type: DataValidationType.LIST, formula1, renderMode: DataValidationRenderMode.ARROW };
  }
  if (rule.type === "date") {
    return { type: DataValidationType.DATE, operator: GREATER_THAN_OR_EQUAL, formula1: FIRST_DATE };
  }
  const type = rule.type === "whole" ? DataValidationType.WHOLE : DataValidationType.DECIMAL;
  const { min, max } = rule;
  if (max === undefined)
    return { type, operator: GREATER_THAN_OR_EQUAL, formula1: String(min ?? -UNBOUNDED) };
  if (min === undefined) return { type, operator: LESS_THAN_OR_EQUAL, formula1: String(max) };
  return { type, operator: BETWEEN, formula1: String(min), formula2: String(max) };
}

function toFormatRule({ area, formula, style }: ConditionalFormat): IConditionFormattingRule {
  return {
    cfId: generateRandomId(),
    ranges: [toRange(area)],
    stopIfTrue: false,
    rule: {
      type: CFRuleType.highlightCell,
      subType: CFSubRuleType.formula,
      value: formula,
      style: toStyleData(style),
    },
  };
}

/** The reverse of `addRules`. Rules that the model cannot hold are added to `losses`. */
export function rulesOf(
  grid: Grid,
  sheet: Worksheet,
  losses: Set<Loss>,
): Pick<Sheet, "validations" | "conditionalFormats"> {
  const place = [sheet.getUnitId(), sheet.getSheetId()] as const;
  const validations = grid.injector.get(DataValidationModel).getRules(...place);
  const formats = grid.injector.get(ConditionalFormattingRuleModel).getSubunitRules(...place) ?? [];
  return {
    validations: validations.flatMap((given): Validation[] => {
      const rule = toRule(
        given,
        (text) => grid.namedArea(text) ?? parseReference(text, sheet.getName()),
      );
      if (!rule) losses.add("validations");
      const areas: Area[] = given.ranges.map(toArea);
      return rule ? areas.map((area) => ({ area, rule, message: given.error ?? "" })) : [];
    }),
    conditionalFormats: formats.flatMap(({ rule, ranges }): ConditionalFormat[] => {
      if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula) {
        losses.add("conditionalFormats");
        return [];
      }
      const { bold, color, fill } = fromStyleData(rule.style);
      const areas = ranges.map(toArea).sort((a, b) => a.row - b.row || a.column - b.column);
      return areas.map((area) => ({
        area,
        formula: shiftFormula(rule.value, area.row - areas[0].row, area.column - areas[0].column),
        style: { bold, color, fill },
      }));
    }),
  };
}
