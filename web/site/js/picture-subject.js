// What the editor works on in a picture: a drawing, or the frames that a conversion gave.

import { WHITE, gridOf, resized } from "./grid.js";

/** @import { Subject } from "./editor.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Frames, Painting } from "./painting.js" */
/** @import { Tile } from "./tiles.js" */

const NEW_SIDE = 16;

/** @implements {Subject} */
export class PictureSubject {
  /** The frame's number. */
  chosen = "0";
  /**
   * The last conversion's frames, or why they cannot be edited.
   * @type {Frames | string}
   */
  converted = "";

  /** @param {Painting} history */
  constructor(history) {
    this.history = history;
  }

  get #frames() {
    return this.history.value ?? (typeof this.converted === "string" ? undefined : this.converted);
  }

  get hasEdits() {
    return this.history.value !== undefined;
  }

  get grid() {
    return this.#frames?.grids[Number(this.chosen)];
  }

  /** @returns {Tile[]} */
  tiles() {
    const grids = this.#frames?.grids ?? [];
    if (Number(this.chosen) >= grids.length) this.chosen = "0";
    if (grids.length === 1) return [];
    return grids.map((grid, index) => ({
      key: String(index),
      label: String(index + 1),
      title: `Frame ${index + 1}`,
      state: "",
      version: grid,
      grid: () => grid,
    }));
  }

  hint() {
    return !this.#frames && typeof this.converted === "string" ? this.converted : "";
  }

  /** @param {Grid} grid */
  put(grid) {
    if (!this.#frames) return;
    const grids = [...this.#frames.grids];
    grids[Number(this.chosen)] = grid;
    this.history.set({ ...this.#frames, grids });
  }

  discard() {
    this.history.set(undefined);
  }

  startDrawing() {
    this.history.set({ grids: [gridOf(NEW_SIDE, NEW_SIDE, () => WHITE)], delays: [] });
  }

  /** @param {Frames} from @param {number} width @param {number} height */
  resize(from, width, height) {
    this.history.set({ ...from, grids: from.grids.map((grid) => resized(grid, width, height)) });
  }
}
