//! The async driver, a task that waits for changes, and pins in an array.

use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::task::{Context, Wake, Waker};

use lcd_assets::Glyphs;
use lcd_assets::hd44780::Controller::First;
use lcd_assets::hd44780::{Instruction, Operation, Size16x2};
use lcd_assets_drivers::hd44780::{AsyncHd44780, DataPins, Gpio, Hd44780, SharedScreen};
use lcd_assets_sim::hd44780::{Glass, Model};
use lcd_assets_sim::{Fault, Rom};

use crate::four_bit;

#[derive(Default)]
struct Wakes(AtomicUsize);

impl Wake for Wakes {
    fn wake(self: Arc<Self>) {
        self.0.fetch_add(1, SeqCst);
    }
}

#[test]
fn a_task_sleeps_until_the_screen_is_written() {
    let screen = SharedScreen::<Size16x2>::new(Glyphs::ASCII);
    let model = Model::new(Glass::Size16x2, Rom::A00);
    let mut lcd = AsyncHd44780::new(four_bit(&model), model.delay(), Size16x2);
    let flushes = AtomicUsize::new(0);
    let mut task = pin!(async {
        loop {
            screen.changed().await;
            lcd.flush(&screen).await.unwrap();
            flushes.fetch_add(1, SeqCst);
        }
    });
    let wakes = Arc::new(Wakes::default());
    let waker = Waker::from(wakes.clone());
    let mut poll = || {
        let _pending = task.as_mut().poll(&mut Context::from_waker(&waker));
        (wakes.0.load(SeqCst), flushes.load(SeqCst))
    };

    assert_eq!([poll(), poll()], [(0, 1); 2], "one flush starts the display");
    screen.write(|screen| _ = screen.write("one"));
    screen.write(|screen| _ = screen.write(" two"));
    assert_eq!([poll(), poll()], [(1, 2); 2]);
    assert_eq!(model.text()[0].trim_end(), "one two");
}

#[test]
fn arrays_of_four_and_eight_pins_write() {
    fn shown(model: &Model, data: impl DataPins<Fault>) -> String {
        let screen = SharedScreen::<Size16x2>::new(Glyphs::ASCII);
        screen.write(|screen| _ = screen.write("Array"));
        let bus = Gpio::new(model.pins().rs, model.pins().e, data);
        Hd44780::new(bus, model.delay(), Size16x2).flush(&screen).unwrap();
        model.text()[0].trim_end().into()
    }
    let [four, eight] = [(); 2].map(|()| Model::new(Glass::Size16x2, Rom::A00));
    let p = four.pins();
    assert_eq!(shown(&four, [p.d4, p.d5, p.d6, p.d7]), "Array");
    let p = eight.pins();
    assert_eq!(shown(&eight, [p.d0, p.d1, p.d2, p.d3, p.d4, p.d5, p.d6, p.d7]), "Array");
}

#[test]
fn an_array_of_pins_reads() {
    let model = Model::new(Glass::Size16x2, Rom::A00);
    let p = model.pins();
    let bus = Gpio::new(p.rs, p.e, [p.d4, p.d5, p.d6, p.d7]).with_rw(p.rw);
    let mut lcd = Hd44780::new(bus, model.delay(), Size16x2);
    lcd.execute(Operation::instruction(Instruction::DdramAddress(0x4b))).unwrap();
    assert_eq!(lcd.read_address(First), Ok(0x4b));
}
