// The pixel editor: the tiles, the easel and the tools, for glyphs and pictures alike.

import { byId, clamp, enable, setText, typed } from "./dom.js";
import { codeOf } from "./drawing.js";
import { Easel } from "./easel.js";
import { GlyphSubject } from "./glyph-subject.js";
import { TOOLS } from "./grid.js";
import { ColorPen, monoPen } from "./pens.js";
import { PictureSubject } from "./picture-subject.js";
import { Tiles } from "./tiles.js";

/** @import { Pen } from "./easel.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Frames } from "./painting.js" */
/** @import { Project } from "./project.js" */
/** @import { Tile } from "./tiles.js" */
/** @import { Preview } from "./types.js" */

/**
 * @typedef {object} Subject What is being edited.
 * @property {string} chosen The key of the tile that is on the easel.
 * @property {Grid | undefined} grid Its pixels.
 * @property {(grid: Grid) => void} put
 * @property {() => Tile[]} tiles
 * @property {() => string} hint
 * @property {boolean} hasEdits
 * @property {() => void} discard
 */

/** The largest new drawing. */
const LONGEST_SIDE = 1024;
const HOW_TO_DRAW = "Click or drag to draw, or use the arrow keys and Space.";

export class Editor {
  /** @type {GlyphSubject | PictureSubject | undefined} */
  #subject;
  #colorPen = new ColorPen();
  /** @type {Pen} */
  #pen = this.#colorPen;
  #easel = new Easel(
    () => this.#subject?.history.begin(),
    (grid) => this.#edit((subject) => subject.put(grid)),
  );
  #tiles = new Tiles(
    (key) => this.#choose(key),
    () => this.#easel.focus(),
  );
  #name = typed("icon-name", HTMLInputElement);
  #sides = ["drawing-width", "drawing-height"].map((id) => typed(id, HTMLInputElement));

  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    this.changed = changed;
    this.#on("undo", (subject) => subject.history.undo());
    this.#on("redo", (subject) => subject.history.redo());
    this.#onStep("discard-edits", (subject) => subject.discard());
    for (const [id, tool] of Object.entries(TOOLS)) {
      this.#onStep(`tool-${id}`, (subject) => subject.grid && subject.put(tool(subject.grid)));
    }
    this.#onStep("narrower", () => this.#glyphs?.widen(-1));
    this.#onStep("wider", () => this.#glyphs?.widen(1));
    this.#onStep("revert", ({ chosen }) => this.#glyphs?.history.remove([chosen]));
    byId("zoom-in").onclick = () => this.#easel.zoom(1);
    byId("zoom-out").onclick = () => this.#easel.zoom(-1);
    this.#name.oninput = () => this.#edit(() => this.#glyphs?.rename(this.#name.value));
    this.#name.onblur = () => this.render();
    for (const side of this.#sides) this.#resizeBy(side);
    addEventListener("keydown", (event) => this.#shortcut(event));
  }

  get #glyphs() {
    return this.#subject instanceof GlyphSubject ? this.#subject : undefined;
  }

  get #picture() {
    return this.#subject instanceof PictureSubject ? this.#subject : undefined;
  }

  /** Turns to the project's task and display. */
  open() {
    const { taskName, task, display } = this.project;
    const [edits, painting] = [this.project.edits[taskName], this.project.paintings[taskName]];
    if (this.#subject?.history !== (edits ?? painting)) {
      this.#subject = edits ? new GlyphSubject(edits) : painting && new PictureSubject(painting);
    }
    this.#pen = task.kind === "sprite" ? this.#colorPen : monoPen(display);
    this.render();
  }

  /** @param {Preview} preview */
  showGlyphs(preview) {
    this.#glyphs?.show(preview);
    this.render();
  }

  /** @param {Frames | string} frames Or why there are none. @param {number[][]} inks */
  showPicture(frames, inks) {
    const picture = this.#picture;
    if (!picture) return;
    picture.converted = frames;
    // The swatches stay where they are while the user paints.
    if (inks.length > 0 || !picture.hasEdits) this.#colorPen.offer(inks, picture.grid);
    else if (byId("color").hidden) this.#colorPen.offer([], undefined);
    this.render();
  }

  addIcon() {
    this.#subject?.history.begin();
    this.#edit(() => this.#glyphs?.addIcon());
    this.#name.select();
  }

  render() {
    const subject = this.#subject;
    byId("editor").hidden = !subject;
    if (!subject) return;
    const { task, taskName } = this.project;
    const isDrawing = task.job === "draw";
    if (isDrawing && !subject.hasEdits) {
      this.#glyphs?.addIcon();
      this.#picture?.startDrawing();
    }
    this.#tiles.show(subject.tiles(), subject.chosen, this.#pen);
    const { grid, history, hasEdits } = subject;
    byId("easel").hidden = !grid;
    byId("editing").classList.toggle("pictorial", Boolean(this.#picture));
    byId("new-icon").hidden = task.kind !== "glyphs";
    byId("colors").hidden = task.kind !== "sprite";
    byId("zooms").hidden = task.kind === "glyphs";
    byId("widths").hidden = task.kind !== "font";
    this.#renderGlyph();
    if (grid) this.#easel.show(grid, this.#pen);
    if (grid && document.activeElement?.closest("#drawing-size") === null) {
      [this.#sides[0].value, this.#sides[1].value] = [grid.width, grid.height].map(String);
    }

    const guide = this.#glyphs ? " Letters stand on the orange line." : "";
    const fixing = this.#picture ? "Fix pixels" : "Fix letters";
    setText(byId("editor-title"), isDrawing ? "Draw" : fixing);
    setText(byId("editor-hint"), subject.hint() || (grid ? HOW_TO_DRAW + guide : ""));
    setText(byId("discard-edits"), isDrawing ? "Start again" : "Discard edits");
    setText(byId("revert"), taskName === "icons" ? "Delete icon" : "Revert letter");
    enable(byId("undo"), history.canUndo);
    enable(byId("redo"), history.canRedo);
    enable(byId("save-edits"), hasEdits);
    enable(byId("discard-edits"), hasEdits);
  }

  /** The parts that only a glyph has: its name, its baseline, and where the pen moves. */
  #renderGlyph() {
    const drawing = this.#glyphs?.drawing;
    byId("revert").hidden = byId("glyph-guides").hidden = !drawing;
    byId("glyph-name").hidden = !drawing || Boolean(drawing.name);
    if (!drawing) return;
    const { character, name, ascent, left, advance } = drawing;
    setText(byId("glyph-character"), character);
    setText(byId("glyph-code"), codeOf(character));
    if (document.activeElement !== this.#name) this.#name.value = name ?? "";
    for (const [property, value] of Object.entries({ ascent, start: -left, advance })) {
      byId("glyph-guides").style.setProperty(`--${property}`, String(value));
    }
    enable(byId("revert"), Boolean(this.#glyphs?.history.value.has(character)));
  }

  /** @param {string} key */
  #choose(key) {
    if (this.#subject) this.#subject.chosen = key;
    this.render();
  }

  /** @param {(subject: GlyphSubject | PictureSubject) => void} action */
  #edit(action) {
    if (!this.#subject) return;
    action(this.#subject);
    this.render();
    this.changed();
  }

  /**
   * Has a button change the edits, while it is enabled.
   * @param {string} id
   * @param {(subject: GlyphSubject | PictureSubject) => void} action
   */
  #on(id, action) {
    byId(id).onclick = () => byId(id).ariaDisabled !== "true" && this.#edit(action);
  }

  /**
   * The same, as a step that can be undone.
   * @param {string} id
   * @param {(subject: GlyphSubject | PictureSubject) => void} action
   */
  #onStep(id, action) {
    this.#on(id, (subject) => {
      subject.history.begin();
      action(subject);
    });
  }

  /**
   * On the way to 32 the field holds 3, so each size is cut from the drawing as it was before.
   * @param {HTMLInputElement} field
   */
  #resizeBy(field) {
    /** @type {Frames | undefined} */
    let before;
    field.onblur = () => (before = undefined);
    field.oninput = () => {
      const picture = this.#picture;
      const sides = this.#sides.map(({ value }) => Math.floor(Number(value)));
      if (!picture?.history.value || !sides.every((side) => side > 0)) return;
      if (!before) picture.history.begin();
      const from = (before ??= picture.history.value);
      const [width, height] = sides.map((side) => clamp(side, 1, LONGEST_SIDE));
      this.#edit(() => picture.resize(from, width, height));
    };
  }

  /** @param {KeyboardEvent} event */
  #shortcut(event) {
    const { target, altKey, ctrlKey, metaKey, shiftKey } = event;
    const fields = "textarea, [type=text], [type=search], [type=number]";
    const key = event.key.toLowerCase();
    // AltGr, which types ż, reaches the page as Ctrl and Alt.
    if (altKey || !(ctrlKey || metaKey) || (key !== "z" && key !== "y")) return;
    if (target instanceof Element && target.matches(fields)) return;
    event.preventDefault();
    byId(key === "y" || shiftKey ? "redo" : "undo").click();
  }
}
