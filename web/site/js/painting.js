// A picture whose pixels the user has set: drawn from nothing, or fixed after its conversion.

import { toast } from "./dom.js";
import { History } from "./history.js";
import { source } from "./shelves.js";
import { recallLarge, rememberLarge } from "./storage.js";

/** @import { Grid } from "./grid.js" */
/** @import { Layout, Source } from "./types.js" */

/**
 * @typedef {object} Frames
 * @property {Grid[]} grids All of one size.
 * @property {number[]} delays Milliseconds for each frame of an animation; else empty.
 */

const MOST_STEPS = 100;

/**
 * @param {Layout} layout
 * @param {Uint8Array<ArrayBuffer>} rgba Frame after frame.
 * @returns {Frames}
 */
export function framesOf({ width, height, delays }, rgba) {
  const all = new Uint32Array(rgba.buffer);
  const size = width * height;
  const grids = Array.from({ length: all.length / size }, (_, index) => {
    return { width, height, pixels: all.slice(index * size, (index + 1) * size) };
  });
  return { grids, delays };
}

/** @extends {History<Frames | undefined>} */
export class Painting extends History {
  /**
   * The pixels as a file, whose id stays until they change.
   * @type {Source | undefined}
   */
  #file;
  #isSaving = false;

  /** @param {string} key @param {Frames | undefined} frames */
  constructor(key, frames) {
    super(frames, MOST_STEPS);
    this.key = key;
  }

  /** @param {string} name */
  static async open(name) {
    const key = `painting.${name}`;
    return new Painting(key, /** @type {Frames | undefined} */ (await recallLarge(key)));
  }

  /** @param {Frames | undefined} frames */
  set(frames) {
    super.set(frames);
    this.#file = undefined;
    this.#save();
  }

  /** A stroke makes many changes, so those that come during a write are written together. */
  async #save() {
    if (this.#isSaving) return;
    this.#isSaving = true;
    let saved;
    do {
      saved = this.value;
      await rememberLarge(this.key, saved);
    } while (saved !== this.value);
    this.#isSaving = false;
  }

  /** For another picture, on which no step of this one's makes sense. */
  forget() {
    if (this.value) toast("The pixel edits of the previous picture were discarded.");
    this.reset(undefined);
  }

  forConverter() {
    if (!this.value) return undefined;
    const { grids, delays } = this.value;
    this.#file ??= source(this.key, new Blob(grids.map((grid) => grid.pixels)));
    return {
      id: this.#file.id,
      rgba: this.#file.blob,
      width: grids[0].width,
      height: grids[0].height,
      delays,
    };
  }
}
