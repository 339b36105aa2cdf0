// What the page and the WebAssembly module say to each other. The other side is in web/src.

/** @typedef {"glyphs" | "font" | "sprite" | "pages" | "messages"} KindName */
/** @typedef {"characters" | "mono" | "rgb" | "gray" | "epaper"} Family */

/**
 * @typedef {object} Option A row of the converter's table of options.
 * @property {string} name
 * @property {"switch" | "choice" | "number" | "color" | "file" | "text"} takes
 * @property {boolean} many
 * @property {string[]} choices For text, values to offer.
 * @property {string} form What stands for the value in the help, such as `WxH`.
 * @property {string | null} default The value that is the same as giving none.
 * @property {string} help
 */

/** @typedef {{ id: string, title: string, hasShades: boolean }} Format */

/**
 * @typedef {object} Display
 * @property {string} id The user completes one that ends in `WxH`.
 * @property {string} title
 * @property {Family} family
 * @property {number} width In pixels or in characters.
 * @property {number} height
 * @property {boolean} isLit Whether a pixel that is on gives light.
 * @property {boolean} takesTallCells False for the modules that cannot show 5x10 cells.
 */

/**
 * @typedef {object} Library
 * @property {string} id
 * @property {string} title
 * @property {Record<string, string[]>} wirings For each display that it drives, the usual first.
 * @property {Record<KindName, string[]>} formats The usual one comes first.
 */

/**
 * @typedef {object} Tables
 * @property {Record<KindName, { options: Option[], formats: Format[] }>} kinds
 * @property {Display[]} displays
 * @property {Library[]} libraries
 */

/** @typedef {{ id: string, name: string, blob: Blob }} Source */
/** @typedef {{ width: number, height: number, delays: number[] }} Layout */

/**
 * @typedef {object} Order All that decides an asset and its preview.
 * @property {KindName} kind
 * @property {string[]} sources The ids of the files.
 * @property {string[]} texts The ids of the files whose characters are taken.
 * @property {[string, string][]} options
 * @property {string} name
 * @property {string} edits A text-grid font, or nothing.
 * @property {string} editsName
 * @property {(Layout & { id: string, rgba: Blob }) | null} painting In place of the sources.
 * @property {string} text What the display shows.
 * @property {string} taken Text whose characters the asset must have.
 * @property {number} usualSize The size of an outline font that is given none.
 * @property {number[] | null} fill The width and the height that the text is enlarged to fill.
 * @property {string} display
 * @property {boolean} plain
 * @property {string} library
 * @property {string} wiring Nothing for the usual one.
 * @property {string} format
 */

/**
 * @typedef {object} Drawing The pixels of a character.
 * @property {string} character
 * @property {string | null} [name] An icon's.
 * @property {number} left From the pen to the first column.
 * @property {number} ascent The rows above the baseline.
 * @property {number} advance
 * @property {string[]} rows A hexadecimal digit a pixel: `0` is off and `f` is on.
 * @property {boolean} [inRom] Whether the pixels are the display's own, and take no flash.
 */

/** @typedef {{ message: string, option?: string | null }} Failure */

/**
 * @typedef {object} Preview
 * @property {string} summary
 * @property {boolean} isPhoto Whether a picture has no plain or transparent background.
 * @property {string[]} warnings
 * @property {[string, string][]} implied The options that were added to the user's.
 * @property {Drawing[]} drawings
 * @property {number} undrawn How many more glyphs there are.
 * @property {Drawing[]} missing Empty drawings, for what the text has and the asset lacks.
 */

/**
 * @typedef {object} Output
 * @property {string} file
 * @property {string} name
 * @property {boolean} isText
 * @property {number | null} flashBytes Nothing for a file that is not for firmware.
 * @property {string | null} summary What it holds, if no preview says so.
 * @property {string[]} warnings
 * @property {string} usage
 * @property {string} command
 * @property {string} macro
 * @property {string | null} editsFile
 */

/** @typedef {{ place: string, text: string, problem?: string }} Message */
/** @typedef {{ messages: Message[], checkedOn: string | null }} Messages */

/**
 * @typedef {object} Answers What each question gives.
 * @property {Tables} tables
 * @property {Preview} preview With a PNG file.
 * @property {Output} output With the file.
 * @property {Messages} messages
 * @property {Layout & { inks: number[][] }} pixels With a picture's frames as RGBA.
 * @property {{ file: string }} edits With the file that holds the order's edits.
 * @property {{ drawings: Drawing[] }} grid The glyphs of a file.
 */

/** @typedef {{ ask: keyof Answers, order?: Partial<Order>, file?: string }} Question */

/**
 * @template T
 * @typedef {{ value: T, bytes: Uint8Array<ArrayBuffer>, error?: undefined } | { error: Failure }} Answer
 */

/** @typedef {{ stage: string, done: number, total: number }} Progress */
/** @typedef {{ module: WebAssembly.Module, question: Question, files: Source[] }} ToWorker */
/** @typedef {{ progress: Progress } | { answer: Answer<unknown> }} FromWorker */

export {};
