// A character's pixels with its place on the line.

import { BLACK, WHITE, gridOf, isOn, mix, pixelAt, resized } from "./grid.js";

/** @import { Grid } from "./grid.js" */
/** @import { Drawing } from "./types.js" */

const CELL_WIDTH = 5;

/** @param {Drawing} drawing */
export const widthOf = (drawing) => drawing.rows[0].length;

/** @param {Drawing} drawing */
export const isBlank = (drawing) => drawing.rows.every((row) => /^0*$/.test(row));

/**
 * Such as `U+0105`.
 * @param {string} character
 */
export const codeOf = (character) =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

const SHADES = Array.from({ length: 16 }, (_, level) => mix(WHITE, BLACK, level / 15));

/** @param {Drawing} drawing */
export const toGrid = (drawing) =>
  gridOf(widthOf(drawing), drawing.rows.length, (x, y) => SHADES[parseInt(drawing.rows[y][x], 16)]);

/**
 * The drawing with other pixels, of one shade.
 * @param {Drawing} drawing
 * @param {Grid} grid
 * @returns {Drawing}
 */
export function withGrid(drawing, grid) {
  const row = (/** @type {number} */ y) =>
    Array.from({ length: grid.width }, (_, x) => (isOn(pixelAt(grid, x, y)) ? "f" : "0")).join("");
  return { ...drawing, inRom: false, rows: Array.from({ length: grid.height }, (_, y) => row(y)) };
}

/**
 * The same pixels from the top left corner, in an HD44780's cell of `height` rows.
 * @param {Drawing} drawing
 * @param {number} height
 * @returns {Drawing}
 */
export function inCell(drawing, height) {
  const grid = toGrid(drawing);
  const cell = gridOf(CELL_WIDTH, height, (x, y) => pixelAt(grid, x - drawing.left, y));
  return { ...withGrid(drawing, cell), left: 0, ascent: 7, advance: CELL_WIDTH };
}

/** @param {string} character @param {string} name @returns {Drawing} */
export const blankIcon = (character, name) =>
  inCell({ character, name, left: 0, ascent: 0, advance: 0, rows: ["0"] }, 8);

/** @param {Drawing} drawing @param {number} step @returns {Drawing} */
export function widened(drawing, step) {
  const advance = Math.max(1, drawing.advance + step);
  // Ink that the pen no longer passes hangs over into the next character.
  const inked = Math.max(...drawing.rows.map((row) => row.replace(/0+$/, "").length));
  const width = Math.max(advance - drawing.left, inked);
  return { ...withGrid(drawing, resized(toGrid(drawing), width, drawing.rows.length)), advance };
}
