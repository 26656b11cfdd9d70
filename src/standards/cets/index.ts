import { t } from "../../core";
import { defineFamily } from "../family";
import { aluminiumCo2e } from "./aluminium";
import { carbideSlag, clinkerCo2 } from "./cement";
import { fuelCo2, powerCo2 } from "./combustion";
import { benchmark, factor } from "./defaults";
import { intensityAllowance } from "./intensity-allowance";
import { carbonAsReceived, coalNcv, meterAdjust } from "./measurements";
import { position } from "./position";
import { peakFactor, powerAllowance } from "./power-allowance";
import { biomassShare, boilerHeat, loadFactor } from "./power-unit";
import { steelFuelCo2, steelMaterialCo2 } from "./steel";
import {
  benchmarks,
  clinkers,
  constants,
  fuels,
  sectors,
  steelMaterials,
  substitutes,
  unitClasses,
  years,
} from "./tables";

export const cets = defineFamily({
  id: "CETS",
  place: 3,
  title: t(
    "China: national carbon market",
    "中国：全国碳排放权交易市场",
    "中国：全国排出量取引制度",
  ),
  notes: [
    t(
      "Follows the ministry's guidelines for power (2026), cement, steel and aluminium (2024), and its allocation plans for 2025 and 2026. No result has been compared with the national platform's. All limits on inputs are ours.",
      "依据生态环境部发电（2026 年）、水泥、钢铁、铝冶炼（2024 年）行业指南及 2025、2026 年度配额方案。计算结果未与全国碳市场管理平台比对。输入值的上下限均为本产品所设。",
      "生態環境部の発電（2026 年）、セメント、鉄鋼、アルミ（2024 年）の指針と、2025 年・2026 年の割当計画に従います。結果は全国プラットフォームと照合していません。入力値の上下限は本製品が定めたものです。",
    ),
  ],
  functions: [
    factor,
    benchmark,
    carbonAsReceived,
    coalNcv,
    powerCo2,
    boilerHeat,
    biomassShare,
    loadFactor,
    meterAdjust,
    fuelCo2,
    clinkerCo2,
    aluminiumCo2e,
    steelFuelCo2,
    steelMaterialCo2,
    peakFactor,
    powerAllowance,
    intensityAllowance,
    carbideSlag,
    position,
  ],
  tables: [
    ...Object.values(fuels),
    clinkers,
    substitutes,
    steelMaterials,
    constants,
    benchmarks,
    years,
    unitClasses,
    sectors,
  ],
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
