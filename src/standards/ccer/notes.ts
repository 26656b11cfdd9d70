import { t } from "../../core";

export const STATUS = t(
  "CM-005 cannot register a new CCER project: its scheme closed to applications in 2017 (date recalled), and none of the 18 methodologies issued for the restarted scheme up to December 2025 covers industrial waste energy (later ones are not known to us). Old credits have not counted for national ETS compliance since 2025. Use it to re-check old projects, for estimates, or for ACM0012 projects, whose later versions may differ.",
  "CM-005 不能用于登记新的 CCER 项目：原机制已于 2017 年（年份凭记忆）停止受理申请，重启后截至 2025 年 12 月发布的 18 项方法学均不涵盖工业废能（此后新增的情况不详）。存量 CCER 自 2025 年起不能用于全国碳市场履约。本组函数可用于复核旧项目、估算，或用于 ACM0012 项目（其后续版本可能不同）。",
  "CM-005 で新規の CCER プロジェクトは登録できません。旧制度は 2017 年（年は記憶による）に受付を停止し、再開後 2025 年 12 月までに公表された 18 の方法論は産業の廃エネルギーを対象としていません（以後の追加は未把握）。旧クレジットは 2025 年以降、全国排出量取引の義務履行に使えません。既存案件の再確認、試算、ACM0012 の案件（後の版は異なる場合があります）にお使いください。",
);

export const COPY_SEEN = t(
  "Eq. 8 to 37 were read in a damaged Chinese copy of unknown version. The rest is recalled from ACM0012 and was not checked against a copy. Every amount is for one period, normally a year.",
  "公式 8 至 37 核对自一份版本不明且有缺损的中文文本，其余内容凭对 ACM0012 的记忆，未与原文核对。所有数量均针对同一时段，通常为一年。",
  "式 8～37 は版不明で欠損のある中国語版で確認しました。それ以外は ACM0012 の記憶によるもので、原典と照合していません。量はすべて同じ期間（通常は 1 年）のものです。",
);
