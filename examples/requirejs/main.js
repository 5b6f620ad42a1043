requirejs.config({ paths: { checkwell: "../../dist/checkwell.min" } });

requirejs(["app"], (report) => {
  document.getElementById("output").textContent = report;
});
