// The lists of files, and the ways to fill them.

import { button, byId, make, onPicked, setText, toast, typed } from "./dom.js";
import { destinationOf, filesOf, isPhoto, sourceOf } from "./intake.js";
import { KINDS, KIND_NAMES, SHELF_NAMES, SHELVES } from "./kinds.js";

/** @import { Shelf } from "./kinds.js" */
/** @import { Project } from "./project.js" */
/** @import { Source } from "./types.js" */

/**
 * Of two files of one name, the later takes the place of the earlier.
 * @param {Source[]} files
 */
const distinct = (files) => [...new Map(files.map((file) => [file.name, file])).values()];

/** @param {number} bytes */
function sizeText(bytes) {
  if (bytes < 1 << 10) return `${bytes} B`;
  return bytes < 1 << 20
    ? `${Math.round(bytes / (1 << 10))} KB`
    : `${(bytes / (1 << 20)).toFixed(1)} MB`;
}

export class Sources {
  /**
   * @param {Project} project
   * @param {(work: Promise<unknown>) => void} changing Hears of work after which the files, and
   *   perhaps the kind, differ.
   * @param {(file: File) => Promise<void>} loadEdits
   */
  constructor(project, changing, loadEdits) {
    this.project = project;
    this.changing = changing;
    this.loadEdits = loadEdits;
    const picker = typed("picker", HTMLInputElement);
    const sourcePicker = typed("source-picker", HTMLInputElement);
    byId("open").onclick = byId("drop-zone").onclick = () => picker.click();
    byId("add-source").onclick = () => sourcePicker.click();
    byId("use-example").onclick = () => this.#set(project.shelf, undefined);
    onPicked(picker, (files) => changing(this.#open(files)));
    onPicked(sourcePicker, (files) => changing(this.#add(files)));
    this.#takeDrops();
  }

  render() {
    const { shelf, kind } = this.project;
    setText(byId("sources-title"), SHELVES[shelf].title);
    setText(byId("drop-hint"), SHELVES[shelf].hint);
    byId("use-example").hidden = this.project.showsExample(shelf);
    const files = this.project.files(shelf);
    const none =
      kind === "glyphs" && files.length === 0
        ? [make("li", { class: "hint" }, "None: the ROM's letters, with marks")]
        : [];
    byId("sources").replaceChildren(...this.#items(shelf, files), ...none);
    const texts = shelf === "fonts" ? this.project.texts : [];
    byId("texts-part").hidden = texts.length === 0;
    byId("texts").replaceChildren(...this.#items("texts", texts));
  }

  /** @param {Shelf} shelf @param {Source[]} files */
  #items(shelf, files) {
    const isExample = this.project.showsExample(shelf);
    return files.map((file, index) => {
      const others = files.filter((other) => other !== file);
      const item = make("li", {}, make("bdi", { title: file.name }, file.name));
      item.append(
        make("span", { class: "hint" }, isExample ? "example" : sizeText(file.blob.size)),
      );
      if (shelf === "fonts" && index > 0) {
        const label = {
          class: "quiet",
          "aria-label": `Use ${file.name} first`,
          title: "Use first",
        };
        item.append(button("↑", () => this.#set(shelf, [file, ...others]), label));
      }
      if (shelf === "fonts" || !isExample) {
        const label = { class: "quiet", "aria-label": `Remove ${file.name}`, title: "Remove" };
        item.append(button("×", () => this.#set(shelf, others), label));
      }
      return item;
    });
  }

  /** @param {Shelf} shelf @param {Source[] | undefined} files */
  #set(shelf, files) {
    this.project.setFiles(shelf, files);
    // The button that was pressed is about to go.
    byId("drop-zone").focus({ preventScroll: true });
    this.changing(Promise.resolve());
  }

  /**
   * Fonts and pictures replace those before them, and texts add up.
   * @param {File[]} files
   */
  async #open(files) {
    const { project } = this;
    const destinations = await Promise.all(files.map((file) => destinationOf(file, project.shelf)));
    /** @type {Shelf[]} */
    const filled = [];
    for (const shelf of SHELF_NAMES) {
      const taken = await Promise.all(
        files.filter((_, index) => destinations[index] === shelf).map(sourceOf),
      );
      if (taken.length === 0) continue;
      project.forgetFileOptions(shelf);
      project.setFiles(
        shelf,
        distinct(shelf === "texts" ? [...project.ownFiles(shelf), ...taken] : taken),
      );
      filled.push(shelf);
    }
    const inView = filled.some(
      (shelf) => shelf === project.shelf || (shelf === "texts" && project.shelf === "fonts"),
    );
    if (!inView)
      project.kind = KIND_NAMES.find((kind) => KINDS[kind].shelf === filled[0]) ?? project.kind;
    if (
      filled.includes("pictures") &&
      project.fitPictures(await isPhoto(project.files("pictures")[0]))
    ) {
      toast("The picture is large, so it is resized. Clear Resize for its full size.");
    }
    for (const [index, destination] of destinations.entries()) {
      if (destination !== "glyphs" && destination !== "font") continue;
      project.kind = destination;
      await this.loadEdits(files[index]);
    }
  }

  /**
   * Adds to the sources in view, whatever the files are.
   * @param {File[]} files
   */
  async #add(files) {
    const { project } = this;
    const { shelf } = project;
    const before = shelf === "fonts" ? project.files(shelf) : project.ownFiles(shelf);
    project.setFiles(shelf, distinct([...before, ...(await Promise.all(files.map(sourceOf)))]));
  }

  #takeDrops() {
    const veil = byId("dropping");
    const hasFiles = (/** @type {DragEvent} */ event) =>
      event.dataTransfer?.types.includes("Files");
    addEventListener("dragover", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      veil.hidden = false;
    });
    addEventListener("dragleave", (event) => {
      if (!event.relatedTarget) veil.hidden = true;
    });
    /** @param {Event} event @param {DataTransfer | null} transfer */
    const take = (event, transfer) => {
      veil.hidden = true;
      if (!transfer?.files.length) return;
      event.preventDefault();
      this.changing(filesOf(transfer).then((files) => this.#open(files)));
    };
    addEventListener("drop", (event) => take(event, event.dataTransfer));
    addEventListener("paste", (event) => {
      // A word processor puts a picture of the text beside the text.
      if (!event.clipboardData?.types.includes("text/plain")) take(event, event.clipboardData);
    });
  }
}
