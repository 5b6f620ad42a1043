import { de, en, es, fr, ja, pt, zh } from "checkwell/messages";
import {
  across,
  allOf,
  asyncParser,
  check,
  eachOf,
  extend,
  inputErrors,
  lowercased,
  meta,
  oneOf,
  optional,
  trimmed,
  where,
} from "checkwell/modular";
import { isFree, translated } from "./site.mjs";

check.init();

// The messages of this form, such as "taken", are keys of its own translations in site.mjs.
const fields = {
  name: where(trimmed(lowercased("string & length(3..20)")), isFree, "taken"),
  email: trimmed("email"),
  // eachOf tries every part, so no problem hides behind another. allOf stops at the first, so an empty field gets one.
  password: allOf("string & !empty", eachOf("length(8..)", meta(/\d/, "digit"))),
  again: "string & !empty",
  guests: [{ name: trimmed("string & !empty"), age: "integer & 0..130?" }],
  photo: optional(allOf(File, { size: meta("..1e6", "large"), type: meta(/^image\//, "image") })),
  terms: "true",
};

const account = across(fields, ["password", "again"], ({ password, again }) => password === again, {
  message: "differ",
  path: "again",
});

// The radio button `tickets` says which of the two shapes was meant.
const signup = asyncParser(
  oneOf(
    extend(account, { tickets: "'email'" }),
    extend(account, { tickets: "'post'", address: trimmed("string & !empty") }),
  ),
  { from: "form" },
);

export async function read(formData, language) {
  const { value, issues = [] } = await signup.tryParse(formData, {
    messages: { de, en, es, fr, ja, pt, zh }[language],
  });
  return { value, errorsOf: (name) => inputErrors(issues, name).map((message) => translated(message, language)) };
}
