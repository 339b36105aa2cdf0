// The user's picture as it is: to show beside the result, and to choose options by.

/** @import { Source } from "./types.js" */

/**
 * @typedef {object} Original
 * @property {string} id The source's.
 * @property {string | undefined} url Nothing if it cannot be shown.
 * @property {number} width
 * @property {number} height
 * @property {boolean} isVector
 * @property {boolean} [isPhoto] Known after the first conversion.
 */

/** The browser is not asked to decode more than this. */
const MOST_BYTES = 32 << 20;
const MOST_PIXELS = 80e6;

/** @param {Blob} blob @returns {Promise<HTMLImageElement | undefined>} */
function load(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  return new Promise((resolve) => {
    image.onload = () => resolve(image);
    image.onerror = () => {
      URL.revokeObjectURL(image.src);
      resolve(undefined);
    };
  });
}

/**
 * @param {Source} picture
 * @param {() => Promise<Blob | undefined>} asPng For the formats that a browser cannot read.
 * @returns {Promise<Original>}
 */
export async function inspect({ id, name, blob }, asPng) {
  const isVector = /\.svgz?$/i.test(name);
  const unseen = { id, url: undefined, width: Infinity, height: Infinity, isVector };
  if (blob.size > MOST_BYTES) return unseen;
  let image = await load(isVector ? blob.slice(0, blob.size, "image/svg+xml") : blob);
  if (!image) {
    const png = await asPng();
    image = png && (await load(png));
  }
  if (!image) return unseen;
  const { src: url, naturalWidth: width, naturalHeight: height } = image;
  if (width * height > MOST_PIXELS) return unseen;
  return { id, url, width, height, isVector };
}
