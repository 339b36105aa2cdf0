// The simulated display beside the original, and what the conversion has to say.

import { byId, counted, download, setText, showNotes, typed } from "./dom.js";

/** @import { Note } from "./dom.js" */
/** @import { Project } from "./project.js" */
/** @import { Output, Progress } from "./types.js" */

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 250;
/** The share of the window's height that the display may take. */
const HEIGHT_SHARE = 0.3;

export class Stage {
  #screen = typed("screen", HTMLImageElement);
  #plain = typed("plain", HTMLInputElement);
  #bar = typed("progress-bar", HTMLProgressElement);
  /** @type {Blob | undefined} */
  #picture;
  #progressTimer = 0;

  /** @param {Project} project @param {() => void} changed */
  constructor(project, changed) {
    this.project = project;
    this.#plain.oninput = () => {
      project.settings.plain = this.#plain.checked;
      changed();
    };
    byId("save-picture").onclick = () =>
      this.#picture && download(`${project.task.kind}-preview.png`, this.#picture);
    // A warning that a stroke puts right must not pull the pixels from under the pointer as it goes.
    const report = byId("report");
    const hold = () => (report.style.height = `${report.offsetHeight}px`);
    byId("pixels").addEventListener("pointerdown", hold);
    byId("editor").addEventListener("pointerleave", () => (report.style.height = ""));
    addEventListener("resize", () => this.#fit());
  }

  render() {
    const { settings, task, original } = this.project;
    this.#plain.checked = settings.plain;
    const url = task.job === "picture" ? original?.url : undefined;
    const image = typed("original", HTMLImageElement);
    byId("original-figure").hidden = !url;
    if (url && image.src !== url) image.src = url;
    image.classList.toggle("crisp", !original?.isVector && (original?.width ?? 0) < 100);
  }

  /** @param {Uint8Array<ArrayBuffer>} png @param {Note[]} warnings */
  async show(png, warnings) {
    const screen = this.#screen;
    const before = screen.src;
    const { text } = this.project.settings;
    this.#picture = new Blob([png], { type: "image/png" });
    screen.src = URL.createObjectURL(this.#picture);
    screen.alt = text ? `The display shows: ${text}` : "The picture on the display";
    showNotes(byId("error"), []);
    showNotes(byId("warnings"), warnings);
    await screen.decode().catch(() => {});
    URL.revokeObjectURL(before);
    screen.hidden = false;
    screen.classList.remove("stale");
    byId("save-picture").hidden = false;
    this.#fit();
  }

  /** @param {Output | undefined} output @param {string} summary */
  showFigures(output, summary) {
    const bytes = output?.flashBytes ?? undefined;
    const otherwise = output || summary ? "" : "Not converted";
    setText(byId("flash"), bytes === undefined ? otherwise : `${counted(bytes, "byte")} of flash`);
    setText(byId("summary"), output?.summary ?? summary);
  }

  /** @param {Note} error */
  fail(error) {
    showNotes(byId("error"), [error]);
    showNotes(byId("warnings"), []);
    this.#screen.classList.add("stale");
    this.#screen.alt = "The display before the error";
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
   * Enlarges the picture by a whole number of the screen's pixels, so that its own stay even, or
   * else shrinks it.
   */
  #fit() {
    const { naturalWidth, naturalHeight } = this.#screen;
    if (naturalWidth === 0) return;
    const stage = byId("stage");
    const padding = parseFloat(getComputedStyle(stage).paddingLeft);
    const original = byId("original-figure").offsetWidth;
    const room = stage.clientWidth - 2 * padding - (original && original + padding);
    // Several screens of text may be taller than their share, and must stay legible.
    const least = this.project.settings.text ? 0.4 : 0;
    const fitting = Math.min(
      room / naturalWidth,
      Math.max(least, (HEIGHT_SHARE * innerHeight) / naturalHeight),
    );
    const whole = Math.floor(fitting * devicePixelRatio) / devicePixelRatio;
    const crisp = whole >= 0.85 * fitting;
    const scale = crisp ? whole : fitting;
    this.#screen.classList.toggle("crisp", crisp || fitting > 2);
    this.#screen.style.width = `${naturalWidth * scale}px`;
    stage.classList.toggle("tall", naturalHeight * scale > HEIGHT_SHARE * innerHeight + 1);
  }
}
