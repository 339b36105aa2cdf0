// A rectangle of pixels, and what the editor's tools do to it. Each gives a new one.

/**
 * @typedef {object} Grid
 * @property {number} width
 * @property {number} height
 * @property {Uint32Array<ArrayBuffer>} pixels Row by row, as 0xAABBGGRR: the bytes of RGBA.
 */

/** On a monochrome display, black is a pixel that is on. */
export const BLACK = 0xff000000;
export const WHITE = 0xffffffff;
export const CLEAR = 0;

/** @param {number} pixel */
const channels = (pixel) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

/** @param {number} pixel */
export const toHex = (pixel) =>
  `#${channels(pixel)
    .map((channel) => channel.toString(16).padStart(2, "0"))
    .join("")}`;

/** @param {number[]} channels Red, green and blue. */
export const fromChannels = ([red, green, blue]) => BLACK + (blue << 16) + (green << 8) + red;

/** @param {string} hex Such as `#ff8000`. */
export const fromHex = (hex) =>
  fromChannels([1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16)));

/**
 * From 0 for white or transparent to 1 for black.
 * @param {number} pixel
 */
export function darkness(pixel) {
  const [red, green, blue] = channels(pixel);
  return pixel >>> 24 < 128 ? 0 : 1 - (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255;
}

/** @param {number} pixel */
export const isOn = (pixel) => darkness(pixel) >= 0.5;

/** @param {number} from @param {number} to @param {number} share */
export function mix(from, to, share) {
  const ends = channels(to);
  const mixed = channels(from).map((start, index) => start + (ends[index] - start) * share);
  return fromChannels(mixed.map(Math.round));
}

/** @param {Grid} grid @param {number} x @param {number} y */
export const pixelAt = ({ width, height, pixels }, x, y) =>
  x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : WHITE;

/**
 * @param {number} width
 * @param {number} height
 * @param {(x: number, y: number) => number} pixel
 * @returns {Grid}
 */
export function gridOf(width, height, pixel) {
  const pixels = new Uint32Array(width * height);
  return {
    width,
    height,
    pixels: pixels.map((_, at) => pixel(at % width, Math.floor(at / width))),
  };
}

/** @param {Grid} grid @param {number} width @param {number} height */
export const resized = (grid, width, height) =>
  gridOf(width, height, (x, y) => pixelAt(grid, x, y));

/** @param {Grid} grid @param {{ x: number, y: number }[]} places @param {number} color */
export function painted(grid, places, color) {
  const pixels = grid.pixels.slice();
  for (const { x, y } of places) pixels[y * grid.width + x] = color;
  return { ...grid, pixels };
}

/** @param {number} right @param {number} down @returns {(grid: Grid) => Grid} */
const move = (right, down) => (grid) =>
  gridOf(grid.width, grid.height, (x, y) => pixelAt(grid, x - right, y - down));

/** @type {Record<string, (grid: Grid) => Grid>} */
export const TOOLS = {
  left: move(-1, 0),
  right: move(1, 0),
  up: move(0, -1),
  down: move(0, 1),
  invert: (grid) => ({ ...grid, pixels: grid.pixels.map((pixel) => pixel ^ 0xffffff) }),
  clear: (grid) => gridOf(grid.width, grid.height, () => WHITE),
};
