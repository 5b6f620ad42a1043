// A served script, since code that the test driver injects is exempt from the page's policy.
import { smoke } from "../../runtimes/cases.js";

const { check } = window;
const frame = document.querySelector("iframe").contentWindow;
check.init();

const kinds = ["Object", "Array", "Date", "Map", "Error", "RegExp"].map((name) => new frame[name]());
const attempt = new URLSearchParams(location.search).has("jit");
const guard = check.compile({ a: "string[]" }, attempt ? { jit: true } : undefined);

// Enough for the chain to generate code, if it were allowed to.
for (let i = 0; i < 2000; i++) check({ a: i }).is({ a: "integer" });

// RequireJS reports a stray anonymous module at the next request.
requirejs([], () => {
  new Worker("worker.js").onmessage = ({ data }) => {
    window.results = {
      cases: attempt && smoke(check),
      guard: [guard({ a: [] }), guard.explain({ a: [1] })[0].message],
      frame: [
        check(kinds).is(["plainObject", Array, "date", Map, "error", frame.RegExp]),
        check(frame.document.body).is("element"),
        check(new frame.Object()).has("toString"),
      ],
      worker: data,
    };
  };
});
