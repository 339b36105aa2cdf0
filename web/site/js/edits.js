// The glyphs that the user has drawn: their history, and the text-grid font that they make.

import { codeOf, widthOf } from "./drawing.js";
import { recall, remember, watch } from "./storage.js";

/** @import { Drawing } from "./types.js" */
/** @typedef {ReadonlyMap<string, Drawing>} Drawings */

/** The first line of a saved file, by which a dropped one is known. */
export const HEADINGS = {
  glyphs: "// Edited HD44780 glyphs, for lcd-assets. List this file before the font.",
  font: "// Edited glyphs of a font, for lcd-assets. List this file before the font.",
};

const MOST_STEPS = 500;

/** @param {Partial<Drawing> | null} stored @returns {stored is Drawing} */
function isDrawing(stored) {
  const { character, left, ascent, advance, rows } = stored ?? {};
  const hasRows =
    Array.isArray(rows) && rows.length > 0 && rows.every((row) => typeof row === "string");
  return (
    typeof character === "string" && hasRows && [left, ascent, advance].every(Number.isInteger)
  );
}

export class Edits {
  /** @type {Drawings} */
  drawings = new Map();
  /** @type {Drawings[]} */
  #past = [];
  /** @type {Drawings[]} */
  #future = [];
  /** Called when another tab has changed them. */
  onOutsideChange = () => {};

  /** @param {"glyphs" | "font"} kind */
  constructor(kind) {
    this.kind = kind;
    this.#recall();
    watch(this.#key, () => {
      this.#recall();
      this.onOutsideChange();
    });
  }

  get #key() {
    return `edits.${this.kind}`;
  }

  get fileName() {
    return `${this.kind}-edits.txt`;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Starts a step that `undo` takes back. A stroke is one step of many changes. */
  begin() {
    this.#past = [...this.#past.slice(-MOST_STEPS), this.drawings];
    this.#future = [];
  }

  /** @param {Drawing[]} drawings */
  put(drawings) {
    const changed = new Map(this.drawings);
    for (const drawing of drawings) changed.set(drawing.character, drawing);
    this.#set(changed);
  }

  /** @param {string[]} characters */
  remove(characters) {
    this.#set(new Map([...this.drawings].filter(([character]) => !characters.includes(character))));
  }

  undo() {
    return this.#travel(this.#past, this.#future);
  }

  redo() {
    return this.#travel(this.#future, this.#past);
  }

  /** The edits as a text-grid font, or nothing if there are none. */
  toTextGrid() {
    if (this.drawings.size === 0) return "";
    const sorted = [...this.drawings.values()].sort((a, b) => (a.character < b.character ? -1 : 1));
    const paragraphs = sorted.map((drawing) => this.#linesOf(drawing).join("\n"));
    return `${HEADINGS[this.kind]}\nformat 1\n\n${paragraphs.join("\n\n")}\n`;
  }

  /** @param {Drawing} drawing */
  #linesOf(drawing) {
    const { character, left, ascent, advance } = drawing;
    const name =
      /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}0-9]$/u.test(character) &&
      character.normalize() === character
        ? character
        : codeOf(character);
    const rows = drawing.rows.map((row) => row.replace(/[0-7]/g, ".").replace(/[^.]/g, "#"));
    if (this.kind === "glyphs") return [`cell ${name}`, ...rows];
    const spacing = advance - left - widthOf(drawing);
    return [`ascent ${ascent}`, `left ${left}`, `spacing ${spacing}`, `glyph ${name}`, ...rows];
  }

  /**
   * Gives a character that has changed, if there was a step to take.
   * @param {Drawings[]} from
   * @param {Drawings[]} to
   */
  #travel(from, to) {
    const before = this.drawings;
    const after = from.pop();
    if (!after) return undefined;
    to.push(before);
    this.#set(after);
    return [...before.keys(), ...after.keys()].find(
      (character) => before.get(character) !== after.get(character),
    );
  }

  /** @param {Drawings} drawings */
  #set(drawings) {
    this.drawings = drawings;
    remember(this.#key, [...drawings.values()]);
  }

  #recall() {
    const stored = recall(this.#key);
    const drawings = Array.isArray(stored) ? stored.filter(isDrawing) : [];
    this.drawings = new Map(drawings.map((drawing) => [drawing.character, drawing]));
  }
}
