import { read } from "./signup.mjs";

const form = document.querySelector("form");
const [status, language, guests] = ["status", "language", "guests"].map((id) => document.getElementById(id));
let isSubmitted = false;
let latest;
let rows = 0;

function show(errorsOf) {
  for (const input of form.querySelectorAll("input")) {
    const messages = errorsOf(input.name);
    const list = document.getElementById(input.getAttribute("aria-describedby"));
    list.lang = language.value;
    list.replaceChildren(
      ...messages.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
    );
    input.setAttribute("aria-invalid", String(messages.length > 0));
  }
}

/** Brings the messages up to date. Gives the result, unless a later call has overtaken this one. */
async function update() {
  const reading = (latest = read(new FormData(form), language.value));
  form.setAttribute("aria-busy", "true");
  const result = await reading;
  if (reading !== latest) return undefined;
  show(result.errorsOf);
  form.removeAttribute("aria-busy");
  return result;
}

/** Only after the first submit do the messages follow the typing. */
function follow() {
  status.textContent = "";
  if (isSubmitted) update();
}

/** A row keeps its index when others are removed: gaps close in the copy, and issues have the index that was sent. */
function addGuest() {
  const row = document.querySelector("template").content.firstElementChild.cloneNode(true);
  for (const input of row.querySelectorAll("input")) {
    input.name = `guests[${rows}].${input.name}`;
    input.setAttribute("aria-describedby", (input.parentElement.nextElementSibling.id = `${input.name}-errors`));
  }
  rows++;
  row.querySelector("button").addEventListener("click", () => {
    row.remove();
    document.getElementById("add").focus();
    follow();
  });
  guests.appendChild(row).querySelector("input").focus();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  isSubmitted = true;
  const result = await update();
  if (!result) return;
  const invalid = form.querySelectorAll('[aria-invalid="true"]');
  // The radio buttons of one group are one field.
  const count = new Set([...invalid].map(({ name }) => name)).size;
  const problems = count === 1 ? "1 field needs" : `${count} fields need`;
  const { value } = result;
  status.textContent = value
    ? `Welcome, ${value.name}: a party of ${value.guests.length + 1}`
    : `${problems} another look`;
  invalid[0]?.focus();
});
form.addEventListener("change", () => {
  document.getElementById("post").hidden = form.elements.tickets.value !== "post";
});
document.addEventListener("input", follow);
document.getElementById("add").addEventListener("click", addGuest);
