import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { addressOf, launchCodeServer } from "../../scripts/code-server/index.js";
import { findOnPath } from "../../scripts/code-server/path.js";
import { atExit } from "../../scripts/code-server/stop.js";
import { DEFAULT_THEME, Editor } from "./editor.js";

const VSIX = path.resolve(import.meta.dirname, "../../spanline.vsix");
const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

/** What is typed is what the buffer gets, and it stays unsaved. In a browser, VS Code saves on its own by default. */
const SETTINGS = {
  "editor.autoClosingBrackets": "never",
  "editor.autoClosingQuotes": "never",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "files.autoSave": "off",
  "workbench.colorTheme": DEFAULT_THEME,
  "workbench.reduceMotion": "on",
};

/**
 * Opens an empty scratch workspace in real VS Code, with the packaged extension, in a headless browser.
 * A `folder` URI is opened in its place, for which one of the `companions` (.vsix files) provides the files.
 * Returns the `editor`, the `extensionsFolder` and `close()`.
 */
export async function openSession({
  settings,
  folder,
  companions,
  viewport = { width: 1400, height: 900 },
  scale = 1,
} = {}) {
  const executablePath = findBrowser();
  const workspace = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "spanline-workspace-")));
  atExit(() => fs.rmSync(workspace, { recursive: true, force: true }));

  const server = await launchCodeServer({ vsix: VSIX, companions, settings: { ...SETTINGS, ...settings } });
  let browser;
  async function close() {
    await browser?.close();
    server.stop();
  }

  try {
    browser = await chromium.launch({ executablePath });
    const page = await logIn(await browser.newContext({ viewport, deviceScaleFactor: scale }), server);
    await page.goto(addressOf(server, folder ?? workspace));
    await page.locator(".explorer-folders-view").waitFor();
    return { editor: new Editor(page, workspace), extensionsFolder: server.extensionsFolder, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function findBrowser() {
  const browser = process.env.CHROMIUM || BROWSERS.map(findOnPath).find(Boolean);
  if (!browser) throw new Error("No chromium is on PATH. Install it, or set CHROMIUM to the path of a Chrome binary.");
  return browser;
}

async function logIn(context, { origin, password }) {
  context.setDefaultTimeout(60_000);
  await context.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await context.request.post(`${origin}/login`, { form: { password } });
  return context.newPage();
}
