// What a visitor can come to do. A job and a family of displays together make a task, and each
// task has one kind of asset and keeps its own settings.

/** @import { Family, KindName } from "./types.js" */

/** @typedef {"text" | "digits" | "picture" | "draw" | "messages"} JobName */

/** @type {Record<JobName, { title: string, subtitle: string }>} */
export const JOBS = {
  text: { title: "Text", subtitle: "In any language" },
  digits: { title: "Big digits", subtitle: "A clock or a reading" },
  picture: { title: "Picture", subtitle: "Logo, photo or GIF" },
  draw: { title: "Icon or bitmap", subtitle: "Draw your own" },
  messages: { title: "Translations", subtitle: ".po or spreadsheet" },
};

/** @type {Record<Family, string>} */
export const FAMILIES = {
  characters: "Character LCD",
  mono: "Monochrome OLED or LCD",
  rgb: "Colour",
  gray: "Grey OLED",
  epaper: "E-paper",
};

/**
 * The inks that a family's displays most likely have.
 * @type {Partial<Record<Family, string>>}
 */
export const PALETTES = { gray: "gray16", epaper: "bw" };

/**
 * The lists of files. Tasks that take the same sort share one.
 * @typedef {"fonts" | "digitFonts" | "pictures" | "texts"} Shelf
 */

/**
 * @typedef {object} Task
 * @property {JobName} job
 * @property {KindName} kind
 * @property {Family[]} families
 * @property {string} display The one that it starts on.
 * @property {string[]} common The options in view. The others are one step further in.
 * @property {Shelf} [shelf] Where its sources are, unless they are drawn.
 * @property {string} [text]
 * @property {Record<string, string>} [options] What it starts with.
 * @property {string} [name] The asset's name, where no file of the user's gives one.
 * @property {string} [format] The file to prefer, if the library takes it.
 */

/** @type {Family[]} */
const SHADED = ["rgb", "gray", "epaper"];
/** @type {Family[]} */
const GRAPHIC = ["mono", ...SHADED];

/** The names are keys of the saved work, so they stay. */
const ALL_TASKS = /** @satisfies {Record<string, Task>} */ ({
  glyphs: {
    job: "text",
    kind: "glyphs",
    families: ["characters"],
    display: "16x2",
    common: ["lang", "rom"],
    shelf: "fonts",
    text: "Hello! 21°C\nDzień dobry ♥",
    name: "LETTERS",
  },
  font: {
    job: "text",
    kind: "font",
    families: GRAPHIC,
    display: "ssd1306",
    common: ["size", "lang", "bpp", "compose", "shape"],
    shelf: "fonts",
    text: "Hello! 21°C\nDzień dobry ♥",
    name: "TEXT_FONT",
  },
  digits: {
    job: "digits",
    kind: "font",
    families: GRAPHIC,
    display: "ssd1306",
    common: ["size", "bpp"],
    shelf: "digitFonts",
    text: "12:45",
    options: { tabular: "true", tight: "true" },
    name: "DIGITS",
  },
  pages: {
    job: "picture",
    kind: "pages",
    families: ["mono"],
    display: "ssd1306",
    common: ["fit", "invert", "dither", "threshold"],
    shelf: "pictures",
  },
  sprite: {
    job: "picture",
    kind: "sprite",
    families: SHADED,
    display: "rgb:320x240",
    common: ["fit", "palette", "dither", "background"],
    shelf: "pictures",
  },
  bitmap: {
    job: "draw",
    kind: "pages",
    families: ["mono"],
    display: "ssd1306",
    common: [],
    name: "DRAWING",
  },
  colorBitmap: {
    job: "draw",
    kind: "sprite",
    families: SHADED,
    display: "rgb:320x240",
    common: ["palette"],
    name: "DRAWING",
  },
  icons: {
    job: "draw",
    kind: "glyphs",
    families: ["characters"],
    display: "16x2",
    common: [],
    name: "ICONS",
    format: "createchar.h",
  },
  messages: {
    job: "messages",
    kind: "messages",
    families: ["characters", ...GRAPHIC],
    display: "16x2",
    common: ["source_language", "shape"],
    shelf: "texts",
    text: "Głośność: średnia",
  },
});

/** @typedef {keyof typeof ALL_TASKS} TaskName */

/** @type {Record<TaskName, Task>} */
export const TASKS = ALL_TASKS;

export const TASK_NAMES = /** @type {TaskName[]} */ (Object.keys(TASKS));

/** @param {JobName} job @param {Family} family */
export const taskFor = (job, family) =>
  TASK_NAMES.find((name) => TASKS[name].job === job && TASKS[name].families.includes(family));

const FONTS = {
  title: "Font",
  invitation: "Use your own font…",
  hint: "TTF, OTF, BDF, or a u8g2 or GFX font",
  examples: ["pl.ttf"],
  fileOptions: ["face", "axis", "glyph", "compose", "style"],
};

/** @param {Shelf | undefined} shelf */
export const holdsFonts = (shelf) => shelf === "fonts" || shelf === "digitFonts";

/**
 * `fileOptions` are those that only make sense for the file that they were chosen for.
 * @type {Record<Shelf, {
 *   title: string, job: JobName, invitation: string, hint: string, examples: string[],
 *   fileOptions: string[] }>}
 */
export const SHELVES = {
  fonts: { ...FONTS, job: "text" },
  digitFonts: { ...FONTS, job: "digits" },
  pictures: {
    title: "Picture",
    job: "picture",
    invitation: "Open your picture…",
    hint: "PNG, JPEG, GIF, SVG, BMP and more",
    examples: ["lighthouse.svg"],
    fileOptions: [
      ...["crop", "frames", "gap", "transparent", "chars", "glyph", "rotate", "flip"],
      ...["resize", "fit", "cover", "dither", "threshold", "invert"],
    ],
  },
  texts: {
    title: "Translations",
    job: "messages",
    invitation: "Open your translations…",
    hint: "A .po file for each language, or a CSV sheet with a column for each",
    examples: ["pl.po", "de.po", "cs.po"],
    fileOptions: [],
  },
};

export const SHELF_NAMES = /** @type {Shelf[]} */ (Object.keys(SHELVES));
