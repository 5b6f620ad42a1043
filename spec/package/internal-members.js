// The names of members that never cross the library's edge, and that the build may therefore shorten.
// Members are renamed by name alone, so a name that has any outside use must stay everywhere.
const { readdirSync, readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const ts = require("typescript");

/** The files whose members users, other libraries or JSON Schema see. */
const OUTWARD =
  /^(api\/(?!asserting|instance|questions)|lite\/(?!asserter)|types|engines\/schema|registry\/builtins|report\/(issue|check-error))/;

function eachNode(folder, files, visit) {
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => files.test(name))) {
    const walk = (node) => void (visit(node, file.replaceAll("\\", "/")), ts.forEachChild(node, walk));
    walk(ts.createSourceFile(file, readFileSync(join(folder, file), "utf8"), ts.ScriptTarget.Latest, true));
  }
}

const isPrivate = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);

const [declared, reserved] = [new Set(), new Set()];

// What the language itself has.
eachNode(dirname(ts.getDefaultLibFilePath({})), /^lib\.es(5|201|202[0-2])/, (node) => {
  if (ts.isTypeElement(node) || ts.isFunctionDeclaration(node)) reserved.add(node.name?.text);
});

eachNode(join(__dirname, "../../lib"), /\.ts$/, (node, file) => {
  const name = node.name?.text;
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isEnumMember(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  // A string may be used as a key, and an inline type may describe an object of the host's.
  if (ts.isStringLiteral(node)) reserved.add(node.text);
  else if (isMember)
    ((OUTWARD.test(file) && !isPrivate(node)) || ts.isTypeLiteralNode(node.parent) ? reserved : declared).add(name);
  else if (ts.isObjectLiteralElement(node) && /schema|builtins/.test(file)) reserved.add(name);
  // Builders are members of `check`.
  else if (ts.isFunctionDeclaration(node) && file.startsWith("patterns/builders")) reserved.add(name);
});

exports.INTERNAL_MEMBER = new RegExp(`^(${[...declared].filter((name) => name && !reserved.has(name)).join("|")})$`);
