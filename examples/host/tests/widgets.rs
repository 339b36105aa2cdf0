//! Bars, marquees and overflow on the graphic canvases, and other drivers as canvases.

use lcd_assets::{Bar, Font, FrameBuffer, Ink, Marquee, PageBuffer, PageCanvas, Rect, Rgb565};
use lcd_assets::{RgbCanvas, TargetCanvas, TextStyle, include_font};
use lcd_assets_drivers::link::DeviceLink;
use lcd_assets_drivers::s65::{AsyncS65, Orientation};
use lcd_assets_sim::{mipi, s65};
use mipidsi::interface::SpiInterface;
use mipidsi::models::{ILI9341Rgb565, ST7735s, ST7789};
use mipidsi::options::{Orientation as Turn, Rotation};

/// `a` is one pixel and `b` two, in a line of one row; each is followed by a gap of one.
const DOTS: Font = include_font!("tests/dots.txt", chars = "ab");
const SMALL: Font = include_font!("fonts/pl.ttf");

/// What `scene` makes of a canvas that starts with every pixel on.
fn rows(width: u16, height: i16, scene: impl FnOnce(&mut PageCanvas<'_>)) -> Vec<String> {
    let mut bytes = vec![0xff; width.into()];
    let mut canvas = PageCanvas::new(&mut bytes, width);
    scene(&mut canvas);
    let row = |y| (0..width as i16).map(|x| if canvas.is_on(x, y) { '#' } else { '.' }).collect();
    (0..height).map(row).collect()
}

#[test]
fn a_bar_fills_its_share_and_clears_the_rest() {
    let bar = Bar::new(Rect::new(1, 0, 8, 1), 80);
    let at = |value| rows(10, 1, |canvas| bar.draw(canvas, value)).concat();
    assert_eq!(
        [at(9), at(10), at(79), at(999)],
        ["#........#", "##.......#", "########.#", "##########"]
    );

    let upward = Bar::new(Rect::new(0, 0, 5, 8), 4).framed().upward();
    assert_eq!(
        rows(5, 8, |canvas| upward.draw(canvas, 1)),
        ["#####", "#...#", "#...#", "#...#", "#...#", "#.#.#", "#...#", "#####"]
    );
}

#[test]
fn a_bar_of_any_size_stays_inside_its_area() {
    let mut pixels = [Rgb565::GRAY; 64];
    for (width, height, full) in (0..72).map(|i| (i % 6, i / 6 % 6, i / 36)) {
        pixels.fill(Rgb565::GRAY);
        let area = Rect::new(1, 1, width, height);
        let canvas = &mut FrameBuffer::new(&mut pixels, 8);
        let Ok(()) = Bar::new(area, full).framed().draw_rgb(canvas, 1, Rgb565::RED, Rgb565::BLUE);
        assert!(
            (0..64).all(|i| (pixels[i as usize] != Rgb565::GRAY) == area.contains(i % 8, i / 8))
        );
    }
    let widest = Bar::new(Rect::new(i16::MIN, 0, u16::MAX, 1), u16::MAX);
    assert_eq!(rows(4, 1, |canvas| widest.draw(canvas, 32770)), ["##.."]);
}

#[test]
fn a_step_of_a_bar_sends_one_column() {
    let (bar, mut screen) =
        (Bar::new(Rect::new(0, 0, 104, 8), 100).framed(), PageBuffer::<128, 1>::new());
    bar.draw(&mut screen.canvas(), 40);
    screen.mark_sent();
    bar.draw(&mut screen.canvas(), 41);
    let changes: Vec<_> = screen.changes().map(|c| (c.column(), c.bytes().to_vec())).collect();
    assert_eq!(changes, [(42, vec![0b1011_1101])]);
}

#[test]
fn a_marquee_comes_round_and_covers_its_field() {
    let style = TextStyle::new(DOTS, Ink::On).on(Ink::Off);
    let mut marquee = Marquee::new(Rect::new(1, 0, 6, 2));
    let tape = "##.#.##...".repeat(2);
    for step in 0..25 {
        let view = format!("#{}#", &tape[step % 10..][..6]);
        assert_eq!(rows(8, 3, |c| marquee.draw(c, style, "bab")), [&view, "#......#", "########"]);
        assert_eq!(marquee.advance(1), step % 10 == 9);
    }
    for _ in 0..2 {
        assert_eq!(rows(8, 1, |canvas| marquee.draw(canvas, style, "ab")), ["##.##..#"]);
        marquee.advance(1);
    }
}

#[test]
fn colour_canvases_get_the_same_widgets() {
    let (bar, text) = (Bar::new(Rect::new(2, 0, 40, 7), 9).framed(), "Zażółć gęślą jaźń");
    let mut marquee = Marquee::new(Rect::new(2, 8, 40, 12));
    let (ink, paper) = (Rgb565::WHITE, Rgb565::BLACK);
    let style = TextStyle::new(SMALL, ink).on(paper);

    let model = s65::Model::new();
    let mut port = model.port();
    let mut lcd = AsyncS65::new(DeviceLink::new(port.device, port.dc), Orientation::Portrait);
    pollster::block_on(lcd.init(&mut port.reset, &mut port.delay)).unwrap();
    let (mut pixels, mut pages) = ([paper; 44 * 24], PageBuffer::<44, 3>::new());
    for value in 0..10 {
        marquee.advance(13);
        let mut canvas = pages.canvas();
        bar.draw(&mut canvas, value);
        marquee.draw(&mut canvas, TextStyle::new(SMALL, Ink::On).on(Ink::Off), text);
        let mut buffer = FrameBuffer::new(&mut pixels, 44);
        let Ok(()) = bar.draw_rgb(&mut buffer, value, ink, paper);
        let Ok(()) = marquee.draw_rgb(&mut buffer, style, text);
        pollster::block_on(bar.draw_rgb_async(&mut lcd, value, ink, paper)).unwrap();
        pollster::block_on(marquee.draw_rgb_async(&mut lcd, style, text)).unwrap();
        for (x, y) in (0..44 * 24).map(|index| (index % 44, index / 44)) {
            let expected = if canvas.is_on(x, y) { ink } else { paper };
            assert_eq!(pixels[(y * 44 + x) as usize], expected);
            assert_eq!(model.color(x as u16, y as u16), Some(expected.to_bits()));
        }
    }
}

#[test]
fn a_font_tells_whether_a_box_shows_all_of_a_text() {
    let fits = |text, width, height| DOTS.fits(text, Rect::new(3, 3, width, height));
    assert!(fits("ab", 5, 1) && !fits("ab", 4, 1) && fits("ab", 4, 2));
    assert!(!fits("b", 2, 9), "a letter is wider than the box");
    assert!(fits("a\n\n", 2, 1) && !fits("a\n\na", 2, 2));
    assert!(fits("", 0, 0) && !fits("a", 9, 0));
}

#[test]
fn the_named_colours_are_those_of_css() {
    use Rgb565 as C;
    assert_eq!(
        [C::RED, C::GREEN, C::BLUE, C::YELLOW, C::CYAN, C::MAGENTA, C::ORANGE, C::GRAY]
            .map(C::to_bits),
        [0xf800, 0x07e0, 0x001f, 0xffe0, 0x07ff, 0xf81f, 0xfd20, 0x8410]
    );
}

#[test]
fn mipidsi_shows_what_the_s65_does_with_one_window_a_sprite() {
    fn check(
        chip: impl mipidsi::models::Model<ColorFormat = embedded_graphics::pixelcolor::Rgb565>,
    ) {
        let model = mipi::Model::new(132, 162);
        let (mut port, mut buffer) = (model.port(), [0; 64]);
        let interface = SpiInterface::new(port.device, port.dc, &mut buffer);
        let builder = mipidsi::Builder::new(chip, interface).display_size(132, 162);
        let mut display = builder.init(&mut port.delay).unwrap();
        let mut canvas = TargetCanvas::new(&mut display);
        scenes::face(&mut canvas).unwrap();

        let ours = s65::Model::new();
        let mut port = ours.port();
        let link = DeviceLink::new(port.device, port.dc);
        let mut lcd = lcd_assets_drivers::s65::S65::new(link, Orientation::Portrait);
        lcd.init(&mut port.reset, &mut port.delay).and(scenes::face(&mut lcd)).unwrap();

        model.take_window_count();
        canvas.sprite_on(scenes::ROCKET, -5, 100, Rgb565::BLUE).unwrap();
        assert_eq!(model.take_window_count(), 1);
        canvas.sprite(scenes::ROCKET, 60, 60).unwrap();
        lcd.sprite_on(scenes::ROCKET, -5, 100, Rgb565::BLUE).unwrap();
        lcd.sprite(scenes::ROCKET, 60, 60).unwrap();
        assert!(
            (0..132 * 162).all(|i| model.color(i % 132, i / 132) == ours.color(i % 132, i / 132))
        );
    }
    check(ST7789);
    check(ST7735s);
    check(ILI9341Rgb565);
}

#[test]
fn the_mipi_model_turns_as_mipidsi_means_it() {
    let corners = [(0, 0), (239, 0), (239, 319), (0, 319)];
    let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
    for (rotation, (x, y)) in rotations.into_iter().zip(corners) {
        let model = mipi::Model::new(240, 320);
        let (mut port, mut buffer) = (model.port(), [0; 64]);
        let interface = SpiInterface::new(port.device, port.dc, &mut buffer);
        let builder =
            mipidsi::Builder::new(ST7789, interface).orientation(Turn::new().rotate(rotation));
        let mut display = builder.init(&mut port.delay).unwrap();
        TargetCanvas::new(&mut display).fill(Rect::new(0, 0, 1, 1), Rgb565::ORANGE).unwrap();
        assert_eq!(model.color(x, y), Some(0xfd20), "{rotation:?}");
    }
}
