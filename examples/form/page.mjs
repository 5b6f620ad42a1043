import { read } from "./signup.mjs";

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
function update() {
  const { value, errors } = read(new FormData(form));
  show(errors);
  return value;
}

function clearStatusAndUpdate() {
  status.textContent = "";
  update();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const account = update();
  const invalid = form.querySelectorAll('[aria-invalid="true"]');
  const problems = invalid.length === 1 ? "1 field needs" : `${invalid.length} fields need`;
  status.textContent = account ? `Welcome, ${account.email}` : `${problems} another look`;
  invalid[0]?.focus();
  // Only after the first submit do the messages follow the typing.
  form.addEventListener("input", clearStatusAndUpdate);
});
