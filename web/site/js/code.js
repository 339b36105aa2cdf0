// The generated files, the program that uses them, and the command and macro that give the same.

import {
  button,
  byId,
  copy,
  download,
  fillSelect,
  make,
  setText,
  showNotes,
  typed,
} from "./dom.js";

/** @import { Note } from "./dom.js" */
/** @import { Project } from "./project.js" */
/** @import { Output } from "./types.js" */
/** @typedef {{ value: Output, bytes: Uint8Array<ArrayBuffer> }} Made */

/** The listing is only the start of a large file. */
const LISTED_BYTES = 12_000;

/** What the boot loader and a display library leave of an ATmega328P's flash, roughly. */
const UNO_FLASH = 20_000;
const TOO_LARGE = {
  text: "This is too large for an Uno or a Nano. For those, make it smaller than 20,000 bytes.",
};

/** @param {string} program */
const isSketch = (program) => program.includes("void setup(");

/** @param {Made} made */
function listingOf({ value: { isText }, bytes }) {
  const start = bytes.subarray(0, isText ? LISTED_BYTES : LISTED_BYTES / 12);
  const hex = (/** @type {number} */ byte) => byte.toString(16).padStart(2, "0");
  const text = isText
    ? new TextDecoder().decode(start, { stream: true })
    : Array.from(start, (byte, index) => hex(byte) + (index % 16 === 15 ? "\n" : " ")).join("");
  return start.length < bytes.length ? `${text}\n… the download has the rest` : text;
}

/**
 * A few icons need no file of their own, so their arrays take the place of the `#include`.
 * @param {Made} made
 */
function selfContained({ value: { usage, file }, bytes }) {
  const lines = new TextDecoder().decode(bytes).split("\n");
  const arrays = lines.filter((line) => !/^(\/\/|#)/.test(line)).join("\n");
  return usage.replace(`#include "${file}"`, () => `\n${arrays.trim()}`);
}

export class Code {
  #format = typed("format", HTMLSelectElement);
  #wiring = typed("wiring", HTMLSelectElement);
  #name = typed("name", HTMLInputElement);
  /**
   * The asset's file, and for messages that of their letters.
   * @type {Made[]}
   */
  #shown = [];

  /**
   * @param {Project} project
   * @param {() => void} changed
   * @param {() => Promise<void>} settled Comes true when what is shown has caught up with every
   *   change.
   */
  constructor(project, changed, settled) {
    this.project = project;
    this.#format.oninput = () => {
      project.settings.format = this.#format.value;
      changed();
    };
    this.#wiring.oninput = () => {
      project.chooseWiring(this.#wiring.value);
      changed();
    };
    this.#name.oninput = () => {
      project.settings.name = this.#name.value;
      changed();
    };
    /** @type {(id: string, index: number, action: (made: Made) => void) => void} */
    const on = (id, index, action) => {
      byId(id).onclick = async () => {
        await settled();
        if (this.#shown[index]) action(this.#shown[index]);
      };
    };
    on("download", 0, ({ value, bytes }) => download(value.file, bytes));
    on("download-letters", 1, ({ value, bytes }) => download(value.file, bytes));
    on("copy-listing", 0, ({ bytes }) => copy(new TextDecoder().decode(bytes)));
    for (const id of ["usage", "command", "macro"]) {
      on(`copy-${id}`, 0, () => copy(byId(id).textContent ?? ""));
    }
  }

  render() {
    const formats = this.project.formats();
    fillSelect(this.#format, formats, this.project.format().id);
    const { wirings, wiring } = this.project;
    const titled = wirings.map((id) => ({
      id,
      title: id === "parallel" ? "Parallel" : id.toUpperCase(),
    }));
    fillSelect(this.#wiring, titled, wiring || wirings[0]);
    byId("wiring-field").hidden = wirings.length < 2;
    byId("format-field").hidden = formats.length < 2;
    if (this.#name.value !== this.project.settings.name) {
      this.#name.value = this.project.settings.name;
    }
  }

  /** @param {Made[]} files @param {Note[]} warnings */
  show(files, warnings) {
    this.#shown = files;
    const [made, letters] = files;
    const output = made.value;
    byId("output").hidden = false;
    showNotes(byId("output-error"), []);
    const isTooLarge = isSketch(output.usage) && (output.flashBytes ?? 0) > UNO_FLASH;
    showNotes(byId("output-warnings"), isTooLarge ? [...warnings, TOO_LARGE] : warnings);
    this.#name.placeholder = output.name;
    setText(byId("download"), `Download ${output.file}`);
    byId("download-letters").hidden = !letters;
    setText(byId("download-letters"), `Download its letters, ${letters?.value.file}`);
    this.#showProgram(made);
    setText(byId("listing"), listingOf(made));
    byId("copy-listing").hidden = !output.isText;
    // A line would otherwise break inside a flag, at its hyphens.
    const commands = files.map(({ value }) => value.command).join("\n");
    const words = commands
      .split(/( |\n)/)
      .map((word) => (word.trim() ? make("span", {}, word) : word));
    byId("command").replaceChildren(...words);
    byId("posix-only").hidden = !commands.replace(/"[^"]*"/g, "").includes("'");
    setText(byId("macro"), files.map(({ value }) => value.macro).join("\n"));
    this.#showNeeds(output);
  }

  /** @param {Made} made */
  #showProgram(made) {
    const { usage } = made.value;
    const isWhole = isSketch(usage) && this.project.format().id.startsWith("createchar");
    const program = isSketch(usage) ? "sketch" : "program";
    byId("output").classList.toggle("self-contained", isWhole);
    byId("download").classList.toggle("primary", !isWhole);
    byId("copy-usage").classList.toggle("primary", isWhole);
    byId("usage-step").hidden = usage === "";
    const where = isSketch(usage)
      ? "Put it in your sketch's folder."
      : "Put it beside your program.";
    setText(byId("download-hint"), isWhole ? "Or keep the arrays in a file." : usage && where);
    setText(byId("copy-usage"), `Copy the ${program}`);
    setText(byId("usage-hint"), isWhole ? "It needs no other file." : "Check its pin numbers.");
    setText(byId("usage"), isWhole ? selfContained(made) : usage);
  }

  /** @param {Note | undefined} error Nothing if the page shows it already. */
  fail(error) {
    this.#shown = [];
    byId("output").hidden = true;
    showNotes(byId("output-error"), [
      error ?? { text: "There is no code until the error is fixed." },
    ]);
  }

  /**
   * Offers the files that the command reads and the user does not have.
   * @param {Output} output
   */
  #showNeeds({ editsFile, command }) {
    const { project } = this;
    const sources = new Set([...project.sources(), ...project.sources(project.shownTask)]);
    const isRead = (/** @type {string} */ name) => !editsFile || command.includes(` ${name}`);
    const links = [...sources]
      .filter((file) => project.shelves.isExample(file) && isRead(file.name))
      .map(({ name, blob }) => button(name, () => download(name, blob), { class: "quiet" }));
    const save = () => byId("save-edits").click();
    if (editsFile) links.unshift(button(editsFile, save, { class: "quiet" }));
    byId("needs").replaceChildren(...(links.length > 0 ? ["Both need", ...links] : []));
  }
}
