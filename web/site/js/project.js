// The user's choices, and the order that they make for the converter.

import { Edits } from "./edits.js";
import { KINDS, KIND_NAMES, SHELF_NAMES, SHELVES } from "./kinds.js";
import { recall, recallFiles, remember, rememberFiles } from "./storage.js";

/** @import { Shelf } from "./kinds.js" */
/** @import { KindName, Option, Order, Source, Tables } from "./types.js" */

/**
 * @typedef {object} Settings Those of one kind of asset.
 * @property {Record<string, string>} options As typed.
 * @property {string} text
 * @property {boolean} takeText
 * @property {string} display
 * @property {string} displaySize What stands for `WxH` in the display's name.
 * @property {string} format
 * @property {string} name
 */

/** @type {[KindName, string][]} */
const PHOTO_SIZES = [
  ["sprite", "x132"],
  ["pages", "x64"],
];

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
async function example(name) {
  const response = await fetch(new URL(`../examples/${name}`, import.meta.url));
  if (!response.ok) throw new Error(`${name}: ${response.status} ${response.statusText}`);
  return source(name, await response.blob());
}

/**
 * @template T
 * @template {string} Key
 * @param {Key[]} keys
 * @param {(key: Key) => T} value
 */
const keyed = (keys, value) =>
  /** @type {Record<Key, T>} */ (Object.fromEntries(keys.map((key) => [key, value(key)])));

/** @param {KindName} kind @returns {Settings} */
function recallSettings(kind) {
  const { options, text } = KINDS[kind];
  const fresh = {
    options: { ...options },
    text,
    takeText: true,
    display: "",
    displaySize: "128x64",
    format: "",
    name: "",
  };
  const stored = Object.entries(recall(`settings.${kind}`) ?? {});
  const fitting = stored.filter(
    ([key, value]) => value !== null && typeof value === typeof Reflect.get(fresh, key),
  );
  return { ...fresh, ...Object.fromEntries(fitting) };
}

/**
 * The values in what was typed for an option.
 * @param {Option} option
 * @param {string} typed
 */
function valuesOf(option, typed) {
  if (option.form === "TEXT") return typed ? [typed] : [];
  const values = option.many ? typed.split(/[\s,]+/) : [typed.trim()];
  return values.filter((value) => value !== "");
}

export class Project {
  kind = KIND_NAMES.find((kind) => kind === recall("kind")) ?? "glyphs";
  #settings = keyed(KIND_NAMES, recallSettings);
  #edits = { glyphs: new Edits("glyphs"), font: new Edits("font") };
  /**
   * The user's files. A shelf that is not here shows its example.
   * @type {Partial<Record<Shelf, Source[]>>}
   */
  #own = {};
  #examples = keyed(SHELF_NAMES, () => /** @type {Source[]} */ ([]));

  /** @param {Tables} tables */
  constructor(tables) {
    this.tables = tables;
  }

  /** @param {Tables} tables */
  static async open(tables) {
    const project = new Project(tables);
    const fill = async (/** @type {Shelf} */ shelf) => {
      project.#examples[shelf] = await Promise.all(SHELVES[shelf].examples.map(example));
      project.#own[shelf] = await recallFiles(shelf);
    };
    await Promise.all(SHELF_NAMES.map(fill));
    return project;
  }

  get settings() {
    return this.#settings[this.kind];
  }

  get table() {
    return this.tables[this.kind];
  }

  get shelf() {
    return KINDS[this.kind].shelf;
  }

  /**
   * The kind that is on the glass. Messages are shown with the glyphs.
   * @returns {KindName}
   */
  get shownKind() {
    return this.kind === "messages" ? "glyphs" : this.kind;
  }

  get edits() {
    return this.#editsOf(this.kind);
  }

  get allEdits() {
    return Object.values(this.#edits);
  }

  get displays() {
    const table = this.tables[this.shownKind];
    const tall = this.#settings[this.shownKind].options.cell === "5x10";
    return tall ? table.tallDisplays : table.displays;
  }

  get display() {
    const ids = this.displays.map(({ id }) => id);
    return (
      [this.settings.display, ...KINDS[this.kind].displays].find((id) => ids.includes(id)) ?? ids[0]
    );
  }

  /** @param {KindName} kind */
  format(kind = this.kind) {
    const { formats } = this.tables[kind];
    return formats.find(({ id }) => id === this.#settings[kind].format) ?? formats[0];
  }

  /** The files that have messages. The example ones belong to the messages alone. */
  get texts() {
    if (this.shelf === "pictures") return [];
    return this.kind === "messages" ? this.files("texts") : this.ownFiles("texts");
  }

  /** Every file that an order may name. */
  get filesInUse() {
    return [...this.files(KINDS[this.shownKind].shelf), ...this.texts];
  }

  /** @param {Shelf} shelf */
  files(shelf) {
    return this.#own[shelf] ?? this.#examples[shelf];
  }

  /** @param {Shelf} shelf */
  ownFiles(shelf) {
    return this.#own[shelf] ?? [];
  }

  /** @param {Shelf} shelf */
  showsExample(shelf) {
    return !this.#own[shelf];
  }

  /** @param {Shelf} shelf @param {Source[] | undefined} files Nothing brings the example back. */
  setFiles(shelf, files) {
    // Only glyphs can be made from no file at all.
    this.#own[shelf] = files?.length === 0 && shelf !== "fonts" ? undefined : files;
    rememberFiles(shelf, this.#own[shelf]);
  }

  /**
   * Has a photo made as high as a usual display, unless the user has given a size. Gives whether it will be.
   * @param {boolean} isPhoto
   */
  fitPictures(isPhoto) {
    for (const [kind, size] of PHOTO_SIZES) {
      const { options } = this.#settings[kind];
      if (!options.resize || options.resize === size) options.resize = isPhoto ? size : "";
    }
    return PHOTO_SIZES.some(
      ([kind, size]) => kind === this.kind && this.settings.options.resize === size,
    );
  }

  /**
   * Unsets what was chosen for the files that were on `shelf`, and would only trouble others.
   * @param {Shelf} shelf
   */
  forgetFileOptions(shelf) {
    for (const kind of KIND_NAMES.filter((kind) => KINDS[kind].shelf === shelf)) {
      for (const name of SHELVES[shelf].fileOptions) delete this.#settings[kind].options[name];
    }
  }

  save() {
    remember("kind", this.kind);
    for (const kind of KIND_NAMES) remember(`settings.${kind}`, this.#settings[kind]);
  }

  /** @param {KindName} kind @returns {Order} */
  order(kind) {
    const { name, takeText } = this.#settings[kind];
    // The catalogues are read by the encoding that is in view.
    /** @type {Record<string, string>} */
    const options = { ...this.#settings[kind].options, encoding: this.settings.options.encoding };
    /** @type {(option: Option) => [string, string][]} */
    const given = (option) =>
      valuesOf(option, String(options[option.name] ?? "")).map((value) => [option.name, value]);
    const ids = (/** @type {Source[]} */ files) => files.map((file) => file.id);
    return {
      kind,
      sources: ids(this.files(KINDS[kind].shelf)),
      texts: ids(this.texts),
      options: this.tables[kind].options.flatMap(given),
      name: name.trim(),
      edits: this.#editsOf(kind)?.toTextGrid() ?? "",
      text: this.settings.text,
      takeText: takeText || kind !== this.kind,
      display: this.display.replace("WxH", this.settings.displaySize.trim()),
      format: this.format(kind).id,
    };
  }

  /** @param {KindName} kind */
  #editsOf(kind) {
    return kind === "glyphs" || kind === "font" ? this.#edits[kind] : undefined;
  }
}
