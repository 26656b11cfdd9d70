/** The slots of goods, processes and precursors in A_InstData, and the products in Summary_Products. */
import { foldKey, t } from "../../../core";
import { isSame } from "../../../sheets/template";
import type { ReportInputs } from "../../../standards/cbam/templates/report";
import * as at from "../layout";
import type { Blank } from "./blank";
import { putPrecursor } from "./precursors";
import { includedIn, putProcess } from "./processes";
import { type Row, type Slot, naming } from "./rows";

/** The workbook finds a slot by its name, with MATCH: it would merge namesakes and obey wildcards. */
function namesOf(blank: Blank, slots: readonly Slot[]): Map<Slot, string> {
  const names = new Map<Slot, string>();
  for (const slot of slots) {
    const plain = (slot.name || slot.id || "").replace(/[*?~]/g, "-").replace(/^[<=>]+/, "-");
    const name = [...names.values()].some((other) => isSame(other, plain))
      ? `${plain} (${slot.id})`
      : plain;
    names.set(slot, name);
    if (!slot.name || name === slot.name) continue;
    blank.remarks.push(
      t(
        `${slot.id} is named "${name}", because the workbook could mistake "${slot.name}" for another.`,
        `${slot.id} 改名为“${name}”，因为工作簿可能把“${slot.name}”与其他名称混淆。`,
        `ブックが「${slot.name}」を他と取り違えるおそれがあるため、${slot.id} を「${name}」としました。`,
      ),
    );
  }
  return names;
}

function putCategories(
  blank: Blank,
  report: ReportInputs,
  processes: readonly Row<"processes">[],
): void {
  const { goods = [], production = [] } = report;
  const categories = new Map<string | undefined, Set<string>>();
  function add(category: string | undefined, routes: readonly (string | undefined)[]): void {
    const [word, listed] = [blank.category(category), blank.routes(category)];
    const known = listed.filter(
      (each) => listed.length > 1 && routes.some((route) => foldKey(route ?? "") === foldKey(each)),
    );
    if (word) categories.set(word, new Set([...(categories.get(word) ?? []), ...known]));
  }
  for (const good of goods) add(good.category, Object.values(good));
  for (const process of processes) {
    add(
      process.category,
      naming(production, "process", process.id).map(({ route }) => route),
    );
    for (const category of includedIn(process)) add(category, []);
  }
  blank
    .within([...categories], at.COUNTS.goods, "installation", ([word]) => word)
    .forEach(([word, routes], place) => {
      blank.put("installation", at.GOOD.category, place, word);
      [...routes].forEach((route, column) =>
        blank.put("installation", at.GOOD.routes, place, route, column),
      );
    });
}

function putProduct(
  blank: Blank,
  report: ReportInputs,
  product: Row<"products">,
  process: string | undefined,
  place: number,
): void {
  const cn = String(product.cn ?? "")
    .replace(/\D/g, "")
    .slice(0, 8);
  if (!blank.filing.codes.has(cn)) {
    blank.remarks.push(
      t(
        `${product.id}: the workbook's list of CN codes has no "${cn}". It needs eight digits.`,
        `${product.id}：工作簿的 CN 编码表中没有“${cn}”，须为八位数字。`,
        `${product.id}：ブックの CN コード表に「${cn}」がありません。8 桁が必要です。`,
      ),
    );
  }
  const metal = naming(report.metals, "product", product.id).at(0);
  const mineral = naming(report.minerals, "product", product.id).at(0);
  blank.putAll("products", { ...at.PRODUCT, ...at.METAL, ...at.MINERAL }, place, {
    ...{ ...metal, ...mineral, process, cn, name: product.name },
    reducingAgent: blank.reducingAgent(metal?.reducingAgent?.toString()),
    calcined: mineral?.calcined === undefined ? undefined : mineral.calcined === "Calcined",
  });
}

export function putGoods(blank: Blank, report: ReportInputs): void {
  const nameOf = ({ id }: Slot): unknown => id;
  const processes = blank.within(report.processes ?? [], at.COUNTS.processes, "processes", nameOf);
  const precursors = blank.within(
    report.precursors ?? [],
    at.COUNTS.precursors,
    "precursors",
    nameOf,
  );
  const names = namesOf(blank, [...processes, ...precursors]);
  putCategories(blank, report, processes);
  for (const [slots, cells] of [
    [processes, at.PROCESS_SLOT],
    [precursors, at.PRECURSOR_SLOT],
  ] as const) {
    slots.forEach((slot, place) => {
      blank.put("installation", cells.category, place, blank.category(slot.category));
      blank.put("installation", cells.name, place, names.get(slot));
    });
  }
  processes.forEach((_, place) => putProcess(blank, report, processes, place));
  precursors.forEach((precursor, place) =>
    putPrecursor(blank, report, processes, precursor, place),
  );
  blank
    .within(report.products ?? [], at.COUNTS.products, "products", nameOf)
    .forEach((product, place) => {
      const maker = naming(processes, "id", product.process).at(0);
      putProduct(blank, report, product, maker && names.get(maker), place);
    });
}
