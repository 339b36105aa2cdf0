// Taking files in, and telling what they are.

import { toast } from "./dom.js";
import { HEADINGS } from "./edits.js";
import { source } from "./shelves.js";

/** @import { Shelf } from "./tasks.js" */
/**
 * @typedef {Shelf | keyof typeof HEADINGS | "painting"} Destination A shelf, the task whose edited
 *   glyphs a file holds, or an edited picture.
 */

/** @type {[Shelf, RegExp][]} */
const EXTENSIONS = [
  ["fonts", /\.(ttf|otf|ttc|otc|otb|woff2?|bdf|pcf|psfu?|fon|u8g2font)(\.gz)?$/i],
  [
    "pictures",
    /\.(a?png|bmp|jpe?g|gif|tga|p[abgpn]m|webp|svgz?|xbm|ico|tiff?|qoi|avif|heic|psd|ase|aseprite)$/i,
  ],
  ["texts", /\.(pot?|csv|tsv|rs|ino|pde|cc|cpp|py|json|ya?ml)$/i],
];

/**
 * A file that a browser has only opened may change on the disk, so one up to this size is copied.
 */
const LARGEST_COPIED = 32 << 20;
/** A browser numbers a second download of one name. */
export const SAVED_PAINTING = /-edits( ?\(\d+\))?\.png$/;
/** These give their letters to a font, but are no translations. */
export const PROGRAM =
  /\.(rs|ino|pde|[ch](pp|xx)?|cc|hh|inc|[it]pp|pyi?|[cm]?js|java|kt|cs|dart|swift|toml|html?|txt)$/i;
/** The other files that `--chars-from` knows. Like programs, a dropped folder may have stray ones. */
const OTHER_TEXT = /\.(mo|tab|json[c5l]|arb|properties|ini|strings|ts|xml|xlf|xliff|resx)$/i;
const C_FONT = /GFXglyph|U8G2_FONT_SECTION|uint8_t\s+u8g2_font_\w+\s*\[/;

/**
 * Where a file belongs. The converter goes by its content, and says so if this guess is wrong.
 * @param {File} file
 * @param {Shelf} otherwise
 * @returns {Promise<Destination>}
 */
export async function destinationOf(file, otherwise) {
  if (SAVED_PAINTING.test(file.name)) return "painting";
  const named = EXTENSIONS.find(([, pattern]) => pattern.test(file.name));
  if (named) return named[0];
  const head = await file
    .slice(0, 1 << 20)
    .text()
    .catch(() => "");
  const edited = Object.entries(HEADINGS).find(([, heading]) => head.startsWith(heading));
  if (edited) return /** @type {keyof typeof HEADINGS} */ (edited[0]);
  if (/^[ \t]*[#.]{3,}\s*$/m.test(head) && /^[ \t]*(glyph|cell) /im.test(head)) return "fonts";
  if (C_FONT.test(head)) return "fonts";
  return PROGRAM.test(file.name) || OTHER_TEXT.test(file.name) ? "texts" : otherwise;
}

/** @param {File} file */
export async function sourceOf(file) {
  if (file.size > LARGEST_COPIED) return source(file.name, file);
  const copy = await file.arrayBuffer().then(
    (bytes) => new Blob([bytes]),
    () => file,
  );
  return source(file.name, copy);
}

/**
 * The files that were dropped. A folder stands for those in it.
 * @param {DataTransfer} transfer
 */
export async function filesOf(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  // The items are gone once the event has been handled.
  const dropped = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory)
      files.push(...(await filesIn(/** @type {FileSystemDirectoryEntry} */ (entry))));
    else if (file) files.push(file);
  }
  return files;
}

/**
 * The fonts, pictures and catalogues of a folder, in order of name.
 * @param {FileSystemDirectoryEntry} folder
 */
async function filesIn(folder) {
  const reader = folder.createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const readSome = () => new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
  const entries = [];
  for (let some = await readSome(); some.length > 0; some = await readSome()) entries.push(...some);
  const known = entries.filter(
    ({ isFile, name }) => isFile && name[0] !== "." && EXTENSIONS.some(([, end]) => end.test(name)),
  );
  if (known.length === 0)
    toast(`${folder.name}: the folder has no fonts, pictures or translations`);
  known.sort((a, b) => (a.name < b.name ? -1 : 1));
  /** @type {(entry: FileSystemEntry) => Promise<File>} */
  const fileOf = (entry) =>
    new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
  return Promise.all(known.map(fileOf));
}
