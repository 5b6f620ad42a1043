import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "ja",
  fill: "この項目を入力してください",
  leaveEmpty: "この項目は空欄にしてください",
  choose: "選択肢から選んでください",
  tick: "チェックを入れてください",
  chooseFile: "ファイルを選んでください",
  invalid: "有効な値を入力してください",
  format: "指定された形式で入力してください",
  excluded: "別の値を入力してください",
  order: "昇順に並べてください",
  unknownField: "この項目は使用できません",
  tooDeep: "データの階層が深すぎます",
  tooManyNameParts: "入れ子の項目が多すぎます。項目名の要素は合計{0}個までです",
  tooManyValues: "値が多すぎます。結合できるのは{0}個までです",
  enter: "{0}を入力してください",
  or: "{0}または{1}",
  listComma: "、",
  nouns: {
    text: "文字",
    number: "数値",
    integer: "整数",
    fraction: "小数",
    positive: "0より大きい数値",
    negative: "0より小さい数値",
    date: "YYYY-MM-DD形式の日付",
    dateTime: "日時（例: {0}）",
    time: "時刻（例: 09:30）",
    email: "メールアドレス",
    url: "https://で始まるアドレス",
    uri: "完全なアドレス",
    id: "有効なID",
    ip: "IPアドレス",
  },
  numberBetween: "{0}から{1}までの数値を入力してください",
  numberThatIs: "数値は{0}の範囲で入力してください",
  bounds: { min: "{0}以上", max: "{0}以下", above: "{0}超", below: "{0}未満" },
  bothBounds: "{0}、{1}",
  dates: {
    min: "{0}以降の日付を入力してください",
    max: "{0}以前の日付を入力してください",
    between: "{0}から{1}までの日付を入力してください",
  },
  characters: {
    min: "{0}以上で入力してください",
    max: "{0}以内で入力してください",
    between: "{0}〜{1}で入力してください",
    exactly: "{0}で入力してください",
    unit: ["{0}文字", "{0}文字"],
  },
  items: {
    min: "{0}以上選んでください",
    max: "{0}以内で選んでください",
    between: "{0}〜{1}選んでください",
    exactly: "{0}選んでください",
    unit: ["{0}件", "{0}件"],
  },
  commaInInteger: "カンマを使わずに整数を入力してください",
  reasons: {
    comma: "カンマを使わずに入力してください（小数点はピリオド）",
    too_large: "桁数を減らしてください",
    too_precise: "整数を入力してください",
    no_such_day: "存在する日付を入力してください",
    no_offset: "タイムゾーン（例: +09:00）を付けてください",
    space_before_offset: "タイムゾーンの前に + か - を付けてください",
    repeated: "値は1つだけにしてください",
    nested: "この項目を読み取れませんでした",
    case: "大文字と小文字を確認してください",
    white_space: "空白を削除してください",
  },
};

/**
 * Words an issue in Japanese, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: ja });
 */
export const ja = (issue: Issue): string => formatIssue(PHRASES, issue);
