// Reads what was typed into the two boxes. None of it is run, and each mistake throws an Error that says what to write.

/** What to do about text that JSON5 cannot read. */
function adviceFor(text) {
  // Comments go, and each string becomes a 0, so that the signs in them are not counted.
  const code = text.replace(/"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\//g, (part) =>
    part[0] === "/" ? "" : "0",
  );
  const count = (sign) => code.split(sign).length - 1;
  if (/(^|[:,[(])\s*\//.test(code))
    return 'A RegExp works in code, but this page reads only data. Try a name, as in "email".';
  if (/["']/.test(code)) return "A closing quote is missing.";
  if (/\w\(/.test(code))
    return 'A builder works in code, but this page reads only data. Try a type string in quotes, as in "string?".';
  for (const [open, close] of ["{}", "[]"]) {
    if (count(open) !== count(close))
      return count(open) > count(close) ? `A closing ${close} is missing.` : `An opening ${open} is missing.`;
  }
  if (/^\s*[\w$-]+\s*:\s*\S/.test(code) && !count("{"))
    return 'Put fields in braces, as in { id: "integer" }, or parse from headers.';
  // Words that stand where a value should. A key is followed by a colon, and so is left out.
  const words = code.match(/(?<=(^|[:,[])\s*)\p{L}(\[\]|[^:,{}[\]\n])*(?=[,}\]\n]|$)/gu) ?? [];
  const word = words.map((own) => own.trim()).find((own) => !/^(true|false|null|NaN|Infinity)$/.test(own));
  return word ? `Put ${word} in quotes: "${word}".` : "Put text in quotes, and commas between values.";
}

/** JSON5 takes data as JavaScript writes it, with unquoted keys. */
function readData(text) {
  try {
    return window.JSON5.parse(text);
  } catch (error) {
    throw new Error(`This could not be read, at line ${error.lineNumber}. ${adviceFor(text)}`, { cause: error });
  }
}

/** The name and the value in each line, which `form` describes. */
function readLines(text, form, example) {
  return text.split("\n").flatMap((line, i) => {
    if (/^\s*(#|$)/.test(line)) return [];
    const [, name, value] = form.exec(line.trim()) ?? [];
    if (!name) throw new Error(`Write line ${i + 1} as ${example}.`);
    return [[name, value]];
  });
}

function readEnv(text) {
  const entries = readLines(text, /^(?:export\s+)?([\w.-]+)\s*=\s*(.*)$/, "KEY=value");
  const twice = entries.find(([name], i) => entries.findIndex(([other]) => other === name) < i);
  if (twice) throw new Error(`${twice[0]} is set twice.`);
  return Object.fromEntries(entries.map(([name, value]) => [name, value.replace(/^(["'])(.*)\1$/, "$2")]));
}

/** A shape, an array, or a type string in double quotes, as the docs write them. Anything else is a bare type string. */
window.readPattern = (text) =>
  /^\s*([{[/]|"[^"]*"\s*$|(["']?)[\w$-]+\2\s*:|\w+\(.*[{"])/.test(text) ? readData(text) : text;

/** Data, or else the text that the source `from` sends. Such text has a meaning only if it `isParsed`. */
window.readValue = (text, isParsed, from) => {
  const trimmed = text.trim();
  if (trimmed === "undefined") return undefined;
  if (!/^[{["']/.test(trimmed)) {
    if (from === "env") return readEnv(text);
    if (from === "headers") return new Headers(readLines(text, /^([\w-]+):\s*(.*)$/, "Name: value"));
  }
  if (!/^(\?|\w[\w.[\]%-]*=)/.test(trimmed)) return readData(text);
  if (!isParsed) throw new Error("A query string or KEY=value has no fields until it is parsed. Turn Parse on.");
  if (trimmed.includes("\n")) throw new Error("A query string is one line. For lines of KEY=value, parse from env.");
  return new URLSearchParams(trimmed);
};
