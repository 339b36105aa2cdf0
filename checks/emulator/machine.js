// A Cortex-M0+ that runs an ELF file: rp2040js, with what its core lacks. It has no boot ROM, so
// the firmware starts at its own vector table.

import { readFileSync } from "node:fs";
import { RP2040, Simulator } from "rp2040js";

const RP2040_FLASH = 0x10000000;
/** The second-stage loader comes before an RP2040's vector table. */
const LOADER_BYTES = 0x100;
const STM32_FLASH = 0x08000000;
const SYSTICK_CURRENT = 0x018;
/** The high byte of `bkpt`. rp2040js reports `udf`, with which firmware panics, in the same way. */
const BKPT = 0xbe;

/** The same chip, whose flash can also be read where an STM32 has it. */
class WithStm32Flash extends RP2040 {
  /** @param {number} address */
  readUint32(address) {
    const inFlash = address >= STM32_FLASH && address < RP2040_FLASH;
    return super.readUint32(inFlash ? address - STM32_FLASH + RP2040_FLASH : address);
  }
}

/**
 * What a 32-bit ELF file puts in flash, by rising physical address.
 * @param {Buffer} elf
 * @returns {{ address: number, bytes: Buffer }[]}
 */
function segments(elf) {
  const LOAD = 1;
  const [table, size, count] = [elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44)];
  const found = [];
  for (let at = table; at < table + count * size; at += size) {
    const [type, offset, address, length] = [0, 4, 12, 16].map((f) => elf.readUInt32LE(at + f));
    if (type === LOAD && length > 0) {
      found.push({ address, bytes: elf.subarray(offset, offset + length) });
    }
  }
  return found.sort((a, b) => a.address - b.address);
}

export class Machine {
  clock = new Simulator().clock;
  /**
   * Called at each `bkpt`, with its number. The firmware then goes on.
   * @type {(number: number) => void}
   */
  onBreakpoint = (number) => this.fail(`unexpected bkpt ${number}`);
  #stopped = false;

  /**
   * @param {string} file an ELF file, linked for the flash of an RP2040 or of an STM32
   * @param {number} [hertz] the core's clock, until firmware for an RP2040 sets it
   */
  constructor(file, hertz = 125e6) {
    const parts = segments(readFileSync(file));
    const flash = parts[0]?.address;
    if (flash !== RP2040_FLASH && flash !== STM32_FLASH) {
      throw new Error(`${file} is linked for neither an RP2040 nor an STM32`);
    }
    this.chip = flash === STM32_FLASH ? new WithStm32Flash(this.clock) : new RP2040(this.clock);
    const { chip } = this;
    for (const { address, bytes } of parts) chip.flash.set(bytes, address - flash);
    chip.clkSys = chip.ppb.systickTimer.frequency = hertz;
    chip.core.VTOR = flash === STM32_FLASH ? flash : flash + LOADER_BYTES;
    chip.core.reset();
    chip.onBreak = (number) => {
      if (chip.readUint8(chip.core.PC - 1) !== BKPT) this.fail("the firmware panicked");
      this.onBreakpoint(number);
    };
    this.#completeCore();
  }

  /** The cycles so far, by the timings of a Cortex-M0+ with no flash waits. */
  get cycles() {
    return this.chip.core.cycles;
  }

  /**
   * Runs until `stop` is called, or for `seconds` of the chip's time.
   * @param {number} seconds
   * @returns {boolean} whether `stop` was called
   */
  run(seconds) {
    const { chip, clock } = this;
    const { core } = chip;
    const end = clock.nanos + seconds * 1e9;
    this.#stopped = false;
    while (!this.#stopped && clock.nanos < end) {
      if (!core.waiting) {
        if (core.PC < STM32_FLASH) this.fail("the firmware entered the boot ROM");
        clock.tick((core.executeInstruction() * 1e9) / chip.clkSys);
      } else if (core.interruptsUpdated && core.checkForInterrupts()) {
        core.waiting = false;
      } else {
        const left = end - clock.nanos;
        clock.tick(Math.min(clock.nanosToNextAlarm || 1000, left));
      }
    }
    return this.#stopped;
  }

  /** Ends `run`. */
  stop() {
    this.#stopped = true;
  }

  /**
   * @param {string} problem
   * @returns {never}
   */
  fail(problem) {
    throw new Error(`${problem}, at 0x${this.chip.core.PC.toString(16)}`);
  }

  #completeCore() {
    const { core, ppb } = this.chip;
    this.chip.logger = {
      debug() {},
      // rp2040js only logs this instruction.
      info(_, message) {
        if (message === "SEV") core.eventRegistered = true;
      },
      // Start-up code touches many registers that are not modelled, and do not matter.
      warn: (part, message) => {
        if (part === "CortexM0Core" || part === "RP2040") this.fail(message);
      },
      error: (_, message) => this.fail(message),
    };
    // A cleared SysTick reloads. In rp2040js it would count down from 2^24.
    const write = ppb.writeUint32.bind(ppb);
    ppb.writeUint32 = (offset, value) => {
      if (offset === SYSTICK_CURRENT) ppb.systickTimer.set(ppb.systickReload);
      else write(offset, value);
    };
  }
}
