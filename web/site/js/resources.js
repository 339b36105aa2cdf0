// The site's own files, which `lcd-assets.html` holds inside itself, gzipped and in Base64.

/** @param {string} path Such as `examples/pl.ttf`. */
export async function resource(path) {
  const inside = document.getElementById(`file:${path}`);
  if (inside) {
    const text = atob(inside.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Response(unzipped).blob();
  }
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path}: ${response.status} ${response.statusText}`);
  return response.blob();
}
