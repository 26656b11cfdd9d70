import { t } from "../../core";
import { defineFamily } from "../family";
import { beCogen, beElec, beHeat, beMech } from "./baseline";
import { fcap, fcapProduct, fwcm } from "./corrections";
import { aboveHistory, abovePractice } from "./credited";
import { efCaptive, efHeat, gridCm, gridEf } from "./factors";
import { beFlare } from "./flare";
import { heatContent, heatReaction, heatSteam } from "./heat";
import { COPY_SEEN, STATUS } from "./notes";
import { pressureEnergy } from "./pressure";
import { projectEmissions, reductions } from "./reductions";
import { defaults, margins } from "./tables";

export const ccer = defineFamily({
  id: "CCER",
  place: 5,
  title: t("CM-005: waste energy recovery", "CM-005：废能回收减排", "CM-005：廃エネルギー回収"),
  notes: [STATUS, COPY_SEEN],
  functions: [
    gridEf,
    gridCm,
    efCaptive,
    efHeat,
    heatSteam,
    heatContent,
    heatReaction,
    pressureEnergy,
    aboveHistory,
    abovePractice,
    fwcm,
    fcap,
    fcapProduct,
    beElec,
    beHeat,
    beMech,
    beCogen,
    beFlare,
    projectEmissions,
    reductions,
  ],
  tables: [margins, defaults],
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
