/** What every record says at its head. It is typed once, on a sheet of its own. */
import {
  type Block,
  type Column,
  type Field,
  type Finding,
  type FormSheet,
  type Label,
  choice,
  copyOf,
  mapEach,
  text,
  words,
} from "../../../../sheets/form";

export interface Subject {
  id: string;
  name: readonly [zh: string, en: string];
  /** Its unit, or the units to choose from. */
  unit: string | readonly string[];
}

const GAS_UNITS = ["mg/m3", "μmol/mol"];

export const GASES: readonly Subject[] = [
  { id: "so2", name: ["SO2", "SO2"], unit: GAS_UNITS },
  { id: "nox", name: ["NOx", "NOx"], unit: GAS_UNITS },
  { id: "o2", name: ["O2", "O2"], unit: "%" },
];
export const PM: Subject = { id: "pm", name: ["颗粒物", "Particulate"], unit: "mg/m3" };
export const VELOCITY: Subject = { id: "velocity", name: ["流速", "Velocity"], unit: "m/s" };
export const OTHERS: readonly Subject[] = [
  PM,
  VELOCITY,
  { id: "temperature", name: ["温度", "Temperature"], unit: "℃" },
  { id: "moisture", name: ["湿度", "Moisture"], unit: "%" },
];

const SITE = {
  tester: ["测试人员", "Tested by"],
  place: ["测试地点", "Site"],
  position: ["测试位置", "Position"],
} as const satisfies Record<string, Label>;

const CEMS = {
  maker: ["CEMS生产厂", "CEMS maker"],
  model: ["CEMS型号、编号", "Model and no."],
  principle: ["CEMS原理", "Principle"],
  name: ["污染物名称", "Measurand"],
  scale: ["量程", "Full scale"],
  unit: ["计量单位", "Unit"],
} as const satisfies Record<string, Label>;

const REFERENCE = {
  referenceMaker: ["参比仪器生产厂", "Reference maker"],
  referenceModel: ["参比仪器型号、编号", "Its model and no."],
  referencePrinciple: ["参比仪器原理", "Its principle"],
} as const satisfies Record<string, Label>;

export function scaleOf({ id }: Subject): string {
  return `[instruments.scale:${id}]`;
}

export function unitOf({ id }: Subject): string {
  return `[instruments.unit:${id}]`;
}

/** The subject as our functions name it. The limits of SO2 and NOx depend on the unit. */
export function parameterOf(subject: Subject): string {
  return typeof subject.unit === "string"
    ? `"${subject.id}"`
    : `"${subject.name[1]} "&${unitOf(subject)}`;
}

export function needsScale(subject: Subject): Finding {
  return [`N(${scaleOf(subject)})<=0`, ["“基本信息”缺少量程", "no full scale in 基本信息"]];
}

/** Only some subjects have a unit to choose. */
export function needsUnit(subject: Subject): Finding[] {
  const lacking: Label = ["“基本信息”缺少计量单位", "no unit in 基本信息"];
  return typeof subject.unit === "string" ? [] : [[`${unitOf(subject)}=""`, lacking]];
}

type Labels = Readonly<Record<string, Label>>;

function typed(labels: Labels): Record<string, Column> {
  return mapEach(labels, (label) => text(label, 19));
}

function repeated(
  sheet: string,
  labels: Labels,
  cell: (id: string) => string,
): Record<string, Field> {
  const field = (id: string): Field => words(labels[id], copyOf(cell(id)));
  return Object.fromEntries(Object.keys(labels).map((id) => [`${sheet}_${id}`, field(id)]));
}

export function siteHead(sheet: string): Block {
  return { across: 3, fields: repeated(sheet, SITE, (id) => `[${id}]`) };
}

export function recordHead(sheet: string, subject: Subject, compared = false): Block {
  const labels = { ...CEMS, ...(compared && REFERENCE) };
  const fields = repeated(sheet, labels, (id) => `[instruments.${id}:${subject.id}]`);
  return { across: 3, fields: { ...repeated(sheet, SITE, (id) => `[${id}]`), ...fields } };
}

export function headSheet(): FormSheet {
  const { name, scale, unit, ...maker } = CEMS;
  const standards = ["HJ 76-2017", "HJ 75-2017"];
  const standard = choice(["现场检测的评价标准", "Standard for the field tests"], standards);
  return {
    name: "基本信息",
    title: ["检测基本信息", "The site and its instruments"],
    step: ["评价标准，各仪器的量程和单位。", "Choose the standard; give full scales and units."],
    blocks: [
      { fields: { ...typed(SITE), standard: { ...standard, initial: standards[0] } } },
      {
        table: "instruments",
        columns: {
          name: { label: name, width: 18 },
          scale: { label: scale, input: "number", min: 0, width: 11, nextYear: "keep" },
          unit: { label: unit, width: 11 },
          ...typed({ ...maker, ...REFERENCE }),
        },
        rows: [...GASES, ...OTHERS].map((subject) => ({
          key: subject.id,
          cells: {
            name: [...new Set(subject.name)].join(" "),
            unit: typeof subject.unit === "string" ? subject.unit : { input: subject.unit },
          },
        })),
      },
    ],
  };
}
