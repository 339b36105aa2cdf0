// The glyph editor.

import assert from "node:assert/strict";
import { same, visit } from "./visit.js";

const tile = (page, character) => page.locator(`.tile[data-character="${character}"]`);
const dot = (page, row, column) =>
  page.getByRole("gridcell", { name: `Row ${row}, column ${column}`, exact: true });
const raw = async (visitor) => [...(await visitor.download("bin")).bytes];

async function saveEdits(visitor) {
  const { name, bytes } = await visitor.saved(() => visitor.page.click("#save-edits"));
  visitor.write(name, bytes);
  return name;
}

visit(
  "an edited dot reaches the download, is undone, survives a reload, and is saved and loaded",
  async (visitor) => {
    const { page } = visitor;
    await visitor.set({ lang: "", chars: "ął" });
    await page.fill("#text", "ął");
    const [before, glassBefore] = [await raw(visitor), await visitor.glass()];
    await tile(page, "ł").click();
    await dot(page, 8, 1).click();
    // Eight rows a glyph, in code point order, and bit 4 is leftmost.
    const after = before.map((row, index) => (index === 15 ? row ^ 0x10 : row));
    assert.deepEqual(await raw(visitor), after);
    const glass = await visitor.glass();
    assert(!glass.equals(glassBefore));
    const file = await saveEdits(visitor);
    same(
      glass,
      visitor.made(
        `lcd-assets glyphs ${file} pl.ttf --chars ął --text ął --preview glass.png`,
        "glass.png",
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

visit("an icon is drawn and taken by keyboard alone", async (visitor) => {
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
  await tabTo(".tile");
  await press("End", "Enter");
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
  await tabTo("#format");
  await page.keyboard.type("Raw");
  await tabTo("#download");
  const { bytes } = await visitor.saved(() => press("Enter"));
  assert.deepEqual([...bytes.subarray(-8)], [0x10, 0x08, 0, 0, 0, 0, 0, 0x01]);
});

visit("a stroke over a letter of the ROM is one step, with no font", async (visitor) => {
  const { page } = visitor;
  await page.getByRole("button", { name: "Remove pl.ttf" }).click();
  await visitor.settle();
  const before = await raw(visitor);
  await tile(page, "a").click();
  await dot(page, 1, 1).hover();
  await page.mouse.down();
  await dot(page, 1, 5).hover();
  await page.mouse.up();
  // The a of ROM A00, under a bar.
  assert.deepEqual(await raw(visitor), [0x1f, 0, 0x0e, 0x01, 0x0f, 0x11, 0x0f, 0, ...before]);
  await saveEdits(visitor);
  await visitor.repeatByCommand();
  await page.click("#undo");
  assert.deepEqual(await raw(visitor), before);
});

visit("a font's glyph keeps its place when it is edited", async (visitor) => {
  const { page } = visitor;
  await visitor.choose("font");
  await visitor.open("DejaVuSans.ttf");
  await visitor.set({ size: "32" });
  const bdf = async () => (await visitor.download("bdf")).bytes.toString();
  const before = await bdf();
  assert.match(before, /ENCODING 106\n.*\n.*\nBBX \d+ \d+ -\d/, "j starts left of the pen");
  for (const character of "jf") {
    await tile(page, character).click();
    await dot(page, 12, 4).click();
    assert.notEqual(await bdf(), before);
    await dot(page, 12, 4).click();
  }
  assert.equal(await bdf(), before);
  await saveEdits(visitor);
  await visitor.repeatByCommand("rs");
});
