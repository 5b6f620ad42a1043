import { read } from "./signup.mjs";

const form = document.querySelector("form");
const element = (id) => document.getElementById(id);
const [status, language, guests, photo] = ["status", "language", "guests", "photo"].map(element);
let isSubmitted = false;
let latest;
let rows = 0;

function show(errorsOf) {
  for (const input of form.querySelectorAll("input")) {
    const messages = errorsOf(input.name);
    const list = element(input.getAttribute("aria-describedby"));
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
  arrange();
  status.textContent = "";
  if (isSubmitted) update();
}

/** Shows what belongs to the choices so far, and numbers the guests, so that no two labels or buttons sound alike. */
function arrange() {
  element("post").hidden = form.elements.tickets.value !== "post";
  element("no-photo").hidden = !photo.files.length;
  [...guests.children].forEach((row, i) => row.querySelectorAll("span").forEach((span) => (span.textContent = i + 1)));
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
    element("add").focus();
    follow();
  });
  guests.append(row);
  arrange();
  row.querySelector("input").focus();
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
  if (value) status.scrollIntoView({ block: "center" });
  else invalid[0]?.focus();
});
element("no-photo").addEventListener("click", () => {
  photo.value = "";
  photo.focus();
  follow();
});
// After Back, the browser puts back what was chosen, with no input event.
window.addEventListener("pageshow", arrange);
document.addEventListener("input", follow);
element("add").addEventListener("click", addGuest);
