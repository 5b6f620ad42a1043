import imported from "/dist/lite.mjs";

const fromTag = window.check.noConflict();

requirejs.config({ paths: { lite: "/dist/checkwell.lite.min" } });
requirejs(["lite"], (required) => {
  function thrown(assertion) {
    try {
      assertion();
    } catch (error) {
      return String(error);
    }
  }
  const answers = (check) => [
    check
      .init()({ a: [1] })
      .matches({ a: "integer[]" }),
    check("a").is("email"),
    thrown(() => check.assert({ limit: -1 }, { limit: "integer & 0.." }, "options")),
    thrown(() => check(null, { name: "id", error: RangeError }).assert.is.not("nullish")),
  ];
  window.results = { answers: [fromTag, imported, required].map(answers), bound: "check" in window };
});
