import {
  type Cell,
  type Kind,
  type Text,
  number,
  parseNumber,
  percent,
  single,
  t,
} from "../../core";

const DEAD_CHANNEL = t(
  "In an export, 0 means a dead channel.",
  "导出数据中的 0 表示该通道无信号。",
  "出力データの 0 はチャンネルの停止を意味します。",
);
const LIKE_AIR = t(
  "A stopped source reads about 21%: leave such rows out by their flag.",
  "污染源停运时读数约为 21%，请按标记排除这些行。",
  "発生源の停止中は約 21% になります。フラグでその行を除いてください。",
);

/** Measured O2 up to `high` points, read as a fraction. */
export function oxygenUpTo(high: number, belowHigh = false): Kind<number> {
  const hint = (value: number): Text => (value === 0 ? DEAD_CHANNEL : LIKE_AIR);
  return percent(0.25, high, { belowHigh, hint });
}

export const moistureShare = percent(0.5, 45, { zero: true, text: { below: 100 } });

/** The number in a cell that has no percent sign, and so leaves its scale open. */
export function bareNumber(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  const spelled = typeof cell === "string" ? parseNumber(cell) : undefined;
  return typeof spelled === "object" && !spelled.percent ? spelled.value : undefined;
}

const ZERO_DRIFT = t(
  'A negative reading is usually zero drift. IF(ISNUMBER(x),MAX(0,x),"") counts it as 0; MAX alone would turn a gap into 0 too.',
  '负值通常由零点漂移引起。可用 IF(ISNUMBER(x),MAX(0,x),"") 按 0 计；只用 MAX 会把缺失值也变成 0。',
  '負の値は通常ゼロドリフトです。IF(ISNUMBER(x),MAX(0,x),"") で 0 とみなせます。MAX だけでは欠測も 0 になります。',
);

/** A concentration or flow that enters a conversion. */
export function measurement(unit?: string): Kind<number> {
  return number({ min: 0, unit, hint: (value) => (value < 0 ? ZERO_DRIFT : undefined) });
}

export const positive = number({ above: 0 });

export const fullScale = single(positive);
