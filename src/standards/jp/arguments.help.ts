import { t } from "../../core";

export const AUXILIARY_HELP = t(
  "Electricity used by auxiliary equipment; 0 if none.",
  "辅机耗电量，没有则填 0。",
  "補機消費電力量。なければ 0。",
);

export const BIOMASS_RATIO_HELP = t(
  "From JP.BIOMASS_RATIO. Omit it only for a plant that burns no fuel; if given, every row needs one.",
  "生物质比例，见 JP.BIOMASS_RATIO。仅不燃烧燃料的设施可省略；给出时每行都须填写。",
  "バイオマス比率（JP.BIOMASS_RATIO）。省略できるのは燃料を使わない設備だけです。指定する場合は全行に必要です。",
);
