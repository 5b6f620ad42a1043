import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";
import { root } from "../support/processes";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css" };

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = (process.env.CHROMIUM_PATH ? [process.env.CHROMIUM_PATH] : onPath).find(existsSync);
  if (!found) throw new Error("Chromium was not found. Put it on PATH, or set CHROMIUM_PATH to its executable.");
  return found;
}

/** Serves the project under `script-src 'self'`. The result opens a page, whose errors and warnings fail the test. */
export function useChromium() {
  let browser;
  let problems;
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    const file = join(root, pathname);
    if (pathname === "/scripts") {
      const tags = searchParams.getAll("src").map((src) => `<script src="${src}"></script>`);
      return response.writeHead(200, { "content-type": "text/html; charset=windows-1252" }).end(tags.join(""));
    }
    const type = TYPES[extname(file)];
    if (!type || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": type,
      "content-security-policy": "script-src 'self'",
    });
    response.end(readFileSync(file));
  });

  beforeAll(async () => {
    const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"];
    browser = await chromium.launch({ executablePath: findChromium(), args });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });
  beforeEach(() => void (problems = []));
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async (path, options?) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.text().startsWith("checkwell: ") && problems.push(message.text()));
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener("securitypolicyviolation", (event) => window.violations.push(event.blockedURI));
    });
    await page.goto(path.startsWith("file:") ? path : `http://127.0.0.1:${server.address().port}/${path}`);
    return page;
  };
}

/** The Content-Security-Policy violations so far. Their events are queued, so it lets them arrive. */
export const violations = (page) =>
  page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(window.violations), 200)));

/** The path of a page that is not in UTF-8, and runs these scripts: files of dist/, or else code. */
export const pageOf = (...scripts) =>
  `scripts?${new URLSearchParams(
    scripts.map((script) => [
      "src",
      script.endsWith(".js") ? `dist/${script}` : `data:text/javascript,${encodeURIComponent(script)}`,
    ]),
  )}`;

/** Leaves the page and comes Back, twice. The browser loads it anew, and then puts back what was typed. */
export async function leaveAndReturn(page) {
  await page.goto(new URL(`/${pageOf()}`, page.url()).href);
  await page.goBack();
  await page.goForward();
  await page.goBack();
}
