// Counts the compiler's instantiations for 100 distinct schemas, each with its type used.
// Usage: node types.js [library...]. It needs only the project's own packages.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** The start of each program, and the source of schema `i` with its type. */
const LIBRARIES = {
  checkwell: [
    'import check, { type Infer } from "../../../dist/index.mjs";',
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

function instantiations([start, schema]) {
  // Inside the project, so that the imports resolve.
  const folder = mkdtempSync(fileURLToPath(new URL("types-", import.meta.url)));
  try {
    const file = `${folder}/schemas.mts`;
    writeFileSync(file, [start, ...Array.from({ length: 100 }, (_, i) => schema(i) + use(i))].join("\n"));
    const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
    const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
    if (errors.length) throw new Error(ts.flattenDiagnosticMessageText(errors[0].messageText, "\n"));
    return program.getInstantiationCount();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(`| 100 schemas on TypeScript ${ts.version} | instantiations |\n| --- | --- |`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(LIBRARIES)) {
  console.log(`| ${name} | ${instantiations(LIBRARIES[name]).toLocaleString("en")} |`);
}
