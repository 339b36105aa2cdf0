// What a stroke paints: on and off for a monochrome display, or a colour that the user picks.

import { button, byId, typed } from "./dom.js";
import { BLACK, CLEAR, WHITE, darkness, fromChannels, fromHex, isOn, mix, toHex } from "./grid.js";

/** @import { Pen } from "./easel.js" */
/** @import { Grid } from "./grid.js" */
/** @import { Display } from "./types.js" */

/** A pixel that is off, and one that is on. */
const LOOKS = {
  characters: ["#98be28", "#17230f"].map(fromHex),
  lcd: ["#c4d1c8", "#141c2c"].map(fromHex),
  oled: ["#171b24", "#bee8ff"].map(fromHex),
};
const USUAL_COLORS = ["#000000", "#ffffff", "#ff0000", "#00c300", "#0000ff", "#ffff00"];
const MOST_SWATCHES = 11;

/** @param {Display} display @returns {Pen} */
export function monoPen({ family, isLit }) {
  const [off, on] = LOOKS[family === "characters" ? family : isLit ? "oled" : "lcd"];
  return {
    look: (pixel) => (pixel === CLEAR ? CLEAR : mix(off, on, darkness(pixel))),
    describe: (pixel) => (isOn(pixel) ? "on" : "off"),
    colorOver: (under) => (isOn(under) ? WHITE : BLACK),
  };
}

/** @param {Grid} grid */
function commonestColors({ pixels }) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const opaque = [...counts].filter(([pixel]) => pixel >= BLACK);
  return opaque.sort((a, b) => b[1] - a[1]).map(([pixel]) => toHex(pixel));
}

/** @implements {Pen} */
export class ColorPen {
  #color = BLACK;
  #well = typed("color", HTMLInputElement);

  constructor() {
    this.#well.oninput = () => this.#choose(fromHex(this.#well.value));
    this.offer([], undefined);
  }

  look = (/** @type {number} */ pixel) => pixel;
  describe = (/** @type {number} */ pixel) => (pixel === CLEAR ? "transparent" : toHex(pixel));
  colorOver = () => this.#color;

  /**
   * Offers a palette's inks, or else any colour, and those of a picture first.
   * @param {number[][]} inks Red, green and blue of each.
   * @param {Grid | undefined} picture
   */
  offer(inks, picture) {
    const own = picture ? commonestColors(picture).slice(0, MOST_SWATCHES - 3) : [];
    const usual = [...new Set([...own, ...USUAL_COLORS])].slice(0, MOST_SWATCHES);
    const colors = [...(inks.length > 0 ? inks.map(fromChannels) : usual.map(fromHex)), CLEAR];
    const swatch = (/** @type {number} */ color) => {
      const name = this.describe(color);
      const attributes = { class: "swatch", "aria-label": name, title: name, value: String(color) };
      const element = button("", () => this.#choose(color), attributes);
      if (color !== CLEAR) element.style.background = name;
      return element;
    };
    byId("swatches").replaceChildren(...colors.map(swatch));
    this.#well.hidden = inks.length > 0;
    this.#choose(inks.length > 0 && !colors.includes(this.#color) ? colors[0] : this.#color);
  }

  /** @param {number} color */
  #choose(color) {
    this.#color = color;
    this.#well.value = toHex(color);
    for (const swatch of byId("swatches").querySelectorAll("button")) {
      swatch.ariaPressed = String(swatch.value === String(color));
    }
  }
}
