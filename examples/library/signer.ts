// A small library that signs messages. Its callers may not use TypeScript, so it asserts what they pass.
import { createHmac } from "node:crypto";
import { exact, withDefault } from "checkwell";
import { check } from "./check.js";

const signerOptions = check.parser(
  withDefault(exact({ algorithm: "algorithm = 'sha256'", digits: "integer & 8..64 = 16" }), {}),
  { coerce: false },
);

export function createSigner(key: unknown, options?: unknown) {
  check.assert(key, "buffer & length(16..)", "key");
  const { algorithm, digits } = signerOptions.parse(options, "options");

  return function sign(message: unknown): string {
    check.assert(message, "string | buffer", "message");
    const bytes: Buffer = check.is(message, "buffer") ? message : Buffer.from(message.normalize());
    return createHmac(algorithm, key).update(bytes).digest("hex").slice(0, digits);
  };
}
