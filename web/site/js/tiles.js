// The list of glyphs or frames from which one is picked for the easel.

import { byId, clamp, listBox, make, markChosen } from "./dom.js";
import { paintCanvas } from "./easel.js";
import { WHITE, toHex } from "./grid.js";

/** @import { Pen } from "./easel.js" */
/** @import { Grid } from "./grid.js" */

/**
 * @typedef {object} Tile
 * @property {string} key
 * @property {string} label
 * @property {string} title
 * @property {"" | "edited" | "missing" | "rom"} state
 * @property {object} version Stays the same object while the pixels do.
 * @property {() => Grid} grid
 */

/** About how high a tile's picture is, in pixels of the screen. */
const TILE_HEIGHT = 32;

export class Tiles {
  #list = byId("tiles");
  /** @type {Map<string, { element: HTMLElement, version?: object, look?: Pen["look"] }>} */
  #shown = new Map();

  /** @param {(key: string) => void} pick @param {() => void} enter */
  constructor(pick, enter) {
    listBox(this.#list, (element) => pick(element.dataset.key ?? ""));
    this.#list.addEventListener("keyup", ({ key }) => key === "Enter" && enter());
  }

  /** @param {Tile[]} tiles @param {string} chosenKey @param {Pen} pen */
  show(tiles, chosenKey, { look }) {
    const list = this.#list;
    list.hidden = tiles.length === 0;
    const keys = tiles.map(({ key }) => key);
    const isNewList = keys.join() !== [...this.#shown.keys()].join();
    if (isNewList) {
      const hadFocus = list.contains(document.activeElement);
      const entry = (/** @type {string} */ key) =>
        this.#shown.get(key) ?? { element: make("div", { role: "option", "data-key": key }) };
      this.#shown = new Map(keys.map((key) => [key, entry(key)]));
      list.replaceChildren(...[...this.#shown.values()].map(({ element }) => element));
      if (hadFocus) this.#shown.get(chosenKey)?.element.focus();
    }
    for (const { key, label, title, state, version, grid } of tiles) {
      const shown = this.#shown.get(key);
      if (!shown) continue;
      shown.element.className = `tile ${state}`;
      shown.element.ariaLabel = shown.element.title = title;
      if (shown.version === version && shown.look === look) continue;
      Object.assign(shown, { version, look });
      shown.element.replaceChildren(pictureOf(grid(), look), label);
    }
    const chosen = this.#shown.get(chosenKey)?.element;
    // Only the list scrolls, and not the page.
    if (chosen && (isNewList || chosen.ariaSelected !== "true")) {
      const bottom = chosen.offsetTop + chosen.offsetHeight;
      list.scrollTop = clamp(list.scrollTop, bottom - list.clientHeight, chosen.offsetTop);
    }
    markChosen(list, chosen);
  }
}

/** @param {Grid} grid @param {Pen["look"]} look */
function pictureOf(grid, look) {
  const canvas = make("canvas");
  paintCanvas(canvas, grid, look);
  canvas.style.background = toHex(look(WHITE));
  const exact = TILE_HEIGHT / grid.height;
  canvas.style.width = `${grid.width * (exact < 1 ? exact : Math.round(exact))}px`;
  return canvas;
}
