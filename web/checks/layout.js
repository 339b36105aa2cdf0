// The page at both sizes. It leaves screenshots in target/web-screenshots, to be looked at.

import assert from "node:assert/strict";
import { ROOT } from "./folder.js";
import { DESKTOP, PHONE, visit } from "./visit.js";

const VIEWS = [
  ["16x2", "text"],
  ["16x2", "draw"],
  ["20x4", "messages"],
  ["ssd1306", "text"],
  ["ssd1306", "digits"],
  ["ssd1306", "picture"],
  ["ssd1306", "draw"],
  ["rgb:320x240", "picture"],
];

for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  visit(
    `every job fits the width of a ${size}`,
    async (visitor) => {
      const { page } = visitor;
      for (const [display, job] of VIEWS) {
        await visitor.answer({ display, job });
        const view = `${job}-${display.replace(":", "")}`;
        assert(await page.isHidden("#error"), await page.textContent("#error"));
        const widths = await page
          .locator("html, .card")
          .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
        assert.deepEqual(
          widths.filter((over) => over > 0),
          [],
          view,
        );
        assert.equal(await page.evaluate(() => innerWidth), device.viewport.width);
        await page.screenshot({
          path: `${ROOT}/target/web-screenshots/${size}-${view}.png`,
          fullPage: true,
        });
      }
    },
    { device },
  );
}

visit(
  "a finger flips a pixel once, with the display in view",
  async ({ page }) => {
    await page.check("#job-draw");
    const pixel = page.locator("#pixel-0-0");
    await pixel.tap();
    assert.equal(await pixel.getAttribute("aria-label"), "Row 1, column 1, on");
    await page.locator("#more").scrollIntoViewIfNeeded();
    assert((await page.locator("#screen").boundingBox()).y >= 0);
  },
  { device: PHONE },
);
