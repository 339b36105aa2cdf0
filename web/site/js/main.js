// Joins the parts of the page, and converts again after every change.

import { Code } from "./code.js";
import { Converter } from "./converter.js";
import { byId, counted, make, onPicked, toast, typed } from "./dom.js";
import { inCell, widthOf } from "./drawing.js";
import { Editor } from "./editor.js";
import { sourceOf } from "./intake.js";
import { KINDS, KIND_NAMES } from "./kinds.js";
import { MessageList } from "./messages.js";
import { OptionsForm } from "./options.js";
import { Project } from "./project.js";
import { Sources } from "./sources.js";
import { Stage } from "./stage.js";

/** @import { Failure, KindName } from "./types.js" */

const STOPPED = "The conversion was stopped.";

class Page {
  /** Whether something has changed since the conversion in hand began. */
  #outdated = false;
  /** @type {Promise<void> | undefined} */
  #converting;
  /** Files that are still being read. */
  #opening = 0;
  /** @type {KindName | undefined} */
  #renderedKind;

  /** @param {Converter} converter @param {Project} project */
  constructor(converter, project) {
    this.converter = converter;
    this.project = project;
    const changed = () => this.changed();
    this.stage = new Stage(project, changed);
    this.editor = new Editor(project, changed);
    this.options = new OptionsForm(project, changed);
    this.code = new Code(project, changed, async () => this.#converting);
    this.sources = new Sources(
      project,
      (work) => this.#after(work),
      (file) => this.#loadEdits(file),
    );
    this.messages = new MessageList((text) => this.#showText(text));
    converter.onProgress = (progress) => this.stage.showProgress(progress);
    byId("stop").onclick = () => converter.stop(STOPPED);
    for (const edits of project.allEdits) edits.onOutsideChange = () => this.render();
    const editsPicker = typed("edits-picker", HTMLInputElement);
    byId("load-edits").onclick = () => editsPicker.click();
    onPicked(editsPicker, ([file]) => this.#after(this.#loadEdits(file)));
    byId("kinds").append(...KIND_NAMES.map((kind) => this.#kindButton(kind)));
  }

  /** Shows the project anew, after a change of its kind or its files. */
  render() {
    const { kind } = this.project;
    typed(`kind-${kind}`, HTMLInputElement).checked = true;
    if (kind !== this.#renderedKind) {
      this.editor.clear();
      this.messages.show(undefined);
    }
    this.#renderedKind = kind;
    for (const part of [this.stage, this.editor, this.sources, this.options, this.code])
      part.render();
    this.changed();
  }

  changed() {
    this.project.save();
    this.stage.renderDisplays();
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

  /** The glass comes first. The rest waits until the user pauses. */
  async #convert() {
    const { project, converter } = this;
    const { kind, filesInUse: files } = project;
    const shown = project.order(project.shownKind);

    // A font need not have the letters of every catalogue to show one message.
    const preview = await converter.ask(
      { ask: "preview", order: kind === shown.kind ? shown : { ...shown, texts: [] } },
      files,
    );
    if (project.kind !== kind || (preview.error && this.#outdated)) return;
    if (preview.error) {
      this.#fail(preview.error);
      if (preview.error.message === STOPPED) return this.code.fail("");
    } else {
      this.options.blame(undefined);
      this.options.showImplied(preview.value.implied);
      this.editor.show(preview.value);
      await this.stage.show(preview.bytes, preview.value.warnings);
    }
    if (this.#outdated) return;

    // Another library's format may hold what the preview cannot.
    const output = await converter.ask({ ask: "output", order: project.order(kind) }, files);
    if (this.#outdated) return;
    if (output.error)
      this.code.fail(
        output.error.message === preview.error?.message || kind !== shown.kind
          ? ""
          : output.error.message,
      );
    else this.code.show(output.value, output.bytes, preview.error ? [] : preview.value.warnings);
    if (output.error && kind !== shown.kind) this.#fail(output.error);
    this.stage.showFigures(
      output.error ? undefined : output.value,
      preview.error ? "" : preview.value.summary,
    );

    const messages =
      shown.texts.length > 0
        ? await converter.ask({ ask: "messages", order: shown }, files)
        : undefined;
    if (this.#outdated) return;
    const listed = messages?.error ? undefined : messages?.value;
    this.messages.show(listed);
    if (kind === "messages" && listed) this.#replaceExampleText(listed.messages);
  }

  /**
   * The example's message does not stay on the glass beside catalogues that lack it.
   * @param {{ text: string }[]} messages
   */
  #replaceExampleText(messages) {
    const example = KINDS.messages.text;
    if (this.project.settings.text !== example || messages.length === 0) return;
    if (messages.every(({ text }) => text !== example)) this.#showText(messages[0].text);
  }

  /** @param {string} text */
  #showText(text) {
    this.project.settings.text = text;
    this.stage.render();
    this.changed();
  }

  /** @param {Failure} failure */
  #fail({ message, option }) {
    const again = { title: "Convert again", apply: () => this.changed() };
    this.stage.fail(message, message === STOPPED ? [again] : this.options.remediesIn(message));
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

  /**
   * Adds the glyphs of a text-grid font to the edits.
   * @param {File} file
   */
  async #loadEdits(file) {
    const { edits } = this.project;
    if (!edits) return;
    const source = await sourceOf(file);
    const grid = await this.converter.ask({ ask: "grid", file: source.id }, [source]);
    if (grid.error) return toast(grid.error.message);
    let { drawings } = grid.value;
    if (edits.kind === "glyphs") {
      const large = drawings.find(
        ({ rows }) => rows.length > 11 || rows.some((row) => row.lastIndexOf("f") >= 5),
      );
      if (large) {
        const size = `${widthOf(large)}x${large.rows.length}`;
        return toast(
          `${file.name}: '${large.character}' is ${size}, larger than a cell. Add the file as a font to have it fitted.`,
        );
      }
      drawings = drawings.map((drawing) => inCell(drawing, drawing.rows.length > 8 ? 11 : 8));
    }
    edits.begin();
    edits.put(drawings);
    toast(`Loaded ${counted(drawings.length, "glyph")}`);
  }

  /** @param {KindName} kind */
  #kindButton(kind) {
    const radio = make("input", { type: "radio", name: "kind", id: `kind-${kind}` });
    radio.onchange = () => {
      this.project.kind = kind;
      this.render();
    };
    return make("label", {}, radio, KINDS[kind].title, make("small", {}, KINDS[kind].subtitle));
  }
}

try {
  const converter = await Converter.load();
  const tables = await converter.ask({ ask: "tables" });
  if (tables.error) throw new Error(tables.error.message);
  const page = new Page(converter, await Project.open(tables.value));
  byId("unstarted").hidden = true;
  byId("app").hidden = false;
  page.render();
} catch (error) {
  byId("unstarted").hidden = false;
  byId("unstarted").textContent = `The converter could not start. ${error}`;
}
