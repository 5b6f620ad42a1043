{
  "baseUrl": ".",
  "paths": { "checkwell": "../../dist/checkwell" },
  "name": "app",
  "out": "dist/app.js",
  "optimize": "none"
}
