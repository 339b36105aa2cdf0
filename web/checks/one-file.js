// `lcd-assets.html`, opened from a disk.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { Folder, ROOT, same } from "./folder.js";
import { visit } from "./visit.js";

const { FIREFOX, ONE_FILE, ONLY = "" } = process.env;
const address = pathToFileURL(ONE_FILE).href;

visit(
  "the single file does a job in Chromium, and keeps it",
  async (visitor) => {
    await visitor.answer({ display: "ssd1306", library: "u8g2" });
    await visitor.drop("two-colour-logo.png");
    await visitor.page.reload();
    assert.equal(await visitor.text("#summary"), "128x64");
    await visitor.repeatByCommand();
  },
  { address },
);

/** Besides what the driver turns off, so that the browser itself calls nobody. */
const OFFLINE = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "extensions.systemAddon.update.enabled": false,
};

async function inFirefox(folder) {
  const downloads = { "browser.download.folderList": 2, "browser.download.dir": folder };
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: FIREFOX,
    extraPrefsFirefox: { ...OFFLINE, ...downloads },
    defaultViewport: { width: 1366, height: 768 },
    timeout: 180_000,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => /^(blob|data|file):/.test(request.url()) || faults.push(request.url()),
    );
    const settle = () => page.waitForSelector("#app[aria-busy=false]");
    await page.goto(address);
    await settle();
    await page.select("#display", "ssd1306");
    await page.select("#library", "adafruit_gfx");
    await (await page.$("#picker")).uploadFile(path.join(folder, "two-colour-logo.png"));
    await page.waitForSelector("#job-picture:checked");
    await settle();
    fs.mkdirSync(`${ROOT}/target/web-screenshots`, { recursive: true });
    await page.screenshot({ path: `${ROOT}/target/web-screenshots/firefox.png` });
    await page.click("#download");
    const file = path.join(folder, "two_colour_logo.h");
    const isThere = () => fs.statSync(file, { throwIfNoEntry: false })?.size > 0;
    for (let tries = 0; tries < 600 && !isThere(); tries++) await setTimeout(100);
    assert.deepEqual(faults, []);
    return {
      header: fs.readFileSync(file),
      command: await page.$eval("#command", (pre) => pre.textContent),
    };
  } finally {
    await browser.close();
  }
}

const TITLE = "the single file does a job in Firefox";
if (TITLE.includes(ONLY)) {
  test(TITLE, async () => {
    const folder = new Folder();
    try {
      const { header, command } = await inFirefox(folder.folder);
      assert.match(command, /--threshold auto --fit 128x64/);
      same(header, folder.made(command, "two_colour_logo.h"), command);
    } finally {
      folder.remove();
    }
  });
}
