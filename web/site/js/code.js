// The generated file, the lines that use it, and the command and macro that give the same.

import {
  button,
  byId,
  copy,
  download,
  fillSelect,
  make,
  setText,
  showWarnings,
  typed,
} from "./dom.js";

/** @import { Project } from "./project.js" */
/** @import { Output } from "./types.js" */

/** The listing is only the start of a large file. */
const LISTED_BYTES = 12_000;

/** @param {Uint8Array} bytes @param {boolean} isText */
function listingOf(bytes, isText) {
  const start = bytes.subarray(0, isText ? LISTED_BYTES : LISTED_BYTES / 12);
  const hex = (/** @type {number} */ byte) => byte.toString(16).padStart(2, "0");
  const text = isText
    ? new TextDecoder().decode(start, { stream: true })
    : Array.from(start, (byte, index) => hex(byte) + (index % 16 === 15 ? "\n" : " ")).join("");
  return start.length < bytes.length ? `${text}\n… the download has the rest` : text;
}

export class Code {
  #format = typed("format", HTMLSelectElement);
  #name = typed("name", HTMLInputElement);
  /** @type {{ output: Output, bytes: Uint8Array<ArrayBuffer> } | undefined} */
  #shown;

  /**
   * @param {Project} project
   * @param {() => void} changed
   * @param {() => Promise<void>} settled Comes true when what is shown has caught up with every
   *   change.
   */
  constructor(project, changed, settled) {
    this.project = project;
    this.#format.oninput = this.#name.oninput = () => {
      project.settings.format = this.#format.value;
      project.settings.name = this.#name.value;
      changed();
    };
    /**
     * @param {HTMLElement} element
     * @param {(file: string, bytes: Uint8Array<ArrayBuffer>) => void} action
     */
    const on = (element, action) => {
      element.onclick = async () => {
        await settled();
        if (this.#shown) action(this.#shown.output.file, this.#shown.bytes);
      };
    };
    on(byId("download"), download);
    on(byId("copy"), (_, bytes) => copy(new TextDecoder().decode(bytes)));
    for (const copier of byId("output").querySelectorAll("button")) {
      const id = copier.dataset.copy;
      if (id) on(copier, () => copy(byId(id).textContent ?? ""));
    }
  }

  render() {
    fillSelect(this.#format, this.project.table.formats, this.project.format().id);
    this.#name.value = this.project.settings.name;
  }

  /**
   * @param {Output} output
   * @param {Uint8Array<ArrayBuffer>} bytes
   * @param {string[]} warnedAlready
   */
  show(output, bytes, warnedAlready) {
    this.#shown = { output, bytes };
    byId("output").hidden = false;
    byId("output-error").hidden = true;
    byId("copy").hidden = !output.isText;
    this.#name.placeholder = output.name;
    setText(byId("download"), `Download ${output.file}`);
    showWarnings(
      byId("output-warnings"),
      output.warnings.filter((warning) => !warnedAlready.includes(warning)),
    );
    setText(byId("listing"), listingOf(bytes, output.isText));
    byId("usage-part").hidden = output.usage === "";
    setText(byId("usage"), output.usage);
    // A line would otherwise break inside a flag, at its hyphens.
    const words = output.command.split(" ").flatMap((word) => [" ", make("span", {}, word)]);
    byId("command").replaceChildren(...words.slice(1));
    setText(byId("macro"), output.macro);
    this.#showNeeds(output);
  }

  /** @param {string} message Nothing if the page shows it already. */
  fail(message) {
    this.#shown = undefined;
    byId("output").hidden = true;
    byId("output-error").hidden = false;
    setText(byId("output-error"), message || "There is no code until the error is mended.");
  }

  /**
   * Offers the files that the command reads and the user does not have.
   * @param {Output} output
   */
  #showNeeds({ editsFile }) {
    const { project } = this;
    const grid = project.edits?.toTextGrid();
    /** @type {{ name: string, blob: BlobPart }[]} */
    const files = grid ? [{ name: editsFile, blob: grid }] : [];
    if (project.showsExample(project.shelf)) files.push(...project.files(project.shelf));
    const links = files.map(({ name, blob }) =>
      button(name, () => download(name, blob), { class: "quiet" }),
    );
    byId("needs").replaceChildren(
      ...(links.length > 0 ? ["The command and the macro read", ...links] : []),
    );
  }
}
