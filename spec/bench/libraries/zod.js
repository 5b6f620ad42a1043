import { parseWithZod } from "@conform-to/zod/v4";
import * as z from "zod";
import { zodFeatures } from "../features.js";
import { attempting, catching, freshKey, parsing, readMessage } from "../helpers.js";
import { STATUSES, TAGS } from "../inputs.js";
import { atSites } from "../sites.js";

const record = (object) =>
  object({
    id: z.number(),
    delta: z.number(),
    score: z.number(),
    name: z.string(),
    text: z.string(),
    active: z.boolean(),
    nested: object({ label: z.string(), size: z.number(), open: z.boolean() }),
  });

const order = (note = "note", count = z.int().min(1).max(999)) =>
  z.object({
    id: z.int(),
    status: z.enum(STATUSES),
    customer: z.object({ name: z.string(), phone: z.string().optional() }),
    [note]: z.string().optional(),
    lines: z.array(z.object({ sku: z.string(), count, price: z.number().min(0) })),
  });

const validator = (schema) => (value) => z.validate(schema, value);
const guard = (schema) => validator(z.compile(schema, { strict: true }));
function parser(schema) {
  const compiled = z.compile(schema);
  return parsing((value) => compiled.parse(value));
}

const priced = () => attempting(order("note", z.int().min(1).max(999).default(1))["~standard"].validate);

const event = (tag) => z.object({ type: z.literal(tag), at: z.number(), [`${tag}Id`]: z.string() });

const user = z.object({
  id: z.int(),
  name: z.string(),
  admin: z.boolean(),
  address: z.object({ city: z.string(), zip: z.string() }),
});
const thread = z.object({
  id: z.number(),
  text: z.string(),
  get replies() {
    return z.array(thread);
  },
});

// The chain is what one uses without compiling, so it stands beside zod as that is used without compiling.
const safeParse = () =>
  atSites(z, (z) => {
    const address = z.object({ city_N: z.string(), zip_N: z.string() });
    const schema = z.object({ id_N: z.int(), name_N: z.string(), admin_N: z.boolean(), address_N: address });
    return (value) => schema.safeParse(value).success;
  });

export default {
  ...zodFeatures,
  named: safeParse,
  held: safeParse,
  frozen: safeParse,
  fn() {
    const checked = z.function({ input: [z.string(), z.int()] }).implement((name, id) => name.length + id > 0);
    return (value) => checked(value.name, value.id);
  },
  formats: () =>
    guard(z.object({ id: z.uuid(), email: z.email(), site: z.url(), seenAt: z.iso.datetime({ offset: true }) })),
  thread: () => validator(z.compile(thread)),
  throws: () => catching((value) => user.parse(value)),
  record: () => guard(record(z.object)),
  exact: () => guard(record(z.strictObject)),
  order: () => guard(order()),
  union: () => guard(z.discriminatedUnion("type", TAGS.map(event))),
  explain() {
    const schema = z.compile(order());
    return (value) => readMessage(schema.safeParse(value).error.issues[0].message);
  },
  interpreted() {
    z.config({ jitless: true });
    return validator(order());
  },
  query: () =>
    parser(
      z.object({
        q: z.string(),
        page: z.coerce.number().int().min(1).default(1),
        limit: z.coerce.number().int().min(1).max(100).default(20),
        sort: z.enum(["asc", "desc"]).default("asc"),
        active: z.stringbool().default(false),
      }),
    ),
  form() {
    const schema = z.object({
      name: z.string(),
      age: z.number().int().optional(),
      news: z.boolean().default(false),
      tags: z.array(z.string()),
      lines: z.array(z.object({ sku: z.string(), count: z.number().int().min(1).max(999) })),
    });
    return (value) => (globalThis.copy = parseWithZod(value, { schema })).status === "success";
  },
  refused: priced,
  walked: priced,
  copy: () => parser(order()),
  compile: () => (value) => guard(order(freshKey()))(value),
};
