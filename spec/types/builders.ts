// Every builder has a row here, so one whose meaning is missing from lib/types/builders.ts does not compile.
import * as c from "checkwell";
import type { Builder, Infer } from "checkwell";
import type { Equal } from "./equal.js";

// `fn` returns whatever it is given, and is no builder.
type Exports = Omit<typeof c, "fn">;
type BuilderName = { [K in keyof Exports]: Exports[K] extends (...args: never) => Builder ? K : never }[keyof Exports];

const shape = { a: "string" } as const;

const samples = {
  across: c.across(shape, ["a"], Boolean),
  allOf: c.allOf("string"),
  between: c.between(1, 2),
  convert: c.convert("string", Number),
  eachOf: c.eachOf("string"),
  enumOf: c.enumOf(["a"]),
  equals: c.equals(1),
  exact: c.exact(shape),
  extend: c.extend(shape, shape),
  field: c.field(shape, "a"),
  instanceOf: c.instanceOf(URL),
  invalid: c.convert("string", () => c.invalid("No")),
  json: c.json("string"),
  lowercased: c.lowercased("string"),
  mapOf: c.mapOf("string", "string"),
  meta: c.meta("string", "Message"),
  not: c.not("string"),
  nullable: c.nullable("string"),
  nullish: c.nullish("string"),
  omit: c.omit(shape, "a"),
  oneOf: c.oneOf("string"),
  optional: c.optional("string"),
  orElse: c.orElse("string", 1),
  parsedJson: c.parsedJson("string"),
  partial: c.partial(shape),
  pick: c.pick(shape, "a"),
  recordOf: c.recordOf("string"),
  setOf: c.setOf("string"),
  sorted: c.sorted("string[]"),
  split: c.split("string[]"),
  trimmed: c.trimmed("string"),
  tuple: c.tuple(["string"]),
  uppercased: c.uppercased("string"),
  where: c.where("string", Boolean),
  withDefault: c.withDefault("string", "a"),
};

type Samples = typeof samples;
type Untyped = { [K in keyof Samples]: unknown extends Infer<Samples[K]> ? K : never }[keyof Samples];

export const everyBuilder = samples satisfies Record<BuilderName, unknown>;
export const noOthers: Equal<keyof Samples, BuilderName> = true;
export const onlyNotIsUnknown: Untyped extends "not" ? true : Untyped = true;
