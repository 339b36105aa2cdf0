// What the editor's tools do to the dots of a character. Each gives a new drawing.

/** @import { Drawing } from "./types.js" */

const PAPER = "0";
const INK = "f";

/** @param {Drawing} drawing */
export const widthOf = (drawing) => drawing.rows[0].length;

/**
 * From 0 for paper to 1 for ink.
 * @param {Drawing} drawing
 * @param {number} x
 * @param {number} y
 */
export const levelAt = (drawing, x, y) => parseInt(drawing.rows[y]?.[x] ?? PAPER, 16) / 15;

/**
 * @param {Drawing} drawing
 * @param {number} x
 * @param {number} y
 */
export const isOn = (drawing, x, y) => levelAt(drawing, x, y) >= 0.5;

/** @param {Drawing} drawing */
export const isBlank = (drawing) => drawing.rows.every((row) => /^0*$/.test(row));

/**
 * Such as `U+0105`.
 * @param {string} character
 */
export const codeOf = (character) =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

/**
 * @param {Drawing} drawing
 * @param {(x: number, y: number) => boolean} on
 * @returns {Drawing}
 */
function redrawn(drawing, on, width = widthOf(drawing), height = drawing.rows.length) {
  const row = (/** @type {number} */ y) =>
    Array.from({ length: width }, (_, x) => (on(x, y) ? INK : PAPER)).join("");
  return { ...drawing, inRom: false, rows: Array.from({ length: height }, (_, y) => row(y)) };
}

/**
 * @param {Drawing} drawing
 * @param {number} dotX
 * @param {number} dotY
 * @param {boolean} on
 */
export const withDot = (drawing, dotX, dotY, on) =>
  redrawn(drawing, (x, y) => (x === dotX && y === dotY ? on : isOn(drawing, x, y)));

/**
 * The same dots from the top left corner, in a cell of 5 by `height`.
 * @param {Drawing} drawing
 * @param {number} height
 */
export function inCell(drawing, height) {
  const cell = redrawn(drawing, (x, y) => isOn(drawing, x - drawing.left, y), 5, height);
  return { ...cell, left: 0, ascent: 7, advance: 5 };
}

/**
 * @param {number} right
 * @param {number} down
 * @returns {(drawing: Drawing) => Drawing}
 */
const move = (right, down) => (drawing) =>
  redrawn(drawing, (x, y) => isOn(drawing, x - right, y - down));

/** @param {number} step @returns {(drawing: Drawing) => Drawing} */
const widen = (step) => (drawing) => {
  const advance = Math.max(1, drawing.advance + step);
  // Ink that the pen no longer passes hangs over into the next character.
  const inked = Math.max(...drawing.rows.map((row) => row.replace(/0+$/, "").length));
  const width = Math.max(advance - drawing.left, inked);
  return { ...redrawn(drawing, (x, y) => isOn(drawing, x, y), width), advance };
};

/** @type {Record<string, (drawing: Drawing) => Drawing>} */
export const TOOLS = {
  left: move(-1, 0),
  right: move(1, 0),
  up: move(0, -1),
  down: move(0, 1),
  narrower: widen(-1),
  wider: widen(1),
  invert: (drawing) => redrawn(drawing, (x, y) => !isOn(drawing, x, y)),
  clear: (drawing) => redrawn(drawing, () => false),
};
