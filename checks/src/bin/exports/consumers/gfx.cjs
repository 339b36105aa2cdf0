// Draws a font or a picture with the JavaScript port of Adafruit GFX. Prints the widest line.
// Arguments: the port's folder, the asset as JSON, the screen's file, its width, height and ground.
'use strict';
const fs = require('node:fs');

const [port, assetFile, screenFile] = process.argv.slice(2);
const [width, height, ground] = process.argv.slice(5).map(Number);
// The package's own entry point wants native modules, for real displays.
const Gfx = require(`${port}/lib/core/Adafruit_GFX.js`);
const asset = JSON.parse(fs.readFileSync(assetFile, 'utf8'));
const [BLACK, WHITE] = [0x0000, 0xffff];

const screen = new Uint16Array(width * height).fill(ground);
const display = new Gfx({ width, height });
/** @type {(x: number, y: number, color: number) => void} */
display.drawPixel = (x, y, color) => {
  if (x < 0 || x >= width || y < 0 || y >= height) throw new Error(`ink off the screen at ${x}, ${y}`);
  screen[y * width + x] = color;
};

/** @returns {number} How far the cursor went. */
function drawText() {
  display.setFont(asset).setTextWrap(false).setTextColor(WHITE).setCursor(0, asset.baseline);
  let widest = 0;
  for (const code of asset.printed) {
    widest = Math.max(widest, display.write(code).getCursorX());
  }
  return widest;
}

/** @param {number} index */
function drawFrame(index) {
  const rows = height / asset.frames;
  const y = index * rows;
  /** @type {(all: number[]) => number[]} */
  const ofFrame = (all) => all.slice((index * all.length) / asset.frames);
  if (asset.call !== 'drawRGBBitmap') {
    if (asset.mask) display[asset.call](0, y, ofFrame(asset.mask), width, rows, WHITE);
    display[asset.call](0, y, ofFrame(asset.bytes), width, rows, BLACK);
    return;
  }
  const colors = ofFrame([...new Uint16Array(Uint8Array.from(asset.bytes).buffer)]);
  if (asset.mask) display.drawRGBBitmapWithMask(0, y, colors, ofFrame(asset.mask), width, rows);
  else display.drawRGBBitmap(0, y, colors, width, rows);
}

for (let index = 0; index < (asset.frames ?? 0); index++) drawFrame(index);
console.log(asset.glyph ? drawText() : 0);
fs.writeFileSync(screenFile, screen);
