// Tests are only transpiled here, which is fast. `tsc` checks the source, and `npm run test:types` the public types.
const transform = { "\\.ts$": ["ts-jest", { tsconfig: { module: "commonjs", noEmit: false } }] };

module.exports = {
  projects: [
    {
      displayName: "node",
      transform,
      testMatch: ["<rootDir>/spec/**/*.spec.ts"],
      testPathIgnorePatterns: ["/node_modules/", "<rootDir>/spec/browser/"],
    },
    { displayName: "browser", transform, testMatch: ["<rootDir>/spec/browser/*.spec.ts"] },
  ],
  testTimeout: 120_000,
  collectCoverageFrom: ["lib/**/*.ts"],
  coverageReporters: ["text-summary", "html"],
  coverageThreshold: { global: { branches: 95 } },
};
