import { chromium } from "playwright-core";
import { findOnPath } from "../../scripts/code-server/path.js";

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

/** Logs in to a VS Code in a headless browser that can reach nothing else. Returns the `page` and `leave()`. */
export async function visit(address, password, { viewport = { width: 1400, height: 900 }, scale = 1 } = {}) {
  const { origin } = new URL(address);
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const context = await browser.newContext({ viewport, deviceScaleFactor: scale });
    context.setDefaultTimeout(60_000);
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await context.request.post(`${origin}/login`, { form: { password } });

    const page = await context.newPage();
    await page.goto(address);
    await page.locator(".explorer-folders-view").waitFor();
    return { page, leave: () => browser.close() };
  } catch (error) {
    await browser.close();
    throw error;
  }
}

export function findBrowser() {
  const browser = process.env.CHROMIUM || BROWSERS.map(findOnPath).find(Boolean);
  if (!browser) throw new Error("No chromium is on PATH. Install it, or set CHROMIUM to the path of a Chrome binary.");
  return browser;
}
