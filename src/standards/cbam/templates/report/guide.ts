import type { Guide } from "../../../../sheets/form/guide";

export const GUIDE: Guide = {
  steps: [
    [
      "1. In A_InstData, describe the installation and list its processes and purchased precursors. Other sheets refer to them by ID (P1, PP1); give an inserted row a new one.",
      "1. 在 A_InstData 中填写设施信息，列出工序和外购前体。其他表通过编号（P1、PP1）引用它们；插入的新行须使用新编号。",
    ],
    [
      "2. Enter fuels, materials and measured sources in B_EmInst. C_Emissions&Energy adds them up.",
      "2. 在 B_EmInst 中填写燃料、物料和实测排放源，C_Emissions&Energy 会自动汇总。",
    ],
    [
      "3. In D_Processes, give each process its production and its part of those emissions (DirEm*). Then fill in Electricity and E_PurchPrec where they apply.",
      "3. 在 D_Processes 中填写各工序的产量及归属于它的排放（DirEm*），再按需填写 Electricity 和 E_PurchPrec。",
    ],
    [
      "4. List the goods in Summary_Products, with their parameters in Summary_Parameters. Cement and fertilisers may need Compositions; a joint process needs its intermediate goods in Free allocation.",
      "4. 在 Summary_Products 中列出商品，在 Summary_Parameters 中填写其参数。水泥和化肥可能需要填写 Compositions；合并工序须在 Free allocation 中列出中间产品。",
    ],
    [
      "5. Work through the Check columns, then hand Summary_Communication to the importer. It rounds emissions to whole tonnes, and SEE (specific embedded emissions) and SEFA (specific embedded free allocation) to 5 decimals.",
      "5. 处理各“检查”列的提示，再把 Summary_Communication 交给进口商。该表将排放量修约到整吨，将 SEE（单位隐含排放）和 SEFA（单位隐含免费配额）修约到 5 位小数。",
    ],
    [
      "The summaries grow with the rows you insert. After more than two products or precursors, copy down the SEFA formula in Free allocation and the averages in Summary_Precursors.",
      "汇总表会随插入的行自动延长。插入的产品或前体超过两行时，请向下复制 Free allocation 中的 SEFA 公式和 Summary_Precursors 中的平均值公式。",
    ],
    [
      "Only the first six digits of a Chinese, Japanese or US code mean the same in the EU. Electricity as a good is not covered.",
      "中国、日本或美国的商品编码只有前六位与欧盟一致。本表不适用于作为商品的电力。",
    ],
  ],
  edition: [
    "The contents follow Regulation (EU) 2025/2547, Annex IV, and free allocation Regulation (EU) 2025/2620, as they stood in November 2026. Sheet names and labels follow the Commission's communication template for installations 2.1.1, so that figures can be copied across. This is not an official form.",
    "内容依据 (EU) 2025/2547 附件 IV，免费配额依据 (EU) 2025/2620（均截至 2026 年 11 月）。工作表名称和标签沿用欧盟委员会的设施信息沟通模板 2.1.1，便于对照填写。本表并非官方表格。",
  ],
  unconfirmed: [
    [
      "The free allocation equations come from the Commission's Guidance 4, not the act. Scaling a composition's precursors by its content is our reading.",
      "免费配额的公式取自欧盟委员会指南 4，而非法规原文。按含量折算各成分的前体用量是我们的理解。",
    ],
    [
      "The correction of the default values (2026/1740) was checked in samples only. The functional unit kg N for codes 2834 21 and 3102 is unconfirmed. Figures from 2027 are provisional, and from 2031 projections.",
      "默认值的更正（2026/1740）仅经抽样核对。编码 2834 21 和 3102 的功能单位 kg N 未经确认。2027 年起的数值为暂定值，2031 年起为推算值。",
    ],
    [
      "Categories, routes, relevant precursors and sector parameters are those of the transitional period (Regulation (EU) 2023/1773).",
      "商品类别、生产路线、相关前体和行业参数沿用过渡期的规定（(EU) 2023/1773）。",
    ],
    [
      "The overvoltage method takes current efficiency in points (95, not 0.95), which is our reading. The Commission's workbook gives 100 times our result.",
      "过电压法中的电流效率按百分点（95 而非 0.95）代入，这是我们的理解。欧盟委员会工作簿的结果为本表的 100 倍。",
    ],
  ],
  example: [
    "The figures are those of the European Commission's example cement plant (communication template 2.1), which is fictitious. They are taken here as 2026's; the plan summary and the composition's range are made up.",
    "数据取自欧盟委员会的水泥厂示例（沟通模板 2.1，虚构企业），此处视为 2026 年的数据；监测计划摘要和成分区间为虚构。",
  ],
};
