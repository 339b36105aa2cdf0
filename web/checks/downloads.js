// What the page gives is what the command gives.

import assert from "node:assert/strict";
import { same, visit } from "./visit.js";

const valuesOf = (page, selector) =>
  page.locator(`${selector} option`).evaluateAll((all) => all.map((one) => one.value));

async function everyFormat(visitor) {
  for (const format of await valuesOf(visitor.page, "#format"))
    await visitor.repeatByCommand(format);
}

visit("it opens on Polish text on a 16x2", async (visitor) => {
  const line =
    "lcd-assets glyphs pl.ttf --display 16x2 --text 'Zażółć gęślą\\nMiłego dnia!' --preview glass.png -o pl.rs";
  same(await visitor.glass(), visitor.made(line, "glass.png"));
  same((await visitor.download()).bytes, visitor.read("pl.rs"));
  const { flash_bytes } = JSON.parse(visitor.shell(`${line} --json`).stdout);
  assert.equal(await visitor.text("#flash"), `${flash_bytes} bytes of flash`);
  assert.equal(await visitor.text("#warnings"), "");
  await visitor.page.click("#copy");
  await visitor.page.getByText("Copied").waitFor();
  assert.equal(
    await visitor.page.evaluate(() => navigator.clipboard.readText()),
    visitor.read("pl.rs").toString(),
  );
});

visit("glyphs are the command's", async (visitor) => {
  await visitor.open("DejaVuSans.ttf");
  await visitor.page.fill("#text", "Ďábel 'Ж' -5");
  await visitor.set({ lang: "pl, cs", rom: "a02" });
  const line = "lcd-assets glyphs DejaVuSans.ttf --lang pl,cs --chars Ж --rom a02 -o out.rs";
  same((await visitor.download()).bytes, visitor.made(line, "out.rs"));
  await everyFormat(visitor);
});

visit("a font is the command's", async (visitor) => {
  await visitor.choose("font");
  await visitor.open("DejaVuSans.ttf");
  await everyFormat(visitor);
  await visitor.set({ size: "17", bpp: "4" });
  await visitor.page.fill("#name", "Body");
  const line =
    "lcd-assets font DejaVuSans.ttf --lang pl --chars ° --size 17 --bpp 4 --name Body -o out.rs";
  same((await visitor.download("rs")).bytes, visitor.made(line, "out.rs"));

  await visitor.open("tiny.woff2");
  await visitor.page.fill("#text", "Hją");
  await visitor.set({ lang: "" });
  await visitor.repeatByCommand("rs");
});

visit("a sprite is the command's", async (visitor) => {
  await visitor.drop("rocket.png");
  assert(await visitor.page.isChecked("#kind-sprite"));
  await visitor.set({ frames: "4x1", resize: "45x", dither: "floyd-steinberg" });
  const line =
    "lcd-assets sprite rocket.png --frames 4x1 --resize 45x --dither floyd-steinberg -o out.rs --preview glass.png";
  same((await visitor.download()).bytes, visitor.made(line, "out.rs"));
  same(await visitor.glass(), visitor.read("glass.png"));
  await everyFormat(visitor);
});

visit("pages are the command's", async (visitor) => {
  await visitor.choose("pages");
  await visitor.set({ dither: "atkinson", invert: true });
  const line = "lcd-assets pages lighthouse.svg --dither atkinson --invert -o out.rs";
  same((await visitor.download()).bytes, visitor.made(line, "out.rs"));
  await everyFormat(visitor);
});

visit("several pictures are frames, a photo is fitted, and a font gives emoji", async (visitor) => {
  await visitor.open("rocket.png", "lighthouse.svg");
  await visitor.set({ resize: "24x12" });
  assert.match(await visitor.text("#summary"), /^2 frames of 24x12/);
  await visitor.repeatByCommand();

  await visitor.set({ resize: "" });
  visitor.made(
    "lcd-assets pages lighthouse.svg --resize 1000x --plain --preview photo.png",
    "photo.png",
  );
  await visitor.open("photo.png");
  assert.match(await visitor.text("#summary"), /^264x132/);
  await visitor.open("rocket.png");
  assert.match(await visitor.text("#summary"), /^128x24/);

  await visitor.page.click("#use-example");
  await visitor.page.setInputFiles("#source-picker", visitor.path("emoji-sbix.ttf"));
  await visitor.set({ chars: "🔴" });
  await visitor.repeatByCommand();
});

visit("catalogues give letters, a check and messages", async (visitor) => {
  await visitor.open("pl.po", "de.po");
  const line = "lcd-assets glyphs pl.ttf --lang pl --chars-from pl.po --chars-from de.po -o out.rs";
  same((await visitor.download()).bytes, visitor.made(line, "out.rs"));

  await visitor.page.selectOption("#display", "16x1");
  await visitor.settle();
  const { problems } = JSON.parse(
    visitor.shell("lcd-assets check pl.po de.po --font pl.ttf --display 16x1 --json").stdout,
  );
  assert(problems.length > 0);
  assert.deepEqual(
    await visitor.page.locator(".problem").allInnerTexts(),
    problems.map(({ detail }) => `It ${detail}`),
  );
  await visitor.page.getByRole("option", { name: "Wyjście" }).click();
  assert.equal(await visitor.page.inputValue("#text"), "Wyjście");

  await visitor.choose("messages");
  same(
    (await visitor.download()).bytes,
    visitor.made("lcd-assets messages pl.po de.po -o out.rs", "out.rs"),
  );
  await everyFormat(visitor);
});

visit("a catalogue's own message replaces the example's", async (visitor) => {
  await visitor.choose("messages");
  visitor.write("cs.po", 'msgid "Menu"\nmsgstr "Nabídka"\n');
  await visitor.open("cs.po");
  assert.equal(await visitor.page.inputValue("#text"), "Nabídka");
});

visit("every flag has a control, and every display draws", async (visitor) => {
  const { page } = visitor;
  for (const kind of ["glyphs", "font", "sprite", "pages"]) {
    await visitor.choose(kind);
    const shaping = visitor.shell(`lcd-assets ${kind} --help`).stdout.split("\nOutput:")[0];
    const flags = [...shaping.matchAll(/^ {6}--([a-z-]+)/gm)].map((match) =>
      match[1].replaceAll("-", "_"),
    );
    const controls = await page
      .locator("[id^=option-]:not(.hint)")
      .evaluateAll((all) => all.map((one) => one.id.slice(7)));
    assert.deepEqual(controls.sort(), flags.filter((flag) => flag !== "chars_from").sort());
    for (const display of await valuesOf(page, "#display")) {
      await page.selectOption("#display", display);
      await visitor.settle();
      assert(
        await page.isHidden("#error"),
        `${kind} on ${display}: ${await page.textContent("#error")}`,
      );
    }
  }
});
