import { type HelpOf, t } from "../../../core";
import type * as topic from "./precision";
import { judgedAs } from "./readings.help";

export const help: HelpOf<typeof topic> = {
  "HJ.REPEATABILITY": {
    summary: t(
      "Repeatability: the relative standard deviation of repeated readings, as a fraction.",
      "重复性：重复读数的相对标准偏差（小数）。",
      "繰返し性：繰り返した指示値の相対標準偏差（小数）。",
    ),
    args: {
      readings: t("At least 6 readings.", "至少 6 个读数。", "6 個以上の指示値。"),
    },
    notes: [judgedAs("repeatability")],
    keywords: ["RSD"],
    example: { args: [[[98, 98, 100, 100, 102, 102]]], result: 0.01788854382 },
  },

  "HJ.PARALLELISM": {
    summary: t(
      "Parallelism: the largest relative standard deviation among three analysers, as a fraction.",
      "平行性：三台分析仪读数的最大相对标准偏差（小数）。",
      "平行性：3 台の分析計間の相対標準偏差の最大値（小数）。",
    ),
    args: {
      readings: t(
        "A row for each gas and three columns, one for each analyser.",
        "每种气体一行，共三列，每台分析仪一列。",
        "ガスごとに 1 行、分析計ごとに 1 列（計 3 列）。",
      ),
    },
    notes: [judgedAs("parallelism")],
    example: {
      args: [
        [
          [49, 50, 52],
          [99, 101, 100],
          [171, 168, 170],
        ],
      ],
      result: 0.0303481834103,
    },
  },

  "HJ.DETECTION_LIMIT": {
    summary: t(
      "Detection limit of a particulate monitor, in the readings' unit.",
      "颗粒物监测单元的检出限，单位与读数相同。",
      "ばいじん計の検出限界（指示値と同じ単位）。",
    ),
    args: {
      readings: t(
        "At least 25 two-minute means in clean air.",
        "洁净空气中至少 25 个 2 分钟均值。",
        "清浄空気での 2 分平均値（25 個以上）。",
      ),
    },
    notes: [judgedAs("detection_limit")],
    example: { args: [Array(5).fill([0, 0.2, 0.4, 0.1, 0.3])], result: 0.4330127018922 },
  },

  "HJ.RESPONSE_TIME": {
    summary: t(
      "Mean response time of an analyser, or with transport times of the system, in seconds.",
      "仪表响应时间的平均值；给出管路传输时间时为系统响应时间（秒）。",
      "分析計の平均応答時間。輸送時間を指定するとシステム応答時間になります（秒）。",
    ),
    args: {
      analyser_seconds: t("The analyser's response times.", "仪表响应时间。", "分析計の応答時間。"),
      transport_seconds: t(
        "Times through the sample line. If given, every run needs one.",
        "管路传输时间。如给出，每次测量都须填写。",
        "試料導管の輸送時間。指定する場合は各回に必要です。",
      ),
    },
    notes: [
      t(
        "The standard measures on three days, and takes rise and fall apart.",
        "标准要求测 3 天，上升时间和下降时间分别计算。",
        "規格では 3 日間測定し、立上りと立下りを別々に求めます。",
      ),
      judgedAs("analyser_response", "system_response"),
    ],
    keywords: ["T90"],
    example: {
      args: [
        [[110], [120], [130]],
        [[80], [82], [78]],
      ],
      result: 200,
    },
  },
};
