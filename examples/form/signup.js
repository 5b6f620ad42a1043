const { eachOf, fieldErrors, meta, trimmed, where } = window.check.init();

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

const form = document.querySelector("form");
const status = document.getElementById("status");

function show(errors) {
  for (const input of form.querySelectorAll("input")) {
    const messages = errors[input.name] ?? [];
    const items = messages.map((textContent) => Object.assign(document.createElement("li"), { textContent }));
    document.getElementById(`${input.name}-errors`).replaceChildren(...items);
    input.setAttribute("aria-invalid", String(messages.length > 0));
  }
}

/** The form's content, typed, if it is valid. Either way, the messages are brought up to date. */
function read() {
  const { value, issues = [] } = window.check(new FormData(form)).tryParse(signup);
  show(fieldErrors(issues));
  return value;
}

function clearStatusAndRead() {
  status.textContent = "";
  read();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const account = read();
  const invalid = form.querySelectorAll('[aria-invalid="true"]');
  const problems = invalid.length === 1 ? "1 field needs" : `${invalid.length} fields need`;
  status.textContent = account ? `Welcome, ${account.email}` : `${problems} another look`;
  invalid[0]?.focus();
  // Only after the first submit do the messages follow the typing.
  form.addEventListener("input", clearStatusAndRead);
});
