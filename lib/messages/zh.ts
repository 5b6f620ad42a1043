import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "zh",
  fill: "请填写此项",
  leaveEmpty: "请将此项留空",
  choose: "请从选项中选择",
  tick: "请勾选此项",
  chooseFile: "请选择文件",
  invalid: "请输入有效的值",
  format: "请按要求的格式输入",
  excluded: "请输入其他值",
  order: "请按升序排列",
  unknownField: "不应包含此项",
  tooDeep: "数据层级过深",
  tooManyNameParts: "嵌套字段过多，字段名总共最多{0}段",
  tooManyValues: "值过多，最多可合并{0}个",
  enter: "请输入{0}",
  or: "{0}或{1}",
  listComma: "、",
  nouns: {
    text: "文本",
    number: "数字",
    integer: "整数",
    fraction: "小数",
    positive: "大于零的数字",
    negative: "小于零的数字",
    date: "日期（YYYY-MM-DD）",
    dateTime: "日期和时间（例如 {0}）",
    time: "时间（例如 09:30）",
    email: "电子邮箱地址",
    url: "以 https:// 开头的网址",
    uri: "完整的地址",
    id: "有效的标识符",
    ip: "IP 地址",
  },
  numberBetween: "请输入 {0} 到 {1} 之间的数字",
  numberThatIs: "请输入符合条件的数字：{0}",
  bounds: { min: "不小于 {0}", max: "不大于 {0}", above: "大于 {0}", below: "小于 {0}" },
  bothBounds: "{0} 且{1}",
  dates: {
    min: "请输入不早于{0}的日期",
    max: "请输入不晚于{0}的日期",
    between: "请输入{0}至{1}之间的日期",
  },
  characters: {
    min: "请至少输入 {0}",
    max: "最多可输入 {0}",
    between: "请输入 {0} 到 {1}",
    exactly: "请输入 {0}",
    unit: ["{0} 个字符", "{0} 个字符"],
  },
  items: {
    min: "请至少选择 {0}",
    max: "最多可选择 {0}",
    between: "请选择 {0} 到 {1}",
    exactly: "请选择 {0}",
    unit: ["{0} 项", "{0} 项"],
  },
  commaInInteger: "请输入不含逗号的整数",
  reasons: {
    comma: "请勿使用逗号，小数请用小数点",
    too_large: "请减少数字的位数",
    too_precise: "请输入整数",
    no_such_day: "请输入存在的日期",
    no_offset: "请加上时区，例如 +08:00",
    space_before_offset: "请在时区前加上 + 或 -",
    repeated: "请只提供一个值",
    nested: "无法读取此项",
    case: "请检查大小写",
    white_space: "请删除空格",
  },
};

/**
 * Words an issue in Simplified Chinese, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: zh });
 */
export const zh = (issue: Issue): string => formatIssue(PHRASES, issue);
