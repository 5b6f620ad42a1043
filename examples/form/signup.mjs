import { de, en, es, fr, ja, pt, zh } from "checkwell/messages";
import { across, asyncParser, check, eachOf, fieldErrors, lowercased, meta, trimmed, where } from "checkwell/modular";
import { isFree, OWN_WORDS } from "./site.mjs";

check.init();

const fields = {
  name: where(trimmed(lowercased("string & length(3..20)")), isFree, "taken"),
  email: trimmed("email"),
  // eachOf tries every part, so no problem hides behind another.
  password: eachOf("string & length(8..)", meta(/\d|^$/, "digit")),
  again: "string & !empty",
  guests: [{ name: trimmed("string & !empty"), age: "integer & 0..130?" }],
  terms: "true",
};

const signup = asyncParser(
  across(fields, ["password", "again"], ({ password, again }) => password === again, {
    message: "differ",
    path: "again",
  }),
  { from: "form" },
);

export async function read(formData, language) {
  const { value, issues = [] } = await signup.tryParse(formData, {
    messages: { de, en, es, fr, ja, pt, zh }[language],
  });
  const worded = issues.map(({ path, message }) => ({ path, message: OWN_WORDS[language][message] ?? message }));
  return { value, errors: fieldErrors(worded) };
}
