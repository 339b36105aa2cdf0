// A control for a row of the converter's table of options.

import { make } from "./dom.js";

/** @import { Option } from "./types.js" */
/** @typedef {(value: string) => void} Setter */

/**
 * @typedef {object} Control
 * @property {HTMLElement} element With its label and its help.
 * @property {HTMLElement} field
 * @property {(given: string, suggested: string) => void} show What the user has set, or nothing,
 *   and what holds until they do.
 */

/**
 * Labels, where an option's name does not make a good one.
 * @type {Record<string, string>}
 */
const LABELS = {
  lang: "Add whole alphabets",
  chars: "More characters",
  range: "Ranges",
  all: "All characters",
  glyph: "Icons by name",
  rom: "The display's built-in characters",
  size: "Size in pixels",
  bpp: "Bits per pixel",
  bgr: "BGR",
  color: "Colour",
  fit: "Fit within",
  compose: "Make missing accented letters",
  shape: "Shape Arabic, Hebrew, Thai or Indic text",
};

/**
 * For the options in view, whose readers do not know the command.
 * @type {Record<string, string>}
 */
const HELP = {
  size: "Leave it empty to get a size that suits the display.",
  fit: "Width x height. The picture keeps its proportions.",
  invert: "Swap the pixels that are on and off",
  threshold: "A higher value counts more shades as dark. Use auto to find the level automatically.",
  rom: "Most displays have ROM A00. Change it if yours shows wrong letters.",
  lang: "Language codes, such as cs or uk, for text that is not known yet",
};

/**
 * Words for the choices that are only codes.
 * @type {Record<string, string>}
 */
const CHOICES = {
  a00: "Japanese, the usual (ROM A00)",
  a02: "European (ROM A02)",
  bw: "Black and white",
  gray4: "4 greys",
  gray16: "16 greys",
  bwr: "Black, white, red",
  bwy: "Black, white, yellow",
  bwry: "Black, white, red, yellow",
  spectra6: "6 colours, Spectra",
  acep7: "7 colours, ACeP",
};

/**
 * Numbers that are best found by trying, with their least, middle and greatest.
 * @type {Record<string, [number, number, number]>}
 */
const SLIDERS = { size: [6, 8, 96], threshold: [0, 128, 255] };
/** These stand for a value in the help, and say nothing of how to write one. */
const PLAIN_FORMS = ["TEXT", "N", "PX", "COLOR", "NAME", "CODE"];

/** @param {Option} option */
const labelOf = ({ name }) =>
  LABELS[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @param {Option} option @param {Setter} set @returns {Control} */
function tick(option, set) {
  const field = make("input", { type: "checkbox" });
  field.onchange = () => set(String(field.checked));
  const element = make("label", { class: "tick" }, field, labelOf(option));
  return { element, field, show: (given, other) => (field.checked = (given || other) === "true") };
}

/** @param {Option} option @param {Setter} set @returns {Control} */
function ticks(option, set) {
  const boxes = option.choices.map((choice) => make("input", { type: "checkbox", value: choice }));
  const labels = boxes.map((box) => make("label", { class: "tick" }, box, box.value));
  const field = make("div", { class: "control", role: "group" }, ...labels);
  field.ariaLabel = labelOf(option);
  field.onchange = () => set(boxes.flatMap((box) => (box.checked ? box.value : [])).join());
  const show = (/** @type {string} */ given) =>
    boxes.forEach((box) => (box.checked = given.split(",").includes(box.value)));
  return { element: field, field, show };
}

/** @param {string[]} choices */
const listOf = (choices) =>
  make("select", {}, ...choices.map((value) => make("option", { value }, CHOICES[value] ?? value)));

/** @param {Option} option @param {Setter} set @returns {Control} */
function select({ choices, default: usual }, set) {
  const field = listOf(choices);
  if (!usual) field.prepend(make("option", { value: "" }, "default"));
  field.onchange = () => set(field.value);
  /** @type {Control["show"]} */
  const show = (given, suggested) => {
    field.value = given || suggested || (usual ?? "");
  };
  return { element: field, field, show };
}

/**
 * A slider, a colour well or a list that fills in a text field.
 * @param {Option} option
 */
function aidFor({ name, takes, choices }) {
  const [min, , max] = (SLIDERS[name] ?? []).map(String);
  if (max) return make("input", { type: "range", min, max });
  if (takes === "color") return make("input", { type: "color" });
  return choices.length > 0 ? listOf(choices) : undefined;
}

/** @param {Option} option @param {Setter} set @returns {Control} */
function textField(option, set) {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const field = make("input", { type: "text", ...plain });
  if (option.takes === "number" && !option.form.includes("|")) field.inputMode = "decimal";
  field.oninput = () => set(field.value);
  const element = make("div", { class: "control" }, field);
  const aid = aidFor(option);
  if (aid) {
    aid.ariaLabel = `${labelOf(option)}, picker`;
    aid.oninput = () => set((field.value = aid.value));
    element.prepend(aid);
  }

  const form = PLAIN_FORMS.includes(option.form) ? "" : option.form;
  /** @type {Control["show"]} */
  const show = (given, suggested) => {
    if (field.value !== given) field.value = given;
    field.placeholder = suggested || (option.default ?? (option.name === "size" ? "auto" : form));
    const value = given || field.placeholder;
    if (aid?.type === "range" && !/^\d/.test(value)) aid.value = String(SLIDERS[option.name][1]);
    else if (aid?.type === "color" && !/^#[0-9a-f]{6}$/i.test(value)) aid.value = "#ffffff";
    else if (aid) aid.value = value;
  };
  return { element, field, show };
}

/** @param {Option} option @param {Setter} set @returns {Control} */
export function controlFor(option, set) {
  const forChoice = option.many ? ticks : select;
  const makers = { switch: tick, choice: forChoice };
  const { element, field, show } = (Reflect.get(makers, option.takes) ?? textField)(option, set);
  const id = `option-${option.name}`;
  const help = HELP[option.name] ?? option.help.replaceAll("`", "");
  field.id = id;
  field.setAttribute("aria-describedby", `${id}-help`);
  const label = option.takes === "switch" ? [] : [make("label", { for: id }, labelOf(option))];
  const hint = make("p", { class: "hint", id: `${id}-help` }, help);
  return { element: make("div", { class: "field" }, ...label, element, hint), field, show };
}
