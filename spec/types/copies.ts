// The type of a copy, where an intersection or a name makes it differ from what a check takes.
import check, { allOf, convert, eachOf, instanceOf, type Parser, type Result, setOf, trimmed, where } from "checkwell";
import * as z from "zod";
import { typeOf } from "./equal.js";

declare const input: unknown;
const parse = check(input).parse;
const list = convert("string", (text) => text.split(","));
const size = convert("string", (text) => text.length);

// A replaced part has its new type alone.
typeOf(parse(allOf("string", list)))<string[]>();
typeOf(parse(eachOf("string", "length(1..)", list)))<string[]>();
typeOf(parse(allOf(trimmed("string"), list)))<string[]>();
typeOf(parse(allOf(list, "length(1..)")))<string[]>();
typeOf(
  parse(
    allOf(
      "string",
      z
        .string()
        .transform(Date.parse)
        .transform((time) => new Date(time)),
    ),
  ),
)<Date>();
typeOf(parse(allOf(["string"], [list])))<string[][]>();
typeOf(parse(allOf({ a: "string", b: "1" }, { a: list, c: "2?" })))<{ a: string[]; b: 1; c?: 2 | undefined }>();
typeOf(parse(allOf({ a: list }, { a: "string" })))<{ a: string[] }>();
typeOf(parse(allOf({ a: { b: "string" } }, { a: { b: size } })))<{ a: { b: number } }>();
typeOf(parse(allOf({ a: size }, { a: list })))<{ a: number }>();
typeOf(
  parse(
    allOf(
      File,
      convert(File, (file) => file.name),
    ),
  ),
)<string>();

// An instance that is tested as a whole is only checked, so nothing is filled in.
const labelled = { label: "string = 'x'" } as const;
typeOf(parse(allOf(File, labelled)).label)<string | undefined>();
typeOf(parse(allOf(labelled, { size: "..9" }, File)).label)<string | undefined>();
typeOf(parse(eachOf(where(File, Boolean), labelled)).label)<string | undefined>();
typeOf(parse(allOf(instanceOf("File"), labelled)).label)<string | undefined>();
typeOf(parse(allOf(Error, labelled)).label)<string | undefined>();
typeOf(parse(allOf("date", labelled)).label)<string | undefined>();
typeOf(parse(allOf(setOf("any"), labelled)).label)<string | undefined>();
typeOf(parse(allOf(File, { name: size })).name)<string>();
typeOf(parse(allOf("plainObject", labelled)).label)<string>();
typeOf(parse(allOf(Object, labelled)).label)<string>();

declare module "checkwell" {
  interface Types {
    paging: Parser<{ page: number }, { page?: number }>;
  }
}

export function aNameHasBothTypes(x: unknown) {
  typeOf(check(x).assert.is("paging").value)<{ page?: number }>();
  if (check.is(x, "paging")) typeOf(x.page)<number | undefined>();
  typeOf(check(x).parse("paging[]"))<{ page: number }[]>();
  typeOf(check(x).parse(check.compile("paging")))<{ page: number }>();
}

// A name that replaces a built-in has its own type, wherever and whenever it was used.
const seeded = check.create().init();
typeOf(seeded.define("a", "uuid?").define("uuid", Number)(input).parse("a"))<number | undefined>();
typeOf(seeded.define("a", "uuid").define("b", "a[]").define("uuid", Date)(input).parse("b"))<Date[]>();
typeOf(
  seeded
    .define("a", "uuid")
    .init({ isUuid: (v: unknown): v is 1 => v === 1 })(input)
    .parse("a"),
)<1>();
typeOf(seeded.define("a", "string").define("string", Number, true)(input).parse("a"))<number>();
typeOf(seeded.define("uuid", { next: "uuid?" })(input).parse("uuid"))<{ next?: unknown }>();

export function itsElseBranchIsRight(x: string | number) {
  const mine = seeded.define("text", "string").define("id", "uuid").define("uuid", "integer");
  if (!mine.is(x, "id")) typeOf(x)<string | number>();
  if (!mine.is(x, "text")) typeOf(x)<number>();
}

export const result: Result<number> = check(input).tryParse("number");
