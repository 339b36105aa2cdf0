// Edits as files, which the command also takes: a text-grid font, or a PNG.

import { counted, download, toast } from "./dom.js";
import { inCell, widthOf } from "./drawing.js";
import { orderOf } from "./order.js";
import { framesOf } from "./painting.js";

/** @import { Converter } from "./converter.js" */
/** @import { Edits } from "./edits.js" */
/** @import { Project } from "./project.js" */
/** @import { Source } from "./types.js" */

/** @param {Project} project @param {Converter} converter */
export async function saveEdits(project, converter) {
  const { order, files } = orderOf(project);
  if (!order.edits && !order.painting) return;
  const edits = await converter.ask({ ask: "edits", order }, files);
  if (edits.error) toast(edits.error.message);
  else download(edits.value.file, edits.bytes);
}

/**
 * Takes a saved file into the edits of the task in view.
 * @param {Project} project
 * @param {Converter} converter
 * @param {Source} file
 */
export async function loadEdits(project, converter, file) {
  const edits = project.edits[project.taskName];
  if (edits) return loadGlyphs(edits, converter, file);
  const painting = project.paintings[project.taskName];
  if (!painting) return;
  // Whatever transparency the file has is kept.
  const { kind } = project.task;
  /** @type {[string, string][]} */
  const options = kind === "sprite" ? [["alpha", "4"]] : [];
  if (project.settings.options.mask === "true") options.push(["mask", "true"]);
  const order = { kind, sources: [file.id], options };
  const pixels = await converter.ask({ ask: "pixels", order }, [file]);
  if (pixels.error) return toast(pixels.error.message);
  painting.begin();
  painting.set(framesOf(pixels.value, pixels.bytes));
}

/** @param {Edits} edits @param {Converter} converter @param {Source} file */
async function loadGlyphs(edits, converter, file) {
  const grid = await converter.ask({ ask: "grid", file: file.id }, [file]);
  if (grid.error) return toast(grid.error.message);
  let { drawings } = grid.value;
  if (edits.areCells) {
    const large = drawings.find(
      ({ rows }) => rows.length > 11 || rows.some((row) => row.lastIndexOf("f") >= 5),
    );
    if (large) {
      const size = `${widthOf(large)}x${large.rows.length}`;
      const advice = "Add the file as a font, and its glyphs will be fitted to the cell.";
      return toast(`${file.name}: '${large.character}' is ${size}, larger than a cell. ${advice}`);
    }
    drawings = drawings.map((drawing) => inCell(drawing, drawing.rows.length > 8 ? 11 : 8));
  }
  if (edits.task === "icons") {
    const nameOf = (/** @type {string} */ character) =>
      `u${character.codePointAt(0)?.toString(16)}`;
    drawings = drawings.map((one) => ({ ...one, name: one.name ?? nameOf(one.character) }));
  }
  edits.begin();
  edits.put(drawings);
  toast(`Loaded ${counted(drawings.length, "glyph")}`);
}
