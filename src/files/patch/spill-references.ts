import { cellName } from "../../audit/cells";
import { type SheetArea, areaName, parseReference, reference } from "../../sheets/address";
import { type CallSite, callSites } from "../../sheets/formula";

/** Turns `A1#` into the area that it stands for now. */
export class SpillAreas {
  private readonly byAnchor: Map<string, SheetArea>;

  /** `named` finds where a defined name points. */
  constructor(
    areas: readonly SheetArea[],
    private readonly named: (name: string, sheet: string) => SheetArea | undefined,
  ) {
    this.byAnchor = new Map(areas.map((area) => [cellName(area).toUpperCase(), area]));
  }

  /** The reference for what stands before "#", if that is the first cell of one of the areas. */
  fixed(anchor: string, sheet: string): string | undefined {
    const cell = parseReference(anchor, sheet) ?? this.named(anchor.trim(), sheet);
    const area = cell && this.byAnchor.get(cellName(cell).toUpperCase());
    if (!area) return undefined;
    return area.sheet === sheet && !anchor.includes("!")
      ? areaName(area, true)
      : reference(area, true);
  }

  /** A formula in its stored form, with a fixed area for each of these spills that it reads. */
  fixStored(stored: string, sheet: string): string {
    if (!/ANCHORARRAY/i.test(stored)) return stored;
    const isSpill = ({ name, args }: CallSite): boolean =>
      /^(_xlfn\.)?ANCHORARRAY$/i.test(name) && args.length === 1;
    return callSites(stored)
      .filter(isSpill)
      .reduceRight((formula, { start, end, args }) => {
        const area = this.fixed(args[0].text, sheet);
        return area ? formula.slice(0, start) + area + formula.slice(end) : formula;
      }, stored);
  }
}
