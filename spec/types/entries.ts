// The three entries share their types, and one `Types`.
import full, { type Guard, type Infer } from "checkwell";
import lite, { between, enumOf, exact, is, nullable, oneOf, where } from "checkwell/lite";
import { check, optional, type Parsed, trimmed } from "checkwell/modular";
import { typeOf } from "./equal.js";

declare module "checkwell/modular" {
  interface Types {
    "from modular": 1;
  }
}
declare module "checkwell/lite" {
  interface Types {
    "from lite": 2;
  }
}
declare module "checkwell" {
  interface Types {
    "from full": 3;
  }
}

declare const input: unknown;
const ALL = "from modular | from lite | from full";
typeOf(full(input).parse(ALL))<1 | 2 | 3>();
typeOf(check(input).parse(ALL))<1 | 2 | 3>();
if (lite.is(input, ALL)) typeOf<1 | 2 | 3>(input)<1 | 2 | 3>();

export const user = { name: trimmed("string"), age: optional("integer"), page: "integer = 1" } as const;
export const parser = check.parser(user);
export const guard: Guard<Infer<typeof user>> = check.compile(user);
typeOf(full(input).parse([parser]))<Parsed<typeof user>[]>();

export const mine = check.create().init().define("port", "integer");
typeOf(mine(input).parse("port"))<number>();
// @ts-expect-error misspelt
mine(input).parse("prot");
// @ts-expect-error it carries no builders
mine.optional("port");

export function liteNarrows(x: string | number, y: unknown) {
  if (is(x, "string")) typeOf(x)<string>();
  else typeOf(x)<number>();
  const chain = lite(y).at("a").default(1);
  if (chain.matches({ id: "integer" })) typeOf(chain.value.id)<number>();
}

export const small = lite.create().init();
["a"].map(lite);
// @ts-expect-error misspelt
small(1).is("strnig");
// @ts-expect-error it does not explain
lite(1).at("a").explain(1);

export const options = exact({
  mode: enumOf(["esm", "cjs"] as const),
  retries: between(0, Number("5")),
  proxy: nullable(oneOf("url", { host: where("string", (host) => host.length > 0) })),
});
type Options = { mode: "esm" | "cjs"; retries: number; proxy: string | { host: string } | null };
typeOf(lite(input).assert.is(options).value)<Options>();
typeOf(full(input).parse(options))<Options>();

export const named = small.define("options", options);
typeOf(named(input).assert.is("options[]").value)<Options[]>();
// @ts-expect-error misspelt
named(input).is("optoins");
