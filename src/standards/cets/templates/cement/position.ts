import { type FormSheet, quoted } from "../../../../sheets/form";
import { clinkers, substitutes } from "../../tables";
import { type Holder, intensityPosition, looksSpecial, nth, upTo } from "../shared";
import { LINE, type Sizes } from "./lines";

function holder(at: number, materials: number): Holder {
  const line = `line${at}`;
  const all = (column: string): string =>
    `[=process.${column}:${line}_material1_amount..${line}_material${materials}_amount]`;
  const year = (item: string): string => `[=summary.year:${line}_${item}]`;
  // A mix counts in full, so the rate is an upper bound. It only gives a warning.
  const slag = [`*${substitutes.row("carbide_slag").label.zh}*`, "*carbide?slag*"].map(
    (name) => `SUMIF(${all("name")},"${name}",${all("year")})`,
  );
  return {
    key: line,
    label: nth(LINE, at),
    cells: {
      output: year("clinker"),
      emissions: year("co2"),
      intensity: year("intensity"),
      type: `[=lines.type:${line}]&""`,
      slag: `IF(ISNUMBER([@emissions]),${materials > 0 ? slag.join("+") : 0},"")`,
    },
  };
}

export function cementPosition({ lines, materials }: Sizes): FormSheet {
  const is = (type: string): string => `[@type]="${clinkers.row(type).label.zh}"`;
  const ofSlag = (item: string): string => `CETS.CARBIDE_SLAG([@slag],[@output],[year],"${item}")`;
  const ifSlag = (formula: string): string =>
    `IF(N([@slag])*N([@output])*COUNT([planShare]),${formula},"")`;
  const over = quoted(["超过", "over"]);
  return intensityPosition(
    "cement",
    upTo(lines).map((at) => holder(at, materials)),
    {
      columns: {
        type: { label: ["熟料类别", "Type of clinker"], words: true, width: 20 },
        slag: {
          label: ["电石渣消耗量（含混合计量的）", "Carbide slag, with its mixes"],
          unit: "t",
          width: 16,
        },
        slagRate: {
          label: ["电石渣替代率", "Its rate"],
          formula: ifSlag(ofSlag("Rate")),
          format: "0.00%",
          width: 10,
        },
        slagOver: {
          label: ["是否超过阈值", "Over the threshold"],
          formula: ifSlag(`IF(${ofSlag("Special")},${over},"–")`),
          words: true,
          width: 10,
        },
      },
      // Only Portland clinker gets allowances.
      outside: `${is("sulphoaluminate")},${is("aluminate")}`,
      doubts: [
        looksSpecial(`[@slagOver]=${over}`, ["电石渣超过阈值", "much carbide slag"]),
        looksSpecial(is("white_portland"), ["白色熟料", "white clinker"]),
      ],
    },
  );
}
