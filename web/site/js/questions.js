// The three questions at the top: the display, the library, and what to show.

import { byId, fillSelect, make, toast, typed } from "./dom.js";
import { FAMILIES, JOBS } from "./tasks.js";

/** @import { Project } from "./project.js" */
/** @import { JobName } from "./tasks.js" */

/**
 * Where the name of a display or a library alone would not help a newcomer to choose.
 * @type {Record<string, string>}
 */
const TITLES = {
  "mono:128x32": "128x32, such as an SSD1306",
  "mono:84x48": "84x48, such as a Nokia 5110",
  "mono:WxH": "Monochrome, another size",
  "rgb:160x128": "ST7735 colour, 160x128",
  "rgb:240x240": "ST7789 colour, 240x240",
  "rgb:320x240": "ILI9341 colour, 320x240",
  liquidcrystal: "LiquidCrystal (parallel pins)",
  liquidcrystal_i2c: "LiquidCrystal_I2C (backpack)",
  c: "None: plain C or raw bytes",
};

export class Questions {
  #display = typed("display", HTMLSelectElement);
  #size = typed("display-size", HTMLInputElement);
  #library = typed("library", HTMLSelectElement);

  /** @param {Project} project @param {() => void} answered */
  constructor(project, answered) {
    this.project = project;
    this.#display.onchange = this.#size.oninput = () => {
      project.chooseDisplay(this.#display.value, this.#size.value);
      answered();
    };
    this.#library.onchange = () => {
      project.chooseLibrary(this.#library.value);
      answered();
    };
    for (const [job, { title, subtitle }] of Object.entries(JOBS)) {
      const radio = make("input", { type: "radio", name: "job", id: `job-${job}` });
      radio.onchange = () => {
        this.chooseJob(/** @type {JobName} */ (job));
        answered();
      };
      byId("jobs").append(make("label", {}, radio, title, make("small", {}, subtitle)));
    }
  }

  /**
   * Says so if the job changes the display.
   * @param {JobName} job
   */
  chooseJob(job) {
    const { project } = this;
    const before = project.display;
    project.chooseJob(job);
    if (before.family === "characters" && project.display.family !== "characters") {
      toast(`That needs a graphic display, so the display is now: ${project.display.title}.`);
    }
  }

  render() {
    const { displays, display, libraries, library, task } = this.project;
    const groups = Object.entries(FAMILIES).map(([family, label]) => {
      const members = displays.filter((one) => one.family === family);
      const options = members.map(({ id, title }) =>
        make("option", { value: id }, TITLES[id] ?? title),
      );
      return make("optgroup", { label }, ...options);
    });
    // A list that is filled again while the arrow keys move through it would close.
    if (this.#display.length !== displays.length) this.#display.replaceChildren(...groups);
    this.#display.value = display.choice;
    this.#size.hidden = display.choice === display.id;
    if (document.activeElement !== this.#size) {
      this.#size.value = this.#size.hidden
        ? this.project.settings.displaySize
        : (display.id.split(":").at(-1) ?? "");
    }
    const titled = libraries.map(({ id, title }) => ({ id, title: TITLES[id] ?? title }));
    fillSelect(this.#library, titled, library.id);
    typed(`job-${task.job}`, HTMLInputElement).checked = true;
  }
}
