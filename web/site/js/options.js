// The form of options: the few that the job needs, and the command's other flags behind them.

import { controlFor } from "./controls.js";
import { byId, setText, typed } from "./dom.js";
import { applies, suggestedOptions } from "./order.js";
import { freshSettings } from "./settings.js";
import { PALETTES, TASKS } from "./tasks.js";

/** @import { Control } from "./controls.js" */
/** @import { Remedy } from "./dom.js" */
/** @import { Project } from "./project.js" */
/** @import { Option } from "./types.js" */

/** A letter that may be another with a mark. */
const LACKS_LETTER = /no glyph for.*'[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]'/u;
const AUTOMATIC = [
  { name: "shape", value: "true", sign: /--shape/ },
  { name: "compose", value: "true", sign: LACKS_LETTER },
  { name: "style", value: "rom", sign: LACKS_LETTER },
  { name: "dither", value: "floyd-steinberg", sign: /gets the ink of its background/ },
];

export class OptionsForm {
  /** @type {Map<Option, Control>} */
  #controls = new Map();
  /** What the form was built for. */
  #built = "";
  /**
   * What the converter added to the last order.
   * @type {Record<string, string>}
   */
  #implied = {};
  #guided = typed("guided", HTMLInputElement);

  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    this.changed = changed;
    byId("reset-options").onclick = () => {
      const { options, guided } = freshSettings(project.taskName);
      Object.assign(project.settings, { options, guided });
      changed();
    };
    this.#guided.oninput = () => {
      project.settings.guided = this.#guided.checked;
      changed();
    };
  }

  render() {
    const { project } = this;
    const { task, taskName, settings } = project;
    const common = task.common.filter((name) => this.#suitsDisplay(name));
    if (this.#built !== `${taskName} ${common}`) this.#build(common);
    this.#built = `${taskName} ${common}`;

    const suggested = { ...this.#implied, ...suggestedOptions(project) };
    let moreGiven = 0;
    for (const [option, { element, show }] of this.#controls) {
      const given = String(settings.options[option.name] ?? "");
      show(given, suggested[option.name] ?? "");
      element.hidden = !applies(project, option);
      const isSet =
        given && given !== "false" && given !== (task.options?.[option.name] ?? option.default);
      if (isSet && !element.hidden && !common.includes(option.name)) moreGiven += 1;
    }
    setText(byId("more-count"), moreGiven > 0 ? `${moreGiven} set` : "");
    const isFixed = task.job === "picture" && Boolean(project.paintings[taskName]?.value);
    byId("fixed-note").hidden = !isFixed;
    byId("guided-field").hidden = task.job !== "picture" || isFixed;
    this.#guided.checked = settings.guided;
  }

  /** @param {string} name */
  #suitsDisplay(name) {
    const { family } = this.project.display;
    if (name === "bpp") return family !== "mono";
    return name !== "palette" || family in PALETTES;
  }

  /** @param {string[]} common */
  #build(common) {
    // Files are opened like any other, and listed beside the sources.
    const options = this.#options.filter((option) => option.takes !== "file");
    const controlOf = (/** @type {Option} */ option) =>
      controlFor(option, (value) => this.#set(option.name, value));
    this.#controls = new Map(options.map((option) => [option, controlOf(option)]));
    this.#implied = {};
    const elements = (/** @type {(name: string) => boolean} */ isWanted) =>
      [...this.#controls].flatMap(([{ name }, { element }]) => (isWanted(name) ? element : []));
    const first = common.flatMap((wanted) => elements((name) => name === wanted));
    byId("common-options").replaceChildren(...first);
    byId("more-options").replaceChildren(...elements((name) => !common.includes(name)));
  }

  get #options() {
    return this.project.tables.kinds[this.project.task.kind].options;
  }

  /**
   * Marks the option that an error is about.
   * @param {string | null | undefined} name
   */
  blame(name) {
    for (const [option, { field }] of this.#controls) {
      field.ariaInvalid = String(option.name === name);
    }
  }

  /** @param {[string, string][]} implied What the converter added. */
  showImplied(implied) {
    this.#implied = Object.fromEntries(implied.filter(([name]) => name !== "chars"));
    this.render();
  }

  /**
   * The switches and choices that `message` advises, as the command's flags.
   * @param {string} message
   * @returns {Remedy[]}
   */
  remediesIn(message) {
    const { project } = this;
    const now = { ...this.#implied, ...suggestedOptions(project), ...project.settings.options };
    const advice = message.includes("no glyph for") ? `${message} --skip-missing` : message;
    const remedies = [...advice.matchAll(/--([a-z-]+)(?: ([\w-]+))?/g)].flatMap(
      ([, flag, word]) => {
        const option = this.#options.find(({ name }) => name === flag.replaceAll("-", "_"));
        const isSwitch = option?.takes === "switch";
        const value = isSwitch ? "true" : option?.choices.find((choice) => choice === word);
        if (!option || !value || !applies(project, option) || now[option.name] === value) return [];
        const title = isSwitch ? `Use --${flag}` : `Use --${flag} ${value}`;
        return [{ title, apply: () => this.#set(option.name, value) }];
      },
    );
    return [...new Map(remedies.map((remedy) => [remedy.title, remedy])).values()];
  }

  /**
   * Sets an option without which the result would be wrong, if one of `messages` calls for it and the
   * user has not set it either way. Gives whether it did.
   * @param {string[]} messages
   */
  followAdvice(messages) {
    const { taskName, shownTask, allSettings, tables } = this.project;
    for (const { name, value, sign } of AUTOMATIC) {
      // Messages and their letters are shaped together, by the option that is in view.
      const task = name === "shape" ? taskName : shownTask;
      const { options, guided } = allSettings[task];
      const exists = tables.kinds[TASKS[task].kind].options.some((option) => option.name === name);
      if (!guided || !exists || options[name] || !messages.some((text) => sign.test(text)))
        continue;
      options[name] = value;
      this.changed();
      return true;
    }
    return false;
  }

  /** @param {string} name @param {string} value */
  #set(name, value) {
    this.project.settings.options[name] = value;
    this.changed();
  }
}
