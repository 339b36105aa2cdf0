// The glyph editor: a tile for each glyph, the easel and its tools.

import {
  byId,
  clamp,
  counted,
  download,
  enable,
  listBox,
  make,
  markChosen,
  setText,
} from "./dom.js";
import { TOOLS, codeOf, inCell, isBlank, levelAt, widthOf } from "./drawing.js";
import { Easel } from "./easel.js";

/** @import { Edits } from "./edits.js" */
/** @import { Project } from "./project.js" */
/** @import { Drawing, Preview } from "./types.js" */

/** About how high a tile's picture is, in pixels. */
const TILE_HEIGHT = 35;
const INK = "#17230f";

/** @param {HTMLElement} tile @param {Drawing} drawing */
function paintTile(tile, drawing) {
  const dots = drawing.rows.join();
  if (tile.dataset.dots === dots) return;
  tile.dataset.dots = dots;
  const [width, height] = [widthOf(drawing), drawing.rows.length];
  const canvas = make("canvas", { width: String(width), height: String(height) });
  const scale = height > TILE_HEIGHT ? TILE_HEIGHT / height : Math.round(TILE_HEIGHT / height);
  canvas.style.width = `${width * scale}px`;
  canvas.style.height = `${height * scale}px`;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = INK;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      context.globalAlpha = levelAt(drawing, x, y);
      if (context.globalAlpha > 0) context.fillRect(x, y, 1, 1);
    }
  }
  tile.replaceChildren(canvas, drawing.character.trim() || "␣");
}

export class Editor {
  /**
   * The last conversion's glyphs, which may lag behind the edits.
   * @type {Map<string, Drawing>}
   */
  #converted = new Map();
  /** @type {Set<string>} */
  #missing = new Set();
  #undrawn = 0;
  /** @type {Map<string, HTMLElement>} */
  #tiles = new Map();
  #chosen = "ą";
  #easel = new Easel(
    byId("dots"),
    () => this.project.edits?.begin(),
    (drawing) => this.#put(drawing),
  );

  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    this.changed = changed;
    const tiles = byId("tiles");
    listBox(tiles, (tile) => this.#choose(tile.dataset.character));
    tiles.addEventListener("keyup", ({ key }) => key === "Enter" && this.#easel.focus());

    this.#on("undo", (edits) => this.#choose(edits.undo()));
    this.#on("redo", (edits) => this.#choose(edits.redo()));
    this.#on("revert", (edits) => this.#forget(edits, [this.#chosen]));
    this.#on("discard-edits", (edits) => this.#forget(edits, [...edits.drawings.keys()]));
    byId("save-edits").onclick = () => this.save();
    for (const tool of byId("easel").querySelectorAll("button")) {
      const change = TOOLS[tool.dataset.tool ?? ""];
      if (change) tool.onclick = () => this.#apply(change);
    }
    addEventListener("keydown", (event) => this.#shortcut(event));
  }

  /** @param {string | undefined} name */
  save(name = this.project.edits?.fileName) {
    const grid = this.project.edits?.toTextGrid();
    if (name && grid) download(name, grid);
  }

  /** Forgets the glyphs of another kind of asset. */
  clear() {
    this.#converted.clear();
    this.#missing.clear();
    this.#undrawn = 0;
    this.render();
  }

  /** @param {Preview} preview */
  show({ drawings, missing, undrawn }) {
    this.#converted = new Map(
      [...missing, ...drawings].map((drawing) => [drawing.character, drawing]),
    );
    this.#missing = new Set(missing.map((drawing) => drawing.character));
    this.#undrawn = undrawn;
    this.render();
  }

  render() {
    const edits = this.project.edits;
    byId("editor").hidden = !edits;
    if (!edits) return;
    const all = [...new Set([...this.#converted.keys(), ...edits.drawings.keys()])].sort();
    const stored = all.filter((character) => !this.#drawingOf(character)?.inRom);
    const characters = [
      ...stored,
      ...all.filter((character) => character !== " " && !stored.includes(character)),
    ];
    if (characters.length > 0 && !characters.includes(this.#chosen)) {
      this.#chosen = characters.find((character) => character.trim()) ?? characters[0];
    }
    this.#renderTiles(characters, edits);

    const drawing = this.#drawingOf(this.#chosen);
    byId("easel").hidden = !drawing;
    if (drawing) this.#easel.show(drawing);
    byId("widths").hidden = edits.kind === "glyphs";
    setText(byId("glyph-character"), this.#chosen);
    setText(byId("glyph-code"), codeOf(this.#chosen));
    setText(byId("edited-count"), edits.drawings.size > 0 ? `${edits.drawings.size} edited` : "");
    setText(byId("tiles-hint"), this.#hint(edits));
    enable(byId("undo"), edits.canUndo);
    enable(byId("redo"), edits.canRedo);
    enable(byId("revert"), edits.drawings.has(this.#chosen));
    enable(byId("save-edits"), edits.drawings.size > 0);
    enable(byId("discard-edits"), edits.drawings.size > 0);
  }

  /** @param {string[]} characters @param {Edits} edits */
  #renderTiles(characters, edits) {
    const list = byId("tiles");
    const isNewList = characters.join("") !== [...this.#tiles.keys()].join("");
    if (isNewList) {
      const hadFocus = list.contains(document.activeElement);
      const tileOf = (/** @type {string} */ character) =>
        this.#tiles.get(character) ??
        make("div", { class: "tile", role: "option", "data-character": character });
      this.#tiles = new Map(characters.map((character) => [character, tileOf(character)]));
      list.replaceChildren(...this.#tiles.values());
      if (hadFocus) this.#tiles.get(this.#chosen)?.focus();
    }
    for (const [character, tile] of this.#tiles) {
      const edited = edits.drawings.has(character);
      const missing = !edited && this.#missing.has(character);
      const drawing = /** @type {Drawing} */ (this.#drawingOf(character));
      const state = edited
        ? ", edited"
        : missing
          ? ", missing"
          : drawing.inRom
            ? ", in the ROM"
            : "";
      tile.classList.toggle("rom", drawing.inRom === true);
      tile.classList.toggle("edited", edited);
      tile.classList.toggle("missing", missing);
      tile.ariaLabel = tile.title = `${character} ${codeOf(character)}${state}`;
      paintTile(tile, drawing);
    }
    const chosen = this.#tiles.get(this.#chosen);
    // Only the list scrolls, and not the page.
    if (chosen && (isNewList || chosen.ariaSelected !== "true")) {
      list.scrollTop = clamp(
        list.scrollTop,
        chosen.offsetTop + chosen.offsetHeight - list.clientHeight,
        chosen.offsetTop,
      );
    }
    markChosen(list, chosen);
  }

  /** @param {Edits} edits */
  #hint(edits) {
    const edited = edits.drawings.get(this.#chosen);
    if (this.#missing.has(this.#chosen) && !edited)
      return "The asset lacks this character. Draw it, and it is added.";
    if (edits.kind === "font" && edited) {
      return isBlank(edited)
        ? "A letter with no dots still comes from the font."
        : "An edited glyph has one shade, and is not kerned.";
    }
    if (this.#undrawn > 0)
      return `To edit one of the other ${counted(this.#undrawn, "glyph")}, type it in the text.`;
    if (this.#drawingOf(this.#chosen)?.inRom)
      return "The display's ROM has this one. Edited, it takes one of the eight slots.";
    return "For an icon of your own, type a symbol such as ☺ in the text, and draw it here.";
  }

  /** @param {string} character */
  #drawingOf(character) {
    const edited = this.project.edits?.drawings.get(character);
    const converted = this.#converted.get(character);
    // A cell keeps its dots when the size of the cells changes.
    const resized = edited && converted && this.project.kind === "glyphs";
    return resized ? inCell(edited, converted.rows.length) : (edited ?? converted);
  }

  /** @param {string | undefined} character */
  #choose(character) {
    this.#chosen = character ?? this.#chosen;
    this.render();
  }

  /** @param {Drawing} drawing */
  #put(drawing) {
    this.project.edits?.put([drawing]);
    this.changed();
    this.render();
  }

  /** @param {(drawing: Drawing) => Drawing} change */
  #apply(change) {
    const drawing = this.#drawingOf(this.#chosen);
    if (!drawing) return;
    this.project.edits?.begin();
    this.#put(change(drawing));
  }

  /** @param {Edits} edits @param {string[]} characters */
  #forget(edits, characters) {
    edits.begin();
    edits.remove(characters);
  }

  /**
   * Has a button change the edits, while it is enabled.
   * @param {string} id
   * @param {(edits: Edits) => void} action
   */
  #on(id, action) {
    const button = byId(id);
    button.onclick = () => {
      if (!this.project.edits || button.ariaDisabled === "true") return;
      action(this.project.edits);
      this.changed();
      this.render();
    };
  }

  /** @param {KeyboardEvent} event */
  #shortcut(event) {
    const typing =
      event.target instanceof Element &&
      event.target.matches("textarea, [type=text], [type=search]");
    const key = event.key.toLowerCase();
    // AltGr, which types ż, reaches the page as Ctrl and Alt.
    if (typing || event.altKey || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y"))
      return;
    event.preventDefault();
    byId(key === "y" || event.shiftKey ? "redo" : "undo").click();
  }
}
