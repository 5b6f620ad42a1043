// Everything typed reaches the page through textContent, so it stays text.
const element = (id) => document.getElementById(id);

function create(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/** JSON5 takes data as JavaScript writes it, with unquoted keys, and runs none of it. */
function parseData(text) {
  try {
    return window.JSON5.parse(text);
  } catch (error) {
    const advice = "Write strings, numbers, objects and arrays. Builders and RegExps do not work here.";
    throw new Error(`${error.message.replace("JSON5", "This could not be read")}. ${advice}`, { cause: error });
  }
}

/** A shape, an array, or a type string in double quotes, as the docs write them. Anything else is a bare type string. */
const parsePattern = (text) => (/^\s*([{[]|"[^"]*"\s*$)/.test(text) ? parseData(text) : text);

/** A query string if it opens like one, and otherwise data. */
const parseValue = (text) =>
  /^\s*(\?|\w[\w.[\]%-]*=)/.test(text) ? new URLSearchParams(text.trim()) : parseData(text);

/** What a box holds, or undefined after showing its mistake under it. */
function readBox(id, parse) {
  const box = element(id);
  let content;
  let mistake = "";
  try {
    if (!box.value.trim()) throw new Error(`Type a ${id} here.`);
    content = parse(box.value);
  } catch (error) {
    mistake = error.message;
  }
  element(`${id}-error`).textContent = mistake;
  box.setAttribute("aria-invalid", String(mistake !== ""));
  return content;
}

function schemaOf(guard) {
  try {
    return JSON.stringify(guard.toJSONSchema(), null, 2);
  } catch (error) {
    return error.message;
  }
}

function showVerdict(issues, [passed, failed]) {
  const verdict = element("verdict");
  const count = issues?.length;
  verdict.className = !issues ? "" : count ? "fail" : "pass";
  if (!issues) verdict.textContent = "No verdict until the mistake above is mended";
  else verdict.textContent = count ? `${failed}: ${count} issue${count > 1 ? "s" : ""}` : passed;

  element("issues").replaceChildren(
    ...(issues ?? []).map(({ message, path, code }) => {
      const item = create("li", message);
      item.append(create("small", `path ${JSON.stringify(path)} · code ${code}`));
      return item;
    }),
  );
}

/** As JSON, but showing what JSON has no way to. */
function print(copy) {
  return (
    JSON.stringify(
      copy,
      function (key, part) {
        if (this[key] instanceof Date) return `Date ${part}`;
        return typeof part === "bigint" ? `${part}n` : part;
      },
      2,
    ) ?? "undefined"
  );
}

function update() {
  const parses = element("parse").checked;
  element("from").disabled = !parses;
  const options = {
    from: element("from").value || undefined,
    messages: window.checkMessages[element("language").value],
  };
  const compiled = readBox("pattern", (text) =>
    window.check[parses ? "parser" : "compile"](parsePattern(text), options),
  );
  const value = readBox("value", parseValue);
  const result = compiled && value !== undefined ? compiled["~standard"].validate(value) : undefined;
  showVerdict(result && (result.issues ?? []), parses ? ["Parses", "Does not parse"] : ["Matches", "Does not match"]);
  element("copy").hidden = !parses || !result || !!result.issues;
  element("copy").textContent = print(result?.value);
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
}

if (window.check && window.JSON5) start();
else element("verdict").textContent = "A script is missing. Run npm ci, and reload.";
