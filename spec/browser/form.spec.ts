import { useChromium, violations } from "./chromium";

const open = useChromium();
const PAGE = "examples/form/index.html";

/** The messages that a screen reader is pointed to, for each field that is marked invalid. */
const errorsOn = (page) =>
  page.$$eval('[aria-invalid="true"]', (inputs) =>
    Object.fromEntries(
      inputs.map((input) => {
        const list = document.getElementById(input.getAttribute("aria-describedby"));
        return [input.name, [...list.children].map((item) => item.textContent)];
      }),
    ),
  );

async function fill(page, fields) {
  for (const [name, text] of Object.entries(fields)) await page.fill(`[name=${name}]`, text);
}

test("the first submit shows every problem beside its field, and moves to the first", async () => {
  const page = await open(PAGE);
  await fill(page, { email: "new@example", age: "7", password: "abc", again: "abd" });
  expect(await errorsOn(page)).toEqual({});
  await page.keyboard.press("Enter");
  expect(await errorsOn(page)).toEqual({
    email: ["Enter an email address, like name@example.com"],
    age: ["Enter your age in whole years, 18 or more"],
    password: ["Use 8 characters or more", "Add a digit", "Add a capital letter"],
    again: ["The passwords differ"],
    terms: ["Accept the terms to go on"],
  });
  expect(await page.evaluate(() => document.activeElement.name)).toBe("email");
  expect([await page.textContent("[role=status]"), await violations(page)]).toEqual(["5 fields need another look", []]);
});

test("an empty form asks for all but the age, and the messages go as it is filled in", async () => {
  const page = await open(PAGE, { viewport: { width: 320, height: 640 } });
  await page.click("button");
  const errors = await errorsOn(page);
  expect([Object.keys(errors), errors.password.length]).toEqual([["email", "password", "again", "terms"], 3]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await fill(page, { email: "new@example.com", password: "Long enough", again: "Long enough 1" });
  await page.check("[name=terms]");
  expect(await errorsOn(page)).toEqual({ password: ["Add a digit"], again: ["The passwords differ"] });
  await fill(page, { password: "Long enough 1" });
  await page.click("button");
  expect([await errorsOn(page), await page.textContent("[role=status]")]).toEqual([{}, "Welcome, new@example.com"]);
});
