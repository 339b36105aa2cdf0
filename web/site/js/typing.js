// The text that the display shows, and whether the asset takes its letters.

import { byId, setText, typed } from "./dom.js";

/** @import { Project } from "./project.js" */
/** @import { JobName } from "./tasks.js" */

/** @type {Partial<Record<JobName, { title: string, hint: string }>>} */
const WORDS = {
  text: {
    title: "Your text",
    hint: "Type all the text that your program shows, or drop your sketch here. Only these letters are stored.",
  },
  digits: {
    title: "Your widest reading",
    hint: "The font gets all ten digits and any symbols that you type, at the largest size that fits.",
  },
  messages: { title: "Try a message", hint: "Or pick one from the list." },
};

export class Typing {
  #text = typed("text", HTMLTextAreaElement);
  #takeText = typed("take-text", HTMLInputElement);
  #takeAscii = typed("take-ascii", HTMLInputElement);

  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    const read = () => {
      project.settings.text = this.#text.value;
      project.settings.takeText = this.#takeText.checked;
      project.settings.takeAscii = this.#takeAscii.checked;
      changed();
    };
    for (const control of [this.#text, this.#takeText, this.#takeAscii]) control.oninput = read;
  }

  render() {
    const { settings, task, taskName } = this.project;
    const words = WORDS[task.job];
    byId("typing").hidden = !words;
    byId("ascii-field").hidden = taskName !== "font";
    byId("take-field").hidden = task.job !== "text";
    setText(byId("text-title"), words?.title ?? "");
    setText(byId("text-hint"), words?.hint ?? "");
    this.#text.value = settings.text;
    this.#takeText.checked = settings.takeText;
    this.#takeAscii.checked = settings.takeAscii;
  }
}
