import { type HelpOf, t } from "../../../core";
import { COLUMN_HELP } from "../../items.help";
import { CODE_NOTE, EXEMPT_NOTE, STATUS_NOTE } from "./arguments.help";
import { CORRECTION_NOTE } from "./default-values.help";
import { table } from "./holding";
import type * as topic from "./holding";
import { IMPORT_YEAR_HELP, LINE_HELP } from "./line-arguments.help";
import { WHOLE_YEAR_NOTE } from "./sound-lines.help";

export const help: HelpOf<typeof topic> = {
  "CBAM.HOLDING": {
    summary: t(
      "The CBAM certificates that an importer's account must hold at the end of each quarter, from 2027.",
      "2027 年起，进口商账户在每季度末须持有的 CBAM 证书数量。",
      "2027 年以降、輸入者が各四半期末に口座で保有すべき CBAM 証書の数。",
    ),
    args: {
      cn_codes: LINE_HELP.cn_codes,
      origins: LINE_HELP.origins,
      masses: LINE_HELP.masses,
      dates: LINE_HELP.dates,
      year: IMPORT_YEAR_HELP,
      rates: t(
        "From 2028: certificates surrendered per tonne the year before, for the same code and origin. Electricity always needs its default factor here.",
        "2028 年起：上一年相同编码和原产地每吨清缴的证书数量。电力任何年度都须在此填写默认排放因子。",
        "2028 年以降：同じコードと原産地について前年に納付した 1 トンあたりの証書数。電力は常にデフォルト排出係数を指定します。",
      ),
      returned: LINE_HELP.returned,
      item: COLUMN_HELP,
    },
    notes: [
      t(
        "Counted (tonnes towards the 50 t) and Basis run from January. The account must cover half the basis; in 2026, nothing. A line's basis is its default value without the mark-up, less free allocation, and never its actual values. Deducting before halving is our reading; rounding up is our choice.",
        "Counted（计入 50 吨门槛的吨数）和 Basis 均自 1 月起累计。账户须持有基数的一半；2026 年无须持有。每行的基数为未上浮的默认值减去免费配额，不采用实际值。先扣减再减半是本产品的理解；向上取整是本产品的约定。",
        "Counted（50 トンに算入するトン数）と Basis は 1 月からの累計です。口座には基礎量の半分が必要で、2026 年は不要です。各行の基礎量は上乗せ前のデフォルト値から無償割当を引いた値で、実績値は使いません。控除してから半分にするのは本製品の解釈、切り上げは本製品の取り決めです。",
      ),
      t(
        'Required binds from the end of the quarter after 50 t is exceeded; until then only hydrogen and electricity enter. Unconfirmed: we restart that grace every year and carry no fourth-quarter crossing forward, though the Commission\'s Q&A 3.1 also names 31 March. "Without grace" binds in the quarter of crossing, and is the safe figure. We take the Q&A\'s "31 October" as a misprint.',
        'Required 自超过 50 吨的下一季度末起适用；此前只计氢和电力。未经确认：本产品每年重新计算该宽限期，第四季度超过门槛也不结转至次年，但欧盟委员会问答 3.1 还提到 3 月 31 日。"Without grace" 在超过门槛的当季即适用，是稳妥的数值。问答中的“10 月 31 日”视为笔误。',
        'Required は 50 トンを超えた次の四半期末から適用され、それまでは水素と電力だけを算入します。未確認：この猶予は毎年やり直し、第 4 四半期の超過は翌年に持ち越しませんが、欧州委員会 Q&A 3.1 は 3 月 31 日にも触れています。"Without grace" は超えた四半期から適用する安全側の値です。Q&A の「10 月 31 日」は誤記とみなします。',
      ),
      t(
        "A rate needs a declaration submitted the year before, so use one from 2028. Taking it per tonne, and not adjusting it again for free allocation, is our reading.",
        "rates 以上一年已提交的申报为前提，因此自 2028 年起才可使用。按每吨计且不再扣减免费配额是本产品的理解。",
        "rates は前年に提出した申告が前提のため、2028 年から使えます。1 トンあたりの値とし、無償割当を重ねて控除しないのは本製品の解釈です。",
      ),
      WHOLE_YEAR_NOTE,
      CORRECTION_NOTE,
      STATUS_NOTE,
      EXEMPT_NOTE,
      CODE_NOTE,
    ],
    keywords: ["quarterly", "importer", "50%", "季度持有", "进口商", "四半期保有", "輸入者"],
    example: {
      args: ["7208 39 00", "Türkiye", 500, "2027-01-15", 2027],
      result: [
        table.labels,
        ["Q1", 46477, 500, 563.25, 0, 282, "provisional"],
        ["Q2", 46568, 500, 563.25, 282, 282, "provisional"],
      ],
    },
  },
};
