// Runs the firmware `speed`, and prints a line for each piece of work that it times: the name, the
// cycles, and the values that it sent as its result, between tabs.

import { Machine } from "./machine.js";

const [START, END, DONE] = [1, 2, 3];
const RESULT = 0x4001300c;

const machine = new Machine(process.argv[2] ?? "");
const { chip } = machine;
/** @type {{ name: string, cycles: number, result: number[] }[]} */
const works = [];

const write = chip.writeUint32.bind(chip);
/** @type {(address: number, value: number) => void} */
chip.writeUint32 = (address, value) => {
  if (address === RESULT) works.at(-1)?.result.push(value);
  else write(address, value);
};

let started = 0;
/** @param {number} number */
machine.onBreakpoint = (number) => {
  const work = works.at(-1);
  if (number === START) {
    const [address = 0, length = 0] = chip.core.registers;
    const name = Buffer.from(Array.from({ length }, (_, i) => chip.readUint8(address + i)));
    works.push({ name: name.toString(), cycles: 0, result: [] });
    started = machine.cycles;
  } else if (number === END && work) {
    work.cycles = machine.cycles - started;
  } else if (number === DONE) {
    machine.stop();
  }
};

if (!machine.run(1)) machine.fail("the firmware did not reach its end");
for (const { name, cycles, result } of works) console.log([name, cycles, result].join("\t"));
