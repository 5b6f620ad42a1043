// Uses the library, rightly and wrongly. Run it with: npx tsc -p examples/library && node examples/library/dist
import { ArgumentError } from "./errors.js";
import { createSigner } from "./signer.js";

const key = Buffer.alloc(16, "k");

const calls = [
  () => createSigner(key, { digits: 8 })("hello"),
  () => createSigner("secret"),
  () => createSigner(key, { digit: 8 }),
  () => createSigner(key, () => {}),
  () => createSigner(key)(42),
];

for (const call of calls) {
  try {
    console.log(call());
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    console.log(`${error.name}: ${error.message}`);
  }
}
