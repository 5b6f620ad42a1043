import check, {
  between,
  eachOf,
  enumOf,
  exact,
  extend,
  fieldErrors,
  type Issue,
  meta,
  omit,
  partial,
  pick,
  where,
} from "checkwell";
import { infers, typeOf } from "./equal.js";

const user = { id: "uuid", name: "string", note: "string?" } as const;
const closed = exact(user, "boolean");

infers(extend(user, { id: "integer", age: "0<.." }))<{
  id: number;
  name: string;
  age: number;
  note?: string | undefined;
}>();
infers(pick(exact(user), "id", "note"))<{ id: string; note?: string | undefined }>();
infers(omit(meta(user, "Message"), "id", "note"))<{ name: string }>();
infers(partial(omit(user, "note")))<{ id?: string | undefined; name?: string | undefined }>();
infers(partial({ a: { b: "string" } }))<{ a?: { b: string } | undefined }>();
infers(pick(closed, "id"))<{ id: string } & { [key: string]: string | boolean }>();
infers(extend(pick(check.compile(user), "note"), { a: 1 }))<{ a: 1; note?: string | undefined }>();
infers(omit(check.compile(closed), "name", "note"))<{ id: string } & { [key: string]: string | boolean | undefined }>();
infers(omit("tree", "children"))<Record<never, never>>();
infers(pick("untyped name", "any key"))<object>();

// @ts-expect-error no such key
pick(user, "nmae");
// @ts-expect-error not among the named keys
omit(closed, "other");
// @ts-expect-error no longer there
pick(omit(check.compile(user), "id"), "id");

const mine = check.create().init().define("user", user);
typeOf(mine.compile(partial(pick("user", "id"))).assert(0))<{ id?: string | undefined }>();
// @ts-expect-error misspelt
mine.compile(partial("usre"));
// @ts-expect-error misspelt
mine.compile(extend("user", { a: "strnig" }));

enum Level {
  Low,
  High,
}
enum Role {
  Admin = "admin",
  Guest = "guest",
}
// The compiler keeps an enum apart from the union of its members, though each is assignable to the other.
infers(enumOf(Level))<Level.Low | Level.High>();
infers({ role: enumOf(Role) })<{ role: Role.Admin | Role.Guest }>();
infers(enumOf({ a: "x", b: 1 }))<"x" | 1>();
infers(enumOf(["a", "b"]))<"a" | "b">();
infers(enumOf([] as string[]))<string>();

export function enumsNarrow(role: Role | 1, some: Role[]) {
  if (!check.is(role, enumOf(Role))) typeOf(role)<1>();
  if (!check.is(role, enumOf(some))) typeOf(role)<Role | 1>();
}

infers(between(1, 5))<number>();
infers(between(undefined, 5n))<bigint>();
infers(between(new Date(), undefined))<Date>();
// @ts-expect-error two kinds
between(1, 5n);
infers("0<..<1 | ..<-5")<number>();
mine(1).is("integer & 0<.. | length(..<5)");
infers(eachOf({ a: "string" }, { b: "uri" }))<{ a: string } & { b: string }>();
infers(meta("base64?", "Message"))<string | undefined>();
infers(where(["string"], Boolean, (rows) => rows.map((row, i) => ({ message: row.trim(), path: [i] }))))<string[]>();

const messages = ({ code, params }: Issue) => (code === "range" ? `${params?.min}` : undefined);
check.compile("string", { messages });
typeOf(fieldErrors(check(1, { messages }).explain("string")))<Record<string, string[]>>();
export const { pick: ownPick, enumOf: ownEnumOf, meta: ownMeta, extend: ownExtend } = mine;
export const derived = partial(extend(user, { role: enumOf(Role) }));
export { Role };
