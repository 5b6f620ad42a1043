import check, {
  across,
  type AsyncParser,
  convert,
  exact,
  extend,
  field,
  invalid,
  lowercased,
  omit,
  orElse,
  parsedJson,
  partial,
  split,
  where,
} from "checkwell";
import { de } from "checkwell/messages";
import { asyncParser } from "checkwell/modular";
import { infers, typeOf } from "./equal.js";

declare const input: unknown;
const parse = check(input, { from: "form", messages: de }).parse;
const fields = { from: "integer = 1", to: convert("string", Number), note: "string?" } as const;

export const period = across(
  fields,
  ["from", "to"],
  (own) => typeOf(own)<{ from: number; to: number }>(),
  (own) => own.to.toFixed(),
);
typeOf(parse(period))<{ from: number; to: number; note?: string | undefined }>();
typeOf(parse(omit(across(period, ["note"], Boolean), "to")))<{ from: number; note?: string | undefined }>();
// @ts-expect-error no such field
across(fields, ["too"], Boolean);

infers(orElse("integer", null))<number>();
typeOf(parse({ a: orElse("integer", null), b: orElse("string[]", []), c: orElse("1", () => new Date()) }))<{
  a: number | null;
  b: string[] | [];
  c: 1 | Date;
}>();
typeOf(parse({ a: orElse("integer", undefined) }))<{ a?: number | undefined }>();
typeOf(parse(partial({ a: orElse("integer", "none") })))<{ a?: number | "none" | undefined }>();
where(orElse("integer", null), (value) => typeOf(value)<number | null>());

typeOf(parse([lowercased("email"), split("integer[]")]))<[string, number[]]>();
infers(parsedJson({ n: "integer = 1" }))<string>();
typeOf(parse(parsedJson({ n: "integer = 1" })))<{ n: number }>();
typeOf(parse(field(fields, "to")))<number>();
// @ts-expect-error no such field
field(fields, "too");
typeOf(parse(extend({ a: "string", b: "string" }, exact({ b: "1 = 1" }))))<{ a: string; b: 1 }>();
typeOf(parse(extend({ a: "string" }, check.parser({ b: "1 = 1" }))))<{ a: string; b: 1 }>();

export const toDate = (text: string) => (text ? new Date(text) : invalid("Empty"));
typeOf(parse(convert("string", toDate)))<Date>();
export const generic = <T>(fn: (text: string) => T): T => parse(convert("string", fn));

export const late = check.asyncParser({
  at: convert("string", async (text) => toDate(text)),
  n: where("integer = 1", async () => true),
});
typeOf(late.parse(input))<Promise<{ at: Date; n: number }>>();
export const annotated: AsyncParser<{ at: Date }> = asyncParser({ at: Date }, { from: "json" });
typeOf(check.asyncParser([late]).parse(input))<Promise<{ at: Date; n: number }[]>>();

check.parser("1").tryParse(input, { messages: de });
[input].map(check.parser("1").tryParse);
check.compile("1").toJSONSchema({ refs: "#/components/schemas/" });
// @ts-expect-error no such origin
check.parser("1", { from: "query" });
