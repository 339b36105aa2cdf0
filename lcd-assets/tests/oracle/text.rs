use std::collections::HashMap;
use std::fmt::Write;

use fastrand::Rng;
use lcd_assets::{
    __v1, Align, Font, FrameBuffer, Ink, Marquee, PageCanvas, Rect, Rgb565, RgbCanvas, TextStyle,
};
use lcd_assets_build::__private::direct::{self, Face, Glyph};

use super::sprites::{Panel, UNDER, blend};
use super::{check_pages, inked, load, random_clip, screen};

pub(super) fn packed(face: &Face) -> Font {
    load(direct::font(face).unwrap(), __v1::font)
}

/// Each pixel with ink, as its column from the pen, its row from the baseline, and its level.
fn ink_of(glyph: &Glyph) -> impl Iterator<Item = (i32, i32, u8)> {
    let width = glyph.width as i32;
    let pixels = (0..).zip(&glyph.levels).filter(|(_, level)| **level != 0);
    pixels
        .map(move |(index, &level)| (glyph.left + index % width, index / width - glyph.top, level))
}

/// `spacing` is the least distance between glyphs; below zero they overlap.
pub(super) fn random(rng: &mut Rng, spacing: i32) -> Face {
    let (size, bpp) = ([5, 7, 14, 40][rng.usize(..4)], [1, 1, 2, 4][rng.usize(..4)]);
    let (ascent, descent, change) = (size as i32, 3, rng.u8(1..12));
    let mut glyphs: Vec<(char, Glyph)> = Vec::new();
    for character in " ?ABCEeoz{óĄŻ\u{ffff}\u{10000}🙂".chars() {
        let (width, height) = (rng.usize(3..=size), rng.usize(1..=size));
        let mut levels = vec![1; width * height];
        for index in 1..levels.len() {
            let like = if index >= width && rng.bool() { index - width } else { index - 1 };
            levels[index] = if rng.u8(..change) == 0 { rng.u8(..1 << bpp) } else { levels[like] };
        }
        let (left, top) = (rng.i32(spacing.min(0)..2), rng.i32(height as i32 - descent..ascent));
        let mut glyph = Glyph {
            left,
            top,
            width,
            height,
            advance: (left + width as i32 + rng.i32(spacing..2)).max(3),
            levels,
        };
        if character == ' ' {
            glyph.levels.fill(0);
        } else if character == 'ó' {
            // The letter, with a row of accent over it.
            glyph = glyphs[7].1.clone();
            glyph.levels.splice(..0, vec![1; glyph.width]);
            (glyph.top, glyph.height) = (glyph.top + 1, glyph.height + 1);
        }
        glyphs.push((character, glyph));
    }
    let pairs = (0..16).flat_map(|left| (0..16).map(move |right| (left, right)));
    let share = rng.u8(..2);
    let pairs: Vec<(u16, u16)> = pairs.filter(|_| rng.u8(..4) < share).collect();
    let kerning = pairs
        .iter()
        .map(|&(l, r)| (l, r, if spacing < 0 && rng.bool() { -1 } else { 2 }))
        .collect();
    Face { ascent, descent, bpp, glyphs, kerning }
}

pub(super) fn random_text(rng: &mut Rng, face: &Face) -> String {
    let one =
        |_| face.glyphs.get(rng.usize(..18)).map_or(['x', '\n'][rng.usize(..2)], |glyph| glyph.0);
    (0..8).map(one).collect()
}

/// Each pixel's level from 0 to 15, with 0 for the background of a line, and where the pen ends.
pub(super) fn reference(
    face: &Face,
    text: &str,
    left: i16,
    top: i16,
) -> (HashMap<(i16, i16), u8>, i16) {
    let (mut levels, mut pen) = (HashMap::new(), 0);
    for (line, y) in
        text.split('\n').zip((i32::from(top)..).step_by((face.ascent + face.descent) as usize))
    {
        let (mut previous, mut from, mut to) = (None, i32::from(left), i32::from(left));
        pen = from;
        for character in line.chars() {
            let index =
                face.glyphs.iter().position(|glyph| glyph.0 == character).unwrap_or(1) as u16;
            pen += face
                .kerning
                .iter()
                .find(|pair| Some(pair.0) == previous && pair.1 == index)
                .map_or(0, |pair| pair.2.into());
            previous = Some(index);
            let glyph = &face.glyphs[usize::from(index)].1;
            for (dx, dy, level) in ink_of(glyph) {
                let known: &mut u8 =
                    levels.entry(((pen + dx) as i16, (y + face.ascent + dy) as i16)).or_default();
                *known = (level * (15 / ((1 << face.bpp) - 1))).max(*known);
                (from, to) = (from.min(pen + dx), to.max(pen + dx + 1));
            }
            pen += glyph.advance;
        }
        for x in from..to.max(pen) {
            (y..y + face.ascent + face.descent)
                .for_each(|y| _ = levels.entry((x as i16, y as i16)).or_default());
        }
    }
    (levels, pen as i16)
}

#[test]
fn every_encoding_on_pages_equals_a_drawing_of_each_pixel() {
    let mut rng = Rng::with_seed(4);
    let mut kinds = std::collections::BTreeSet::new();
    for _ in 0..300 {
        let ink = [Ink::On, Ink::Off, Ink::Invert][rng.usize(..3)];
        let face = random(&mut rng, -1);
        let bytes = direct::font(&face).unwrap();
        kinds.insert(bytes[0]);
        let (font, text) = (load(bytes, __v1::font), random_text(&mut rng, &face));
        let (left, top) = (rng.i16(-30..20), rng.i16(-30..20));
        let (levels, end) = reference(&face, &text, left, top);
        let style = TextStyle::new(font, ink);
        let clear = |x, y, old| {
            if levels.get(&(x, y)).is_some_and(|&level| level >= 8) { inked(old, ink) } else { old }
        };
        check_pages(
            &mut rng,
            |canvas| assert_eq!(canvas.text(style, left, top, &text), end),
            clear,
        );
        let opaque = |x, y, old| levels.get(&(x, y)).map_or(old, |&level| level >= 8);
        let style = TextStyle::new(font, Ink::On).on(Ink::Off);
        check_pages(
            &mut rng,
            |canvas| assert_eq!(canvas.text(style, left, top, text.chars()), end),
            opaque,
        );
        let in_pieces = |canvas: &mut PageCanvas<'_>| {
            let mut writer = canvas.writer(style, left, top);
            text.chars().for_each(|character| write!(writer, "{character}").unwrap());
        };
        check_pages(&mut rng, in_pieces, opaque);
    }
    assert_eq!(kinds.len(), 6, "three encodings, with and without kerning: {kinds:?}");
}

#[test]
fn colour_text_equals_a_drawing_of_each_pixel_and_sends_it_once() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..300 {
        let face = random(&mut rng, -1);
        let (font, text) = (packed(&face), random_text(&mut rng, &face));
        let (left, top, clip) = (rng.i16(-30..20), rng.i16(-30..20), random_clip(&mut rng));
        let (levels, end) = reference(&face, &text, left, top);
        let style = TextStyle::new(font, Rgb565::from_bits(0xfc08));
        let (mut clear, mut opaque) = (Panel::new(), Panel::new());
        assert_eq!(clear.clipped(clip).text(style, left, top, &text), Ok(end));
        assert_eq!(
            opaque.clipped(clip).text(style.on(Rgb565::from_bits(0x001f)), left, top, &text),
            Ok(end)
        );
        for (index, (x, y)) in screen().enumerate() {
            let level = levels.get(&(x, y)).filter(|_| clip.contains(x, y));
            assert_eq!(
                opaque.0[index],
                level.map_or((UNDER, 0), |&level| (blend(0xfc08, 0x001f, level), 1)),
                "{text:?} ({x}, {y})"
            );
            assert_eq!(
                clear.0[index],
                if level.is_some_and(|&level| level >= 8) { (0xfc08, 1) } else { (UNDER, 0) }
            );
        }
    }
}

#[test]
fn the_largest_glyphs_and_many_of_them_are_lossless() {
    let mut rng = Rng::with_seed(6);
    for (bpp, side, count) in [(1, 255, 3), (4, 255, 3), (1, 4, 14_000)] {
        let mut glyph = |code: u32| {
            let levels = (0..side * side).map(|_| rng.u8(..1 << bpp)).collect();
            let bitmap = Glyph {
                left: 0,
                top: side as i32,
                width: side,
                height: side,
                advance: side as i32,
                levels,
            };
            (char::from_u32(0x4e00 + 2 * code).unwrap(), bitmap)
        };
        let face = Face {
            ascent: side as i32,
            descent: 0,
            bpp,
            glyphs: (0..count).map(&mut glyph).collect(),
            kerning: vec![],
        };
        let font = packed(&face);
        for (character, glyph) in face.glyphs.iter().rev().step_by(count as usize / 100 + 1) {
            let mut bytes = vec![0; side * side.div_ceil(8)];
            let mut canvas = PageCanvas::new(&mut bytes, side as u16);
            canvas.text(font, 0, 0, std::iter::once(*character));
            for (x, y) in (0..side * side).map(|i| ((i % side) as i32, (i / side) as i32)) {
                assert_eq!(
                    canvas.is_on(x as i16, y as i16),
                    glyph.levels[y as usize * side + x as usize] >= 1 << (bpp - 1)
                );
            }
        }
    }
}

/// Every letter is a bar two pixels wide in a cell of three, on lines two high.
fn bars(chars: &str) -> Font {
    let bar = |c: char| Glyph {
        left: 0,
        top: 1,
        width: 2,
        height: 1,
        advance: 3,
        levels: vec![u8::from(c != ' '); 2],
    };
    let face = Face {
        ascent: 1,
        descent: 1,
        bpp: 1,
        glyphs: chars.chars().map(|c| (c, bar(c))).collect(),
        kerning: vec![],
    };
    packed(&face)
}

#[test]
fn lines_break_at_spaces_at_line_ends_and_inside_long_words() {
    let font = bars(" ab");
    let lines = |text, cells: u16| {
        font.wrap(text, 3 * cells)
            .map(|line| (line.width() / 3, line.collect::<String>()))
            .collect::<Vec<_>>()
    };
    let expect = |lines: &[&str]| {
        lines.iter().map(|line| (line.len() as u16, line.to_string())).collect::<Vec<_>>()
    };
    assert_eq!(lines("aa bb  a", 5), expect(&["aa bb", "a"]));
    assert_eq!(lines("a\n\n b \n", 5), expect(&["a", "", " b"]));
    assert_eq!(lines("b aaaaaaa", 3), expect(&["b", "aaa", "aaa", "a"]));
    assert_eq!(lines("ab", 0), expect(&["a", "b"]));
    assert_eq!(font.measure("a\nabb\nb"), 9);
}

#[test]
fn a_text_box_aligns_its_lines_and_fills_its_background() {
    for (align, rows) in [
        (Align::Left, ["##.##.....", "##........"]),
        (Align::Center, ["..##.##...", "...##....."]),
        (Align::Right, ["....##.##.", ".......##."]),
    ] {
        let mut bytes = [0xff; 11];
        let mut canvas = PageCanvas::new(&mut bytes, 11);
        canvas.text_box(
            TextStyle::new(bars(" ab"), Ink::On).on(Ink::Off),
            Rect::new(0, 0, 10, 6),
            align,
            "ab a",
        );
        let row =
            |y| (0..10).map(|x| if canvas.is_on(x, y) { '#' } else { '.' }).collect::<String>();
        assert_eq!(
            [row(0), row(2), row(5), row(6)],
            [rows[0], rows[1], "..........", "##########"]
        );
        assert_eq!(bytes[10], 0xff);
    }
}

#[test]
fn a_text_box_centres_its_lines_vertically_on_request() {
    // The first column of the box, which starts at row 1. A line is a bar over an empty row.
    for (text, height, column) in [
        ("a", 6, "-..#...-"),
        ("a", 5, "-.#...--"),
        ("a\nb", 6, "-.#.#..-"),
        ("a\nb", 3, "-#.#----"),
        ("a", 1, "-.------"),
        ("", 4, "-....---"),
    ] {
        let (font, area) = (bars(" ab"), Rect::new(0, 1, 3, height));
        let mut pixels = [Rgb565::BLUE; 3 * 8];
        let style = TextStyle::new(font, Rgb565::WHITE).on(Rgb565::BLACK).middle();
        let Ok(()) = FrameBuffer::new(&mut pixels, 3).text_box(style, area, Align::Left, text);
        let sign = |row: &[Rgb565]| match row[0] {
            Rgb565::WHITE => '#',
            Rgb565::BLACK => '.',
            _ => '-',
        };
        assert_eq!(pixels.chunks(3).map(sign).collect::<String>(), column);

        let mut bytes = [0xff; 3];
        let mut canvas = PageCanvas::new(&mut bytes, 3);
        canvas.text_box(
            TextStyle::new(font, Ink::On).on(Ink::Off).middle(),
            area,
            Align::Left,
            text,
        );
        let shown: String = (0..8).map(|y| if canvas.is_on(0, y) { '#' } else { '.' }).collect();
        assert_eq!(shown, column.replace('-', "#"));
    }
}

#[test]
fn a_marquee_centres_its_line_vertically_on_request() {
    // The first and the last column of the field, which starts at row 1. Only the first has a bar.
    for (height, first) in [(6, "-..#...-"), (5, "-.#...--"), (2, "-#.-----"), (1, "-.------")] {
        let (font, mut marquee) = (bars(" ab"), Marquee::new(Rect::new(0, 1, 6, height)));
        let mut pixels = [Rgb565::BLUE; 6 * 8];
        let style = TextStyle::new(font, Rgb565::WHITE).on(Rgb565::BLACK).middle();
        let Ok(()) = marquee.draw_rgb(&mut FrameBuffer::new(&mut pixels, 6), style, "a");

        let mut bytes = [0xff; 6];
        let mut canvas = PageCanvas::new(&mut bytes, 6);
        marquee.draw(&mut canvas, TextStyle::new(font, Ink::On).on(Ink::Off).middle(), "a");

        for (x, column) in [(0, first.to_owned()), (5, first.replace('#', "."))] {
            let sign = |row: &[Rgb565]| match row[x as usize] {
                Rgb565::WHITE => '#',
                Rgb565::BLACK => '.',
                _ => '-',
            };
            assert_eq!(pixels.chunks(6).map(sign).collect::<String>(), column);
            let shown: String =
                (0..8).map(|y| if canvas.is_on(x, y) { '#' } else { '.' }).collect();
            assert_eq!(shown, column.replace('-', "#"));
        }
    }
}

#[test]
fn a_font_without_a_question_mark_shows_a_hollow_box() {
    let bar = Glyph { left: 0, top: 6, width: 1, height: 6, advance: 2, levels: vec![1; 6] };
    let font =
        packed(&Face { ascent: 6, descent: 0, bpp: 1, glyphs: vec![('1', bar)], kerning: vec![] });
    let mut bytes = [0; 6];
    PageCanvas::new(&mut bytes, 6).text(font, 0, 0, "x1");
    assert_eq!(bytes, [0x3c, 0x24, 0x3c, 0, 0x3f, 0]);
    assert!(font.contains('1') && !font.contains('x'));
}

/// A font whose marks have no advance and reach far back, and whose letters reach far ahead.
fn piled(rng: &mut Rng) -> Face {
    let mut face = random(rng, -1);
    for (_, glyph) in &mut face.glyphs[2..] {
        if rng.bool() {
            glyph.advance = rng.i32(0..2);
            glyph.left -= rng.i32(0..20);
        }
    }
    face
}

#[test]
fn no_ink_is_lost_however_many_glyphs_overlap() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..200 {
        let face = piled(&mut rng);
        let font = packed(&face);
        let text: String = (0..5).map(|_| random_text(&mut rng, &face).replace('\n', "")).collect();
        let (left, top) = (rng.i16(-30..20), rng.i16(-10..10));
        let (levels, _) = reference(&face, &text, left, top);
        let opaque = |x, y, old| levels.get(&(x, y)).map_or(old, |&level| level >= 8);
        let style = TextStyle::new(font, Ink::On).on(Ink::Off);
        check_pages(&mut rng, |canvas| _ = canvas.text(style, left, top, &text), opaque);

        let mut panel = Panel::new();
        let style = TextStyle::new(font, Rgb565::WHITE).on(Rgb565::BLACK);
        let Ok(_) = panel.text(style, left, top, &text);
        for (index, place) in screen().enumerate() {
            let is_inked = levels.get(&place).map(|&level| level >= 8);
            let shown = (panel.0[index].1 != 0).then_some(panel.0[index].0 >= 0x8000);
            assert_eq!(shown, is_inked, "{text:?} {place:?}");
        }
    }
}

#[test]
fn every_ink_works_on_every_background() {
    const INKS: [Ink; 3] = [Ink::On, Ink::Off, Ink::Invert];
    let mut rng = Rng::with_seed(12);
    for (ink, paper) in (0..90).map(|round| (INKS[round % 3], INKS[round / 3 % 3])) {
        let face = random(&mut rng, -2);
        let (font, text) = (packed(&face), random_text(&mut rng, &face));
        let (levels, _) = reference(&face, &text, -3, -5);
        let expected = |x, y, old| match levels.get(&(x, y)) {
            Some(&level) => inked(old, if level >= 8 { ink } else { paper }),
            None => old,
        };
        let style = TextStyle::new(font, ink).on(paper);
        check_pages(&mut rng, |canvas| _ = canvas.text(style, -3, -5, &text), expected);
    }
}

#[test]
fn overlapping_glyphs_flip_each_pixel_once_even_when_written_one_by_one() {
    let mut rng = Rng::with_seed(14);
    for round in 0..240 {
        let face = random(&mut rng, -3);
        let (font, text) = (packed(&face), random_text(&mut rng, &face));
        let (left, top) = (rng.i16(-10..10), rng.i16(-10..10));
        let (levels, _) = reference(&face, &text, left, top);
        let (ink, paper) = [
            (Ink::Invert, None),
            (Ink::Invert, Some(Ink::Invert)),
            (Ink::On, Some(Ink::Invert)),
            (Ink::Invert, Some(Ink::Off)),
        ][round % 4];
        let style =
            paper.map_or(TextStyle::new(font, ink), |paper| TextStyle::new(font, ink).on(paper));
        // A background that is turned off forgets what lay under it, so that starts blank.
        let is_blank = paper == Some(Ink::Off);
        let in_pieces = |canvas: &mut PageCanvas<'_>| {
            if is_blank {
                canvas.clear();
            }
            let mut writer = canvas.writer(style, left, top);
            text.chars().for_each(|character| write!(writer, "{character}").unwrap());
        };
        check_pages(&mut rng, in_pieces, |x, y, old| {
            let used =
                levels.get(&(x, y)).and_then(|&level| if level >= 8 { Some(ink) } else { paper });
            used.map_or(old && !is_blank, |used| inked(old && !is_blank, used))
        });
    }
}

#[test]
fn rewritten_text_sends_only_the_columns_that_changed() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..200 {
        let face = random(&mut rng, -1);
        let style = TextStyle::new(packed(&face), Ink::On).on(Ink::Off);
        let text = random_text(&mut rng, &face) + &random_text(&mut rng, &face);
        let mut buffer = lcd_assets::PageBuffer::<200, 6>::new();
        buffer.canvas().text(style, 1, 3, &text);
        buffer.mark_sent();
        buffer.canvas().text(style, 1, 3, &text);
        assert_eq!(buffer.changes().count(), 0, "{text:?}");
    }

    // The first and the last of six letters go, and the four between them stay.
    let style = TextStyle::new(bars(" a"), Ink::On).on(Ink::Off);
    let mut buffer = lcd_assets::PageBuffer::<20, 1>::new();
    buffer.canvas().text(style, 0, 0, "aaaaaa");
    buffer.mark_sent();
    buffer.canvas().text(style, 0, 0, " aaaa ");
    let changes: Vec<_> = buffer.changes().map(|c| (c.column(), c.bytes().len())).collect();
    assert_eq!(changes, [(0, 2), (15, 2)]);
}

#[test]
fn invisible_characters_take_no_room_and_a_no_break_space_holds_words_together() {
    let font = bars(" ab\u{ad}");
    assert_eq!(font.measure("a\u{fe0f}\u{200d}\u{ad}\u{e0100}\u{feff}b"), 6);
    let mut bytes = [0; 9];
    PageCanvas::new(&mut bytes, 9).text(font, 0, 0, "a\u{fe0f}\u{a0}b");
    assert_eq!(bytes, [1, 1, 0, 0, 0, 0, 1, 1, 0]);
    let lines = |text| font.wrap(text, 12).map(String::from_iter).collect::<Vec<_>>();
    assert_eq!(lines("b a\u{a0}a"), ["b", "a\u{a0}a"]);
    assert_eq!(lines("aaaa\u{fe0f} b"), ["aaaa\u{fe0f}", "b"]);
}
