// A visitor to the page, with a folder of files in which the command also runs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const { SITE, CHROMIUM, LCD_ASSETS } = process.env;
assert(SITE && CHROMIUM && LCD_ASSETS, "run `cargo xtask web --check`");

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

const FILES = [
  "fonts/pl.ttf",
  "examples/scenes/art/rocket.png",
  "lcd-assets-cli/tests/fonts/tiny.woff2",
  "lcd-assets-cli/tests/fonts/emoji-sbix.ttf",
  "web/site/examples/lighthouse.svg",
  "web/site/examples/pl.po",
  "web/site/examples/de.po",
  "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
];

let browser;
let visitsLeft = 0;

class Visitor {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
  }

  path(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name));
  }

  write(name, contents) {
    fs.writeFileSync(this.path(name), contents);
  }

  /** Runs a line in a shell that has `lcd-assets`. */
  shell(line) {
    const script = `lcd-assets() { "$LCD_ASSETS" "$@"; }\n${line}`;
    return spawnSync("bash", ["-c", script], { cwd: this.folder, encoding: "utf8" });
  }

  /** The file `name`, once `line` has written it. */
  made(line, name) {
    fs.rmSync(this.path(name), { force: true });
    const { status, stderr } = this.shell(line);
    assert.equal(status, 0, `${line}: ${stderr}`);
    return this.read(name);
  }

  /** The message with which `line` fails. */
  refusal(line) {
    const { status, stderr } = this.shell(line);
    assert.notEqual(status, 0, line);
    return stderr.replace(/^error: /, "").trimEnd();
  }

  async settle() {
    await this.page.waitForSelector("#app[aria-busy=false]");
  }

  async text(selector) {
    await this.settle();
    return this.page.locator(selector).innerText();
  }

  async choose(kind) {
    await this.page.check(`#kind-${kind}`);
  }

  async open(...names) {
    await this.page.setInputFiles(
      "#picker",
      names.map((name) => this.path(name)),
    );
    await this.settle();
  }

  async drop(name) {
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
      if (value === true) await control.check();
      else if (await control.evaluate((element) => element.matches("select")))
        await control.selectOption(value);
      else await control.fill(value);
    }
  }

  /** The name and the bytes of the file that `action` downloads. */
  async saved(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }

  async download(format) {
    if (format) await this.page.selectOption("#format", format);
    await this.settle();
    assert(await this.page.isVisible("#download"), await this.page.textContent("#output-error"));
    // Chromium drops the downloads of a page that starts more than ten in a second.
    await this.page.waitForTimeout(110);
    return this.saved(() => this.page.click("#download"));
  }

  async glass() {
    await this.settle();
    await this.page.waitForTimeout(110);
    return (await this.saved(() => this.page.click("#save-picture"))).bytes;
  }

  /** Checks that the command that the page shows gives the download. */
  async repeatByCommand(format) {
    const { name, bytes } = await this.download(format);
    const line = await this.text("#command");
    same(bytes, this.made(line, name), line);
  }
}

export function same(actual, expected, about = "") {
  assert(
    expected.length > 0 && actual.equals(expected),
    `the page and the command differ: ${about}`,
  );
}

/**
 * A test in a browser with nothing stored. It also fails on a script's error, a dialog, a breach of the
 * page's policy, and a request that is not for one of the site's files.
 */
export function visit(title, work, device = DESKTOP) {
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
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lcd-assets-web-"));
    try {
      for (const file of FILES)
        fs.copyFileSync(path.resolve(ROOT, file), path.join(folder, path.basename(file)));
      const faults = [];
      const requests = [];
      context.on("request", (request) =>
        requests.push(`${request.method()} ${request.url().replace(/^blob:/, "")}`),
      );
      context.on("weberror", (error) => faults.push(error.error().stack));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on(
        "dialog",
        (dialog) => (faults.push(`a dialog: ${dialog.message()}`), dialog.dismiss()),
      );
      const visitor = new Visitor(await context.newPage(), folder);
      await visitor.page.goto(SITE);
      await visitor.settle();
      await work(visitor, report);
      assert.deepEqual(faults, []);
      assert(requests.includes(`GET ${SITE}converter.wasm`));
      assert.deepEqual(
        requests.filter((request) => !request.startsWith(`GET ${SITE}`)),
        [],
      );
    } finally {
      fs.rmSync(folder, { recursive: true });
      await context.close();
      if (--visitsLeft === 0) await browser.close();
    }
  });
}
