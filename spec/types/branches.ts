// What both branches of a check know.
import check, {
  type Checked,
  equals,
  type Guard,
  type Infer,
  oneOf,
  type Passed,
  type Pattern,
  where,
} from "checkwell";
import { expectTypeOf } from "expect-type";
import { typeOf } from "./equal.js";

interface User {
  name: string;
  age: number;
}
type Pet = { kind: "cat"; lives: number } | { kind: "dog" };

const isInteger = check.compile("integer");
const isText = check.compile("string");
const isPositive = check.compile("positive");
declare const isEven: Guard<number>, isSmall: Guard<number>;

export function aSecondCheckKeepsTheValue(x: string | number, text: string, user: User, loose: unknown) {
  if (check.is(x, "integer")) {
    typeOf(x)<number & Checked>();
    if (!check.is(x, "positive")) typeOf(x)<number & Checked>();
    else if (check.is(x, "1..9")) x.toFixed();
    else x.toFixed();
  }
  if (isInteger(x) && !isPositive(x)) x.toFixed();
  if (isEven(x) && !isSmall(x)) x.toFixed();
  if (check.is(text, /a/) && !check.is(text, /b/)) text.trim();
  if (check.is(user, { age: "integer" }) && !check.is(user, { age: "positive" })) user.name.trim();
  if (check.is(loose, "plainObject") && check.is(loose, { a: "email" }) && !check.is(loose, { a: /b/ })) loose.a.trim();
  const chain = check(x);
  if (chain.is("integer")) {
    if (chain.is("positive")) chain.value.toFixed();
    else chain.value.toFixed();
  }
}

export function theMarkIsHarmless(x: unknown) {
  if (!check.is(x, { id: "uuid" })) return undefined;
  const records: [Record<string, unknown>, Record<string, string>, { id: string }] = [x, x, { ...x }];
  return { ...x, records };
}

typeOf(null as unknown as Passed<"string | integer">)<string | (number & Checked)>();
export const marked: number & Checked = 1;

export function anUnsurePatternRulesNothingOut(
  role: "a" | "b" | "c",
  allowed: ("a" | "b")[],
  one: "a" | "b",
  x: string | boolean,
  type: "string" | "boolean",
  box: { x: string } | { x: boolean },
) {
  if (check.is(role, equals(...allowed))) expectTypeOf(role).toExtend<"a" | "b">();
  else typeOf(role)<"a" | "b" | "c">();
  if (!check.is(role, equals(one))) typeOf(role)<"a" | "b" | "c">();
  if (!check.is(role, equals("a", "b"))) typeOf(role)<"c">();
  if (check.is(x, type)) expectTypeOf(x).toExtend<string | boolean>();
  else typeOf(x)<string | boolean>();
  if (!check.is(x, oneOf(...[type]))) typeOf(x)<string | boolean>();
  if (!check.is(box, { x: type })) typeOf(box)<{ x: string } | { x: boolean }>();
}

export function aShapeTakesNoStringOrArray(x: string | { length: number; unit: string }, list: number[]) {
  if (check.is(x, { length: "number" })) x.unit.trim();
  else expectTypeOf<string>().toExtend<typeof x>();
  if (!check.is(list, { length: "number" })) typeOf(list)<number[]>();
}

const isTagged: Guard<{ tags: readonly string[] }> = check.compile({ tags: ["string"] });
export const guards: Guard[] = [isInteger, isEven, isTagged, check.compile({ a: "string" }), check.compile("!empty")];
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what is tested
export const lenient: Guard<any>[] = [isInteger, isEven, check.compile("string")];
const run = <G extends Guard>(guard: G, value: unknown) => guard.assert(value) as Infer<G>;
typeOf(run(isInteger, 1))<number>();
// @ts-expect-error a guard for more is no guard for less
export const narrower: Guard<1> = isEven;

export function aBareGuardNarrowsNothing(x: string | null) {
  if (guards[0](x)) typeOf(x)<string | null>();
  else typeOf(x)<string | null>();
}

export function negationsNarrow(x: string | null | undefined, y: number | null, z: number | null, loose: unknown) {
  if (check.is(x, "!null")) typeOf(x)<string | undefined>();
  else typeOf(x)<null>();
  if (check.is(x, "!nullish")) typeOf(x)<string>();
  else typeOf(x)<null | undefined>();
  if (check.compile("!nullish")(x)) typeOf(x)<string>();
  else typeOf(x)<null | undefined>();
  if (check.is(x, "!nullish & !empty")) x.trim();
  else typeOf(x)<string | null | undefined>();
  if (check.is(loose, "!nullish")) loose.toString();
  typeOf(check(y).assert.is("!null").value)<number>();
  const chain = check(y);
  if (chain.is("!null")) chain.value.toFixed();
  check.assert(z, "!null");
  typeOf(z)<number>();
}

export function aRefinedFieldPicksItsMember(pet: Pet) {
  if (check.is(pet, { lives: "integer" })) typeOf(pet.kind)<"cat">();
  else typeOf(pet)<Pet>();
  if (check.compile({ lives: "1..9" })(pet)) typeOf(pet.kind)<"cat">();
  else typeOf(pet)<Pet>();
}

export function readonlyArraysStaySo(x: readonly string[] | string, y: readonly string[] | string) {
  if (check.is(x, "string[]")) typeOf(x)<readonly string[]>();
  else typeOf(x)<string>();
  if (check.is(x, "array")) typeOf(x)<readonly string[]>();
  else typeOf(x)<string>();
  if (check.compile(["string"])(x)) typeOf(x)<readonly string[]>();
  else typeOf(x)<string>();
  // @ts-expect-error it is readonly
  if (check.is(x, "email[]")) x.push(x[0]);
  else typeOf(x)<readonly string[] | string>();
  typeOf(check(x).assert.is("string[]").value)<readonly string[]>();
  check.assert(y, "string[]", "y");
  typeOf(y)<readonly string[]>();
}

export function aFunctionCanBeCalled(x: unknown, y: string | ((n: number) => string)) {
  if (check.is(x, "function")) typeOf(x(1, "a"))<unknown>();
  if (check.is(x, { run: Function })) x.run(1);
  if (check.is(y, "function")) typeOf(y(1))<string>();
  else typeOf(y)<string>();
}

export function filterKeepsTheElements(users: (User | null)[], roles: ("a" | "b" | 1)[], loose: unknown[]) {
  typeOf(users.filter(check.compile({ name: "string" })))<User[]>();
  typeOf(users.filter(check.compile("!null")))<User[]>();
  typeOf(users.filter(check.compile({ age: "integer" }))[0].name)<string>();
  typeOf(users.filter(check.compile("!empty")))<(User | null)[]>();
  typeOf(roles.filter(check.compile("string")))<("a" | "b")[]>();
  typeOf(loose.filter(check.compile({ a: "string" })))<{ a: string }[]>();
}

export function genericValuesNarrow<T>(x: T, either: T | string, some: T | T[]) {
  if (check.is(x, "string[]")) x.push("a");
  if (check.is(x, { a: "integer" })) x.a.toFixed();
  if (isInteger(x)) x.toFixed();
  if (isText(x)) x.trim();
  if (!isText(either)) typeOf(either)<T>();
  if (!check.is(either, "string")) typeOf(either)<T>();
  if (!check.is(some, "array")) return some satisfies T;
  return undefined;
}

export function genericPatternsCompile<const P extends Pattern, V>(pattern: P, value: V): [Guard<Infer<P>>, Infer<P>] {
  const guard = check.compile(pattern);
  if (guard(value)) guard.explain(value);
  check.assert(value, pattern);
  return [guard, value];
}

export const tested = check.compile(where("number", Boolean));
