// A control for each row of the converter's table of options.

import { byId, make, setText } from "./dom.js";
import { KINDS } from "./kinds.js";

/** @import { Project } from "./project.js" */
/** @import { Option } from "./types.js" */
/** @typedef {(value: string) => void} Setter */

/**
 * Labels, where an option's name does not make a good one.
 * @type {Record<string, string>}
 */
const LABELS = {
  lang: "Languages",
  chars: "More characters",
  range: "Ranges",
  all: "All characters",
  glyph: "Icons by name",
  rom: "Character ROM",
  size: "Size in pixels",
  bpp: "Bits per pixel",
  bgr: "BGR",
  color: "Colour",
};

/**
 * Numbers that are best found by trying, with their least and greatest.
 * @type {Record<string, [number, number]>}
 */
const SLIDERS = { size: [6, 64], threshold: [0, 255] };

/** @param {Option} option */
const labelOf = ({ name }) =>
  LABELS[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @param {Option} option */
const helpOf = ({ help }) => help.replaceAll("`", "");

/**
 * @param {Option} option
 * @param {string} value
 * @param {Setter} set
 */
function select(option, value, set) {
  // Choosing the default sets nothing.
  const plainDefault = option.choices.find((choice) => choice === option.default);
  const choices = option.choices.map((choice) =>
    make("option", { value: choice === plainDefault ? "" : choice }, choice),
  );
  const unset = plainDefault
    ? []
    : [make("option", { value: "" }, option.name === "style" ? "default" : "none")];
  const element = make("select", {}, ...unset, ...choices);
  element.value = value;
  element.onchange = () => set(element.value);
  return element;
}

/**
 * @param {Option} option
 * @param {string} value
 * @param {Setter} set
 */
function ticks(option, value, set) {
  const boxes = option.choices.map((choice) => make("input", { type: "checkbox", value: choice }));
  return boxes.map((box) => {
    box.checked = value.split(",").includes(box.value);
    box.onchange = () =>
      set(
        boxes
          .filter((box) => box.checked)
          .map((box) => box.value)
          .join(),
      );
    return make("label", { class: "tick" }, box, box.value);
  });
}

/**
 * @param {Option} option
 * @param {string} value
 * @param {Setter} set
 */
function textField(option, value, set) {
  const form = ["TEXT", "N", "PX", "COLOR", "NAME", "CODE"].includes(option.form)
    ? ""
    : option.form;
  const placeholder = option.default ?? form;
  const field = make("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    placeholder,
  });
  field.dataset.placeholder = placeholder;
  if (option.takes === "number") field.inputMode = "decimal";
  field.value = value;
  field.oninput = () => set(field.value);
  return field;
}

/**
 * A slider or a colour well that fills in `field`.
 * @param {Option} option
 * @param {HTMLInputElement} field
 * @param {Setter} set
 */
function aidFor(option, field, set) {
  const bounds = SLIDERS[option.name];
  if (!bounds && option.takes !== "color") return [];
  const aid = bounds
    ? make("input", { type: "range", min: String(bounds[0]), max: String(bounds[1]) })
    : make("input", { type: "color" });
  aid.ariaLabel = `${labelOf(option)}, ${bounds ? "slider" : "picker"}`;
  aid.oninput = () => set((field.value = aid.value));
  const follow = () => {
    const value = field.value || field.placeholder;
    if (bounds) aid.value = value || String(bounds[0]);
    else aid.value = /^#[0-9a-f]{6}$/i.test(value) ? value : "#ffffff";
  };
  field.addEventListener("input", follow);
  field.addEventListener("implied", follow);
  follow();
  return [aid];
}

/**
 * @param {Option} option
 * @param {string} value
 * @param {Setter} set
 */
function controlFor(option, value, set) {
  const id = `option-${option.name}`;
  const help = make("p", { class: "hint", id: `${id}-help` }, helpOf(option));
  /** @template {HTMLElement} T @param {T} element */
  const named = (element) => {
    element.id = id;
    element.setAttribute("aria-describedby", help.id);
    return element;
  };
  if (option.takes === "switch") {
    const box = named(make("input", { type: "checkbox" }));
    box.checked = value === "true";
    box.onchange = () => set(box.checked ? "true" : "");
    return make("div", {}, make("label", { class: "tick" }, box, labelOf(option)), help);
  }
  if (option.takes === "choice" && option.many) {
    const group = make(
      "div",
      { class: "control", role: "group", "aria-label": labelOf(option) },
      ...ticks(option, value, set),
    );
    return make("div", { class: "field" }, labelOf(option), named(group), help);
  }
  const field = named(
    option.takes === "choice" ? select(option, value, set) : textField(option, value, set),
  );
  const aids = field instanceof HTMLInputElement ? aidFor(option, field, set) : [];
  const control = make("div", { class: "control" }, ...aids, field);
  return make(
    "div",
    { class: "field" },
    make("label", { for: id }, labelOf(option)),
    control,
    help,
  );
}

export class OptionsForm {
  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    this.changed = changed;
    byId("reset-options").onclick = () => {
      project.settings.options = { ...KINDS[project.kind].options };
      this.render();
      changed();
    };
  }

  render() {
    const { common } = KINDS[this.project.kind];
    // Files are opened like any other, and listed beside the sources.
    const options = this.project.table.options.filter((option) => option.takes !== "file");
    const first = common.flatMap((name) => options.filter((option) => option.name === name));
    const others = options.filter((option) => !first.includes(option));
    const control = (/** @type {Option} */ option) =>
      controlFor(option, this.project.settings.options[option.name] ?? "", (value) =>
        this.#set(option.name, value),
      );
    byId("common-options").replaceChildren(...first.map(control));
    byId("more-options").replaceChildren(...others.map(control));
    byId("more").hidden = others.length === 0;
    this.#countHidden();
  }

  /**
   * Marks the option that an error is about.
   * @param {string | null | undefined} name
   */
  blame(name) {
    for (const { name: other } of this.project.table.options) {
      document
        .getElementById(`option-${other}`)
        ?.setAttribute("aria-invalid", String(other === name));
    }
  }

  /**
   * Shows in empty fields what the converter chose.
   * @param {[string, string][]} implied
   */
  showImplied(implied) {
    for (const { name } of this.project.table.options) {
      const field = document.getElementById(`option-${name}`);
      if (!(field instanceof HTMLInputElement) || field.type !== "text") continue;
      field.placeholder =
        implied.find(([other]) => other === name)?.[1] ?? field.dataset.placeholder ?? "";
      field.dispatchEvent(new Event("implied"));
    }
  }

  /**
   * The switches and choices that `message` advises, as the command's flags.
   * @param {string} message
   */
  remediesIn(message) {
    const advice =
      message.includes("no glyph for") && !message.includes("--skip-missing")
        ? `${message} --skip-missing`
        : message;
    return [...advice.matchAll(/--([a-z-]+)(?: ([\w-]+))?/g)].flatMap(([, flag, word]) => {
      const option = this.project.table.options.find(
        ({ name }) => name === flag.replaceAll("-", "_"),
      );
      const value =
        option?.takes === "switch" ? "true" : option?.choices.find((choice) => choice === word);
      if (!option || !value || this.project.settings.options[option.name] === value) return [];
      const apply = () => {
        this.#set(option.name, value);
        this.render();
      };
      return [{ title: `Use --${flag}${value === "true" ? "" : ` ${value}`}`, apply }];
    });
  }

  /** @param {string} name @param {string} value */
  #set(name, value) {
    this.project.settings.options[name] = value;
    this.#countHidden();
    this.changed();
  }

  #countHidden() {
    const { common } = KINDS[this.project.kind];
    const given = Object.entries(this.project.settings.options).filter(
      ([name, value]) => value && !common.includes(name),
    );
    setText(byId("more-count"), given.length > 0 ? `${given.length} set` : "");
  }
}
