// Turns the code samples of a Markdown page into modules that check the results that they show.
// A statement shows its result as `// => value` or `// throws Name: message`, which may go on over further comment lines.
import ts from "typescript";

const SHOWN = /^\s*\/\/ (=>|throws) (.*(?:\n *\/\/.*)*)/;

function withChecks(code) {
  const file = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const shown = ts.isExpressionStatement(node) && SHOWN.exec(code.slice(node.end));
    if (!shown) return ts.forEachChild(node, visit);
    const text = shown[2].replace(/\n\s*\/\/ ?/g, "\n");
    const call =
      shown[1] === "=>"
        ? `gives(${node.expression.getText()}, ${text})`
        : `fails(() => ${node.expression.getText()}, ${JSON.stringify(text)})`;
    edits.unshift([node.getStart(), node.end + shown[0].length, `${call};`]);
  })(file);
  return edits.reduce((text, [start, end, call]) => text.slice(0, start) + call + text.slice(end), code);
}

/** A page's scripts in order, in a global scope of their own. */
function pageProgram(html) {
  const scripts = [...html.matchAll(/<script(?: src="(.*?)")?>([^]*?)<\/script>/g)].map(([, src, code]) =>
    src ? `readFileSync(${JSON.stringify(src)}, "utf8")` : JSON.stringify(withChecks(code)),
  );
  return `import { readFileSync } from "node:fs"; import { runInNewContext } from "node:vm";
    runInNewContext(["window = globalThis", ${scripts.join()}].join(";\\n"), { gives, fails });`;
}

export function samplesOf(markdown, exportNames) {
  return [...markdown.matchAll(/^```(js|ts|html)\n([^]*?)^```/gm)].map(([, language, code]) => {
    let prelude = `import check, { ${exportNames.join()} } from "checkwell"; check.init();\n`;
    if (/"checkwell(\/lite|\/modular)?";/.test(code)) prelude = "";
    else if (code.includes("require("))
      prelude = 'const require = (await import("node:module")).createRequire(import.meta.url);';
    else if (code.includes("requirejs("))
      prelude = 'import requirejs from "requirejs"; requirejs.config({ baseUrl: "." });';
    const compilerOptions = { target: "es2022", module: "esnext" };
    return {
      typed: language === "ts" ? prelude + code : undefined,
      program: language === "html" ? pageProgram(code) : ts.transpile(prelude + withChecks(code), compilerOptions),
      shown: code.match(/\/\/ (=>|throws) /g)?.length ?? 0,
    };
  });
}
