import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";

/** Within `root`, a folder may import only from those after it. */
const oneWay = (root, folders) =>
  folders.map((folder, i) => ({
    target: `${root}/${folder}`,
    from: root,
    except: folders.slice(i),
    message: `Imports go one way: ${folders.join(" → ")}.`,
  }));

const zones = [
  ...oneWay("lib", ["api", "patterns", "types", "registry", "engines", "rules", "syntax", "report", "values"]),
  ...oneWay("lib/engines/parse", ["combine", "sources", "coerce", "fast", "core"]),
];

/** Generated code and JSON Schema are add-ons: only the full `check` takes them in, so that a bundle can do without. */
const addOns = ["code", "schema"].map((room) => ({
  target: [
    "lib/engines/{explain,parse}/**",
    "lib/engines/*.ts",
    "lib/patterns/**",
    "lib/api/!(full).ts",
    "lib/modular.ts",
  ],
  from: `lib/engines/${room}`,
  except: ["exporter.ts"],
  message: "Reach an add-on through engines/add-ons.ts.",
}));

export default [
  { ignores: ["**/dist", "coverage"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["lib/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts"] })],
    },
    rules: {
      "import-x/no-cycle": "error",
      "import-x/no-restricted-paths": ["error", { zones: [...zones, ...addOns] }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["lib/types/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "ImportDeclaration[importKind='value'], :matches(VariableDeclaration, FunctionDeclaration, ClassDeclaration):not([declare=true])",
          message: "This folder exists only for the compiler.",
        },
      ],
    },
  },
  {
    ignores: ["lib/**"],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, ...globals.amd, ...globals.worker, requirejs: "readonly" },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["spec/hosts/*.js"],
    languageOptions: { globals: globals.jest },
  },
  {
    // Odd values are what these tests are about.
    files: ["spec/**"],
    rules: { "no-sparse-arrays": "off", "prefer-rest-params": "off" },
  },
];
