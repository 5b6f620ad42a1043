const common = {
  // Tests are only transpiled here, which is fast. `tsc` checks the source, and `npm run test:types` the public types.
  transform: { "\\.ts$": ["ts-jest", { tsconfig: { module: "commonjs", noEmit: false } }] },
  setupFiles: ["<rootDir>/spec/support/no-warnings.js"],
  // In jest's sandbox each use of a global is a slow lookup. Modules are handed the busiest ones as variables instead.
  sandboxInjectedGlobals: "Array JSON Map Math Number Object Reflect RegExp Set String Symbol WeakMap".split(" "),
};

const specsIn = (...folders) => folders.map((folder) => `<rootDir>/spec/${folder}/*.spec.ts`);

/** The folders whose tests run the built package. */
const BUILT = ["clients", "hosts", "package", "release"];

module.exports = {
  projects: [
    {
      ...common,
      displayName: "unit",
      testMatch: ["<rootDir>/spec/**/*.spec.ts"],
      testPathIgnorePatterns: ["/node_modules/", ...[...BUILT, "browser"].map((folder) => `<rootDir>/spec/${folder}/`)],
    },
    { ...common, displayName: "built", testMatch: specsIn(...BUILT) },
    { ...common, displayName: "browser", testMatch: specsIn("browser") },
  ],
  // By default jest leaves one core idle, which on two cores is half the machine.
  maxWorkers: "100%",
  // A worker that has run the largest inputs holds a gigabyte, which Node takes more than jest's half second to free.
  workerGracefulExitTimeout: 5_000,
  testTimeout: 120_000,
  collectCoverageFrom: ["lib/**/*.ts"],
  coverageReporters: ["text-summary", "html"],
  coverageThreshold: { global: { branches: 95 } },
};
