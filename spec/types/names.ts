import check, { type Check, type Infer, optional, type Pattern } from "checkwell";
import { expectTypeOf } from "expect-type";

interface Tree {
  children: Tree[];
}

declare module "checkwell" {
  interface Types {
    tree: Tree;
    "Postal Code": string;
  }
}

// The shared check takes any name, and merging types it.
check(1).is("strnig");
check.init().define("a", "string")(1).is("strnig");
expectTypeOf<Infer<"tree[] | postal code">>().toEqualTypeOf<Tree[] | string>();
expectTypeOf(check(1 as unknown).assert.is("tree").value).toEqualTypeOf<Tree>();

// So does an instance whose type holds no names.
check.create()(1).is("strnig");
expectTypeOf(check.create().compile("string").assert("")).toEqualTypeOf<string>();

export const mine = check
  .create()
  .init()
  .init({
    isEven: (value): value is number => typeof value === "number" && value % 2 === 0,
    isOdd: (value: number) => value % 2 === 1,
    island: () => true,
  })
  .define("port number", "integer & 1..65535")
  .define("tree", { children: "tree[]" })
  .define("email", Number);

expectTypeOf(mine.compile({ a: "EVEN", b: "port number[]" }).assert(0)).toEqualTypeOf<{ a: number; b: number[] }>();
expectTypeOf(mine.compile("odd").assert(0)).toEqualTypeOf<unknown>();
expectTypeOf(mine.compile("email").assert(0)).toEqualTypeOf<number>();
expectTypeOf(mine.compile("tree").assert(0)).toEqualTypeOf<{ children: Tree[] }>();

// @ts-expect-error misspelt
mine(1).is("strnig");
// @ts-expect-error misspelt under a negation
mine(1).is.not("string | !evn");
// @ts-expect-error misspelt deep in a pattern
mine.compile({ a: [optional("port numbr")] });
// @ts-expect-error misspelt
mine.is(1, "strnig[]");
// @ts-expect-error misspelt
mine(1).at("a").assert.matches({ a: "strnig" });
// @ts-expect-error not an isXxx function
mine(1).is("land");
// @ts-expect-error a syntax error
mine(1).is("string |");
// @ts-expect-error the built-ins were never registered
check.create().define("a", String)(1).is("string");

mine(1).is("any text" as string);
mine.clear()(1).is("strnig");
mine.init(JSON.parse("{}"))(1).is("strnig");
export const generic = <const P extends Pattern>(pattern: P) => mine(1).is(pattern);
export const genericText = <S extends string>(pattern: S) => mine.compile(pattern);

export function assertNeedsAnAnnotation(x: unknown) {
  const annotated: typeof mine = mine;
  annotated.assert(x, "port number");
  expectTypeOf(x).toEqualTypeOf<number>();
}

export const lenient: Check = check.create();
export const widened: Check = check.create().init();

// These compile to declarations only if the package exports every type in them.
export const builder = optional({ a: "string" });
export const guard = check.compile({ a: "integer" });
export const chain = check(1).assert;

// @ts-expect-error not a range
mine(1).is("1..x");
// @ts-expect-error not a length
mine(1).is("string & length(x)");
mine.compile({
  id: "uuid",
  user: {
    // @ts-expect-error the error stands on the field
    name: "strnig",
  },
});
mine.is(1, {
  // @ts-expect-error and does so here too
  name: "strnig",
});
declare const max: number;
mine(1).is(`string & length( 1 .. ${max} ) | ..${max} | (port  number & !'a|(')[]`);

// Each member can be exported alone.
export const { compile, is, assert, define, init, fn, clear } = check.create().init();
export const { is: sharedIs, compile: sharedCompile, fn: sharedFn, define: sharedDefine } = check;
export const { matches, explain } = mine(1 as unknown);
export const { matches: assertMatches, is: assertIs } = mine(1 as unknown).assert;
export const { matches: assertTyped } = mine(1 as string | number).assert;
export const { where, equals, optional: maybe } = mine;
