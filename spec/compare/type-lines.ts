// What the lines for the compiler are made of: a declared type, a pattern, a way to check, and a use of the value.

/** What every line may refer to. */
export const PREAMBLE = `
  interface User { id: number; name: string }
  interface Options { port?: number; tags?: string[] }
  interface Cat { kind: "cat"; lives: number }
  interface Dog { kind: "dog"; good: boolean }
  declare class Point { x: number; move(): void }
  declare const maybe: () => boolean;
  declare const stringOrNumber: string | number;
  declare function first<T>(list: readonly T[]): T;
  declare function takes<T>(value: T): void;`;

export const TYPE_PARAMETERS =
  "T, U extends { id: number }, S extends string | number, L extends unknown[], O extends object";

// prettier-ignore
const CONCRETE = [
  "unknown", "any", "{}", "object", "string", "string | number", "string | undefined", "number | null", "'a' | 'b' | 1",
  "User", "User | null", "User | string", "Partial<User>", "Options", "Options | undefined", "Cat | Dog", "Point | Date",
  "Record<string, unknown>", "Record<string, any>", "Record<string, string>", "{ id: unknown; tags: unknown[] }",
  "unknown[]", "any[]", "(string | number)[]", "User[]", "(User | null)[]", "string | string[]", "unknown[][]",
  "readonly unknown[]", "readonly string[] | string", "readonly User[]", "[unknown, unknown]", "readonly [string, any]",
  "Map<string, unknown>", "Map<any, any>", "Set<string | number>", "ReadonlySet<unknown>", "(() => void) | string",
];

// prettier-ignore
const GENERIC = [
  "T", "T | undefined", "T[]", "readonly T[]", "T | T[]", "[T, T]", "Map<string, T>", "Set<T>", "Record<string, T>",
  "{ tags: T[] }", "U", "U[]", "S", "S[]", "L", "O",
];

// prettier-ignore
const PATTERNS = [
  '"string"', '"number"', '"integer"', '"email"', '"string?"', '"string | integer"', `"'a' | 1"`, '"function"', '"date"',
  '"truthy"', '"defined"', '"!empty"', '"!nullish"', '"object"', '"record"', '"plainObject"', '"length(1..)"',
  '"array"', '"string[]"', '"integer[]"', '"email[]"', '"number[][]"', '"string[] & length(1..)"', '"map"', "Point",
  '{ id: "integer" }', '{ id: "number", name: "string" }', '{ tags: "email[]" }', `{ kind: "'cat'" }`, '{ port: "integer?" }',
  '[{ id: "integer" }]', '[{ id: "number" }]', '["string", "integer"]', '[check.compile({ id: "integer" })]',
  'check.mapOf("string", "integer")', 'check.setOf("integer")', 'check.setOf("number")', 'check.recordOf("integer")',
  'check.exact({ id: "number" })', 'check.nullable({ id: "integer" })', 'check.where("string", (text) => text > "")',
];

// prettier-ignore
const USES = [
  "takes<typeof p>(v)", "takes<string>(v)", "takes<number>(v)", "takes<string | number | undefined>(v)", "takes<{}>(v)",
  "takes<User>(v)", "takes<User[]>(v)", "takes<string[]>(v)", "takes<readonly number[]>(v)", "takes<[string, number]>(v)",
  "takes<Record<string, unknown>>(v)", "takes<Record<string, number>>(v)", "takes<Map<string, number>>(v)",
  "takes<Set<number>>(v)", "v as User", "v as string", "v as User[]", "v.length", "v.trim()", "v()", "v.name", "v.lives",
  "v.id.toFixed()", "v.port?.toFixed()", "v.tags[0].trim()", "({ ...v })", "Object.keys(v)", "Math.max(...v)",
  "v[0].name", "v[0].trim()", "v[0].id.toFixed()", "v[1].toFixed()", "v.map((each) => each.toFixed())",
  "v.map((each) => each.trim())", "v.map((each) => each.name)", "v.filter((each) => each.id > 0)", "v.push(1)",
  "v.push(stringOrNumber)", "v.includes(stringOrNumber)", "v.has(stringOrNumber)", 'v.get("a")?.toFixed()',
  "v.forEach((each) => each.toFixed())", "for (const each of v) each.toFixed()", "first(v).toFixed()", "first(v).name",
  "[...new Set(v)][0].toFixed()", "v.concat(1)[0].toFixed()", "v.concat(stringOrNumber)", "v.add(stringOrNumber)",
  'v[0].split("").map((each) => each)',
];

// prettier-ignore
const SECOND_CHECKS = [
  'if (check.is(v, "record")) v.name', 'check.assert(v, "record"); v.name', 'if (check.is(v, "string")) v.trim()',
  'if (!check.is(v, "integer")) takes<typeof p>(v)', 'if (!check.is(v, "email")) v.length',
  'if (check.is(v, "integer[]")) Math.max(...v)', 'check.assert(v, { name: "string" }); v.name.trim()',
  'if (check.is(v, { name: "email" })) v.id.toFixed()',
];

/** Each gives the code before and after the uses, in which `v` is what is left of the parameter `p`. */
const FORMS = [
  (pattern) => [`const v = p; if (check.is(v, ${pattern})) {`, "}"],
  (pattern) => [`const v = p; if (!check.is(v, ${pattern})) {`, "}"],
  (pattern) => [`const v = p; check.assert(v, ${pattern});`, ""],
  (pattern) => [`const v = p; const guard = check.compile(${pattern}); if (guard(v)) {`, "}"],
  (pattern) => [`const v = [p].filter(check.compile(${pattern}))[0];`, ""],
  (pattern) => [`const v = check(p).assert.is(${pattern}).value;`, ""],
  (pattern) => [`const chain = check(p); if (chain.is(${pattern})) { const v = chain.value;`, "}"],
];

/** One function for each declared type, pattern and form. Its first line checks, and each of the others is a use. */
export const FUNCTIONS = [...CONCRETE, ...GENERIC].flatMap((type) => {
  // A second check of a generic value can take the compiler minutes and gigabytes, in the releases too.
  const uses = GENERIC.includes(type) ? USES : [...USES, ...SECOND_CHECKS];
  const checks = PATTERNS.flatMap((pattern) => FORMS.map((form) => form(pattern)));
  return checks.map(([start, end]) => ({ type, start, end, uses }));
});
