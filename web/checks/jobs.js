// What visitors come for. Each job takes at most five actions besides drawing and typing.

import assert from "node:assert/strict";
import { visit } from "./visit.js";

const MOST_ACTIONS = 5;
const POLISH = /[ąćęłńśźż]/i;

/** `work` does the job, and gives a function that examines what it got. */
function job(title, work) {
  visit(`a job: ${title}`, async (visitor) => {
    const examine = await work(visitor);
    assert(visitor.actions <= MOST_ACTIONS, `${visitor.actions} actions`);
    assert.equal(await visitor.text("#warnings"), "");
    await examine();
  });
}

/** The last two actions of most jobs. */
async function take(visitor) {
  const file = await visitor.download();
  const sketch = await visitor.copied("Copy the sketch");
  assert(sketch.includes(`#include "${file.name}"`), sketch);
  assert.match(sketch, /void setup\(\)[^]*void loop\(\)/);
  return { name: file.name, header: file.bytes.toString(), sketch };
}

/** Whether each pixel of the first frame is on, from its raw pages. */
async function pixelsOf(visitor) {
  const { bytes } = await visitor.download("bin");
  const { width, height } = await visitor.facts();
  const isOn = (x, y) => ((bytes[(y >> 3) * width + x] >> (y % 8)) & 1) === 1;
  const row = (y) => Array.from({ length: width }, (_, x) => (isOn(x, y) ? "#" : ".")).join("");
  return Array.from({ length: height }, (_, y) => row(y));
}

const shareOn = (rows) => rows.join("").replaceAll(".", "").length / rows.join("").length;

job("one 5x8 icon for a sketch", async (visitor) => {
  await visitor.click("New icon");
  await visitor.page.keyboard.type("smile");
  await visitor.draw([1, 1], [3, 1], [0, 4], [4, 4], [1, 5], [2, 5], [3, 5]);
  const sketch = await visitor.copied("Copy the sketch");
  return () => {
    const rows = "00000 01010 00000 00000 10001 01110 00000 00000".split(" ");
    assert.deepEqual(sketch.match(/(?<=0b)[01]{5}/g), rows);
    assert.match(sketch, /lcd\.createChar\(0, \w*smile\w*\);/i);
    assert.doesNotMatch(sketch, /#include "/);
    assert(sketch.split("\n").length < 40, sketch);
  };
});

job("a Czech menu on a 20x4 with an I2C backpack", async (visitor) => {
  await visitor.answer({ display: "20x4", library: "liquidcrystal_i2c" });
  await visitor.page.fill("#text", "Nastavení\nČas a datum\nZpět");
  const { sketch } = await take(visitor);
  return async () => {
    assert.match(sketch, /#include <LiquidCrystal_I2C\.h>/);
    assert.match(sketch, /20, 4/);
    assert.match(sketch, /Nastavení[^]*Čas a datum[^]*Zpět/);
    assert.doesNotMatch(sketch, /16, 2|Zażółć/);
    assert.equal((await visitor.facts()).chars, "íČě");
  };
});

job("a Ukrainian menu", async (visitor) => {
  await visitor.answer({ display: "ssd1306", library: "u8g2" });
  await visitor.page.fill("#text", "Мова\nВихід");
  const { name, header, sketch } = await take(visitor);
  return async () => {
    assert.equal((await visitor.facts()).chars, "ВМавдиохі");
    assert.match(sketch, /U8G2_SSD1306_128X64[^]*Мова/);
    assert.doesNotMatch(header, POLISH);
    assert.doesNotMatch(name, /^pl/);
  };
});

for (const font of [undefined, "DejaVuSans.ttf"]) {
  job(`a clock font from ${font ?? "the example"}`, async (visitor) => {
    await visitor.answer({ display: "ssd1306", job: "digits" });
    if (font) await visitor.drop(font);
    const { name } = await take(visitor);
    return async () => {
      const { chars, height } = await visitor.facts();
      assert.equal(chars, "0123456789:");
      assert(height >= 24 && height <= 64, `${height} high`);
      assert.equal(name, "digits.h");
      // A text that needed a second screen would make the preview another size.
      const size = async () => (await visitor.preview()).subarray(16, 24);
      const filled = await size();
      await visitor.set({ size: "8" });
      assert.deepEqual(filled, await size());
    };
  });
}

job("a logo for an SSD1306", async (visitor) => {
  await visitor.answer({ display: "ssd1306", library: "adafruit_gfx" });
  await visitor.drop("two-colour-logo.png");
  const { sketch } = await take(visitor);
  return async () => {
    assert.match(sketch, /Adafruit_SSD1306/);
    assert(await visitor.page.isVisible("#original"));
    const rows = await pixelsOf(visitor);
    assert.deepEqual([rows[0].length, rows.length], [128, 64]);
    assert.match(rows[0], /^\.+$/, "the background is dark");
    assert.match(rows[32], /^\.+#+\.+#+\.+#+\.+$/, "both sides of the ring, and the other shape");
  };
});

job("an animated GIF, after another picture", async (visitor) => {
  await visitor.answer({ display: "ssd1306" });
  await visitor.drop("two-colour-logo.png");
  await visitor.set({ resize: "128x32" });
  await visitor.drop("ball.gif");
  const { sketch } = await take(visitor);
  return async () => {
    assert.equal(await visitor.text("#summary"), "3 frames of 64x64");
    assert.match(sketch, /for \([^]*delay\(/);
  };
});

job("a photo", async (visitor) => {
  await visitor.answer({ display: "ssd1306" });
  await visitor.drop("hills.jpg");
  await take(visitor);
  return async () => {
    const rows = await pixelsOf(visitor);
    assert.deepEqual([rows[0].length, rows.length], [85, 64]);
    const [sky, hills] = [shareOn(rows.slice(0, 30)), shareOn(rows.slice(-12))];
    assert(sky > 0.5 && sky < 0.9 && hills > 0.05 && hills < 0.4, `${sky} and ${hills} are lit`);
  };
});

job("a small bitmap from nothing", async (visitor) => {
  await visitor.answer({ display: "ssd1306", job: "draw", library: "adafruit_gfx" });
  await visitor.page.fill("#drawing-width", "10");
  await visitor.page.fill("#drawing-height", "3");
  await visitor.draw([0, 0], [9, 1], [4, 2]);
  const { header } = await take(visitor);
  return async () => {
    // Adafruit GFX takes rows of whole bytes, with the leftmost pixel in bit 7.
    assert.match(header, /0x80,\s*0x00,\s*0x00,\s*0x40,\s*0x08,\s*0x00/);
    await visitor.saveEdits();
    await visitor.repeatByCommand();
  };
});

job("one pixel fixed after converting", async (visitor) => {
  await visitor.answer({ display: "ssd1306" });
  await visitor.drop("two-colour-logo.png");
  await visitor.draw([1, 0]);
  await take(visitor);
  return async () => {
    await visitor.saveEdits();
    assert.match((await pixelsOf(visitor))[0], /^\.#\.{126}$/);
  };
});

visit("a second job keeps the display and the library", async (visitor) => {
  const { page } = visitor;
  await visitor.answer({ display: "20x4", library: "liquidcrystal_i2c" });
  await visitor.answer({ display: "sh1106", library: "adafruit_gfx" });
  await page.reload();
  const answers = async () => [
    await page.inputValue("#display"),
    await page.inputValue("#library"),
  ];
  for (const job of ["digits", "picture", "messages", "draw"]) {
    await visitor.answer({ job });
    assert.deepEqual(await answers(), ["sh1106", "adafruit_gfx"], job);
  }
  await visitor.answer({ display: "20x4" });
  assert.deepEqual(await answers(), ["20x4", "liquidcrystal_i2c"]);
  await visitor.drop("ball.gif");
  assert.deepEqual(await answers(), ["sh1106", "adafruit_gfx"]);
});
