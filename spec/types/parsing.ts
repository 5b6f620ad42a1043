import check, {
  allOf,
  convert,
  eachOf,
  exact,
  extend,
  type Infer,
  json,
  mapOf,
  optional,
  type Parsed,
  type Parser,
  partial,
  type Pattern,
  pick,
  recordOf,
  setOf,
  trimmed,
  tuple,
  where,
  withDefault,
} from "checkwell";
import * as z from "zod";
import { type Equal, infers, typeOf } from "./equal.js";

declare function parses<const P extends Pattern>(
  pattern: P,
): <T>(...proof: Equal<Parsed<P>, T> extends true ? [] : [Parsed<P>]) => void;

const env = { PORT: "integer & 1..65535 = 3000", DEBUG: "boolean = false", URL: "uri", NAME: "string?" } as const;
infers(env)<{ URL: string; PORT?: number | undefined; DEBUG?: boolean | undefined; NAME?: string | undefined }>();
parses(env)<{ PORT: number; DEBUG: boolean; URL: string; NAME?: string | undefined }>();
parses({ a: "'=' | 'b' = '='", b: "string? | null = null", c: "string[] = []", d: "any = 1" })<{
  a: "=" | "b";
  b: string | null;
  c: string[];
  d: unknown;
}>();

const length = convert("string", (text) => text.length);
infers(length)<string>();
parses([length])<number[]>();
parses(convert("number = 1", (n) => n.toFixed()))<string>();
parses({ a: convert("string", (text) => text || undefined) })<{ a?: string | undefined }>();
parses(convert(json("any"), JSON.parse, { n: "number = 1" }))<{ n: number }>();
parses({ a: withDefault(Date, () => new Date()), b: withDefault({ c: "1 = 1" }, {}), d: trimmed("email") })<{
  a: Date;
  b: { c: 1 };
  d: string;
}>();
parses(tuple([length], "1 = 1"))<[number, ...1[]]>();
parses([recordOf(length), mapOf("string", length), setOf(length), json(length)])<
  [Record<string, number>, Map<string, number>, Set<number>, string]
>();
parses(exact({ a: length }))<{ a: number }>();
parses(allOf("string", length))<number>();
parses(where(length, (value) => typeOf(value)<string | number>))<number>();
parses(eachOf({ a: "1 = 1" }, { b: length }))<{ a: 1 } & { b: number }>();
parses(partial(pick(env, "PORT")))<{ PORT?: number | undefined }>();
parses({ a: z.string().transform(Number), b: z.number().default(1) })<{ a: number; b: number }>();
parses(extend(check.parser({ a: length }), { b: check.compile(length), c: optional(check.compile("1")) }))<{
  a: number;
  b: number;
  c?: 1 | undefined;
}>();
// A test that was written for a check keeps its parameter.
where(z.string().transform(Number), (text) => text.trim());
export const tested = <const P extends Pattern>(pattern: P, test: (value: Infer<P>) => boolean) => where(pattern, test);

// @ts-expect-error the default is of another type
withDefault("number", "1");

export function results(input: unknown) {
  typeOf(check(input, { name: "env", coerce: false }).parse({ n: "number = 1" }))<{ n: number }>();
  const { value, issues } = check(input).tryParse({ n: "number = 1" });
  if (issues) typeOf(value)<undefined>();
  else typeOf(value)<{ n: number }>();
}

export const parser = check.parser({ n: "number = 1" });
export const annotated: Parser<{ n: number }> = parser;
export const parsers: Parser[] = [parser];
// @ts-expect-error it gives no string
export const wrong: Parser<{ n: string }> = parser;
typeOf(parser["~standard"].types!.input)<{ n?: number | undefined }>();
typeOf(parser["~standard"].types!.output)<Parsed<typeof parser>>();
export const generic = <const P extends Pattern>(input: unknown, pattern: P): Parsed<P> => check(input).parse(pattern);

const mine = check.create().init().define("port", "integer = 80").define("server", { port: "port" });
typeOf(mine(0).parse("server[]"))<{ port: number }[]>();
typeOf(mine(0).parse(mine.compile("server")))<{ port: number }>();
// @ts-expect-error unquoted
mine(0).parse("string = guest");
export const { parser: ownParser, withDefault: ownDefault, convert: ownConvert } = mine;
