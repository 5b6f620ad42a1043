import { useChromium, violations } from "./chromium";

const open = useChromium();
const resultsOf = async (page) => (await page.waitForFunction(() => window.results)).jsonValue();

test("the RequireJS example runs, and binds no global", async () => {
  const page = await open("examples/requirejs/index.html");
  await page.getByText("request.auth.password must be a string (got number)").waitFor();
  expect(await page.evaluate(() => "check" in window)).toBe(false);
});

test("the RequireJS example fits a phone", async () => {
  const page = await open("examples/requirejs/index.html", { isMobile: true, viewport: { width: 320, height: 640 } });
  await page.getByText("must be a string").waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("guards, an iframe's values and a worker work beside RequireJS, with no violation", async () => {
  const page = await open("spec/browser/pages/index.html");
  expect(await resultsOf(page)).toMatchObject({
    guard: [true, "a[0] must be a string (got number)"],
    frame: [true, true, false],
    worker: { verdict: true, bound: false, violations: [] },
  });
  expect(await violations(page)).toEqual([]);
});

test("asking for jit is reported, which shows that the policy is on, and everything still works", async () => {
  const page = await open("spec/browser/pages/index.html?jit");
  expect((await resultsOf(page)).cases).toBeGreaterThan(20);
  expect(await violations(page)).toContain("eval");
});

test("checkwell/lite answers and asserts by script tag, import and RequireJS, with no violation", async () => {
  const page = await open("spec/browser/pages/lite.html");
  const thrown = ["CheckError: options.limit must be integer & 0.. (got number)", "RangeError: id must not be nullish"];
  expect(await resultsOf(page)).toEqual({ answers: Array(3).fill([true, false, ...thrown]), bound: false });
  expect(await violations(page)).toEqual([]);
});
