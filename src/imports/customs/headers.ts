/** The columns of a customs export, and the names that they go by. */
import { memoise, once } from "../../core/memo";
import { plainLetters } from "../../core/spelling";
import { type Text, t } from "../../core/text";
import type { TableCell } from "../../files/tables/table";

function field(en: string, zh: string, ja: string, names: string): { label: Text; names: string } {
  return { label: t(en, zh, ja), names };
}

/** Some names were seen in customs forms or software, and the rest are our translations. */
export const FIELDS = {
  code: field(
    "CN code",
    "CN 编码",
    "CN コード",
    "CN|CN code|Commodity code|HS code|Warennummer|Codenummer|Codice NC|Goederencode|Nomenclature|Kod towaru|Código NC",
  ),
  taric: field("TARIC digits", "TARIC 附加位", "TARIC の細分", "TARIC|TARIC code|Codice TARIC"),
  origin: field(
    "Country of origin",
    "原产地",
    "原産地",
    "Origin|Country of origin|Ursprungsland|Pays d'origine|Codice paese origine|Land van oorsprong|Kraj pochodzenia|Paese di origine|País de origen",
  ),
  preferential: field(
    "Preferential origin",
    "优惠原产地",
    "特恵原産地",
    "Codice paese origine preferenziale|Preferential origin|Präferenzursprungsland|Origine préférentielle",
  ),
  mass: field(
    "Net mass",
    "净重",
    "正味重量",
    "Net mass|Net weight|Eigenmasse|Masse nette|Massa netta|Nettomassa|Netto|Masa netto|Nettogewicht|Poids net|Masa neta",
  ),
  unit: field("Unit of mass", "重量单位", "重量の単位", "Weight unit|Gewichtseinheit"),
  released: field(
    "Date of release",
    "放行日期",
    "輸入許可日",
    "Clearance date|Date customs clearance|Data svincolo|Fecha de levante|Release date|Überlassungsdatum|Date de mainlevée|Datum vrijgave|Data zwolnienia",
  ),
  accepted: field(
    "Date of acceptance",
    "受理日期",
    "申告受理日",
    "Data zgłoszenia|Fecha de aceptación|Acceptance date|Annahmedatum|Date d'acceptation|Data accettazione|Datum aanvaarding",
  ),
  procedure: field(
    "Procedure",
    "海关程序",
    "通関手続",
    "Procedure code|Requested procedure|Import regime|Verfahren|Verfahrenscode|Regime richiesto|Gevraagde regeling|Procedura|Procedure|Régime|Régimen",
  ),
  previous: field(
    "Previous procedure",
    "先前程序",
    "先行手続",
    "Previous procedure|Regime precedente|Voorafgaande regeling",
  ),
  additional: field(
    "Additional procedure",
    "附加程序",
    "追加手続",
    "Additional procedure code|Verfahrenszusatzcode|Régime complémentaire|Aanvullende regeling",
  ),
  mrn: field(
    "Declaration (MRN)",
    "报关单号（MRN）",
    "申告番号（MRN）",
    "MRN|Customs declaration id|Nr SAD|Registriernummer",
  ),
  item: field(
    "Item number",
    "项号",
    "欄番号",
    "Item number|Numero articolo|Volgnr|Poz|Item|Position|Article|Partida",
  ),
  eori: field(
    "Importer's EORI",
    "进口商 EORI",
    "輸入者の EORI",
    "EORI|Importer EORI|Identificativo importatore|EORI Einführer|EORI importateur|EORI importeur",
  ),
  supplier: field(
    "Supplier",
    "供应商",
    "供給者",
    "Supplier|Exporter|Lieferant|Exportateur|Esportatore|Eksporter|Leverancier|Proveedor",
  ),
  status: field("Status", "状态", "ステータス", "Status|Stato|Statut|Estado"),
};

export type Field = keyof typeof FIELDS;
export const FIELD_IDS = Object.keys(FIELDS) as Field[];

/** A sheet needs one of each. */
export const NEEDED: readonly (readonly Field[])[] = [
  ["code"],
  ["origin"],
  ["mass"],
  ["released", "accepted"],
];

export function neededAmong(fields: readonly (Field | undefined)[]): number {
  return NEEDED.filter((either) => either.some((id) => fields.includes(id))).length;
}

export type Unit = "kg" | "t";

const BRACKETED = /[([{]([^()[\]{}]*)[)\]}]/g;
const TRAILING_UNIT = /(kg|tonnes|t)$/;
const LONGEST_HEADER = 200;

function wordsOf(text: string): string[] {
  return plainLetters(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

export const unitOf = memoise((text: string): Unit | undefined => {
  const word = wordsOf(text).join("");
  if (/^(kg[ms]?|kilogramm?(e?s)?)$/.test(word)) return "kg";
  return /^(t|to|tne|tonne[sn]?)$/.test(word) ? "t" : undefined;
});

const byName = once(
  () =>
    new Map(
      FIELD_IDS.flatMap((id) =>
        FIELDS[id].names.split("|").map((name) => [wordsOf(name).join(""), id] as const),
      ),
    ),
);

export interface Heading {
  text: string;
  field?: Field;
  unit?: Unit;
}

export const headingOf = memoise((cell: TableCell): Heading => {
  const text = String(cell ?? "")
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, LONGEST_HEADER);
  const plain = text.normalize("NFKC");
  const words = wordsOf(plain.replace(BRACKETED, " "));
  const name = words.join("");
  const whole = byName().get(name);
  const [trailing = ""] = (!whole && TRAILING_UNIT.exec(name)) || [];
  const shortened = trailing ? byName().get(name.slice(0, -trailing.length)) : undefined;
  // "CNT" is not "CN" in tonnes, and the t of "Weight" is no unit.
  const hasUnit = words.at(-1) === trailing || shortened === "mass";
  const inBrackets = Array.from(plain.matchAll(BRACKETED), ([, part]) =>
    part.replace(/^(in|en|w) /i, ""),
  );
  const unit = [...inBrackets, hasUnit ? trailing : ""].map(unitOf).find(Boolean);
  return { text, field: whole ?? (hasUnit ? shortened : undefined), unit };
});
