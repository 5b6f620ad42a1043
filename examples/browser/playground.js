// Everything typed reaches the page through textContent, so it stays text.
const element = (id) => document.getElementById(id);

function create(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/** What `read` makes of a box, as `{ content }`, or undefined after showing the mistake under the box. */
function readBox(id, read) {
  const box = element(id);
  let result;
  let mistake = "";
  try {
    if (!box.value.trim()) throw new Error(`Type a ${id} here.`);
    result = { content: read(box.value) };
  } catch (error) {
    mistake = error.message;
  }
  element(`${id}-error`).textContent = mistake;
  box.setAttribute("aria-invalid", String(mistake !== ""));
  return result;
}

function schemaOf(guard) {
  try {
    return JSON.stringify(guard.toJSONSchema(), null, 2);
  } catch (error) {
    return error.message;
  }
}

function showVerdict(issues, isParsed, language) {
  const words = window.words[language];
  const [passed, failed] = isParsed ? words.parses : words.matches;
  const verdict = element("verdict");
  const count = issues?.length;
  verdict.className = !issues ? "" : count ? "fail" : "pass";
  verdict.lang = element("issues").lang = language;
  if (!issues) verdict.textContent = words.none;
  else verdict.textContent = count ? `${failed}: ${count} ${words.issues[count > 1 ? 1 : 0]}` : passed;

  element("issues").replaceChildren(
    ...(issues ?? []).map(({ message, path, code }) => {
      const item = create("li", message);
      item.append(create("small", `path ${JSON.stringify(path)} · code ${code}`));
      return item;
    }),
  );
}

/** A value as JavaScript writes it: in one line, or with an `indent`, laid out as JSON is. */
function print(value, indent) {
  if (value instanceof Date) return `new Date(${print(value.toJSON())})`;
  if (value instanceof URLSearchParams) return `new URLSearchParams(${print(String(value))})`;
  if (value instanceof Headers) return `new Headers(${print([...value])})`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : String(value);

  const isArray = Array.isArray(value);
  const inner = indent && `${indent}  `;
  const label = (key) => (isArray ? "" : `${!indent && /^[a-z_$][\w$]*$/i.test(key) ? key : print(key)}: `);
  const parts = Object.entries(value).map(([key, part]) => label(key) + print(part, inner));
  const pad = isArray ? "" : " ";
  const inside = !parts.length ? "" : indent ? inner + parts.join(`,${inner}`) + indent : pad + parts.join(", ") + pad;
  return isArray ? `[${inside}]` : `{${inside}}`;
}

/** Runs the chain. Gives the issues, the copy if there is one, and the line of code that does the same. */
function run(value, pattern, { isParsed, from, language }) {
  const chain = window.check(value, { from, messages: window.checkMessages[language] });
  const options = [from && `from: "${from}"`, language && `messages: checkMessages.${language}`].filter(Boolean);
  const start = `check(${print(value)}${options.length ? `, { ${options.join(", ")} }` : ""})`;
  if (isParsed) {
    const { value: copy, issues = [] } = chain.tryParse(pattern);
    return { issues, copy, code: `${start}.tryParse(${print(pattern)});` };
  }
  const method = typeof pattern === "string" ? "is" : "matches";
  return {
    issues: chain.explain(pattern),
    code: `${start}.${method}(${print(pattern)}); // ${chain[method](pattern)}`,
  };
}

function update() {
  const isParsed = element("parse").checked;
  const from = (isParsed && element("from").value) || undefined;
  const language = element("language").value;
  element("from").disabled = !isParsed;
  let compiled;
  const pattern = readBox("pattern", (text) => {
    const content = window.readPattern(text);
    compiled = window.check[isParsed ? "parser" : "compile"](content, { from });
    return content;
  });
  const value = readBox("value", (text) => window.readValue(text, isParsed, from));
  const result = pattern && value && run(value.content, pattern.content, { isParsed, from, language });
  showVerdict(result?.issues, isParsed, language || "en");
  element("code").textContent = result?.code ?? "–";
  element("copy").hidden = !isParsed || result?.issues.length !== 0;
  element("copy").textContent = print(result?.copy, "\n");
  element("type").textContent = compiled ? String(compiled) : "–";
  element("schema").textContent = compiled ? schemaOf(compiled) : "–";
}

function start() {
  window.check.init();
  for (const [name, [pattern, value, parses = false, from = ""]] of Object.entries(window.presets)) {
    const button = element("presets").appendChild(create("button", name));
    button.addEventListener("click", () => {
      element("pattern").value = pattern;
      element("value").value = value;
      element("parse").checked = parses;
      element("from").value = from;
      update();
    });
  }
  document.addEventListener("input", update);
  element("presets").firstChild.click();
  // After Back, the browser puts back what was typed, with no input event, and only in controls that are enabled.
  element("from").disabled = false;
  window.addEventListener("pageshow", update);
}

if (window.check && window.JSON5) start();
else element("verdict").textContent = "A script is missing. Run npm ci, and reload.";
