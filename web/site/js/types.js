// What the page and the WebAssembly module say to each other. The other side is in web/src.

/** @typedef {"glyphs" | "font" | "sprite" | "pages" | "messages"} KindName */

/**
 * @typedef {object} Option A row of the converter's table of options.
 * @property {string} name
 * @property {"switch" | "choice" | "number" | "color" | "file" | "text"} takes
 * @property {boolean} many
 * @property {string[]} choices
 * @property {string} form What stands for the value in the help, such as `WxH`.
 * @property {string | null} default
 * @property {string} help
 */

/** @typedef {{ id: string, title: string }} Choice */
/**
 * @typedef {{ options: Option[], formats: Choice[], displays: Choice[], tallDisplays: Choice[] }}
 *   Table
 */
/** @typedef {Record<KindName, Table>} Tables */

/** @typedef {{ id: string, name: string, blob: Blob }} Source */

/**
 * @typedef {object} Order All that decides an asset and its preview.
 * @property {KindName} kind
 * @property {string[]} sources The ids of the files.
 * @property {string[]} texts The ids of the files whose characters are taken.
 * @property {[string, string][]} options
 * @property {string} name
 * @property {string} edits A text-grid font, or nothing.
 * @property {string} text
 * @property {boolean} takeText
 * @property {string} display
 * @property {string} format
 */

/**
 * @typedef {object} Drawing The dots of a character.
 * @property {string} character
 * @property {number} left From the pen to the first column.
 * @property {number} ascent The rows above the baseline.
 * @property {number} advance
 * @property {string[]} rows A hexadecimal digit a dot: `0` is paper and `f` is ink.
 * @property {boolean} [inRom] Whether the dots are the display's own, and take no flash.
 */

/** @typedef {{ message: string, option?: string | null }} Failure */

/**
 * @typedef {object} Preview
 * @property {string} summary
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
 * @property {string} editsFile
 */

/** @typedef {{ place: string, text: string, problem?: string }} Message */
/** @typedef {{ messages: Message[], checkedOn: string | null }} Messages */

/**
 * @typedef {object} Answers What each question gives.
 * @property {Tables} tables
 * @property {Preview} preview With a PNG file.
 * @property {Output} output With the file.
 * @property {Messages} messages
 * @property {{ drawings: Drawing[] }} grid
 */

/** @typedef {{ ask: keyof Answers, order?: Order, file?: string }} Question */

/**
 * @template T
 * @typedef {{ value: T, bytes: Uint8Array<ArrayBuffer>, error?: undefined } | { error: Failure }} Answer
 */

/** @typedef {{ stage: string, done: number, total: number }} Progress */
/** @typedef {{ module: WebAssembly.Module, question: Question, files: Source[] }} ToWorker */
/** @typedef {{ progress: Progress } | { answer: Answer<unknown> }} FromWorker */

export {};
