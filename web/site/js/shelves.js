// The user's files, and the examples that are used until there are some.

import { resource } from "./resources.js";
import { recallLarge, rememberLarge } from "./storage.js";
import { SHELF_NAMES, SHELVES } from "./tasks.js";

/** @import { Shelf } from "./tasks.js" */
/** @import { Source } from "./types.js" */

/** A larger file has to be opened again after a reload. */
const LARGEST_KEPT = 32 << 20;

/**
 * @param {string} name
 * @param {Blob} blob
 * @returns {Source}
 */
export const source = (name, blob) => ({
  id: crypto.getRandomValues(new Uint32Array(2)).join("-"),
  name,
  blob,
});

/** @param {string} name */
const example = async (name) => source(name, await resource(`examples/${name}`));

export class Shelves {
  /**
   * A shelf that is not here shows its example.
   * @type {Partial<Record<Shelf, Source[]>>}
   */
  #own = {};
  /** @type {Record<Shelf, Source[]>} */
  #examples = { fonts: [], digitFonts: [], pictures: [], texts: [] };

  static async open() {
    const shelves = new Shelves();
    const fill = async (/** @type {Shelf} */ shelf) => {
      shelves.#examples[shelf] = await Promise.all(SHELVES[shelf].examples.map(example));
      shelves.#own[shelf] = /** @type {Source[] | undefined} */ (await recallLarge(shelf));
    };
    await Promise.all(SHELF_NAMES.map(fill));
    return shelves;
  }

  /** @param {Shelf} shelf */
  files(shelf) {
    return this.#own[shelf] ?? this.#examples[shelf];
  }

  /** @param {Shelf} shelf */
  own(shelf) {
    return this.#own[shelf] ?? [];
  }

  /** @param {Shelf} shelf */
  examples(shelf) {
    return this.#examples[shelf];
  }

  /** @param {Source} file */
  isExample(file) {
    return Object.values(this.#examples).some((files) => files.includes(file));
  }

  /** @param {Shelf} shelf */
  showsExample(shelf) {
    return !this.#own[shelf];
  }

  /** @param {Shelf} shelf @param {Source[] | undefined} files Nothing brings the example back. */
  set(shelf, files) {
    // Only glyphs can be made from no file at all.
    const kept = files?.length === 0 && shelf !== "fonts" ? undefined : files;
    this.#own[shelf] = kept;
    rememberLarge(shelf, kept?.every(({ blob }) => blob.size <= LARGEST_KEPT) ? kept : undefined);
  }
}
