// The lists of files, and the ways to fill them.

import { button, byId, make, onPicked, setText, typed } from "./dom.js";
import { SAVED_PAINTING, destinationOf, filesOf, sourceOf } from "./intake.js";
import { SHELF_NAMES, SHELVES, holdsFonts } from "./tasks.js";

/** @import { Project } from "./project.js" */
/** @import { Questions } from "./questions.js" */
/** @import { Shelf } from "./tasks.js" */
/** @import { Source } from "./types.js" */

/**
 * Of two files of one name, the later takes the place of the earlier.
 * @param {Source[]} files
 */
const distinct = (files) => [...new Map(files.map((file) => [file.name, file])).values()];

/** @param {string} name @returns {name is Shelf} */
const isShelf = (name) => name in SHELVES;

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
   * @param {Questions} questions
   * @param {(work: Promise<unknown>) => void} changing Hears of work after which the files, and
   *   perhaps the task, differ.
   * @param {(file: File) => Promise<void>} loadEdits
   */
  constructor(project, questions, changing, loadEdits) {
    this.project = project;
    this.questions = questions;
    this.changing = changing;
    this.loadEdits = loadEdits;
    const picker = typed("picker", HTMLInputElement);
    const sourcePicker = typed("source-picker", HTMLInputElement);
    byId("drop-zone").onclick = () => picker.click();
    byId("add-source").onclick = () => sourcePicker.click();
    byId("use-example").onclick = () => this.#set(this.#shelf, undefined);
    onPicked(picker, (files) => changing(this.#open(files)));
    onPicked(sourcePicker, (files) => changing(this.#add(this.#shelf, files)));
    onPicked(typed("font-picker", HTMLInputElement), (files) =>
      changing(this.#add(this.#fontShelf, files)),
    );
    this.#takeDrops();
  }

  /** The one in view. A file of no known sort that is dropped on a drawing is tried as a picture. */
  get #shelf() {
    return this.project.task.shelf ?? "pictures";
  }

  /** Big digits have a font of their own. @returns {Shelf} */
  get #fontShelf() {
    return this.project.task.job === "digits" ? "digitFonts" : "fonts";
  }

  /** Asks for a font to fall back on. */
  addFont() {
    byId("font-picker").click();
  }

  render() {
    const { task, shelves, texts } = this.project;
    const shelf = this.#shelf;
    byId("files").hidden = !task.shelf;
    setText(byId("sources-title"), SHELVES[shelf].title);
    setText(byId("drop-invitation"), SHELVES[shelf].invitation);
    setText(byId("drop-hint"), SHELVES[shelf].hint);
    byId("use-example").hidden = shelves.showsExample(shelf);
    const files = this.project.sources();
    const none = make("li", { class: "hint" }, "None: the display's own letters, with accents");
    const isFontless = task.kind === "glyphs" && files.length === 0;
    byId("sources").replaceChildren(...(isFontless ? [none] : this.#items(shelf, files)));
    byId("texts-part").hidden = task.job !== "text" || texts.length === 0;
    byId("texts").replaceChildren(...(task.job === "text" ? this.#items("texts", texts) : []));
  }

  /** @param {Shelf} shelf @param {Source[]} files */
  #items(shelf, files) {
    const { shelves, task } = this.project;
    return files.map((file, index) => {
      const isExample = shelves.isExample(file);
      const others = shelves.files(shelf).filter((other) => other !== file);
      const item = make("li", {}, make("bdi", { title: file.name }, file.name));
      item.append(
        make("span", { class: "hint" }, isExample ? "built-in example" : sizeText(file.blob.size)),
      );
      if (holdsFonts(shelf) && index > 0) {
        const label = {
          class: "quiet",
          "aria-label": `Use ${file.name} first`,
          title: "Use first",
        };
        item.append(button("↑", () => this.#set(shelf, [file, ...others]), label));
      }
      // Only an HD44780's letters can do without a font.
      const isNeeded = task.kind === "font" && holdsFonts(shelf) && others.length === 0;
      if (!isExample || (holdsFonts(shelf) && !isNeeded)) {
        const label = { class: "quiet", "aria-label": `Remove ${file.name}`, title: "Remove" };
        item.append(button("×", () => this.#set(shelf, isNeeded ? undefined : others), label));
      }
      return item;
    });
  }

  /** @param {Shelf} shelf @param {Source[] | undefined} files */
  #set(shelf, files) {
    if (shelf === "pictures") this.project.forgetFiles(shelf);
    this.project.shelves.set(shelf, files);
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
    const sorts = await Promise.all(files.map((file) => destinationOf(file, this.#shelf)));
    const destinations = sorts.map((sort) => (sort === "fonts" ? this.#fontShelf : sort));
    const filled = SHELF_NAMES.filter((shelf) => destinations.includes(shelf));
    for (const shelf of filled) {
      const taken = files.filter((_, index) => destinations[index] === shelf);
      const before = shelf === "texts" ? project.shelves.own(shelf) : [];
      const sources = await Promise.all(taken.map(sourceOf));
      project.forgetFiles(shelf);
      project.shelves.set(shelf, distinct([...before, ...sources]));
    }
    const { job, shelf: inView } = project.task;
    const isUsed = (/** @type {Shelf} */ shelf) =>
      shelf === inView || (shelf !== "pictures" && (job === "text" || job === "messages"));
    if (filled.length > 0 && !filled.some(isUsed)) this.questions.chooseJob(SHELVES[filled[0]].job);

    for (const [index, destination] of destinations.entries()) {
      if (isShelf(destination)) continue;
      if (destination === "painting") await this.#turnToPainting(files[index]);
      else project.taskName = destination;
      await this.loadEdits(files[index]);
    }
  }

  /**
   * Goes to the task that saved `file`. If its picture is not open, the file takes that one's place.
   * @param {File} file
   */
  async #turnToPainting(file) {
    const { project } = this;
    const stem = file.name.replace(SAVED_PAINTING, "");
    this.questions.chooseJob("picture");
    if (stem === "drawing") return project.chooseJob("draw");
    if (project.sources()[0].name.startsWith(`${stem}.`)) return;
    project.forgetFiles("pictures");
    project.shelves.set("pictures", [{ ...(await sourceOf(file)), name: `${stem}.png` }]);
  }

  /**
   * Adds to the sources, whatever the files are.
   * @param {Shelf} shelf
   * @param {File[]} files
   */
  async #add(shelf, files) {
    const { shelves, paintings, taskName } = this.project;
    paintings[taskName]?.forget();
    const before = holdsFonts(shelf) ? shelves.files(shelf) : shelves.own(shelf);
    shelves.set(shelf, distinct([...before, ...(await Promise.all(files.map(sourceOf)))]));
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
