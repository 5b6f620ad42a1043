// npx r.js -o examples/requirejs/build.js
/* eslint-disable @typescript-eslint/no-unused-expressions -- r.js evaluates this file as one expression */
({
  baseUrl: ".",
  paths: { checkwell: "../../dist/checkwell" },
  name: "app",
  out: "dist/app.js",
  // The minifier in r.js reads only ES5, and skips any other file. So terser minifies each module.
  optimize: "none",
  onBuildWrite: (_name, _path, code) => requirejs.nodeRequire("terser").minify_sync(code).code,
});
