// What those who assert arguments rely on.
import full, { CheckError, nullish, type Options } from "checkwell";
import lite, { assert } from "checkwell/lite";
import { infers, typeOf } from "./equal.js";

infers({ a: nullish("string") })<{ a?: string | null | undefined }>();
infers("record")<Record<string, unknown>>();

export function withoutNodeTypes(bytes: Uint8Array | string) {
  // Here a Buffer is known only as a Uint8Array, and not every one of those is a Buffer.
  if (!full.is(bytes, "buffer")) typeOf(bytes)<Uint8Array | string>();
}

interface Config {
  readonly db?: { host?: string | null; port?: number } | null;
  items?: { id?: number }[];
  "a.b"?: number;
}

export function has(config: Config | undefined, input: unknown, path: string, either: "db" | "items") {
  const chain = full(config).assert;
  typeOf(chain.has("db.host").value.db.host)<string | null>();
  typeOf(chain.has("db.host").value.db.port)<number | undefined>();
  typeOf(chain.has("db.host").has(["db", "port"]).value.db.port)<number>();
  typeOf(chain.has("items[0].id").value.items[0].id)<number>();
  typeOf(chain.has("items.0.id").value.items[0].id)<number>();
  typeOf(chain.has(["a.b"]).value["a.b"])<number>();
  typeOf(lite(config).assert.has("items").value.items.length)<number>();
  // @ts-expect-error it may still be null
  void chain.has("db").value.db.host;
  // @ts-expect-error it stays readonly
  chain.has("db").value.db = null;

  typeOf(chain.has("db.hots").value)<Config | undefined>();
  typeOf(chain.has("a.b").value)<Config | undefined>();
  typeOf(chain.has(path).value)<Config | undefined>();
  typeOf(chain.has(`db.${path}`).value)<Config | undefined>();
  typeOf(chain.has([path]).value)<Config | undefined>();
  typeOf(chain.has(either).value)<Config | undefined>();
  typeOf(full(input).assert.has("a.b").value)<unknown>();
  typeOf(full(input).assert.has("db.host").matches({ port: "integer" }).value)<{ port: number }>();
  typeOf(chain.has("db.host").matches({ db: { host: "string" } }).value.db.host)<string>();
}

export const generic = <T>(value: T): T => full(value).assert.has("a").value;
export const fromEnv = (env: Record<string, string | undefined>): string => full(env).assert.has("HOME").value.HOME;

class ArgumentError extends Error {}
class Coded extends Error {
  constructor(message: string, status: number) {
    super(`${status} ${message}`);
  }
}
full.create({ error: ArgumentError });
lite.create({ error: (error) => new ArgumentError(error.issues[0].code) });
full.assert(1, "number", { error: RangeError });
full(1, { error: class extends CheckError {} });
// @ts-expect-error it would be given a cause for its status
full.create({ error: Coded });

export function liteAsserts(a: unknown, b: unknown, c: string | null) {
  assert(a, "string", "a");
  typeOf(a)<string>();
  lite.assert(b, { n: "integer" }, { name: "b", error: (error) => error.issues });
  typeOf(b)<{ n: number }>();
  typeOf(lite(c, { error: (error) => error.issues }).assert.is.not("null").value)<string>();
  lite(c, a);
  // @ts-expect-error it has no messages
  assert(c, "string", { messages: () => "" });
}

class Label {
  constructor(readonly text: string) {}
}
typeOf(new (full.fn(["string"], Label))("a"))<Label>();

export function descends(config: Config, port: number | undefined, mode: string) {
  typeOf(full(config).assert.has.not("db.password").value)<Config>();
  typeOf(full(config).assert.has("db").at("db.pool").value)<unknown>();
  typeOf(full(config).assert.at("db.pool").default(10).is("integer & 1..").value.toFixed())<string>();
  typeOf(lite(config).assert.at("db.host").is("string").value)<string>();
  typeOf(lite(port).assert.default(80).value)<number>();
  typeOf(full(port).assert.matches.not("undefined").value)<number>();
  typeOf([full(config).has.not("db"), lite(config).has.not(["db"]), full(port).matches.not("null")])<boolean[]>();
  // @ts-expect-error a path is text or keys
  full(config).assert.at(1);
  // @ts-expect-error a value is tested with at
  full(config).assert.has("db.port", 80);

  full.assert(mode, "'esm' | 'cjs'", { message: (value) => `unknown mode ${value}` });
  lite(mode, { message: (value: string, issues) => (issues[0].code === "type" ? value : undefined) });
  full.compile("string").assert(mode, { message: () => "text" });
  // @ts-expect-error it gives text
  full(mode, { message: () => 1 });
}

export const messageOf = (options: Options): string | undefined => options.message;
