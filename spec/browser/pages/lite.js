import imported from "/dist/lite.mjs";

const fromTag = window.check.noConflict();

requirejs.config({ paths: { lite: "/dist/checkwell.lite.min" } });
requirejs(["lite"], (required) => {
  const answers = (check) => [
    check
      .init()({ a: [1] })
      .matches({ a: "integer[]" }),
    check("a").is("email"),
  ];
  window.results = { answers: [fromTag, imported, required].map(answers), bound: "check" in window };
});
