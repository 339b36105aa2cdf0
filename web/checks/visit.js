// A visitor to the page, with a folder of files in which the command also runs.

import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { chromium } from "playwright-core";
import { Folder, same } from "./folder.js";

const { SITE, CHROMIUM, LCD_ASSETS } = process.env;
assert(SITE && CHROMIUM && LCD_ASSETS, "run `cargo xtask web --check`");

export const DESKTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

const ANSWERS = {
  glyphs: ["16x2", "text"],
  font: ["st7565", "text"],
  sprite: ["s65", "picture"],
  pages: ["st7565", "picture"],
  messages: ["20x4", "messages"],
};

let browser;
let visitsLeft = 0;

class Visitor extends Folder {
  /** How many choices, clicks and drops have been made through these methods. */
  actions = 0;

  constructor(page) {
    super();
    this.page = page;
  }

  async settle() {
    await this.page.waitForSelector("#app[aria-busy=false]");
  }

  async text(selector) {
    await this.settle();
    return this.page.locator(selector).innerText();
  }

  /** Answers the questions at the top: any of `display`, `job` and `library`. */
  async answer({ display, job, library }) {
    if (display) await this.page.selectOption("#display", display);
    if (job) await this.page.check(`#job-${job}`);
    if (library) await this.page.selectOption("#library", library);
    this.actions += [display, job, library].filter(Boolean).length;
    await this.settle();
  }

  /** Gives the answers that lead to a kind of asset, for Rust. */
  async choose(kind) {
    const [display, job] = ANSWERS[kind];
    await this.answer({ display, job, library: "rust" });
  }

  async click(name) {
    this.actions += 1;
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  /** What the button puts on the clipboard. */
  async copied(name) {
    await this.settle();
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.click(name);
    const text = await this.page.waitForFunction(() => navigator.clipboard.readText());
    return text.jsonValue();
  }

  /** Clicks the editor's pixels, each given as `[x, y]`. */
  async draw(...places) {
    await this.settle();
    const canvas = this.page.locator("#canvas");
    const pitch = await canvas.evaluate((element) => element.clientWidth / element.width);
    for (const [x, y] of places) {
      await this.page.click("#pixels", {
        position: { x: (x + 0.5) * pitch, y: (y + 0.5) * pitch },
      });
    }
  }

  /** Puts the saved edits into the folder, and gives their name. */
  async saveEdits() {
    const { name, bytes } = await this.saved(() => this.page.click("#save-edits"));
    this.write(name, bytes);
    return name;
  }

  async open(...names) {
    this.actions += 1;
    await this.page.setInputFiles(
      "#picker",
      names.map((name) => this.path(name)),
    );
    await this.settle();
  }

  async drop(name) {
    this.actions += 1;
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...this.read(name)]],
    );
    await this.page.dispatchEvent("#stage", "drop", { dataTransfer });
    await this.settle();
  }

  async set(options) {
    await this.page.locator("#more").evaluate((more) => (more.open = true));
    for (const [name, value] of Object.entries(options)) {
      const control = this.page.locator(`#option-${name}`);
      if (typeof value === "boolean") await control.setChecked(value);
      else if (await control.evaluate((element) => element.matches("select")))
        await control.selectOption(value);
      else await control.fill(value);
    }
  }

  /** The name and the bytes of the file that `action` downloads. */
  async saved(action) {
    // Chromium drops the downloads of a page that starts more than ten in a second.
    await this.page.waitForTimeout(110);
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }

  /** Chooses a file by its id, such as `u8g2.h`, with a library that takes it. */
  async chooseFormat(format) {
    await this.settle();
    const has = async () => (await this.values("#format")).includes(format);
    for (const library of await this.values("#library")) {
      if (!(await has())) await this.page.selectOption("#library", library);
    }
    if (await this.page.isVisible("#format")) await this.page.selectOption("#format", format);
    assert.equal(await this.page.inputValue("#format"), format);
  }

  values(select) {
    return this.page.locator(`${select} option`).evaluateAll((all) => all.map((one) => one.value));
  }

  async download(format) {
    if (format) await this.chooseFormat(format);
    await this.settle();
    const errors = await this.page.locator(".errors").allTextContents();
    assert(await this.page.isVisible("#download"), errors.join(" "));
    this.actions += 1;
    return this.saved(() => this.page.click("#download"));
  }

  async preview() {
    await this.settle();
    return (await this.saved(() => this.page.click("#save-picture"))).bytes;
  }

  /** The command line that the page shows. */
  async command() {
    await this.settle();
    return this.page.textContent("#command");
  }

  /** Checks that the command that the page shows gives the download, and gives that. */
  async repeatByCommand(format) {
    const { name, bytes } = await this.download(format);
    const line = await this.command();
    same(bytes, this.made(line, name), line);
    return bytes;
  }

  /** What the command that the page shows says of its asset. */
  async facts() {
    return JSON.parse(this.shell(`${await this.command()} --json`).stdout);
  }
}

/**
 * A test in a browser with nothing stored. It also fails on a script's error, a dialog, a breach of the
 * page's policy, and a request that is not for one of the site's files. `address` is the page's.
 */
export function visit(title, work, { device = DESKTOP, address = SITE } = {}) {
  if (!title.includes(process.env.ONLY ?? "")) return;
  visitsLeft += 1;
  test(title, async (report) => {
    const args = [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ];
    browser ??= await chromium.launch({ executablePath: CHROMIUM, args });
    const context = await browser.newContext({
      ...device,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    context.setDefaultTimeout(45_000);
    const visitor = new Visitor(await context.newPage());
    try {
      const faults = [];
      const requests = [];
      context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
      context.on("weberror", (error) => faults.push(error.error().stack));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on(
        "dialog",
        (dialog) => (faults.push(`a dialog: ${dialog.message()}`), dialog.dismiss()),
      );
      await visitor.page.goto(address);
      await visitor.settle();
      await work(visitor, report);
      assert.deepEqual(faults, []);
      assert(requests.includes(`GET ${address}`));
      const isOwn = (request) =>
        request.startsWith(`GET ${address}`) || /^GET (blob|data):/.test(request);
      assert.deepEqual(
        requests.filter((request) => !isOwn(request)),
        [],
      );
    } finally {
      visitor.remove();
      await context.close();
      if (--visitsLeft === 0) await browser.close();
    }
  });
}
