// Checks a request body: order.json, or the file named on the command line.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const check = require("checkwell").init();

const isOrder = check.compile({
  id: "uuid",
  placedAt: "isoDateTime",
  status: "'new' | 'paid' | 'sent'",
  buyer: check.exact({ name: "string & length(1..80)", email: "email" }),
  lines: check.allOf([{ sku: /^[A-Z]+-\d+$/, count: "integer & 1..999", price: "finite & 0.." }], "length(1..)"),
  note: "(string | null)?",
});

const file = process.argv[2] ?? join(__dirname, "order.json");

/** The text of a file, in the encoding that its byte-order mark names. PowerShell writes UTF-16. */
function readText(path) {
  const bytes = readFileSync(path);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

let body;
try {
  body = JSON.parse(readText(file));
} catch (error) {
  console.error(`Cannot read ${file} as JSON: ${error.message}`);
  process.exit(2);
}

const issues = check(body, "order").explain(isOrder);
console.log(`${file} is ${issues.length ? "not " : ""}a valid order`);
for (const issue of issues) console.log(`- ${issue.message}`);
process.exitCode = issues.length ? 1 : 0;
