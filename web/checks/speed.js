// Prints how long a redraw takes. It asserts no time, which depends on the machine.

import { visit } from "./visit.js";

const ROUNDS = 21;

/** From the event to the first frame after the new picture has loaded, in the page. */
async function measure([change, rounds]) {
  const [screen, text, app] = ["screen", "text", "app"].map((id) => document.getElementById(id));
  const frame = () => new Promise(requestAnimationFrame);
  const typed = text.value;
  const type = (value) => {
    text.value = value;
    text.dispatchEvent(new Event("input"));
  };
  const changes = {
    text: (round) => type(typed.slice(0, -1) + "abcdefghijklmnopqrstuvwxyz"[round]),
    "new letter": (round) => type(typed.slice(0, -1) + "БГДЖЗИЛПФЦЧШЩЮЯбгджзи"[round]),
    pixel: (round) => document.querySelectorAll("[role=gridcell]")[round].click(),
  };
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const loaded = new Promise((resolve) =>
      screen.addEventListener("load", resolve, { once: true }),
    );
    const start = performance.now();
    changes[change](round);
    await loaded;
    await frame();
    times.push(performance.now() - start);
    while (app.ariaBusy === "true") await frame();
  }
  type(typed);
  return times.sort((a, b) => a - b);
}

visit("the time of a redraw is measured", async (visitor, report) => {
  const run = async (title) => {
    const figures = [];
    for (const change of ["text", "new letter", "pixel"]) {
      await visitor.settle();
      const times = await visitor.page.evaluate(measure, [change, ROUNDS]);
      figures.push(
        `${change} ${Math.round(times[ROUNDS >> 1])} ms (worst ${Math.round(times.at(-1))})`,
      );
    }
    report.diagnostic(`${title}: ${figures.join(", ")}`);
  };
  await visitor.set({ lang: "pl" });
  await run("glyphs from pl.ttf on 16x2");
  await visitor.open("DejaVuSans.ttf");
  await run("glyphs from DejaVu Sans on 16x2");
  await visitor.choose("font");
  await visitor.set({ lang: "pl" });
  await run("DejaVu Sans at 12 px on an ST7565");
  await visitor.page.click("#discard-edits");
  await visitor.answer({ display: "s65" });
  await visitor.set({ size: "16", bpp: "4" });
  await run("DejaVu Sans at 16 px and 4 bpp on an S65");
});
