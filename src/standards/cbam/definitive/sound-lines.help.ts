import { t } from "../../../core";

export const WHOLE_YEAR_NOTE = t(
  "Give all of one importer's lines of the year in one call. Lines out of scope or of an exempt origin count for nothing. A bad line fails the call, and the message names its row; CBAM.IMPORT_LINES shows all such lines at once.",
  "请在一次调用中给出一个进口商当年的全部进口明细。不在范围内或原产地豁免的行不计入。任何一行有误，整个调用即报错并指明行号；CBAM.IMPORT_LINES 可一次列出所有有误的行。",
  "1 輸入者のその年の全明細を 1 回の呼び出しで指定してください。対象外の行と適用除外の原産地の行は算入しません。誤りのある行があると呼び出し全体がエラーになり、その行番号を示します。CBAM.IMPORT_LINES ならそのような行をまとめて確認できます。",
);
