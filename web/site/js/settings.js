// The settings of each task, new or as they were saved.

import { recall } from "./storage.js";
import { TASKS } from "./tasks.js";

/** @import { TaskName } from "./tasks.js" */
/** @import { Tables } from "./types.js" */

/**
 * @typedef {object} Settings
 * @property {Record<string, string>} options As typed. They override what the page suggests.
 * @property {boolean} guided Whether the page suggests options that suit the display and the job.
 * @property {string} text
 * @property {boolean} takeText Whether the asset has the text's letters.
 * @property {boolean} takeAscii Whether a font has all of ASCII too.
 * @property {string} display
 * @property {string} displaySize What stands for `WxH` in the display's name.
 * @property {boolean} plain Whether the preview is the bare asset.
 * @property {string[]} libraries Those that were chosen, the latest first.
 * @property {string} wiring
 * @property {string} format
 * @property {string} name
 */

/** @param {TaskName} task @returns {Settings} */
export const freshSettings = (task) => ({
  options: { ...TASKS[task].options },
  guided: true,
  text: TASKS[task].text ?? "",
  takeText: true,
  takeAscii: false,
  display: TASKS[task].display,
  displaySize: "128x64",
  plain: false,
  libraries: [],
  wiring: "",
  format: "",
  name: "",
});

/**
 * What a task started with in the first version of the page, which saved no `guided`.
 * @type {Partial<Record<TaskName, { lang?: string, text: string, display: string }>>}
 */
const FIRST_VERSION = {
  glyphs: { lang: "pl", text: "Zażółć gęślą\nMiłego dnia!", display: "16x2" },
  font: { lang: "pl", text: "Zażółć gęślą jaźń\nŁódź: 21,5 °C", display: "st7565" },
  sprite: { text: "", display: "s65" },
  pages: { text: "", display: "st7565" },
  messages: { text: "Głośność: średnia", display: "20x4" },
};

/**
 * @param {TaskName} task
 * @param {Tables} tables
 * @param {boolean} hasWork Whether the user has files or edits for it.
 * @returns {Settings}
 */
export function recallSettings(task, { libraries, displays }, hasWork) {
  const fresh = freshSettings(task);
  const fitting = Object.entries(recall(`settings.${task}`) ?? {}).filter(
    ([key, value]) => value?.constructor === Reflect.get(fresh, key)?.constructor,
  );
  const stored = Object.fromEntries(fitting);
  const settings = { ...fresh, ...stored };
  const first = FIRST_VERSION[task];
  if (fitting.length === 0 || "guided" in stored || !first) return settings;

  // That version saved every task on the first visit, used or not.
  const { options, text, takeText, display, format, name } = settings;
  const { lang, ...others } = options;
  const isUntouched =
    lang === first.lang &&
    text === first.text &&
    takeText &&
    !(display || format || name || Object.values(others).some(Boolean));
  if (isUntouched && !hasWork) return fresh;

  const file = format || "rs";
  const library = libraries.find(({ formats }) => formats[TASKS[task].kind].includes(file));
  const usual = Number(options.bpp) > 1 ? "s65" : first.display;
  // The display was only the preview's then, so it gives way if the library does not drive it.
  const isDriven = (/** @type {string} */ id) =>
    displays.some((one) => one.id === id && id in (library?.wirings ?? {}));
  return {
    ...settings,
    guided: false,
    display: [display, usual, "st7565", "s65"].find(isDriven) ?? usual,
    plain: display === "plain",
    libraries: library ? [library.id] : [],
    format: file,
  };
}
