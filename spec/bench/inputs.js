// The inputs of each row. They come from JSON.parse, as a request body does, and one in eight is invalid.
import { FEATURE_INPUTS } from "./features.js";
import { forSite, MANY_SITES, SITES } from "./sites.js";

const COUNT = 2 * SITES;

export const STATUSES = ["new", "paid", "sent"];
export const TAGS = `click scroll focus blur submit reset copy paste drag drop
  play pause seek load unload resize select search share print`.split(/\s+/);

/** `breaks` are the ways to spoil a value, used in turn. */
function inputs(make, breaks, period = 8) {
  return Array.from({ length: COUNT }, (_, i) => {
    const value = make(i);
    const valid = i % period !== period - 1;
    if (!valid) breaks[Math.floor(i / period) % breaks.length](value, i);
    return { value: JSON.parse(JSON.stringify(value)), valid };
  });
}

const record = (i) => ({
  id: i,
  delta: -i,
  score: i + 0.5,
  name: `name ${i}`,
  text: "lorem ipsum ".repeat(i + 1),
  active: i % 2 === 0,
  nested: { label: `label ${i}`, size: i * 3, open: i % 3 === 0 },
});

const recordBreaks = [(v) => (v.name = 5), (v) => (v.nested.size = "3"), (v) => (v.active = null)];

export const order = (i, lines = 10) => ({
  id: 1000 + i,
  status: STATUSES[i % 3],
  customer: { name: `customer ${i}`, ...(i % 2 && { phone: `555-01${i}` }) },
  ...(i % 3 && { note: `note ${i}` }),
  lines: Array.from({ length: lines }, (_, n) => ({ sku: `sku-${i}-${n}`, count: 1 + (n % 9), price: 0.25 + n + i })),
});

const badLine = (v, i) => (v.lines[i % 10].count = 1000);
const orders = () => inputs(order, [badLine, (v) => (v.status = "lost"), (v) => (v.lines[9].price = -1.5)]);

const event = (i) => ({ type: TAGS[(i * 7) % 20], at: i, [`${TAGS[(i * 7) % 20]}Id`]: `id ${i}` });
const user = (i) => ({ id: i, name: `n${i}`, email: `u${i}@example.com`, age: 20 + i, admin: i % 2 > 0, tags: ["a"] });

/** Two of the five fields are missing, in turn, and one key is unknown. */
function query(i) {
  const all = {
    q: `term ${i}`,
    page: `${i + 1}`,
    limit: `${10 + i}`,
    sort: i % 2 ? "asc" : "desc",
    active: `${i % 3 > 0}`,
  };
  const missing = [
    ["limit", "sort"],
    ["page", "active"],
    ["limit", "active"],
  ][i % 3];
  return { ...Object.fromEntries(Object.entries(all).filter(([key]) => !missing.includes(key))), utm: "mail" };
}

const person = (i) => ({
  id: i,
  name: `n${i}`,
  admin: i % 2 > 0,
  address: { city: `city ${i}`, zip: `${10_000 + i}` },
});
const people = () => inputs(person, [(v) => (v.id = "7"), (v) => delete v.address.zip]);
/** For rows where zod would build an error, which a yes or no does not need. */
const validPeople = () => inputs(person, [], Infinity);

const contact = (i) => ({
  id: `7d444840-9dc0-41d1-b245-5ffdce74fa${10 + i}`,
  email: `first.last${i}@example.com`,
  site: `https://www.example.com/people/${i}?tab=posts`,
  seenAt: `2024-05-${10 + (i % 20)}T09:30:${10 + (i % 50)}.000Z`,
});

/** Three replies to each comment, five levels deep: 121 in all. */
const thread = (i, depth = 5) => ({
  id: i,
  text: `comment ${i}`,
  replies: depth > 1 ? [1, 2, 3].map((n) => thread(i * 3 + n, depth - 1)) : [],
});

const ports = () =>
  inputs((i) => ({ port: 8000 + i }), [(v) => (v.port = 0), (v) => (v.port = "80")]).map(({ value, valid }) => ({
    value: value.port,
    valid,
  }));

/** Every third line leaves its count to the default. */
function sparse(i) {
  const whole = order(i);
  return { ...whole, lines: whole.lines.map(({ count, ...line }, n) => ((n + i) % 3 ? { ...line, count } : line)) };
}

/** Eleven or twelve entries, of which six are three rows. */
function formData(i) {
  const form = new FormData();
  const rows = [0, 1, 2].map((n) => `lines[${n}].sku=sku-${i}&lines[${n}].count=${n + 1}`).join("&");
  const query = `name=n${i}&age=${i % 2 ? 20 + i : ""}&tags=a&tags=b${i}&utm=mail&${rows}${i % 3 ? "&news=on" : ""}`;
  for (const [name, text] of new URLSearchParams(query)) form.append(name, text);
  return { value: form, valid: true };
}

/** The arguments of calls that are all right, as nearly all are. */
const argumentsBy = (make) => () => Array.from({ length: COUNT }, (_, i) => ({ value: make(i), valid: true }));
const texts = argumentsBy((i) => `slug-${i}`);
const options = argumentsBy((i) => ({ host: `host${i}`, port: 8000 + i, ...(i % 2 && { onError() {} }) }));
const keyed = argumentsBy((i) => ({ key: Buffer.from(`key ${i}`), n: i }));

const bySite = (make) => () => make().map(({ value, valid }, i) => ({ value: forSite(value, i), valid }));

export const INPUTS = {
  ...FEATURE_INPUTS,
  assertString: texts,
  assertBuffer: argumentsBy((i) => (i % 4 ? Buffer.from(`key ${i}`) : undefined)),
  assertRegExp: texts,
  assertNot: texts,
  assertChain: texts,
  assertInline: bySite(options),
  assertMany() {
    const few = options();
    return Array.from({ length: MANY_SITES }, (_, i) => ({
      value: forSite(few[i % few.length].value, i, MANY_SITES),
      valid: true,
    }));
  },
  assertHeld: bySite(options),
  assertExact: bySite(options),
  assertClosure: bySite(options),
  assertOnce: bySite(options),
  assertMatching: bySite(options),
  assertNested: bySite(validPeople),
  assertOptional: bySite(validPeople),
  assertClass: bySite(keyed),
  form: () => Array.from({ length: COUNT }, (_, i) => formData(i)),
  fromJson: () => inputs(order, [], Infinity),
  uncoerced: () => inputs(order, [], Infinity),
  refused: () => inputs(sparse, [badLine], 1),
  walked: () => inputs(sparse, [], Infinity),
  named: bySite(validPeople),
  held: bySite(validPeople),
  frozen: bySite(validPeople),
  guard: bySite(people),
  viaIs: bySite(people),
  text: ports,
  alias: ports,
  fn: validPeople,
  formats: () => inputs(contact, [(v) => (v.id += "0"), (v) => (v.email = "a@b"), (v) => (v.seenAt = "today")]),
  thread: () => inputs(thread, [(v) => (v.replies[2].replies[2].text = 1)]),
  throws: () => inputs(person, [(v) => (v.id = "7"), (v) => delete v.address.zip], 1),
  query: () => inputs(query, [], Infinity),
  copy: () => inputs(order, [], Infinity),
  record: () => inputs(record, recordBreaks),
  exact: () => inputs(record, [...recordBreaks, (v) => (v.extra = 1), (v) => (v.nested.extra = 1)]),
  order: orders,
  union: () => inputs(event, [(v) => (v.type = "other"), (v) => (v.at = "now")]),
  explain: () => inputs(order, [badLine], 1),
  interpreted: orders,
  compile: orders,
  first: orders,
  is: () =>
    inputs(
      (i) => ({ inner: `text ${i}` }),
      [(v, i) => (v.inner = i), (v) => (v.inner = null), (v) => (v.inner = [])],
    ).map(({ value, valid }) => ({ value: value.inner, valid })),
  has: bySite(() => inputs((i) => ({ a: { b: i }, c: "x" }), [(v) => delete v.a.b, (v) => (v.a = null)])),
  matches: bySite(() => inputs(user, [(v) => (v.age = "7"), (v) => delete v.name])),
};
