// What is wired to the chip. Each board reports what happens on its wires.

import { GPIOPinState } from "rp2040js";

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {(wire: string, value: number) => void} Report */

// The pins of the SPI display, in `examples/rp2040` and `checks/embassy`.
const CS = 17;
const DC = 20;
const RESET = 21;

const IC_INTR_MASK = 0x30;
const IC_CLR_STOP_DET = 0x60;
const IC_ENABLE = 0x6c;

/**
 * A Raspberry Pi Pico with a device at every address of both I2C buses, and a display on SPI0. The
 * buses take their real time, so that bytes wait in the FIFOs.
 * @param {Machine} machine
 * @param {Report} report
 */
export function pico(machine, report) {
  for (const bus of machine.chip.i2c) {
    completeI2c(bus);
    connectI2c(machine, bus, report);
  }
  connectSpi(machine, report);
}

/** @param {import("rp2040js").RPI2C} bus */
function completeI2c(bus) {
  const write = bus.writeUint32.bind(bus);
  bus.writeUint32 = (offset, value) => {
    if (offset === IC_INTR_MASK) {
      // rp2040js ignores this register.
      bus.intEnable = value;
      return bus.checkInterrupts();
    }
    // That the chip forgets a STOP when the block is disabled is an assumption.
    if (offset === IC_ENABLE && (value & 1) === 0) bus.readUint32(IC_CLR_STOP_DET);
    write(offset, value);
  };
}

/**
 * @param {Machine} machine
 * @param {import("rp2040js").RPI2C} bus
 * @param {Report} report
 */
function connectI2c({ chip, clock }, bus, report) {
  let address = 0;
  /** @type {(bits: number, then: () => void) => void} */
  const after = (bits, then) => {
    const cycles = bits * (bus.sclLowPeriod + bus.sclHighPeriod);
    clock.createAlarm(then).schedule((cycles * 1e9) / chip.clkSys);
  };
  bus.onStart = () => after(1, () => bus.completeStart());
  bus.onConnect = (target) => {
    address = target;
    after(9, () => bus.completeConnect(true));
  };
  bus.onWriteByte = (byte) =>
    after(9, () => {
      report("i2c", (address << 8) | byte);
      bus.completeWrite(true);
    });
  bus.onStop = () =>
    after(1, () => {
      report("stop", address << 8);
      bus.completeStop();
    });
}

/**
 * The display takes a byte if it was selected throughout, and samples D/C at the last bit.
 * @param {Machine} machine
 * @param {Report} report
 */
function connectSpi({ chip, clock }, report) {
  const [bus] = chip.spi;
  const isHigh = (/** @type {number} */ pin) => chip.gpio[pin].value === GPIOPinState.High;
  let selected = false;
  let byte = 0;
  const lastBit = clock.createAlarm(() => {
    if (selected) report("spi", (Number(isHigh(DC)) << 8) | byte);
    bus.completeTransmit(0);
  });
  bus.onTransmit = (value) => {
    [byte, selected] = [value, !isHigh(CS)];
    lastBit.schedule(8e9 / bus.clockFrequency);
  };
  chip.gpio[CS].addListener(() => (selected = false));
  chip.gpio[RESET].addListener((state) => {
    if (state === GPIOPinState.Low || state === GPIOPinState.High) report("reset", state);
  });
}

/**
 * An STM32F030 with the registers that its example uses: port A, and that port's clock.
 * @param {Machine} machine
 * @param {Report} report
 */
export function stm32f030(machine, report) {
  const [RCC_AHBENR, PORT_A_CLOCK] = [0x014, 1 << 17];
  const [MODER, BSRR, OUTPUT] = [0x00, 0x18, 0b01];
  let [clocks, modes, levels] = [0, 0, 0];

  /** @type {(read: () => number, write: (offset: number, value: number) => void) => import("rp2040js").RP2040["peripherals"][0]} */
  const block = (read, write) => ({
    readUint32: read,
    writeUint32: write,
    writeUint32Atomic: write,
  });
  /** @type {(offset: number, value: number) => void} */
  const writeClocks = (offset, value) => {
    if (offset !== RCC_AHBENR) machine.fail("this register of RCC is not modelled");
    clocks = value;
  };
  /** @type {(offset: number, value: number) => void} */
  const writePort = (offset, value) => {
    if (!(clocks & PORT_A_CLOCK)) machine.fail("port A has no clock");
    if (offset === MODER) modes = value;
    else if (offset === BSRR) levels = (levels & ~(value >>> 16)) | (value & 0xffff);
    else machine.fail("this register of port A is not modelled");
    let driven = 0;
    for (let pin = 0; pin < 8; pin++) {
      if (((modes >> (2 * pin)) & 0b11) === OUTPUT) driven |= 1 << pin;
    }
    report("port", levels & driven);
  };
  // The keys are the addresses over 4,096, of blocks of 16 KB.
  machine.chip.peripherals[0x40020] = block(() => clocks, writeClocks);
  machine.chip.peripherals[0x48000] = block(() => modes, writePort);
}
