// The grid of dots that a glyph is drawn on, with the pointer or the keyboard.

import { clamp, make } from "./dom.js";
import { isOn, levelAt, widthOf, withDot } from "./drawing.js";

/** @import { Drawing } from "./types.js" */
/** @typedef {{ x: number, y: number }} Place */

/** The side of the square that the dots fill, and the sizes of a dot, in pixels. */
const ROOM = 256;
const LARGEST_DOT = 30;
const SMALLEST_DOT = 7;

export class Easel {
  /** @type {Drawing | undefined} */
  #drawing;
  /** @type {HTMLElement[][]} */
  #dots = [];
  /** @type {Place} */
  #cursor = { x: 0, y: 0 };
  /**
   * Whether the stroke in hand turns dots on.
   * @type {boolean | undefined}
   */
  #stroke;

  /**
   * @param {HTMLElement} grid
   * @param {() => void} begin Called before each stroke.
   * @param {(drawing: Drawing) => void} change
   */
  constructor(grid, begin, change) {
    this.grid = grid;
    this.begin = begin;
    this.change = change;
    grid.onpointerdown = (event) => this.#press(event);
    grid.onpointermove = (event) => this.#drag(event);
    grid.onpointerup = grid.onpointercancel = () => (this.#stroke = undefined);
    grid.onkeydown = (event) => this.#key(event);
    // A screen reader clicks without pressing.
    grid.onclick = (event) => {
      const place = event.detail === 0 ? this.#placeOf(event.target) : undefined;
      if (place) this.#flip(place);
    };
  }

  /** @param {Drawing} drawing */
  show(drawing) {
    this.#drawing = drawing;
    const width = widthOf(drawing);
    if (this.#dots.length !== drawing.rows.length || this.#dots[0].length !== width) {
      this.#build(width, drawing.rows.length);
    }
    this.grid.setAttribute("aria-label", `The dots of ${drawing.character}`);
    this.#dots.forEach((row, y) => {
      this.grid.children[y].classList.toggle("baseline", y === drawing.ascent - 1);
      row.forEach((dot, x) => {
        const fromPen = x + drawing.left;
        dot.classList.toggle("overhang", fromPen < 0 || fromPen >= drawing.advance);
        dot.setAttribute("aria-selected", String(isOn(drawing, x, y)));
        dot.style.setProperty("--level", `${100 * levelAt(drawing, x, y)}%`);
      });
    });
  }

  focus() {
    this.#moveTo(this.#cursor).focus();
  }

  /** @param {number} width @param {number} height */
  #build(width, height) {
    const hadFocus = this.grid.contains(document.activeElement);
    const pitch = clamp(Math.floor(ROOM / Math.max(width, height)), SMALLEST_DOT, LARGEST_DOT);
    const gap = pitch > 16 ? 2 : 1;
    this.grid.style.setProperty("--dot", `${pitch - gap}px`);
    this.grid.style.setProperty("--dot-gap", `${gap}px`);
    /** @type {(x: number, y: number) => HTMLElement} */
    const dot = (x, y) =>
      make("div", {
        class: "dot",
        role: "gridcell",
        tabindex: "-1",
        "aria-label": `Row ${y + 1}, column ${x + 1}`,
      });
    this.#dots = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => dot(x, y)),
    );
    this.grid.setAttribute("aria-multiselectable", "true");
    this.grid.replaceChildren(...this.#dots.map((row) => make("div", { role: "row" }, ...row)));
    this.#moveTo(this.#cursor);
    if (hadFocus) this.focus();
  }

  /**
   * Makes the nearest dot the one that the Tab key stops at.
   * @param {Place} place
   */
  #moveTo({ x, y }) {
    this.#dots[this.#cursor.y]?.[this.#cursor.x]?.setAttribute("tabindex", "-1");
    this.#cursor = {
      x: clamp(x, 0, this.#dots[0].length - 1),
      y: clamp(y, 0, this.#dots.length - 1),
    };
    const dot = this.#dots[this.#cursor.y][this.#cursor.x];
    dot.tabIndex = 0;
    return dot;
  }

  /** @param {EventTarget | null} target @returns {Place | undefined} */
  #placeOf(target) {
    if (!(target instanceof HTMLElement)) return undefined;
    const y = this.#dots.findIndex((row) => row.includes(target));
    return y < 0 ? undefined : { x: this.#dots[y].indexOf(target), y };
  }

  /**
   * Gives whether the dot is on now.
   * @param {Place} place
   */
  #flip(place) {
    if (!this.#drawing) return undefined;
    const on = !isOn(this.#drawing, place.x, place.y);
    this.begin();
    this.#paint(place, on);
    return on;
  }

  /** @param {Place} place @param {boolean} on */
  #paint(place, on) {
    this.#moveTo(place);
    if (this.#drawing && isOn(this.#drawing, place.x, place.y) !== on) {
      this.change(withDot(this.#drawing, place.x, place.y, on));
    }
  }

  /** @param {PointerEvent} event */
  #press(event) {
    const place = this.#placeOf(event.target);
    if (place && event.button === 0) this.#stroke = this.#flip(place);
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (event.buttons === 0) this.#stroke = undefined;
    if (this.#stroke === undefined) return;
    // A finger's events all go to the dot that it first touched.
    const place = this.#placeOf(document.elementFromPoint(event.clientX, event.clientY));
    if (!place) return;
    // A quick stroke passes dots between two events.
    const from = this.#cursor;
    const steps = Math.max(Math.abs(place.x - from.x), Math.abs(place.y - from.y));
    for (let step = 1; step <= steps; step++) {
      const x = Math.round(from.x + ((place.x - from.x) * step) / steps);
      const y = Math.round(from.y + ((place.y - from.y) * step) / steps);
      this.#paint({ x, y }, this.#stroke);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { x, y } = this.#placeOf(event.target) ?? this.#cursor;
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
    if (event.key in moves) this.#moveTo(moves[event.key]).focus();
    else if (event.key === " " || event.key === "Enter") this.#flip({ x, y });
    else return;
    event.preventDefault();
  }
}
