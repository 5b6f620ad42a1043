import { leaveAndReturn, useChromium, violations } from "./chromium";

const open = useChromium();
const PAGE = "examples/form/index.html";

/** The messages that a screen reader is pointed to, for each field that is marked invalid. */
const errorsOn = async (page) =>
  (await page.waitForSelector("form:not([aria-busy])")) &&
  page.$$eval('[aria-invalid="true"]', (inputs) =>
    Object.fromEntries(
      inputs.map((input) => {
        const list = document.getElementById(input.getAttribute("aria-describedby"));
        return [input.name, [...list.children].map((item) => item.textContent)];
      }),
    ),
  );

async function fill(page, fields) {
  for (const [name, text] of Object.entries(fields)) await page.fill(`[name="${name}"]`, text);
}

test("the first submit shows every problem beside its field, and moves to the first", async () => {
  const page = await open(PAGE);
  await fill(page, { name: " Admin ", email: "new@example", password: "long enough 1", again: "other" });
  expect(await errorsOn(page)).toEqual({});
  await page.keyboard.press("Enter");
  expect(await errorsOn(page)).toEqual({
    name: ["That name is taken"],
    email: ["Enter an email address"],
    again: ["The passwords differ"],
    tickets: ["Choose one of the options"],
    terms: ["Tick this box"],
  });
  expect(await page.evaluate(() => document.activeElement.name)).toBe("name");
  expect([await page.textContent("[role=status]"), await violations(page)]).toEqual(["5 fields need another look", []]);

  await page.selectOption("#language", "de");
  expect(await errorsOn(page)).toMatchObject({
    name: ["Dieser Name ist vergeben"],
    email: ["Geben Sie eine E-Mail-Adresse ein"],
  });
});

test("rows keep their messages when one is removed, and the messages go as the form is filled in", async () => {
  const page = await open(PAGE, { viewport: { width: 320, height: 640 } });
  for (let i = 0; i < 2; i++) await page.click("#add");
  await page.getByLabel("Name of guest 2").fill("second");
  await page.getByRole("button", { name: "Remove guest 1" }).click();
  expect(await page.getByLabel("Name of guest 1").inputValue()).toBe("second");
  await page.getByLabel("Name of guest 1").clear();
  await fill(page, { password: "abc", "guests[1].age": "200" });
  await page.getByText("Sign up").click();
  expect(await errorsOn(page)).toEqual({
    name: ["Fill this in"],
    email: ["Fill this in"],
    password: ["Use at least 8 characters", "Add a digit"],
    again: ["Fill this in"],
    "guests[1].name": ["Fill this in"],
    "guests[1].age": ["Enter a number from 0 to 130"],
    tickets: ["Choose one of the options"],
    terms: ["Tick this box"],
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  const password = "long enough 1";
  await fill(page, {
    name: "New",
    email: "new@example.com",
    password,
    again: password,
    "guests[1].name": "x",
    "guests[1].age": "",
  });
  await page.check("[name=terms]");
  await page.check("[value=email]");
  await page.getByText("Sign up").click();
  expect([await errorsOn(page), await page.textContent("[role=status]")]).toEqual([{}, "Welcome, new: a party of 2"]);
});

test("with nothing chosen every message is true, and the radio button switches the address on", async () => {
  const page = await open(PAGE);
  await page.getByText("Sign up").click();
  const EMPTY = {
    name: ["Fill this in"],
    email: ["Fill this in"],
    password: ["Fill this in"],
    again: ["Fill this in"],
    terms: ["Tick this box"],
  };
  expect([await errorsOn(page), await page.isVisible("#address")]).toEqual([
    { ...EMPTY, tickets: ["Choose one of the options"] },
    false,
  ]);
  await page.check("[value=post]");
  expect([await errorsOn(page), await page.isVisible("#address")]).toEqual([
    { ...EMPTY, address: ["Fill this in"] },
    true,
  ]);
  await page.check("[value=email]");
  expect([await errorsOn(page), await page.isVisible("#address")]).toEqual([EMPTY, false]);
});

test("the limits of the file appear beside its input", async () => {
  const page = await open(PAGE);
  await page.getByText("Sign up").click();
  const errorsFor = async (mimeType, size) => {
    await page.setInputFiles("#photo", { name: "photo", mimeType, buffer: Buffer.alloc(size) });
    return (await errorsOn(page)).photo;
  };
  expect(await errorsFor("text/plain", 1e6 + 1)).toEqual(["Choose a file of at most 1 MB", "Choose an image"]);
  expect(await errorsFor("image/png", 1e6)).toBeUndefined();
});

const RIGHT = {
  name: "new",
  email: "new@example.com",
  password: "long enough 1",
  again: "long enough 1",
  "guests[0].name": "x",
  address: "1 High Street",
};

async function filledIn() {
  const page = await open(PAGE, { viewport: { width: 320, height: 480 } });
  await page.click("#add");
  await page.check("[value=post]");
  await page.check("[name=terms]");
  await fill(page, RIGHT);
  return page;
}

test.each([
  [{ name: "" }, "Fill this in"],
  [{ name: "root" }, "That name is taken"],
  [{ email: "new@" }, "Enter an email address"],
  [{ password: "" }, "Fill this in"],
  [{ password: "short 1", again: "short 1" }, "Use at least 8 characters"],
  [{ password: "long enough", again: "long enough" }, "Add a digit"],
  [{ again: "" }, "Fill this in"],
  [{ again: "other" }, "The passwords differ"],
  [{ "guests[0].name": " " }, "Fill this in"],
  [{ "guests[0].age": "200" }, "Enter a number from 0 to 130"],
  [{ address: "" }, "Fill this in"],
])("the one mistake %j gets one message", async (mistake, message) => {
  const page = await filledIn();
  await fill(page, mistake);
  await page.keyboard.press("Enter");
  expect(await errorsOn(page)).toEqual({ [Object.keys(mistake)[0]]: [message] });
});

test("terms that are not accepted get one message", async () => {
  const page = await filledIn();
  await page.uncheck("[name=terms]");
  await page.keyboard.press("Enter");
  expect(await errorsOn(page)).toEqual({ terms: ["Tick this box"] });
});

test("a refused photo can be removed by keyboard, and the confirmation comes into view", async () => {
  const page = await filledIn();
  await page.setInputFiles("#photo", { name: "photo", mimeType: "text/plain", buffer: Buffer.alloc(1) });
  await page.keyboard.press("Enter");
  expect(await errorsOn(page)).toEqual({ photo: ["Choose an image"] });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect([await errorsOn(page), await page.isVisible("#no-photo")]).toEqual([{}, false]);

  await page.press("#name", "Enter");
  const { y, height } = await page.getByText("Welcome, new").boundingBox();
  expect([y >= 0, y + height <= 480]).toEqual([true, true]);
});

test("after Back, the address shows if the tickets go by post", async () => {
  const page = await open(PAGE);
  await page.check("[value=post]");
  await leaveAndReturn(page);
  expect([await page.isChecked("[value=post]"), await page.isVisible("#address")]).toEqual([true, true]);
});
