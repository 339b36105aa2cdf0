// The glyphs that the user has drawn, and the text-grid font that they make.

import { codeOf, widthOf } from "./drawing.js";
import { History } from "./history.js";
import { recall, remember, watch } from "./storage.js";

/** @import { Drawing } from "./types.js" */
/** @typedef {ReadonlyMap<string, Drawing>} Drawings */

/** The first line of a task's saved file, by which a dropped one is known. */
export const HEADINGS = {
  glyphs: "// Edited HD44780 glyphs, for lcd-assets. List this file before the font.",
  font: "// Edited glyphs of a font, for lcd-assets. List this file before the font.",
  digits: "// Edited digits of a font, for lcd-assets. List this file before the font.",
  icons: "// HD44780 icons, for lcd-assets. Select each with --glyph and its name.",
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

/** @param {string} key @returns {Drawings} */
function recallDrawings(key) {
  const stored = recall(key);
  const drawings = Array.isArray(stored) ? stored.filter(isDrawing) : [];
  return new Map(drawings.map((drawing) => [drawing.character, drawing]));
}

/** @extends {History<Drawings>} */
export class Edits extends History {
  /** Called when another tab has changed them. */
  onOutsideChange = () => {};

  /** @param {keyof typeof HEADINGS} task */
  constructor(task) {
    const key = `edits.${task}`;
    super(recallDrawings(key), MOST_STEPS);
    this.task = task;
    this.key = key;
    watch(key, () => {
      this.value = recallDrawings(key);
      this.onOutsideChange();
    });
  }

  get fileName() {
    return this.task === "icons" ? "icons.txt" : `${this.task}-edits.txt`;
  }

  /** Whether they are the cells of an HD44780. */
  get areCells() {
    return this.task === "glyphs" || this.task === "icons";
  }

  /** @param {Drawings} drawings */
  set(drawings) {
    super.set(drawings);
    remember(this.key, [...drawings.values()]);
  }

  /** @param {Drawing[]} drawings */
  put(drawings) {
    const changed = new Map(this.value);
    for (const drawing of drawings) changed.set(drawing.character, drawing);
    this.set(changed);
  }

  /** @param {string[]} characters */
  remove(characters) {
    this.set(new Map([...this.value].filter(([character]) => !characters.includes(character))));
  }

  /** The edits as a text-grid font, or nothing if there are none. */
  toTextGrid() {
    if (this.value.size === 0) return "";
    const sorted = [...this.value.values()].sort((a, b) => (a.character < b.character ? -1 : 1));
    const paragraphs = sorted.map((drawing) => this.#linesOf(drawing).join("\n"));
    return `${HEADINGS[this.task]}\nformat 1\n\n${paragraphs.join("\n\n")}\n`;
  }

  /** @param {Drawing} drawing */
  #linesOf(drawing) {
    const { character, name, left, ascent, advance } = drawing;
    const isLetter =
      /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}0-9]$/u.test(character) &&
      character.normalize() === character;
    const spelled = isLetter ? character : codeOf(character);
    const rows = drawing.rows.map((row) => row.replace(/[0-7]/g, ".").replace(/[^.]/g, "#"));
    if (this.areCells) return [...(name ? [`name ${name}`] : []), `cell ${spelled}`, ...rows];
    const spacing = advance - left - widthOf(drawing);
    return [`ascent ${ascent}`, `left ${left}`, `spacing ${spacing}`, `glyph ${spelled}`, ...rows];
  }
}
