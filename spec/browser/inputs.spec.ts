// One form with every kind of input parses to one value, whoever hands it over.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { useChromium } from "./chromium";

const open = useChromium();
let server;
let port;

beforeAll(async () => {
  server = spawn(process.execPath, [join(__dirname, "frameworks.js")], { stdio: ["ignore", "pipe", "inherit"] });
  port = Number(String((await once(server.stdout, "data"))[0]));
});
afterAll(() => server.kill());

const value = {
  user: { name: "Zoë & co", address: { zip: 123 } },
  lines: [{ count: 1 }, { count: 2 }],
  notes: [{ text: "x" }],
  tags: ["a", "b"],
  days: [2],
  unticked: [],
  news: true,
  ads: false,
  sizes: [1, 3],
  bio: "ab\ncd",
  photo: "me.png",
  extras: [],
};

test.each([
  ["application/x-www-form-urlencoded", ["qs", "simple"]],
  ["multipart/form-data", ["multer"]],
])("sent as %s", async (enctype, byExpress) => {
  const page = await open("spec/browser/pages/inputs.html");
  const texts = {
    "user.name": "Zoë & co",
    "user[address][zip]": "123",
    "lines[0][count]": "1",
    "lines[30][count]": "2",
    "notes.2.text": "x",
  };
  for (const [name, text] of Object.entries(texts)) await page.fill(`[name="${name}"]`, text);
  for (const box of [
    '[name="tags[]"][value=a]',
    '[name="tags[]"][value=b]',
    '[name=days][value="2"]',
    "[name=news][type=checkbox]",
  ])
    await page.check(box);
  await page.selectOption("select", ["1", "3"]);
  await page.locator("textarea").pressSequentially("ab\ncdef");
  await page.setInputFiles("[name=photo]", { name: "me.png", mimeType: "image/png", buffer: Buffer.from("png") });

  const inPage = await page.$eval(
    "form",
    (form, own) =>
      JSON.stringify(
        check
          .init()(new FormData(Object.assign(form, own)), { from: "form" })
          .tryParse(patternOfInputs(check)),
      ),
    { enctype, action: `http://127.0.0.1:${port}/` },
  );
  const [response] = await Promise.all([page.waitForResponse(`http://127.0.0.1:${port}/`), page.click("button")]);
  const ways = ["inPage", "formData", "parseBody", "dotted", "validator", ...byExpress];
  expect({ inPage: JSON.parse(inPage), ...JSON.parse(await response.text()) }).toEqual(
    Object.fromEntries(ways.map((way) => [way, { value }])),
  );
});
