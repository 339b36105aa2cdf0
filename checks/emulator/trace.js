// node trace.js pico|stm32f030 FIRMWARE SECONDS
//
// Runs firmware, and prints a line for each event on its wires: the nanoseconds, the wire and a
// value. `bkpt 0` ends the run early, and any other number is the event `mark`.

import { pico, stm32f030 } from "./boards.js";
import { Machine } from "./machine.js";

const [board, file, seconds] = process.argv.slice(2);
const machine = new Machine(file, board === "pico" ? 125e6 : 8e6);

/** @type {string[]} */
const lines = [];
/** @type {import("./boards.js").Report} */
const report = (wire, value) => {
  lines.push(`${Math.round(machine.clock.nanos)} ${wire} ${value}`);
};

(board === "pico" ? pico : stm32f030)(machine, report);
machine.onBreakpoint = (/** @type {number} */ number) =>
  number === 0 ? machine.stop() : report("mark", number);
machine.run(Number(seconds));
console.log(lines.join("\n"));
