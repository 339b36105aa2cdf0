// The simulated display, the text on it, and what the conversion has to say.

import {
  button,
  byId,
  counted,
  download,
  fillSelect,
  make,
  setText,
  showWarnings,
  typed,
} from "./dom.js";

/** @import { Project } from "./project.js" */
/** @import { Output, Progress } from "./types.js" */

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 250;
/**
 * The share of the window's height that a picture is enlarged to, and up to which it stays in view.
 */
const HEIGHT_SHARE = 0.3;

export class Stage {
  #glass = typed("glass", HTMLImageElement);
  #text = typed("text", HTMLTextAreaElement);
  #display = typed("display", HTMLSelectElement);
  #size = typed("display-size", HTMLInputElement);
  #takeText = typed("take-text", HTMLInputElement);
  #bar = typed("progress-bar", HTMLProgressElement);
  /** @type {Blob | undefined} */
  #picture;
  #progressTimer = 0;

  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    const read = () => {
      const { settings } = project;
      settings.text = this.#text.value;
      settings.display = this.#display.value;
      settings.displaySize = this.#size.value;
      settings.takeText = this.#takeText.checked;
      changed();
    };
    for (const control of [this.#text, this.#display, this.#size, this.#takeText])
      control.oninput = read;
    byId("save-picture").onclick = () =>
      this.#picture && download(`${project.kind}-preview.png`, this.#picture);
    // A warning that a stroke puts right must not pull the dots from under the pointer as it goes.
    const report = byId("report");
    byId("easel").addEventListener(
      "pointerdown",
      () => (report.style.minHeight = `${report.offsetHeight}px`),
    );
    for (const type of ["input", "drop", "resize"])
      addEventListener(type, () => (report.style.minHeight = ""));
    addEventListener("resize", () => this.#fit());
  }

  render() {
    const { settings, shelf } = this.project;
    byId("text-field").hidden = shelf === "pictures";
    byId("take-field").hidden = shelf !== "fonts";
    this.#text.value = settings.text;
    this.#size.value = settings.displaySize;
    this.#takeText.checked = settings.takeText;
    this.renderDisplays();
  }

  renderDisplays() {
    const { displays, display } = this.project;
    const listed = [...this.#display.options].map((option) => option.value);
    if (listed.join() !== displays.map(({ id }) => id).join())
      fillSelect(this.#display, displays, display);
    this.#display.value = display;
    byId("size-field").hidden = !display.includes("WxH");
  }

  /** @param {Uint8Array<ArrayBuffer>} png @param {string[]} warnings */
  async show(png, warnings) {
    const before = this.#glass.src;
    this.#picture = new Blob([png], { type: "image/png" });
    this.#glass.src = URL.createObjectURL(this.#picture);
    this.#glass.alt =
      this.project.shelf === "pictures"
        ? "The picture on the display"
        : `The display shows: ${this.#text.value}`;
    byId("error").hidden = true;
    showWarnings(byId("warnings"), warnings);
    await this.#glass.decode().catch(() => {});
    URL.revokeObjectURL(before);
    this.#glass.hidden = false;
    this.#glass.classList.remove("stale");
    byId("save-picture").hidden = false;
    this.#fit();
  }

  /** @param {Output | undefined} output @param {string} summary */
  showFigures(output, summary) {
    const bytes = output?.flashBytes ?? undefined;
    const otherwise = output || summary ? "" : "Not converted";
    const reader = output ? this.project.format().title : "";
    setText(byId("flash"), bytes === undefined ? otherwise : `${counted(bytes, "byte")} of flash`);
    setText(byId("summary"), [output?.summary ?? summary, reader].filter(Boolean).join(" · "));
  }

  /** @param {string} message @param {{ title: string, apply: () => void }[]} remedies */
  fail(message, remedies) {
    const error = byId("error");
    const press = (/** @type {() => void} */ apply) => () => {
      this.#display.focus();
      apply();
    };
    const buttons = remedies.map(({ title, apply }) => button(title, press(apply)));
    error.replaceChildren(make("p", {}, message));
    if (buttons.length > 0) error.append(make("div", { class: "buttons" }, ...buttons));
    error.hidden = false;
    showWarnings(byId("warnings"), []);
    this.#glass.classList.add("stale");
    this.#glass.alt = "The display before the error";
    byId("save-picture").hidden = true;
  }

  /** @param {boolean} working */
  setWorking(working) {
    clearTimeout(this.#progressTimer);
    byId("progress").hidden = true;
    if (!working) return;
    this.showProgress({ stage: "converting", done: 0, total: 0 });
    this.#progressTimer = setTimeout(() => (byId("progress").hidden = false), QUIET_MS);
  }

  /** @param {Progress} progress */
  showProgress({ stage, done, total }) {
    setText(byId("progress-stage"), stage);
    if (total > 1) this.#bar.value = done / total;
    else this.#bar.removeAttribute("value");
  }

  /**
   * Enlarges the picture by a whole number of the screen's pixels, so that its dots stay even, or
   * else shrinks it.
   */
  #fit() {
    const { naturalWidth, naturalHeight } = this.#glass;
    if (naturalWidth === 0) return;
    const stage = byId("stage");
    const room = stage.clientWidth - 2 * parseFloat(getComputedStyle(stage).paddingLeft);
    const share = this.project.shelf === "pictures" ? 2 * HEIGHT_SHARE : HEIGHT_SHARE;
    // Several screens of text may be taller than that, and must stay legible.
    const fitting = Math.min(
      room / naturalWidth,
      Math.max(0.5, (share * innerHeight) / naturalHeight),
    );
    const whole = Math.floor(fitting * devicePixelRatio) / devicePixelRatio;
    const crisp = whole >= 0.85 * fitting;
    const scale = crisp ? whole : fitting;
    this.#glass.classList.toggle("crisp", crisp || fitting > 2);
    this.#glass.style.width = `${naturalWidth * scale}px`;
    stage.classList.toggle("tall", naturalHeight * scale > HEIGHT_SHARE * innerHeight + 1);
  }
}
