// The grid that pixels are drawn on, with the pointer or the keyboard.

import { byId, clamp, make, typed } from "./dom.js";
import { painted, pixelAt } from "./grid.js";

/** @import { Grid } from "./grid.js" */
/** @typedef {{ x: number, y: number }} Place */

/**
 * @typedef {object} Pen What the pixels mean on the chosen display.
 * @property {(pixel: number) => number} look How a pixel appears.
 * @property {(pixel: number) => string} describe The same in words.
 * @property {(under: number) => number} colorOver What a stroke paints that starts on this pixel.
 */

/** The sides that a pixel can have on the screen. */
const PITCHES = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30];
/** A grid is shown whole if it fits this height, or a tall window's share, with pixels so large. */
const ROOM_HEIGHT = 256;
const ROOM_SHARE = 0.33;
const LEAST_USUAL_PITCH = 2;
/** The gap between the grid and the tools, and its border. */
const MARGIN = 16;
/** A screen reader gets a cell for every pixel of a grid up to this size, or else for the cursor. */
const MOST_CELLS = 1024;

/** @param {HTMLCanvasElement} canvas @param {Grid} grid @param {Pen["look"]} look */
export function paintCanvas(canvas, { width, height, pixels }, look) {
  Object.assign(canvas, { width, height });
  const rgba = new Uint8ClampedArray(pixels.map(look).buffer);
  canvas.getContext("2d")?.putImageData(new ImageData(rgba, width), 0, 0);
}

/** The places on a straight line, since a quick stroke passes pixels between two events. */
function line(/** @type {Place} */ from, /** @type {Place} */ to) {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: Math.round(from.x + ((to.x - from.x) * step) / steps),
    y: Math.round(from.y + ((to.y - from.y) * step) / steps),
  }));
}

export class Easel {
  #element = byId("pixels");
  /** @type {{ grid: Grid, pen: Pen } | undefined} */
  #shown;
  /** @type {Place} */
  #cursor = { x: 0, y: 0 };
  /**
   * The colour of the stroke in hand.
   * @type {number | undefined}
   */
  #stroke;
  /** How many steps of `PITCHES` the user has zoomed in. */
  #zoom = 0;

  /**
   * @param {() => void} begin Called before each stroke.
   * @param {(grid: Grid) => void} change
   */
  constructor(begin, change) {
    this.begin = begin;
    this.change = change;
    const element = this.#element;
    element.onpointerdown = (event) => this.#press(event);
    element.onpointermove = (event) => this.#drag(event);
    element.onpointerup = element.onpointercancel = () => (this.#stroke = undefined);
    element.onkeydown = (event) => this.#key(event);
    // A screen reader clicks without pressing.
    element.onclick = ({ detail, target }) => {
      const { x, y } = target instanceof HTMLElement ? target.dataset : {};
      if (detail === 0 && x && y) this.#flip({ x: Number(x), y: Number(y) });
    };
    addEventListener("resize", () => this.zoom(0));
  }

  /** @param {Grid} grid @param {Pen} pen */
  show(grid, pen) {
    const before = this.#shown?.grid;
    this.#shown = { grid, pen };
    paintCanvas(typed("canvas", HTMLCanvasElement), grid, pen.look);
    if (before?.width !== grid.width || before?.height !== grid.height) this.#zoom = 0;
    this.zoom(0);
    this.#moveTo(this.#cursor);
  }

  focus() {
    this.#element.focus();
  }

  /** @param {number} steps In, or out if negative. */
  zoom(steps) {
    if (!this.#shown) return;
    const { width, height } = this.#shown.grid;
    const tools = byId("tools").offsetWidth;
    const across = byId("easel").clientWidth;
    // On a phone the tools are under a picture, and as wide as the easel.
    const roomWidth = across - (tools < across ? tools : 0) - MARGIN;
    const roomHeight = Math.max(ROOM_HEIGHT, ROOM_SHARE * innerHeight);
    const whole = Math.min(roomWidth / width, roomHeight / height);
    const usual = PITCHES.filter((pitch) => pitch <= Math.max(whole, LEAST_USUAL_PITCH)).length - 1;
    const index = clamp(usual + this.#zoom + steps, 0, PITCHES.length - 1);
    this.#zoom = index - usual;
    this.#element.style.setProperty("--pitch", `${PITCHES[index]}px`);
    this.#element.style.setProperty("--columns", String(width));
    this.#element.classList.toggle("ruled", PITCHES[index] >= 5);
    if (steps !== 0) this.#revealCursor();
  }

  /** @param {Place} place */
  #moveTo({ x, y }) {
    if (!this.#shown) return;
    const { grid, pen } = this.#shown;
    this.#cursor = { x: clamp(x, 0, grid.width - 1), y: clamp(y, 0, grid.height - 1) };
    const isSmall = grid.pixels.length <= MOST_CELLS;
    const columns = isSmall ? [...Array(grid.width).keys()] : [this.#cursor.x];
    const rows = isSmall ? [...Array(grid.height).keys()] : [this.#cursor.y];
    const cells = byId("cells");
    // The cells are kept where they can be, or a click would lose the one that it began on.
    if (cells.dataset.places !== `${columns} ${rows}`) {
      cells.dataset.places = `${columns} ${rows}`;
      /** @type {(x: number, y: number) => HTMLElement} */
      const cell = (x, y) => {
        const element = make("div", { role: "gridcell", id: `pixel-${x}-${y}` });
        Object.assign(element.dataset, { x, y });
        element.style.translate = `${100 * x}% ${100 * y}%`;
        return element;
      };
      const row = (/** @type {number} */ y) => columns.map((x) => cell(x, y));
      cells.replaceChildren(...rows.map((y) => make("div", { role: "row" }, ...row(y))));
    }
    for (const y of rows) {
      for (const x of columns) {
        const cell = byId(`pixel-${x}-${y}`);
        cell.ariaLabel = `Row ${y + 1}, column ${x + 1}, ${pen.describe(pixelAt(grid, x, y))}`;
        cell.classList.toggle("cursor", x === this.#cursor.x && y === this.#cursor.y);
      }
    }
    this.#element.setAttribute("aria-activedescendant", this.#cursorId);
  }

  get #cursorId() {
    return `pixel-${this.#cursor.x}-${this.#cursor.y}`;
  }

  #revealCursor() {
    byId(this.#cursorId).scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {PointerEvent} event @returns {Place | undefined} */
  #placeOf({ clientX, clientY }) {
    if (!this.#shown) return undefined;
    const { width, height } = this.#shown.grid;
    const box = this.#element.getBoundingClientRect();
    const x = Math.floor(((clientX - box.left) / box.width) * width);
    const y = Math.floor(((clientY - box.top) / box.height) * height);
    return { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) };
  }

  /**
   * Starts a stroke, and gives its colour.
   * @param {Place} place
   */
  #flip(place) {
    if (!this.#shown) return undefined;
    const color = this.#shown.pen.colorOver(pixelAt(this.#shown.grid, place.x, place.y));
    this.begin();
    this.#paint(place, place, color);
    return color;
  }

  /** @param {Place} from @param {Place} to @param {number} color */
  #paint(from, to, color) {
    if (!this.#shown) return;
    const { grid } = this.#shown;
    this.#cursor = to;
    const places = line(from, to).filter(({ x, y }) => pixelAt(grid, x, y) !== color);
    if (places.length > 0) this.change(painted(grid, places, color));
  }

  /** @param {PointerEvent} event */
  #press(event) {
    const place = this.#placeOf(event);
    // A second finger scrolls.
    this.#stroke = place && event.button === 0 && event.isPrimary ? this.#flip(place) : undefined;
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (event.buttons === 0) this.#stroke = undefined;
    const place = this.#placeOf(event);
    if (place && this.#stroke !== undefined) this.#paint(this.#cursor, place, this.#stroke);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { x, y } = this.#cursor;
    /** @type {Record<string, Place>} */
    const moves = {
      ArrowLeft: { x: x - 1, y },
      ArrowRight: { x: x + 1, y },
      ArrowUp: { x, y: y - 1 },
      ArrowDown: { x, y: y + 1 },
      Home: { x: 0, y },
      End: { x: Infinity, y },
      PageUp: { x, y: 0 },
      PageDown: { x, y: Infinity },
    };
    if (event.key in moves) this.#moveTo(moves[event.key]);
    else if (event.key === " " || event.key === "Enter") this.#flip({ x, y });
    else return;
    this.#revealCursor();
    event.preventDefault();
  }
}
