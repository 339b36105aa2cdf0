// From the user's answers to an order for the converter, with the options that suit them.

import { clamp } from "./dom.js";
import { PALETTES, TASKS } from "./tasks.js";

/** @import { Original } from "./original.js" */
/** @import { Project } from "./project.js" */
/** @import { TaskName } from "./tasks.js" */
/** @import { Option, Order, Source } from "./types.js" */

/** The options that say how pixels are stored. The others have done their work before an edit. */
const STORAGE_OPTIONS = ["mask", "alpha", "palette", "byte_order", "bgr", "compress"];
/** Messages and their letters must agree on these. */
const SHARED_OPTIONS = ["encoding", "shape"];
const DIGITS = "0123456789";
/** The size of an outline font on a small display, and on the largest. */
const TEXT_SIZES = { least: 12, most: 32 };

/**
 * The size of one frame before it is scaled.
 * @param {Original} original
 * @param {Record<string, string>} options
 */
function frameSize({ width, height }, { crop = "", frames = "", rotate = "" }) {
  const numbers = (/** @type {string} */ text) => (text.match(/\d+/g) ?? []).map(Number);
  const cropped = crop.includes(",") ? numbers(crop).slice(2) : numbers(crop);
  const [columns = 1, rows = 1] = numbers(frames);
  const size = [(cropped[0] ?? width) / columns, (cropped[1] ?? height) / rows];
  return rotate === "90" || rotate === "270" ? size.reverse() : size;
}

/**
 * The options that the page sets until the user does.
 * @param {Project} project
 * @returns {Record<string, string>}
 */
export function suggestedOptions({ task, settings, display, original }) {
  /** @type {Record<string, string>} */
  const suggested = {};
  const { options, guided } = settings;
  const palette = PALETTES[display.family];
  if (task.kind === "sprite" && palette) suggested.palette = palette;
  if (task.job !== "picture" || !guided || !original) return suggested;

  // A small picture keeps its pixels, but a vector drawing has no size of its own.
  const [width, height] = frameSize(original, options);
  const needsFitting = original.isVector || width > display.width || height > display.height;
  if (needsFitting && !options.resize && !options.cover) {
    suggested.fit = `${display.width}x${display.height}`;
  }
  if (original.isPhoto) suggested.dither = "floyd-steinberg";
  if (task.kind === "pages") {
    suggested.threshold = "auto";
    if (original.isPhoto && display.isLit) suggested.invert = "true";
  }
  return suggested;
}

/**
 * Whether an option has any effect on the task as it stands.
 * @param {Project} project
 * @param {Option} option
 */
export function applies(project, { name }) {
  if (project.taskName === "icons") return name === "cell" || name === "rom";
  return !project.paintings[project.taskName]?.value || STORAGE_OPTIONS.includes(name);
}

/**
 * The values in what was typed for an option.
 * @param {Option} option
 * @param {string} typed
 */
function valuesOf(option, typed) {
  if (option.takes === "switch") return typed === "true" ? [typed] : [];
  if (option.form === "TEXT") return typed ? [typed] : [];
  const values = option.many ? typed.split(/[\s,]+/) : [typed.trim()];
  return values.filter((value) => value !== "" && value !== option.default);
}

/** @param {Project} project @param {TaskName} name @returns {[string, string][]} */
function optionsOf(project, name) {
  const { options, takeAscii } = project.allSettings[name];
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value));
  const all = { ...suggestedOptions(project), ...given };
  for (const shared of SHARED_OPTIONS) all[shared] = project.settings.options[shared] ?? "";
  const pairs = project.tables.kinds[TASKS[name].kind].options
    .filter((option) => applies(project, option))
    .flatMap((option) =>
      valuesOf(option, String(all[option.name] ?? "")).map((value) => [option.name, value]),
    );
  if (takeAscii) pairs.push(["range", "0x20-0x7e"]);
  if (name === "icons") {
    for (const icon of project.edits.icons?.value.values() ?? [])
      pairs.push(["glyph", `${icon.name}`]);
  }
  return /** @type {[string, string][]} */ (pairs);
}

/**
 * The characters that the asset must have for the text.
 * @param {Project} project
 * @param {TaskName} name
 */
function takenText(project, name) {
  const { text } = project.settings;
  const { guided, takeText } = project.allSettings[name];
  if (!TASKS[name].shelf || (!takeText && name === project.taskName)) return "";
  if (!guided) return text;
  // A number on the display changes, so one digit stands for all ten.
  const showsNumbers = name === "digits" || (name === "font" && /\d/.test(text));
  // With no character at all, a conversion would take its default, which is Polish.
  return showsNumbers ? `${text}\n${DIGITS}` : text || " ";
}

/** @param {Project} project @param {TaskName} name */
function nameOf(project, name) {
  const { name: typed, guided } = project.allSettings[name];
  const isUsersFile = project.sources(name).some((file) => !project.shelves.isExample(file));
  const usual = guided && (!isUsersFile || name === "digits") ? TASKS[name].name : "";
  return typed.trim() || (usual ?? "");
}

/**
 * The order for a task's asset, and the files that it names.
 * @param {Project} project
 * @param {TaskName} name
 * @returns {{ order: Order, files: Source[] }}
 */
export function orderOf(project, name = project.taskName) {
  const { display, settings, texts } = project;
  const edits = project.edits[name];
  const sources = project.sources(name);
  const ids = (/** @type {Source[]} */ files) => files.map((file) => file.id);
  const textSize = project.allSettings[name].guided ? Math.round(display.height / 12) : 0;
  const stem = sources[0]?.name.replace(/\.\w+$/, "") ?? "drawing";
  const order = {
    kind: TASKS[name].kind,
    sources: ids(sources),
    texts: ids(texts),
    options: optionsOf(project, name),
    name: nameOf(project, name),
    edits: edits?.toTextGrid() ?? "",
    editsName: edits?.fileName ?? `${stem}-edits.png`,
    painting: project.paintings[name]?.forConverter() ?? null,
    text: name === "icons" ? [...(edits?.value.keys() ?? [])].join(" ") : settings.text,
    taken: takenText(project, name),
    usualSize: clamp(textSize, TEXT_SIZES.least, TEXT_SIZES.most),
    fill: name === "digits" ? [display.width, display.height] : null,
    display: display.id,
    plain: settings.plain,
    library: project.library.id,
    wiring: project.wiring,
    format: project.format(name).id,
  };
  // Messages are previewed with the fonts, so the converter keeps those too.
  const others = project.sources(project.shownTask);
  const files = new Set([...sources, ...others, ...texts]);
  return { order, files: [...files] };
}
