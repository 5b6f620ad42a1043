import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import check, { assert, CheckError, type Guard, type Infer, is, type Issue, oneOf, where } from "checkwell";
import { expectTypeOf } from "expect-type";

export function exactNamesNarrowBothBranches(x: string | number | null) {
  if (check.is(x, "string")) expectTypeOf(x).toEqualTypeOf<string>();
  else expectTypeOf(x).toEqualTypeOf<number | null>();
  if (is(x, "number | null")) expectTypeOf(x).toEqualTypeOf<number | null>();
  else expectTypeOf(x).toEqualTypeOf<string>();
}

export function aFailedRefinementRulesNothingOut(n: number, s: string, x: string | number, o: { age: number }) {
  if (check.is(n, "integer")) expectTypeOf(n).toExtend<number>();
  else expectTypeOf(n).toEqualTypeOf<number>();
  if (check.is(s, "email")) expectTypeOf(s).toExtend<string>();
  else expectTypeOf(s).toEqualTypeOf<string>();
  if (check.is(x, "integer | string")) expectTypeOf(x).toExtend<string | number>();
  else expectTypeOf(x).toEqualTypeOf<number>();
  if (check.is(o, { age: "0..150" })) expectTypeOf(o.age).toEqualTypeOf<number>();
  else expectTypeOf(o).toEqualTypeOf<{ age: number }>();
}

export function soDoOtherRefinements(s: string, list: number[], date: Date) {
  if (!check.is(s, /a/)) expectTypeOf(s).toEqualTypeOf<string>();
  if (!check.is(list, ["integer"])) expectTypeOf(list).toEqualTypeOf<number[]>();
  if (!check.is(date, "date")) expectTypeOf(date).toEqualTypeOf<Date>();
}

export function norWhenTheValueIsNarrowerThanThePattern(
  role: "a" | "b",
  x: string | User,
  loose: ReturnType<JSON["parse"]>,
) {
  if (!check.is(role, "email")) expectTypeOf(role).toEqualTypeOf<"a" | "b">();
  if (check.is(x, { age: "integer" })) expectTypeOf(x.name).toEqualTypeOf<string>();
  else expectTypeOf(x).toEqualTypeOf<string | User>();
  if (!check.compile({ name: "email" })(x)) expectTypeOf(x).toEqualTypeOf<string | User>();
  if (check.is(loose, { age: "integer" })) expectTypeOf(loose.age).toEqualTypeOf<number>();
}

export const lengthOf = <T>(x: T): number => (check.is(x, "email") || check.is(x, "array") ? x.length : 0);

export function anOpaquePatternNarrowsNothing(x: string | null, name: string) {
  if (check.is(x, "!empty")) expectTypeOf(x).toEqualTypeOf<string | null>();
  else expectTypeOf(x).toEqualTypeOf<string | null>();
  if (check.is(x, name)) expectTypeOf(x).toEqualTypeOf<string | null>();
  else expectTypeOf(x).toEqualTypeOf<string | null>();
  if (check.compile("custom")(x)) expectTypeOf(x).toEqualTypeOf<string | null>();
  else expectTypeOf(x).toEqualTypeOf<string | null>();
}

type Pet = { kind: "cat"; lives: number } | { kind: "dog" };

export function tagsPickABranch(pet: Pet) {
  if (check.is(pet, { kind: "'cat'" })) expectTypeOf(pet.lives).toEqualTypeOf<number>();
  else expectTypeOf(pet).toEqualTypeOf<{ kind: "dog" }>();
}

export function assertionsNarrow(x: unknown, y: unknown) {
  check.assert(x, { tags: "string[]", age: "integer?" });
  expectTypeOf(x).toEqualTypeOf<{ tags: string[]; age?: number | undefined }>();
  assert(y, oneOf("email", 0), "y");
  expectTypeOf(y).toEqualTypeOf<string | 0>();
}

export function aHeldChainNarrows(x: unknown, n: number) {
  const chain = check(x);
  if (chain.is("string[]")) expectTypeOf(chain.value).toEqualTypeOf<string[]>();
  else expectTypeOf(chain.value).toEqualTypeOf<unknown>();
  if (chain.matches({ id: "integer" })) expectTypeOf(chain.value.id).toEqualTypeOf<number>();
  const count = check(n);
  if (!count.is("integer")) expectTypeOf(count.value).toEqualTypeOf<number>();
}

export function theAssertChainNarrows(config: unknown, x: string | string[] | undefined, port?: number) {
  const checked = check(config, "config").assert.has("db.host").matches({ port: "integer & 1..65535" });
  expectTypeOf(checked.value).toEqualTypeOf<{ port: number }>();
  expectTypeOf(checked.is({ host: "string" }).value).toEqualTypeOf<{ port: number } & { host: string }>();
  expectTypeOf(check(JSON.parse("1")).assert.is("number").value).toEqualTypeOf<number>();
  expectTypeOf(check(x).assert.is("string").value).toEqualTypeOf<string>();
  expectTypeOf(check(x).assert.is("array").value).toEqualTypeOf<string[]>();
  expectTypeOf(check(x).assert.is.not("undefined | email").value).toEqualTypeOf<string | string[]>();
  expectTypeOf(check(port).default(80).value).toEqualTypeOf<number>();
  expectTypeOf(check(config).at("a.b").assert.is(Date).value).toEqualTypeOf<Date>();
}

interface User {
  name: string;
  age?: number;
}

const isUser: Guard<User> = check.compile({ name: "email", age: "integer?" });
// @ts-expect-error the pattern does not ensure a User
export const notUser: Guard<User> = check.compile({ name: "number" });

const isCount = check.compile(where("integer", (n) => n > 0));
const isText = check.compile("string");

export function guardsNarrow(x: unknown, user: User, either: string | number, list: unknown[]) {
  if (isUser(x)) expectTypeOf(x.name).toEqualTypeOf<string>();
  if (!isUser(user)) expectTypeOf(user).toEqualTypeOf<User>();
  if (isText(either)) expectTypeOf(either).toEqualTypeOf<string>();
  else expectTypeOf(either).toEqualTypeOf<number>();
  if (isCount(either)) expectTypeOf(either).toExtend<number>();
  else expectTypeOf(either).toEqualTypeOf<string | number>();
  expectTypeOf(list.filter(isText)).toEqualTypeOf<string[]>();
  expectTypeOf(isUser.assert(x)).toEqualTypeOf<User>();
}

export const first = <T>(guard: Guard<T>, x: unknown): T | undefined => (guard(x) ? x : undefined);

expectTypeOf<Infer<typeof isCount>>().toEqualTypeOf<number>();
expectTypeOf(isUser).toExtend<StandardSchemaV1<User> & StandardJSONSchemaV1<User>>();

isUser["~standard"].validate({}, { libraryOptions: {} });
isUser["~standard"].jsonSchema.input({ target: "openapi-3.0", libraryOptions: {} });
isUser.toJSONSchema({ target: "openapi-3.0", loose: true });

// Callbacks
["a"].map(check);
["a.b"].every(check({}).has);
check.types().find(check(1).is);

// Functions
expectTypeOf(check.fn(["string", "integer?"], (text, count) => text.repeat(count ?? 1))).toBeCallableWith("a");
expectTypeOf(check.fn({ text: "string" }, (text) => text.length)("a")).toEqualTypeOf<number>();
expectTypeOf(check.fn({ a: "string", b: "number" }, (a: string, b: number) => a + b)).toEqualTypeOf<
  (a: string, b: number) => string
>();
// @ts-expect-error a number is no string
check.fn(["string"], (text) => text)(1);

export const issuesOf = (error: unknown): Issue[] => (error instanceof CheckError ? error.issues : []);
export const asError = (error: CheckError): TypeError => error;
