// Bad files, bad names and long work leave the page working.

import assert from "node:assert/strict";
import fs from "node:fs";
import { sameData } from "./folder.js";
import { visit } from "./visit.js";

async function stillWorks(visitor) {
  await visitor.choose("glyphs");
  await visitor.open("pl.ttf");
  await visitor.set({ lang: "pl" });
  await visitor.page.fill("#text", "ą");
  assert(await visitor.page.isHidden("#error"));
  sameData(
    (await visitor.download("rs")).bytes,
    visitor.made("lcd-assets glyphs pl.ttf -o out.rs", "out.rs"),
  );
}

visit("bad and oversized files give the command's message", async (visitor) => {
  visitor.write("cut.ttf", visitor.read("DejaVuSans.ttf").subarray(0, 20_000));
  visitor.write("empty.ttf", "");
  visitor.write("cut.png", visitor.read("rocket.png").subarray(0, 200));
  visitor.write("huge.png", visitor.read("rocket.png"));
  fs.truncateSync(visitor.path("huge.png"), 5 * 2 ** 30);
  for (const [kind, name] of [
    ["glyphs", "cut.ttf"],
    ["font", "empty.ttf"],
    ["sprite", "cut.png"],
    ["pages", "huge.png"],
  ]) {
    await visitor.choose(kind);
    await visitor.open(name);
    assert.equal(await visitor.text("#error p"), visitor.errorOf(`lcd-assets ${kind} ${name}`));
    assert(await visitor.page.isHidden("#download"));
  }
  await stillWorks(visitor);

  await visitor.set({ lang: "xx" });
  assert.equal(
    await visitor.text("#error p"),
    visitor.errorOf("lcd-assets glyphs pl.ttf --lang xx"),
  );
  assert.equal(await visitor.page.getAttribute("#option-lang", "aria-invalid"), "true");
});

visit("names and text stay text", async (visitor) => {
  const { page } = visitor;
  const markup = "<img src=x onerror=alert(1)>";
  for (const name of [`${markup}.png`, "-it's $(touch harm) `touch harm` *\u202e.png"]) {
    visitor.write(name, visitor.read("rocket.png"));
    await visitor.drop(name);
    assert.equal(await page.textContent("#sources bdi"), name);
    await visitor.repeatByCommand("h");
    assert.equal(await page.$eval("#posix-only", (hint) => !hint.hidden), name.includes("$"));
  }
  visitor.write(`${markup}.png`, "no picture");
  await visitor.drop(`${markup}.png`);
  assert((await visitor.text("#error")).startsWith(`${markup}.png: `));

  await visitor.choose("glyphs");
  visitor.write(`${markup}.po`, `msgid "a"\nmsgstr "${markup}"\n`);
  await visitor.open(`${markup}.po`);
  await page.click(".message");
  assert((await visitor.text("#usage")).includes("<img src=x"));
  await visitor.repeatByCommand();
  assert.equal(await page.locator("img").count(), 3, "the logo, the original and the display");
  assert(!fs.existsSync(visitor.path("harm")));
});

visit("the page works after a panic", async (visitor) => {
  // No file is known that makes the converter panic, so its next call is given a length that it cannot have.
  await visitor.page.workers()[0].evaluate(() => {
    const { instantiate } = WebAssembly;
    const { encode } = TextEncoder.prototype;
    TextEncoder.prototype.encode = function (text) {
      const bytes = encode.call(this, text);
      if (!text.includes('"preview"')) return bytes;
      TextEncoder.prototype.encode = encode;
      const lengths = [bytes.length, bytes.length, bytes.length + 1];
      return Object.defineProperty(bytes, "length", { get: () => lengths.shift() });
    };
    WebAssembly.instantiate = (...all) => ((self.restarted = true), instantiate(...all));
  });
  await visitor.page.fill("#text", "ą");
  assert.match(
    await visitor.text("#error"),
    /^pl\.ttf: cannot be converted; is it damaged\? \(mid > len\)/,
  );
  await stillWorks(visitor);
  assert(await visitor.page.workers()[0].evaluate(() => self.restarted));
});

visit("long work shows progress, and can be stopped or overtaken", async (visitor) => {
  const { page } = visitor;
  await visitor.choose("sprite");
  await visitor.set({ dither: "floyd-steinberg", resize: "8000x" });
  await page.locator("#progress").waitFor();
  await page.click("#stop");
  assert.match(await visitor.text("#error"), /stopped/);
  await page.getByRole("button", { name: "Convert again" }).click();
  await page.locator("#progress").waitFor();
  await visitor.set({ resize: "20x" });
  assert.match(await visitor.text("#summary"), /^20x10/);
});
