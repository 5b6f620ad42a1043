import { MANY_SITES, siteRow } from "./sites.js";

let serial = 0;

/** A key that no pattern has had, so that neither a library nor the engine can reuse what it compiled. */
export const freshKey = () => `extra${serial++}`;

/** False if the call throws, once the message has been read. */
export const catching = (call) => (value) => {
  try {
    return !!call(value);
  } catch (error) {
    return readMessage(error.message);
  }
};

/** The three chain rows, which read the same in checkwell and check-type. */
export const chainRows = (check) => ({
  is: siteRow(check, (check) => (x) => check(x).is("string")),
  has: siteRow(check, (check) => (x) => check(x).has("a_N.b_N")),
  matches: siteRow(
    check,
    (check) => (x) =>
      check(x).matches({
        id_N: "number",
        name_N: "string",
        email_N: "string",
        age_N: "number",
        admin_N: "boolean",
        tags_N: "array",
      }),
  ),
});

/** Keeps each copy, so that the engine must make it. */
export const parsing = (parse) => (value) => (globalThis.copy = parse(value)) !== value;

/** Makes the engine build the whole message, as printing it would. False, since the value was invalid. */
export const readMessage = (message) => message.charCodeAt(message.length >> 1) === 0;

/** Keeps the result of an attempt to parse, and reads each issue's message. */
export const attempting = (attempt) => (value) => {
  const { issues } = (globalThis.copy = attempt(value));
  return !issues || issues.some(({ message }) => readMessage(message));
};

/** The assertions, which read the same in checkwell and in checkwell/lite. Each throws or gives undefined. */
export const assertRows = (check) => ({
  assertString: siteRow(check, (check) => (x) => check.assert(x, "string", "id")),
  assertBuffer: siteRow(check, (check) => (x) => check.assert(x, "buffer?", "key")),
  assertRegExp: siteRow(check, (check) => (x) => check.assert(x, /^[a-z]+-\d+$/, "slug")),
  assertChain: siteRow(check, (check) => (x) => void check(x, "id").assert.is("string")),
  assertNot: siteRow(check, (check) => (x) => void check(x, "id").assert.is.not("nullish")),
  assertInline: siteRow(
    check,
    (check) => (x) => check.assert(x, { host_N: "string", port_N: "integer", onError_N: "function?" }, "options"),
  ),
  assertMany: siteRow(
    check,
    (check) => (x) => check.assert(x, { host_N: "string", port_N: "integer", onError_N: "function?" }, "options"),
    check,
    MANY_SITES,
  ),
  assertNested: siteRow(
    check,
    (check) => (x) =>
      check.assert(
        x,
        { id_N: "integer", name_N: "string", admin_N: "boolean", address_N: { city_N: "string", zip_N: "string" } },
        "user",
      ),
  ),
  assertClass: siteRow(check, (check) => (x) => check.assert(x, { key_N: Buffer, n_N: "integer" }, "options")),
  assertMatching: siteRow(
    check,
    (check) => (x) => check.assert(x, { host_N: /^host\d+$/, port_N: "integer" }, "options"),
  ),
  assertHeld: siteRow(check, (check) => {
    const held = { host_N: "string", port_N: "integer", onError_N: "function?" };
    return (x) => check.assert(x, held, "options");
  }),
});

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
