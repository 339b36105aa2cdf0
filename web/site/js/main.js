// Joins the parts of the page, and converts again after every change.

import { Code } from "./code.js";
import { Converter } from "./converter.js";
import { byId, onPicked, typed } from "./dom.js";
import { Editor } from "./editor.js";
import { sourceOf } from "./intake.js";
import { MessageList } from "./messages.js";
import { OptionsForm } from "./options.js";
import { orderOf } from "./order.js";
import { inspect } from "./original.js";
import { framesOf } from "./painting.js";
import { Project } from "./project.js";
import { Questions } from "./questions.js";
import { loadEdits, saveEdits } from "./saved-edits.js";
import { Sources } from "./sources.js";
import { Stage } from "./stage.js";
import { Typing } from "./typing.js";

/** @import { Note } from "./dom.js" */
/** @import { Answer, Failure, Preview } from "./types.js" */

const STOPPED = "The conversion was stopped.";

/** What to do about the warnings that do not say. */
const ADVICE = [
  [
    "more special letters",
    "A character LCD shows only eight of them at once. The file still has them all; spread them over several screens.",
  ],
  [
    "the text does not fit",
    "The file still has all its letters, but the sketch prints only this screen.",
  ],
];

class Page {
  /** Whether something has changed since the conversion in hand began. */
  #outdated = false;
  /** @type {Promise<void> | undefined} */
  #converting;
  /** Files that are still being read. */
  #opening = 0;

  /** @param {Converter} converter @param {Project} project */
  constructor(converter, project) {
    this.converter = converter;
    this.project = project;
    const changed = () => this.changed();
    /** @param {File} file */
    const load = async (file) => loadEdits(project, converter, await sourceOf(file));
    this.questions = new Questions(project, () => this.render());
    this.typing = new Typing(project, changed);
    this.stage = new Stage(project, changed);
    this.editor = new Editor(project, changed);
    this.options = new OptionsForm(project, changed);
    this.code = new Code(project, changed, async () => this.#converting);
    this.sources = new Sources(project, this.questions, (work) => this.#after(work), load);
    this.messages = new MessageList((text) => this.#showText(text));
    converter.onProgress = (progress) => this.stage.showProgress(progress);
    byId("stop").onclick = () => converter.stop(STOPPED);

    for (const edits of Object.values(project.edits)) edits.onOutsideChange = () => this.render();
    const editsPicker = typed("edits-picker", HTMLInputElement);
    onPicked(editsPicker, ([file]) => this.#after(load(file)));
    byId("load-edits").onclick = () => editsPicker.click();
    byId("save-edits").onclick = async () => {
      await this.#converting;
      saveEdits(project, converter);
    };
    byId("new-icon").onclick = () => {
      project.chooseJob("draw");
      this.render();
      this.editor.addIcon();
    };
  }

  /** Shows the project anew, after a change of its answers or its files. */
  render() {
    const { taskName, task, texts } = this.project;
    byId("drawing").hidden = task.job !== "draw";
    byId("icon-part").hidden = taskName !== "icons";
    byId("drawing-size").hidden = taskName === "icons";
    if (texts.length === 0) this.messages.show(undefined);
    for (const part of [this.typing, this.stage, this.sources]) part.render();
    this.editor.open();
    this.changed();
  }

  changed() {
    this.project.save();
    for (const part of [this.questions, this.options, this.code]) part.render();
    this.#outdated = true;
    if (this.#converting) this.converter.abandon();
    else this.#converting = this.#catchUp();
  }

  async #catchUp() {
    byId("app").ariaBusy = "true";
    this.stage.setWorking(true);
    try {
      while (this.#outdated) {
        this.#outdated = false;
        await this.#convert();
      }
    } finally {
      this.#converting = undefined;
      this.stage.setWorking(false);
      byId("app").ariaBusy = String(this.#opening > 0);
    }
  }

  /** The display comes first. The rest waits until the user pauses. */
  async #convert() {
    await this.#inspectOriginal();
    const preview = await this.#showPreview();
    if (!preview || this.#outdated) return;
    await this.#showCode(preview);
    if (!this.#outdated) await this.#showPixels(preview);
    if (!this.#outdated) await this.#showMessages();
  }

  async #inspectOriginal() {
    const { project, converter } = this;
    const [picture] = project.sources();
    if (project.task.job !== "picture" || project.original?.id === picture.id) return;
    const asPng = async () => {
      /** @type {[string, string][]} */
      const options = [["compress", "none"]];
      const order = { sources: [picture.id], options, plain: true, format: "rs" };
      const png = await converter.ask({ ask: "preview", order: { kind: "sprite", ...order } }, [
        picture,
      ]);
      return png.error ? undefined : new Blob([png.bytes], { type: "image/png" });
    };
    URL.revokeObjectURL(project.original?.url ?? "");
    project.original = await inspect(picture, asPng);
    this.stage.render();
  }

  /** Gives nothing if the work should go no further. */
  async #showPreview() {
    const { project } = this;
    const { taskName, shownTask } = project;
    const { order, files } = orderOf(project, shownTask);
    // A font need not have the letters of every catalogue to show one message.
    if (taskName !== shownTask) order.texts = [];
    const preview = await this.converter.ask({ ask: "preview", order }, files);
    if (project.taskName !== taskName || (preview.error && this.#outdated)) return undefined;
    if (!preview.error && this.#learnsOfPhoto(preview.value)) return void this.changed();
    const said = preview.error ? [preview.error.message] : preview.value.warnings;
    if (this.options.followAdvice(said)) return undefined;
    if (preview.error) {
      this.#fail(preview.error);
      return preview.error.message === STOPPED ? this.code.fail(undefined) : preview;
    }
    this.options.blame(undefined);
    this.options.showImplied(taskName === shownTask ? preview.value.implied : []);
    this.editor.showGlyphs(preview.value);
    await this.stage.show(preview.bytes, this.#notes(preview.value.warnings));
    return preview;
  }

  /**
   * A photo needs other options than a logo, and only its conversion tells which it is.
   * @param {Preview} preview
   */
  #learnsOfPhoto({ isPhoto }) {
    const { original, task, taskName, paintings } = this.project;
    const isOfOriginal = task.job === "picture" && !paintings[taskName]?.value && !this.#outdated;
    if (!original || !isOfOriginal || original.isPhoto !== undefined) return false;
    original.isPhoto = isPhoto;
    return isPhoto;
  }

  /** @param {Answer<Preview>} preview Another library's format may hold what it could not. */
  async #showCode(preview) {
    const { taskName, shownTask } = this.project;
    const outputs = [];
    for (const task of new Set([taskName, shownTask])) {
      const { order, files } = orderOf(this.project, task);
      outputs.push(await this.converter.ask({ ask: "output", order }, files));
      if (this.#outdated) return;
    }
    const [output] = outputs;
    const warned = preview.error ? [preview.error.message] : preview.value.warnings;
    const said = outputs.flatMap((one) => (one.error ? one.error.message : one.value.warnings));
    if (this.options.followAdvice(said)) return;
    const notes = this.#notes(said.filter((text) => !warned.includes(text)));
    const made = outputs.filter((one) => !one.error);
    if (!output.error) this.code.show(made, notes);
    else if (taskName === shownTask) this.code.fail(notes[0]);
    else this.code.fail(void this.#fail(output.error));
    const summary = preview.error ? "" : preview.value.summary;
    this.stage.showFigures(output.error ? undefined : output.value, summary);
  }

  /** @param {Answer<Preview>} preview */
  async #showPixels(preview) {
    const { project } = this;
    if (!project.paintings[project.taskName]) return;
    if (preview.error) return this.editor.showPicture("", []);
    const { order, files } = orderOf(project);
    const pixels = await this.converter.ask({ ask: "pixels", order }, files);
    if (this.#outdated) return;
    if (pixels.error) this.editor.showPicture(pixels.error.message, []);
    else this.editor.showPicture(framesOf(pixels.value, pixels.bytes), pixels.value.inks);
  }

  async #showMessages() {
    const { project } = this;
    if (project.texts.length === 0) return;
    const { order, files } = orderOf(project, project.shownTask);
    const answer = await this.converter.ask({ ask: "messages", order }, files);
    if (this.#outdated) return;
    this.messages.show(answer.error ? undefined : answer.value);

    // The example's text does not stay on the display beside the user's own messages.
    const texts = answer.error ? [] : answer.value.messages.map(({ text }) => text);
    const { text } = project.settings;
    if (text === project.task.text && texts.length > 0 && !texts.includes(text)) {
      this.#showText(texts[0]);
    }
  }

  /** @param {string} text */
  #showText(text) {
    this.project.settings.text = text;
    this.typing.render();
    this.changed();
  }

  /**
   * With a button for each thing that they advise.
   * @param {string[]} messages
   * @returns {Note[]}
   */
  #notes(messages) {
    // A new drawing is meant to be empty, and has no options that could change that.
    const isDrawing = this.project.task.job === "draw";
    const shown = messages.filter((text) => !(isDrawing && /^no \w+ is on|same \w+ as/.test(text)));
    return shown.map((text) => {
      const remedies = this.options.remediesIn(text);
      if (text.includes("no glyph for")) {
        remedies.unshift({ title: "Add a font that has it…", apply: () => this.sources.addFont() });
      }
      const advice = ADVICE.find(([sign]) => text.includes(sign))?.[1];
      return { text: advice ? `${text}. ${advice}` : text, remedies };
    });
  }

  /** @param {Failure} failure */
  #fail({ message, option }) {
    const again = { title: "Convert again", apply: () => this.changed() };
    const [note] =
      message === STOPPED ? [{ text: message, remedies: [again] }] : this.#notes([message]);
    this.stage.fail(note);
    this.stage.showFigures(undefined, "");
    this.options.blame(option);
  }

  /** @param {Promise<unknown>} work */
  async #after(work) {
    this.#opening += 1;
    byId("app").ariaBusy = "true";
    try {
      await work;
    } finally {
      this.#opening -= 1;
      this.render();
    }
  }
}

try {
  const converter = await Converter.load();
  const tables = await converter.ask({ ask: "tables" });
  if (tables.error) throw new Error(tables.error.message);
  const page = new Page(converter, await Project.open(tables.value));
  byId("unstarted").hidden = true;
  byId("questions").hidden = byId("app").hidden = false;
  page.render();
} catch (error) {
  byId("unstarted").hidden = false;
  byId("unstarted").textContent = `The converter could not start. ${error}`;
}
