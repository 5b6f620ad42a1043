import { check, eachOf, fieldErrors, meta, trimmed, where } from "checkwell/modular";

check.init();

// eachOf tries every part, so no problem hides behind another.
const signup = eachOf(
  {
    email: meta(trimmed("email"), "Enter an email address, like name@example.com"),
    age: meta("integer & 18..130?", "Enter your age in whole years, 18 or more"),
    password: eachOf(
      meta("string & length(8..)", "Use 8 characters or more"),
      meta(/\d/, "Add a digit"),
      meta(/\p{Lu}/u, "Add a capital letter"),
    ),
    again: meta("string & !empty", "Type the password again"),
    terms: meta("true", "Accept the terms to go on"),
  },
  where({ password: "string", again: "string" }, ({ password, again }) => !again || password === again, {
    message: "The passwords differ",
    path: "again",
  }),
);

export function read(formData) {
  const { value, issues = [] } = check(formData).tryParse(signup);
  return { value, errors: fieldErrors(issues) };
}
