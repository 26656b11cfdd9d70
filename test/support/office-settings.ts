/**
 * Formats, rules and charts, which the stand-in writes down and does not act on. It knows the
 * members listed here, all of ExcelApi 1.12 or older, and refuses any other as too new.
 */
import { Refusal } from "./office-book";

const leaves = (names: string) => Object.fromEntries(names.split(" ").map((name) => [name, {}]));
const FONT = leaves("Bold Italic Color Size");
const AXIS = { Title: leaves("Text") };
const SERIES = {
  ...leaves("ChartType MarkerStyle MarkerSize MarkerBackgroundColor MarkerForegroundColor"),
  ...leaves("SetValues SetXAxisValues Delete"),
  Format: { Fill: leaves("SetSolidColor"), Line: leaves("Color LineStyle") },
};

export const CHART_MEMBERS = {
  Series: { Add: SERIES, GetItemAt: SERIES },
  Title: { Text: {}, Format: { Font: FONT } },
  Axes: { CategoryAxis: AXIS, ValueAxis: AXIS },
  Legend: leaves("Visible Position"),
  SetPosition: {},
};

export const RANGE_MEMBERS = {
  ...leaves("NumberFormat Merge"),
  Format: {
    ...leaves("ColumnWidth RowHeight HorizontalAlignment VerticalAlignment WrapText"),
    Font: FONT,
    Fill: leaves("Color"),
    Borders: { GetItem: leaves("Style Color") },
  },
  DataValidation: leaves("Rule ErrorAlert"),
  ConditionalFormats: {
    Add: { Custom: { Rule: leaves("Formula"), Format: { Font: FONT, Fill: leaves("Color") } } },
  },
};

export const SHEET_MEMBERS = {
  Gridlines: {},
  FreezePanes: leaves("FreezeAt FreezeRows FreezeColumns"),
  PageLayout: leaves("Orientation Zoom PaperSize SetPrintTitleRows SetPrintTitleColumns"),
};

/** An object of the host: its `own` members, and those whose use is only written down. */
export class HostObject {
  constructor(
    readonly own,
    private readonly members = {},
    readonly path = "",
    private readonly log: [string, unknown][] = [],
  ) {}

  private child(name: string, step: string): HostObject {
    if (!(name in this.members))
      throw new Refusal("ApiNotFound", `${this.path}.${name} is not known.`);
    const extras = this.own.below?.[name] ?? {};
    return new HostObject(
      extras,
      this.members[name],
      `${this.path}${this.path && "."}${step}`,
      this.log,
    );
  }

  get(name: string) {
    return name in this.own ? this.own[name] : this.child(name, name);
  }

  set(name: string, value) {
    if (`set${name}` in this.own) this.own[`set${name}`](value);
    else this.log.push([this.child(name, name).path, value]);
  }

  call(name: string, args) {
    if (name in this.own) return this.own[name](...args);
    const shown = args.filter((each) => each !== null).map((each) => each.own?.Address ?? each);
    const result = this.child(name, `${name}(${shown.join(", ")})`);
    if (!name.startsWith("Get")) this.log.push([result.path, undefined]);
    return result;
  }
}
