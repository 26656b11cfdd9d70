import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import { CODE_HELP, CODE_NOTE, EXEMPT_NOTE, ORIGINS_HELP, ORIGIN_HELP } from "./arguments.help";
import type * as topic from "./scope";

export const help: HelpOf<typeof topic> = {
  "CBAM.IN_SCOPE": {
    summary: t(
      'Whether CBAM covers a CN code: "yes", "no", "partly" or "exempt".',
      '判断 CN 编码是否在 CBAM 范围内："yes"、"no"、"partly" 或 "exempt"。',
      'CN コードが CBAM の対象かどうか（"yes"、"no"、"partly"、"exempt"）。',
    ),
    args: {
      cn_code: CODE_HELP,
      origin: ORIGIN_HELP,
    },
    notes: [
      t(
        '"partly" needs more digits: 7202, 3105, 2804, and 2507 00 80, where only calcined clay (2507 00 80 80) is covered. It does not check that a code exists. Proposed extensions to downstream goods are not included.',
        '"partly" 表示需要更多位数：7202、3105、2804，以及仅涵盖煅烧黏土（2507 00 80 80）的 2507 00 80。不检查编码是否存在。不含拟扩展的下游产品。',
        '"partly" は桁数が足りないことを示します：7202、3105、2804、焼成粘土（2507 00 80 80）だけが対象の 2507 00 80。コードの実在は確認しません。川下製品への拡大案は含みません。',
      ),
      EXEMPT_NOTE,
      CODE_NOTE,
    ],
    keywords: ["HS code", "tariff", "海关编码", "税号", "HS コード", "対象品目"],
    example: { args: ["7318 15 88", "China"], result: "yes" },
  },

  "CBAM.GOOD": {
    summary: t(
      "A CBAM good's name, sector, gases, whether indirect emissions count, and functional unit.",
      "CBAM 商品的名称、行业、温室气体、是否计入间接排放及功能单位。",
      "CBAM 対象品目の名称、部門、対象ガス、間接排出の算入の有無、機能単位。",
    ),
    args: {
      cn_code: CODE_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        "2523 needs six digits: aluminous cement is counted in tonnes, the others in tonnes of clinker.",
        "2523 需要 6 位：铝酸盐水泥按吨计，其他水泥按吨熟料计。",
        "2523 は 6 桁が必要です。アルミナセメントはトン、その他はクリンカのトンで数えます。",
      ),
      CODE_NOTE,
    ],
    example: {
      args: ["2601 12 00"],
      result: [
        ["Name", "Sinter and pellets"],
        ["Sector", "iron and steel"],
      ],
    },
  },

  "CBAM.THRESHOLD": {
    summary: t(
      "Tests one importer's goods of a calendar year against the 50 t exemption.",
      "判断一个进口商在一个日历年内的进口是否超过 50 吨豁免门槛。",
      "輸入者の 1 暦年の輸入量が 50 トンの免除しきい値以内かを判定します。",
    ),
    args: {
      cn_codes: CODE_HELP,
      masses: t(
        "Net mass in tonnes, not kg.",
        "净重，单位为吨而非千克。",
        "正味重量（kg ではなくトン）。",
      ),
      origins: ORIGINS_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        'Exactly 50 t is "within". Once it is exceeded, all the year\'s imports are liable, the first 50 t too. Hydrogen and electricity have no threshold: "Always liable" counts their rows.',
        '恰好 50 吨为 "within"。一旦超过，全年进口（包括最初的 50 吨）均须履约。氢和电力没有门槛，"Always liable" 是它们的行数。',
        'ちょうど 50 トンは "within" です。超えると最初の 50 トンを含む年間の全輸入が対象になります。水素と電力にしきい値はなく、"Always liable" はその行数です。',
      ),
      t(
        "Leaving out exempt origins is our reading. From 2027 imports into Norway and Iceland count towards the same 50 t.",
        "不计入豁免原产地是本产品的理解。2027 年起，输入挪威和冰岛的货物也计入同一 50 吨。",
        "適用除外の原産地を数えないのは本製品の解釈です。2027 年からはノルウェーとアイスランドへの輸入も同じ 50 トンに算入されます。",
      ),
      CODE_NOTE,
    ],
    keywords: ["de minimis", "微量豁免", "デミニミス"],
    example: {
      args: [
        [["7318 15"], ["7604 21 00"], ["7204"]],
        [[16.5], [21], [300]],
      ],
      result: [
        ["Verdict", "within"],
        ["Counted", 37.5],
        ["Headroom", 12.5],
      ],
    },
  },
};
