// A narrowed value keeps what its declared type said.
import check, {
  type Guard,
  type IssueCode,
  mapOf,
  type Messages,
  type Options,
  type ParseOptions,
  setOf,
} from "checkwell";
import { typeOf } from "./equal.js";

interface User {
  id: number;
  name: string;
}
interface Settings {
  size?: number;
}

export function elements(
  texts: string[],
  users: (User | null)[],
  either: string[] | number[],
  fixed: readonly string[],
) {
  if (check.is(texts, "array & !empty")) texts.map((text) => typeOf(text)<string>());
  if (check.is(texts, "length(1..)")) texts.map((text) => typeOf(text)<string>());
  if (check.compile("array & !empty")(texts)) texts.map((text) => typeOf(text)<string>());
  if (check.is(fixed, "array & !empty")) fixed.map((text) => typeOf(text)<string>());
  if (check.is(either, "array & !empty")) either.map((element) => typeOf(element)<string | number>());
  if (check.is(users, [{ id: "integer", nick: "string?" }])) {
    users.map(({ name, nick }) => typeOf([name, nick] as const)<readonly [string, string | undefined]>());
  }
}

export function stillNarrowed<T extends unknown[]>(mixed: (string | number)[][], generic: T) {
  const loose = JSON.parse("[]") as ReturnType<typeof JSON.parse>[];
  if (check.is(loose, "integer[]")) loose.map((element) => typeOf(element)<number>());
  if (check.is(mixed, "integer[][]")) mixed.map((row) => row.map((element) => typeOf(element)<number>()));
  if (check.is(generic, "integer[]")) generic.map((element) => typeOf(element)<number>());
}

export function others(map: Map<string, User>, set: Set<User>, post: { tags?: string[] }) {
  if (check.is(map, "map & !empty")) typeOf(map.get("a"))<User | undefined>();
  if (check.is(set, setOf({ id: "integer" }))) set.forEach((user) => typeOf(user.name)<string>());
  if (check.is(post, { tags: "array & !empty" })) post.tags.map((tag) => typeOf(tag)<string>());
}

export function records(
  a: Settings | string,
  b: Settings | undefined,
  c: { n: 1 } | string[] | (() => void),
  d: unknown,
) {
  if (check.is(a, "record")) typeOf([a.size, a.other] as const)<readonly [number | undefined, unknown]>();
  if (check.compile("record")(a)) typeOf(a.size)<number | undefined>();
  typeOf(check(a).assert.is("record").value.size)<number | undefined>();
  check.assert(b, "record?");
  typeOf(b?.size)<number | undefined>();
  if (!check.is(c, "record")) typeOf(c)<string[] | (() => void)>();
  if (check.is(d, "record")) typeOf(d)<Record<string, unknown>>();
}

export function present(a: string | undefined, b: string[] | null, c: string | undefined) {
  check.assert(a, "truthy");
  typeOf(a)<string>();
  check.assert(b, "!empty");
  typeOf(b)<string[]>();
  typeOf(check(c).assert.is.not("falsy").value)<string>();
  typeOf(check(c).assert.is("!blank & !empty").value)<string>();
  typeOf(check(c).assert.is("(!empty)?").value)<string | undefined>();
  typeOf(check(c).assert.is("truthy?").value)<string | undefined>();
  typeOf(check(c).assert.is("!blank").value)<string | undefined>();
  if (!check.is(c, "truthy")) typeOf(c)<string | undefined>();
}

export function inALoop(pager: { next?: () => { url: unknown } }) {
  check.assert(pager, { next: "function" });
  for (;;) {
    // Without the annotation this is TS7022, as it is for any generic assertion function.
    const page: { url: unknown } = pager.next();
    check.assert(page.url, "string");
    typeOf(page.url)<string>();
  }
}

export function wrapped(value: unknown, options: Options & ParseOptions, code: IssueCode) {
  const messages: Messages = (issue) => (issue.code === code ? "No" : undefined);
  check.assert(value, "string", { ...options, messages });
  return check(value, options).parse("integer");
}

export const byGuard = <T>(value: string | object, guard: Guard<T>): T | 0 => (check.is(value, guard) ? value : 0);

export function generic<T, U extends User>(
  list: T[],
  fixed: readonly T[],
  users: U[],
  map: Map<string, T>,
  set: Set<T>,
) {
  if (check.is(list, "integer[]")) Math.max(...list, list.map((element) => element.toFixed()).length, list.push(1));
  if (check.is(fixed, "integer[]")) Math.max(...fixed);
  if (check.compile("integer[]")(list)) Math.max(...list);
  if (check.is(list, [{ id: "integer" }])) list.map(({ id }) => id.toFixed());
  if (check.is(list, ["string", "integer"])) list[1].toFixed();
  if (check.is(list, "array & !empty")) list.map((element): T => element);
  if (check.is(users, [{ id: "integer" }])) users.map(({ name }) => name.trim());
  if (check.is(map, mapOf("string", "integer"))) map.get("a")?.toFixed();
  if (check.is(set, setOf("integer"))) Math.max(...set);
}

export function emptyObjects(value: unknown, other: unknown, options = {}) {
  check.assert(options, "record");
  typeOf(options.name)<unknown>();
  check.assert(value, "!empty");
  if (check.is(value, "record")) typeOf(value.name)<unknown>();
  if (check.is(other, "defined") && check.is(other, "record")) typeOf(other.name)<unknown>();
}

export function anyElements(list: ReturnType<typeof JSON.parse>[]): User[] {
  if (check.is(list, "email[]")) typeOf(list[0])<string>();
  return check.is(list, [{ id: "integer" }]) && list[0].name ? list : [];
}

export function widerInputs(list: (string | number)[], set: Set<string | number>, element: string | number) {
  if (check.is(list, "integer[]") && !list.includes(element)) list.push(element);
  if (check.is(list, "integer[]")) typeOf(new Set(list))<Set<number>>();
  if (check.is(set, setOf("integer")) && !set.has(element)) set.add(element);
}

export function cast<T>(value: T): User {
  check.assert(value, "truthy");
  Object.keys(value);
  return value as T & User;
}
