// The editor.

import assert from "node:assert/strict";
import { same } from "./folder.js";
import { visit } from "./visit.js";

const tile = (page, key) => page.locator(`.tile[data-key="${key}"]`);
const raw = async (visitor) => [...(await visitor.download("bin")).bytes];

visit(
  "an edited pixel reaches the download, is undone, survives a reload, and is saved and loaded",
  async (visitor) => {
    const { page } = visitor;
    await visitor.set({ chars: "ął" });
    await page.fill("#text", "ął");
    const [before, previewBefore] = [await raw(visitor), await visitor.preview()];
    await tile(page, "ł").click();
    await visitor.draw([0, 7]);
    // Eight rows a glyph, in code point order, and bit 4 is leftmost.
    const after = before.map((row, index) => (index === 15 ? row ^ 0x10 : row));
    assert.deepEqual(await raw(visitor), after);
    const preview = await visitor.preview();
    assert(!preview.equals(previewBefore));
    const file = await visitor.saveEdits();
    same(
      preview,
      visitor.made(
        `lcd-assets glyphs ${file} pl.ttf --chars ął --text ął --preview screen.png`,
        "screen.png",
      ),
    );
    await visitor.repeatByCommand("rs");

    await page.click("#undo");
    assert.deepEqual(await raw(visitor), before);
    await page.click("#redo");
    await page.reload();
    await visitor.settle();
    assert.deepEqual(await raw(visitor), after);

    await page.click("#discard-edits");
    assert.deepEqual(await raw(visitor), before);
    await page.setInputFiles("#edits-picker", visitor.path(file));
    assert.deepEqual(await raw(visitor), after);
    await page.click("#discard-edits");
    await visitor.drop(file);
    assert.deepEqual(await raw(visitor), after);
  },
);

visit("a typed symbol is drawn and taken by keyboard alone", async (visitor) => {
  const { page } = visitor;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (selector) => {
    for (
      let stops = 0;
      !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
      stops++
    ) {
      assert(stops < 60, `Tab never reaches ${selector}`);
      await press("Tab");
    }
  };
  await tabTo("#text");
  await press("Control+A");
  await page.keyboard.type("☺");
  assert.match(await visitor.text("#warnings"), /pl\.ttf has no glyph for '☺'/);
  // The editor has turned to the character that is missing.
  assert.equal(await page.textContent("#glyph-character"), "☺");
  await tabTo("#pixels");
  await press(
    "Space",
    "ArrowDown",
    "ArrowRight",
    "Space",
    "End",
    "PageDown",
    "Enter",
    "ArrowLeft",
    "Space",
    "Control+Z",
  );
  assert.equal(await visitor.text("#warnings"), "");
  await tabTo("#download");
  await visitor.saved(() => press("Enter"));
  assert.deepEqual(await raw(visitor), [0x10, 0x08, 0, 0, 0, 0, 0, 0x01]);
});

visit("a stroke over a letter of the ROM is one step, with no font", async (visitor) => {
  const { page } = visitor;
  await page.getByRole("button", { name: "Remove pl.ttf" }).click();
  await page.fill("#text", "aż");
  const before = await raw(visitor);
  await tile(page, "a").click();
  await page.hover("#pixel-0-0");
  await page.mouse.down();
  await page.hover("#pixel-4-0");
  await page.mouse.up();
  // The a of ROM A00, under a bar.
  assert.deepEqual(await raw(visitor), [0x1f, 0, 0x0e, 0x01, 0x0f, 0x11, 0x0f, 0, ...before]);
  await visitor.saveEdits();
  await visitor.repeatByCommand();
  await page.click("#undo");
  assert.deepEqual(await raw(visitor), before);
});

visit("a font's glyph keeps its place when it is edited", async (visitor) => {
  const { page } = visitor;
  await visitor.choose("font");
  await visitor.open("DejaVuSans.ttf");
  await visitor.set({ size: "32" });
  await page.fill("#text", "jf");
  const bdf = async () => (await visitor.download("bdf")).bytes.toString();
  const before = await bdf();
  assert.match(before, /ENCODING 106\n.*\n.*\nBBX \d+ \d+ -\d/, "j starts left of the pen");
  for (const character of "jf") {
    await tile(page, character).click();
    await visitor.draw([3, 11]);
    assert.notEqual(await bdf(), before);
    await visitor.draw([3, 11]);
  }
  assert.equal(await bdf(), before);
  await visitor.saveEdits();
  await visitor.repeatByCommand("rs");
});

visit("icons are named, kept, saved and loaded", async (visitor) => {
  const { page } = visitor;
  await visitor.click("New icon");
  await page.keyboard.type("battery low");
  await visitor.draw([0, 0]);
  await visitor.click("New icon");
  await page.keyboard.type("Battery-low");
  await visitor.draw([4, 7]);
  const file = await visitor.saveEdits();
  const header = await visitor.repeatByCommand();
  assert.match(header.toString(), /BATTERY_LOW\b[^]*BATTERY_LOW2\b/i);

  await page.reload();
  same((await visitor.download()).bytes, header);
  await visitor.click("Start again");
  assert.equal(await page.locator(".tile").count(), 1);
  await visitor.answer({ job: "text" });
  await visitor.drop(file);
  same((await visitor.download()).bytes, header);
});

visit("a fixed pixel of a picture is undone, kept, saved and loaded", async (visitor) => {
  const { page } = visitor;
  await visitor.choose("pages");
  await visitor.drop("two-colour-logo.png");
  const before = await raw(visitor);
  await visitor.draw([2, 9]);
  await visitor.saveEdits();
  const { width } = await visitor.facts();
  // A byte is eight rows of one column, with bit 0 on top.
  const after = before.map((byte, index) => (index === width + 2 ? byte ^ 2 : byte));
  assert.deepEqual([...(await visitor.repeatByCommand())], after);

  await page.click("#undo");
  assert.deepEqual(await raw(visitor), before);
  await page.click("#redo");
  await visitor.settle();
  await page.reload();
  assert.deepEqual(await raw(visitor), after);
  await visitor.click("Discard edits");
  assert.deepEqual(await raw(visitor), before);
  await visitor.drop("two-colour-logo-edits.png");
  assert.deepEqual(await raw(visitor), after);

  await visitor.drop("ball.gif");
  assert.equal(await page.getAttribute("#undo", "aria-disabled"), "true");
});

visit("an edit changes nothing else: not delays, a mask, alpha or inks", async (visitor) => {
  const { page } = visitor;
  for (const [display, file, options] of [
    ["ssd1306", "ball.gif", {}],
    ["ssd1306", "rocket.png", { frames: "4x1", mask: true }],
    ["s65", "rocket.png", { frames: "4x1", alpha: "4", bgr: true }],
    ["epaper:WxH", "hills.jpg", { palette: "spectra6", alpha: "1", bgr: false }],
  ]) {
    await visitor.answer({ display, job: "picture", library: "rust" });
    await visitor.drop(file);
    await visitor.set(options);
    const data = (bytes) => bytes.toString().replace(/^\s*\/\/.*\n/gm, "");
    const before = data((await visitor.download()).bytes);
    await page.click("#tool-invert");
    assert.notEqual(data((await visitor.download()).bytes), before, file);
    await page.click("#tool-invert");
    await visitor.saveEdits();
    assert.equal(data(await visitor.repeatByCommand()), before, `${file} on ${display}`);
  }
});

visit("a colour bitmap is drawn", async (visitor) => {
  const { page } = visitor;
  await visitor.answer({ display: "rgb:160x128", job: "draw" });
  await page.fill("#drawing-width", "2");
  await page.fill("#drawing-height", "1");
  await visitor.click("#ff0000");
  await visitor.draw([1, 0]);
  assert.deepEqual(await raw(visitor), [0xff, 0xff, 0xf8, 0x00]);
});
