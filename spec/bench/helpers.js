let serial = 0;

/** A key that no pattern has had, so that neither a library nor the engine can reuse what it compiled. */
export const freshKey = () => `extra${serial++}`;

/** Uses other names, paths and shapes first, as a real program would have. */
function warmChain(check) {
  const values = ["a", 1, true, null, [], {}, new Date(), () => {}, { x: { y: 1 }, p: "q" }];
  for (let i = 0; i < 5000; i++) {
    const value = values[i % values.length];
    for (const name of ["number", "array", "object", "boolean", "function", "null", "finite"]) check(value).is(name);
    for (const path of ["x.y", "p", "x.z.w"]) check(value).has(path);
    check(value).matches({ x: "object", p: "string" });
  }
}

export function warmed(check, run) {
  warmChain(check);
  return run;
}

/** False if the call throws, once the message has been read. */
export const catching = (call) => (value) => {
  try {
    return !!call(value);
  } catch (error) {
    return readMessage(error.message);
  }
};

/** The three chain rows, which read the same in checkwell and check-type. */
export function chainRows(check) {
  return {
    is: () => warmed(check, (value) => check(value).is("string")),
    has: () => warmed(check, (value) => check(value).has("a.b")),
    matches: () =>
      warmed(check, (value) =>
        check(value).matches({
          id: "number",
          name: "string",
          email: "string",
          age: "number",
          admin: "boolean",
          tags: "array",
        }),
      ),
  };
}

/** Keeps each copy, so that the engine must make it. */
export const parsing = (parse) => (value) => (globalThis.copy = parse(value)) !== value;

/** Makes the engine build the whole message, as printing it would. False, since the value was invalid. */
export const readMessage = (message) => message.charCodeAt(message.length >> 1) === 0;

/** Keeps the result of an attempt to parse, and reads each issue's message. */
export const attempting = (attempt) => (value) => {
  const { issues } = (globalThis.copy = attempt(value));
  return !issues || issues.some(({ message }) => readMessage(message));
};

/** The assertions, which read the same in checkwell and in checkwell/lite. */
export function assertRows(check) {
  const held = { host: "string", port: "integer", onError: "function?" };
  const row = (assertion) => () => warmed(check, asserting(assertion));
  return {
    assertString: row((x) => check.assert(x, "string", "id")),
    assertBuffer: row((x) => check.assert(x, "buffer?", "key")),
    assertRegExp: row((x) => check.assert(x, /^[a-z]+-\d+$/, "slug")),
    assertNot: row((x) => check(x, "id").assert.is.not("nullish")),
    assertInline: row((x) => check.assert(x, { host: "string", port: "integer", onError: "function?" }, "options")),
    assertHeld: row((x) => check.assert(x, held, "options")),
    assertObject: row((x) => check.assert(x, { key: "object", n: "integer" }, "options")),
    assertClass: row((x) => check.assert(x, { key: Buffer, n: "integer" }, "options")),
  };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** True unless the assertion throws. */
export const asserting = (assertion) => (value) => (assertion(value), true);
