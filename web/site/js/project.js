// The user's answers to the three questions, and the files, edits and settings of each task.

import { Edits } from "./edits.js";
import { PROGRAM } from "./intake.js";
import { Painting } from "./painting.js";
import { recallSettings } from "./settings.js";
import { Shelves } from "./shelves.js";
import { recall, remember } from "./storage.js";
import { SHELVES, TASKS, TASK_NAMES, taskFor } from "./tasks.js";

/** @import { Original } from "./original.js" */
/** @import { Settings } from "./settings.js" */
/** @import { JobName, Shelf, TaskName } from "./tasks.js" */
/** @import { Display, Tables } from "./types.js" */

export class Project {
  /** @type {TaskName} */
  taskName = TASK_NAMES.find((name) => name === recall("kind")) ?? "glyphs";
  /**
   * What is known of the first picture, once it has been looked at.
   * @type {Original | undefined}
   */
  original;
  /** @type {Partial<Record<TaskName, Edits>>} */
  edits = {
    glyphs: new Edits("glyphs"),
    font: new Edits("font"),
    digits: new Edits("digits"),
    icons: new Edits("icons"),
  };
  /** @type {Record<TaskName, Settings>} */
  allSettings;

  /**
   * @param {Tables} tables
   * @param {Shelves} shelves
   * @param {Partial<Record<TaskName, Painting>>} paintings
   */
  constructor(tables, shelves, paintings) {
    this.tables = tables;
    this.shelves = shelves;
    this.paintings = paintings;
    const recalled = TASK_NAMES.map((name) => {
      const { shelf } = TASKS[name];
      const hasFiles = shelf !== undefined && !shelves.showsExample(shelf);
      const hasLetters = shelf === "fonts" && !shelves.showsExample("texts");
      const hasWork = hasFiles || hasLetters || Boolean(this.edits[name]?.value.size);
      return [name, recallSettings(name, tables, hasWork)];
    });
    this.allSettings = Object.fromEntries(recalled);
  }

  /** @param {Tables} tables */
  static async open(tables) {
    const [pages, sprite, drawing] = await Promise.all(
      ["pages", "sprite", "drawing"].map(Painting.open),
    );
    const paintings = { pages, sprite, bitmap: drawing, colorBitmap: drawing };
    return new Project(tables, await Shelves.open(), paintings);
  }

  save() {
    remember("kind", this.taskName);
    for (const name of TASK_NAMES) remember(`settings.${name}`, this.allSettings[name]);
  }

  get task() {
    return TASKS[this.taskName];
  }

  get settings() {
    return this.allSettings[this.taskName];
  }

  /**
   * The task whose asset is on the display. A message is shown with the letters of the Text job.
   * @returns {TaskName}
   */
  get shownTask() {
    if (this.taskName !== "messages") return this.taskName;
    return this.display.family === "characters" ? "glyphs" : "font";
  }

  /** @param {JobName} job */
  chooseJob(job) {
    // A job that needs a graphic display gets the latest one that was used.
    const graphic = this.#displayOf("font").family;
    this.taskName = taskFor(job, this.display.family) ?? taskFor(job, graphic) ?? "font";
  }

  /** The display, with the size that the user gave it if it has none of its own. */
  get display() {
    return this.#displayOf(this.taskName);
  }

  /** Cells of 5x10 exist only on some modules. */
  get displays() {
    const lettersTask = this.taskName === "icons" ? "icons" : "glyphs";
    const tall = this.allSettings[lettersTask].options.cell === "5x10";
    return this.tables.displays.filter((display) => !tall || display.takesTallCells);
  }

  /** @param {TaskName} name @returns {Display & { choice: string }} */
  #displayOf(name) {
    const { display: id, displaySize } = this.allSettings[name];
    const suitable = this.displays.filter(({ family }) => TASKS[name].families.includes(family));
    const find = (/** @type {string} */ id) => suitable.find((display) => display.id === id);
    // A size that has no row of its own, such as `mono:96x16`, is shown as "any size".
    const [, prefix, ownSize] = id.match(/^(\w+:)(\d+x\d+)$/) ?? [];
    const row = find(id) ?? find(`${prefix}WxH`) ?? find(TASKS[name].display) ?? suitable[0];
    if (!row.id.endsWith("WxH")) return { ...row, choice: row.id };
    const size = (ownSize ?? displaySize).trim().replace(/\s*[×*X x]\s*/, "x");
    const [width, height] = size.split("x").map((side) => Number(side) || 1);
    return { ...row, id: row.id.replace("WxH", size), choice: row.id, width, height: height ?? 1 };
  }

  /**
   * Gives the answer to every task that can use it.
   * @param {string} id
   * @param {string} size
   */
  chooseDisplay(id, size) {
    const family = this.tables.displays.find((display) => display.id === id)?.family;
    if (!family) return;
    for (const name of TASK_NAMES.filter((name) => TASKS[name].families.includes(family))) {
      Object.assign(this.allSettings[name], { display: id, displaySize: size });
    }
    this.taskName = taskFor(this.task.job, family) ?? "glyphs";
  }

  /** Those that drive the display and take the task's asset. */
  get libraries() {
    const { choice } = this.display;
    return this.tables.libraries.filter(
      ({ wirings, formats }) => choice in wirings && formats[this.task.kind].length > 0,
    );
  }

  get library() {
    const { libraries } = this;
    const chosen = this.settings.libraries.flatMap((id) =>
      libraries.filter((one) => one.id === id),
    );
    return chosen[0] ?? libraries[0];
  }

  /** @param {string} id */
  chooseLibrary(id) {
    for (const settings of Object.values(this.allSettings)) {
      settings.libraries = [id, ...settings.libraries.filter((other) => other !== id)];
      settings.format = "";
    }
  }

  /** The ways in which the example can be connected to the display, the usual one first. */
  get wirings() {
    return this.taskName === "messages" ? [] : this.library.wirings[this.display.choice];
  }

  /** Nothing for the usual one. */
  get wiring() {
    return this.wirings.indexOf(this.settings.wiring) > 0 ? this.settings.wiring : "";
  }

  /** @param {string} wiring */
  chooseWiring(wiring) {
    const { family } = this.display;
    for (const name of TASK_NAMES.filter((name) => TASKS[name].families.includes(family))) {
      this.allSettings[name].wiring = wiring;
    }
  }

  /**
   * The files that the library takes for a task, the usual one first.
   * @param {TaskName} name
   */
  formats(name = this.taskName) {
    const { kind } = TASKS[name];
    const { formats } = this.tables.kinds[kind];
    return this.library.formats[kind].flatMap((id) => formats.filter((one) => one.id === id));
  }

  /** @param {TaskName} name */
  format(name = this.taskName) {
    const formats = this.formats(name);
    const { format, options } = this.allSettings[name];
    const needsShades = Number(options.bpp) > 1;
    return (
      formats.find(({ id }) => id === format) ??
      formats.find(({ id }) => id === TASKS[name].format) ??
      formats.find(({ hasShades }) => hasShades || !needsShades) ??
      formats[0]
    );
  }

  /** The files that have messages or letters for the task. */
  get texts() {
    const own = this.shelves.own("texts");
    if (this.task.job === "text") return own;
    if (this.task.job !== "messages") return [];
    const catalogues = own.filter(({ name }) => !PROGRAM.test(name));
    return catalogues.length > 0 ? catalogues : this.shelves.examples("texts");
  }

  /** @param {TaskName} name */
  sources(name = this.taskName) {
    const { shelf } = TASKS[name];
    if (shelf === "texts") return this.texts;
    return shelf ? this.shelves.files(shelf) : [];
  }

  /**
   * Unsets what was chosen for the files that were on `shelf`, and would only trouble others.
   * @param {Shelf} shelf
   */
  forgetFiles(shelf) {
    for (const name of TASK_NAMES.filter((name) => TASKS[name].shelf === shelf)) {
      const settings = this.allSettings[name];
      for (const option of SHELVES[shelf].fileOptions) delete settings.options[option];
      settings.guided = true;
      this.paintings[name]?.forget();
    }
  }
}
