// Counts the compiler's instantiations for three workloads. Usage: node types.js [library...]. It needs only the
// project's own packages. PACKAGE names the folder of another built release to measure.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const PACKAGE = process.env.PACKAGE ?? "../../..";

/** The start of each program, and the source of schema `i` with its type. */
const LIBRARIES = {
  checkwell: [
    `import check, { type Infer } from "${PACKAGE}/dist/index.mjs";`,
    (i) => `const s${i} = check.compile({
      id${i}: "uuid", email: "email", site: "url?", name: "string & length(1..${50 + i})", age: "integer & 0..${100 + i}",
      price: "0..${1000 + i}", role: "'admin${i}' | 'user${i}' | 'guest'", note: "string?", active: "boolean", tags: "string[]",
      address: { street${i}: "string", zip: "string & length(${i + 1}..${i + 9})" },
      lines: [{ sku${i}: "string", count: "integer & 1..${900 + i}" }],
    });
    type T${i} = Infer<typeof s${i}>;`,
  ],
  arktype: [
    'import { type } from "arktype";',
    (i) => `const s${i} = type({
      id${i}: "string.uuid", email: "string.email", "site?": "string.url", name: "1 <= string <= ${50 + i}",
      age: "0 <= number.integer <= ${100 + i}", price: "0 <= number <= ${1000 + i}", role: "'admin${i}' | 'user${i}' | 'guest'",
      "note?": "string", active: "boolean", tags: "string[]",
      address: { street${i}: "string", zip: "${i + 1} <= string <= ${i + 9}" },
      lines: [{ sku${i}: "string", count: "1 <= number.integer <= ${900 + i}" }, "[]"],
    });
    type T${i} = typeof s${i}.infer;`,
  ],
  valibot: [
    'import * as v from "valibot";',
    (i) => `const s${i} = v.object({
      id${i}: v.pipe(v.string(), v.uuid()), email: v.pipe(v.string(), v.email()), site: v.optional(v.pipe(v.string(), v.url())),
      name: v.pipe(v.string(), v.minLength(1), v.maxLength(${50 + i})),
      age: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(${100 + i})),
      price: v.pipe(v.number(), v.minValue(0), v.maxValue(${1000 + i})), role: v.picklist(["admin${i}", "user${i}", "guest"]),
      note: v.optional(v.string()), active: v.boolean(), tags: v.array(v.string()),
      address: v.object({ street${i}: v.string(), zip: v.pipe(v.string(), v.minLength(${i + 1}), v.maxLength(${i + 9})) }),
      lines: v.array(v.object({ sku${i}: v.string(), count: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(${900 + i})) })),
    });
    type T${i} = v.InferOutput<typeof s${i}>;`,
  ],
  zod: [
    'import * as z from "zod";',
    (i) => `const s${i} = z.object({
      id${i}: z.uuid(), email: z.email(), site: z.url().optional(), name: z.string().min(1).max(${50 + i}),
      age: z.int().min(0).max(${100 + i}), price: z.number().min(0).max(${1000 + i}), role: z.enum(["admin${i}", "user${i}", "guest"]),
      note: z.string().optional(), active: z.boolean(), tags: z.array(z.string()),
      address: z.object({ street${i}: z.string(), zip: z.string().min(${i + 1}).max(${i + 9}) }),
      lines: z.array(z.object({ sku${i}: z.string(), count: z.int().min(1).max(${900 + i}) })),
    });
    type T${i} = z.infer<typeof s${i}>;`,
  ],
};

/** Uses every field's type, and fails to compile if the schema's type is too wide. */
const use = (i) => `export const use${i} = (value: T${i}): {
    id${i}: string; email: string; site?: string; name: string; age: number; price: number; note?: string; active: boolean;
    role: "admin${i}" | "user${i}" | "guest"; tags: string[]; address: { street${i}: string; zip: string };
    lines: { sku${i}: string; count: number }[];
  } => value;`;

/** Three checks of single values, each with its result used. Only these libraries have the workload. */
const SITES = {
  checkwell: (i) => `export function site${i}(a: unknown, b: string | number, c: unknown): [string, number, number] {
    const text = check(a, "a").assert.is("string & length(1..${i + 1})").value;
    const count = check(b);
    const { id${i} } = check(c).assert.matches({ id${i}: "integer", note: "string?" }).value;
    return [text, count.is("integer & 0..${i + 1}") ? count.value : 0, id${i}];
  }`,
  zod: (i) => `export function site${i}(a: unknown, b: string | number, c: unknown): [string, number, number] {
    const text = z.string().min(1).max(${i + 1}).parse(a);
    const count = z.int().min(0).max(${i + 1}).safeParse(b);
    const { id${i} } = z.object({ id${i}: z.int(), note: z.string().optional() }).parse(c);
    return [text, count.success ? count.data : 0, id${i}];
  }`,
};

const hundred = (make) => Array.from({ length: 100 }, (_, i) => make(i));

/** With `checksLibrary`, the library's own declarations are checked too, as they are with `skipLibCheck` off. */
function instantiations(lines, checksLibrary) {
  // Inside the project, so that the imports resolve.
  const folder = mkdtempSync(fileURLToPath(new URL("types-", import.meta.url)));
  try {
    const file = `${folder}/program.mts`;
    writeFileSync(file, lines.join("\n"));
    const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
    const own = program.getSourceFile(file);
    const isChecked = (source) => source === own || (checksLibrary && !program.isSourceFileDefaultLibrary(source));
    program.getSourceFiles().forEach((source) => isChecked(source) && program.getSemanticDiagnostics(source));
    const [error] = program.getSemanticDiagnostics(own);
    if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
    return program.getInstantiationCount().toLocaleString("en");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(`| TypeScript ${ts.version} | 100 schemas | 300 sites | an import, with skipLibCheck off |`);
console.log("| --- | --- | --- | --- |");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(LIBRARIES)) {
  const [start, schema] = LIBRARIES[name];
  const counts = [
    instantiations([start, ...hundred((i) => schema(i) + use(i))]),
    SITES[name] ? instantiations([start, ...hundred(SITES[name])]) : "",
    instantiations([start], true),
  ];
  console.log(`| ${name} | ${counts.join(" | ")} |`);
}
