// How each kind of asset is presented, and the example that it opens on.

/** @import { KindName } from "./types.js" */

/**
 * The lists of files. Kinds that take the same sort share one.
 * @typedef {"fonts" | "pictures" | "texts"} Shelf
 */

/**
 * @typedef {object} Kind
 * @property {string} title
 * @property {string} subtitle
 * @property {Shelf} shelf
 * @property {string[]} common The options that come first. The others follow in the table's order.
 * @property {Record<string, string>} options What it starts with.
 * @property {string[]} displays The one that it starts on is the first of these that can show it.
 * @property {string} text
 */

/** @type {Record<KindName, Kind>} */
export const KINDS = {
  glyphs: {
    title: "Characters",
    subtitle: "HD44780",
    shelf: "fonts",
    common: ["lang", "chars", "rom", "style"],
    options: { lang: "pl" },
    displays: ["16x2", "16x1"],
    text: "Zażółć gęślą\nMiłego dnia!",
  },
  font: {
    title: "Font",
    subtitle: "Graphic displays",
    shelf: "fonts",
    common: ["size", "bpp", "lang", "chars"],
    options: { lang: "pl" },
    displays: [],
    text: "Zażółć gęślą jaźń\nŁódź: 21,5 °C",
  },
  sprite: {
    title: "Sprite",
    subtitle: "Colour, RGB565",
    shelf: "pictures",
    common: ["resize", "dither", "background", "frames"],
    options: {},
    displays: [],
    text: "",
  },
  pages: {
    title: "Bitmap",
    subtitle: "One bit, in pages",
    shelf: "pictures",
    common: ["resize", "dither", "threshold", "invert"],
    options: {},
    displays: [],
    text: "",
  },
  messages: {
    title: "Messages",
    subtitle: "From .po files",
    shelf: "texts",
    common: ["source_language", "allow_overflow", "encoding"],
    options: {},
    displays: ["20x4", "16x1"],
    text: "Głośność: średnia",
  },
};

export const KIND_NAMES = /** @type {KindName[]} */ (Object.keys(KINDS));

/**
 * `fileOptions` are those that only make sense for the file that they were chosen for.
 * @type {Record<Shelf, { title: string, hint: string, examples: string[], fileOptions: string[] }>}
 */
export const SHELVES = {
  fonts: {
    title: "Fonts",
    hint: "TTF, OTF, WOFF, BDF, PCF and more, or a .po file for its letters",
    examples: ["pl.ttf"],
    fileOptions: ["face", "axis", "glyph"],
  },
  pictures: {
    title: "Pictures",
    hint: "PNG, JPEG, GIF, SVG, WebP, BMP and more",
    examples: ["lighthouse.svg"],
    fileOptions: ["crop", "frames", "gap", "transparent", "chars", "glyph"],
  },
  texts: {
    title: "Catalogues",
    hint: "One .po file for each language",
    examples: ["pl.po", "de.po", "cs.po"],
    fileOptions: [],
  },
};

export const SHELF_NAMES = /** @type {Shelf[]} */ (Object.keys(SHELVES));
