const violations = [];
addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));

importScripts("/dist/checkwell.min.js");
const check = self.check.noConflict().init();
const verdict = check.compile({ a: "email" })({ a: "a@example.com" });

setTimeout(() => postMessage({ verdict, bound: "check" in self, violations }), 200);
