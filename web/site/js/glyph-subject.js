// What the editor works on in a font, in the letters of an HD44780, and in its icons.

import { counted } from "./dom.js";
import { blankIcon, codeOf, inCell, isBlank, toGrid, widened, withGrid } from "./drawing.js";

/** @import { Subject } from "./editor.js" */
/** @import { Edits } from "./edits.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Tile } from "./tiles.js" */
/** @import { Drawing, Preview } from "./types.js" */

/** Icons have the characters for private use, from this one on. */
const FIRST_ICON = 0xe000;
const STATES = { "": "", edited: ", edited", missing: ", missing", rom: ", in the display's ROM" };

/** @implements {Subject} */
export class GlyphSubject {
  chosen = "";
  /**
   * The last conversion's glyphs, which may lag behind the edits.
   * @type {Map<string, Drawing>}
   */
  #converted = new Map();
  /** @type {Set<string>} */
  #missing = new Set();
  #undrawn = 0;

  /** @param {Edits} history */
  constructor(history) {
    this.history = history;
    this.areIcons = history.task === "icons";
  }

  /** @param {Preview} preview */
  show({ drawings, missing, undrawn }) {
    // A character that was just typed, and that no font has, is waiting to be drawn.
    const isNew = (/** @type {Drawing} */ { character }) => !this.#missing.has(character);
    this.chosen = missing.find(isNew)?.character ?? this.chosen;
    const all = [...missing, ...drawings];
    this.#converted = new Map(all.map((drawing) => [drawing.character, drawing]));
    this.#missing = new Set(missing.map((drawing) => drawing.character));
    this.#undrawn = undrawn;
  }

  get hasEdits() {
    return this.history.value.size > 0;
  }

  get drawing() {
    return this.#drawingOf(this.chosen);
  }

  get grid() {
    return this.drawing && toGrid(this.drawing);
  }

  /** Those that take flash come first. */
  tiles() {
    const edited = this.history.value;
    const converted = this.areIcons ? [] : this.#converted.keys();
    const all = [...new Set([...converted, ...edited.keys()])].sort();
    const inRom = all.filter((character) => this.#drawingOf(character)?.inRom);
    const stored = all.filter((character) => !inRom.includes(character));
    const characters = [...stored, ...inRom.filter((character) => character !== " ")];
    if (!characters.includes(this.chosen)) {
      this.chosen =
        characters.find((character) => /[\p{L}\p{N}\p{Co}]/u.test(character)) ??
        characters[0] ??
        "";
    }
    return characters.map((character) => this.#tileOf(character));
  }

  /** @param {string} character @returns {Tile} */
  #tileOf(character) {
    const drawing = /** @type {Drawing} */ (this.#drawingOf(character));
    /** @type {Tile["state"]} */
    let state = drawing.inRom ? "rom" : "";
    if (this.#missing.has(character)) state = "missing";
    if (this.history.value.has(character)) state = this.areIcons ? "" : "edited";
    return {
      key: character,
      label: drawing.name || character.trim() || "␣",
      title: drawing.name || `${character} ${codeOf(character)}${STATES[state]}`,
      state,
      version: drawing,
      grid: () => toGrid(drawing),
    };
  }

  hint() {
    const edited = this.history.value.get(this.chosen);
    if (this.areIcons) return "";
    if (this.#missing.has(this.chosen) && !edited) {
      return "The font lacks this character. Draw it to add it.";
    }
    if (!this.history.areCells && edited) {
      return isBlank(edited)
        ? "A letter with no pixels still comes from the font."
        : "An edited glyph has no anti-aliasing and no kerning.";
    }
    if (this.#undrawn > 0) {
      return `To edit one of the other ${counted(this.#undrawn, "glyph")}, type it in the text.`;
    }
    return this.drawing?.inRom
      ? "Grey letters are built into the display. If you edit one, it uses one of the eight custom characters."
      : "";
  }

  /** @param {Grid} grid */
  put(grid) {
    if (this.drawing) this.history.put([withGrid(this.drawing, grid)]);
  }

  /** @param {number} step */
  widen(step) {
    if (this.drawing) this.history.put([widened(this.drawing, step)]);
  }

  discard() {
    this.history.set(new Map());
  }

  /** Adds a blank icon, unless there is one, and chooses it. */
  addIcon() {
    const icons = this.history.value;
    let code = FIRST_ICON;
    while (icons.has(String.fromCodePoint(code))) code += 1;
    const blank = [...icons.values()].find(isBlank);
    this.chosen = blank?.character ?? String.fromCodePoint(code);
    if (!blank) this.history.put([blankIcon(this.chosen, this.#freeName("icon"))]);
  }

  /** @param {string} typed */
  rename(typed) {
    const letters = typed.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
    const words = letters.match(/[a-z0-9]+/gi) ?? ["icon"];
    if (this.drawing)
      this.history.put([{ ...this.drawing, name: this.#freeName(words.join("_")) }]);
  }

  /** @param {string} wanted */
  #freeName(wanted) {
    const others = [...this.history.value.values()].filter((one) => one.character !== this.chosen);
    const taken = others.map(({ name }) => name?.toLowerCase());
    let name = wanted;
    for (let number = 2; taken.includes(name.toLowerCase()); number++) name = `${wanted}${number}`;
    return name;
  }

  /** @param {string} character */
  #drawingOf(character) {
    const edited = this.history.value.get(character);
    const converted = this.#converted.get(character);
    // A cell keeps its pixels when the size of the cells changes.
    const height = this.history.areCells ? converted?.rows.length : undefined;
    if (edited && height && height !== edited.rows.length) return inCell(edited, height);
    return edited ?? converted;
  }
}
