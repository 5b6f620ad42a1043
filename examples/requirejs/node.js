const requirejs = require("requirejs");

requirejs.config({ baseUrl: __dirname, paths: { checkwell: "../../dist/checkwell" } });

requirejs(["app"], (report) => console.log(report));
