//! Netpbm's formats: PBM, PGM and PPM, as text or as bytes, and PAM.
//!
//! `image` is stricter than Netpbm about comments and line ends, and takes a PAM with no tuple type
//! for 8 bits whatever its depth. So it gets the file with a tidy header and no comments.

use std::io::{self, Cursor, Read};

use image::codecs::pnm::PnmDecoder;

use super::decoder;
use super::format::{Decoding, Format, Reader, damaged, next, unsupported};

pub(super) const FORMAT: Format = Format {
    name: "PNM",
    header: |reader| Ok(decoder::header(open(reader)?)),
    decode: |reader, _, sink| decoder::still(open(reader)?, sink),
};

/// Text in which each comment is only the end of its line.
struct Uncommented(Reader);

impl Read for Uncommented {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let [byte, ..] = buffer else { return Ok(0) };
        let count = self.0.read(std::slice::from_mut(byte))?;
        if count == 1 && *byte == b'#' {
            while !matches!(byte, b'\n' | b'\r') {
                [*byte] = next(&mut self.0).unwrap_or(*b"\n");
            }
        }
        Ok(count)
    }
}

impl Uncommented {
    /// Also reads the one space after the word.
    fn word(&mut self) -> Decoding<String> {
        const LONGEST: usize = 80;
        let (mut word, mut byte) = (String::new(), [0]);
        while word.len() <= LONGEST {
            self.read_exact(&mut byte)?;
            match byte[0].is_ascii_whitespace() {
                true if word.is_empty() => {}
                true => return Ok(word),
                false => word.push(byte[0].into()),
            }
        }
        Err(damaged("a number is expected"))
    }

    fn pam_header(&mut self) -> Decoding<String> {
        const TYPES: [&str; 4] = ["GRAYSCALE", "GRAYSCALE_ALPHA", "RGB", "RGB_ALPHA"];
        let mut fields = [("WIDTH", 0), ("HEIGHT", 0), ("DEPTH", 1), ("MAXVAL", 1)];
        loop {
            match self.word()?.as_str() {
                "ENDHDR" => break,
                "TUPLTYPE" => match self.word()?.trim_end_matches("_ALPHA") {
                    "BLACKANDWHITE" | "GRAYSCALE" | "RGB" => {}
                    other => return Err(unsupported(other)),
                },
                name => {
                    let field = fields.iter_mut().find(|field| field.0 == name);
                    let field = field.ok_or_else(|| damaged("its header has an unknown word"))?;
                    field.1 = self.word()?.parse().map_err(|_| damaged("a number is expected"))?;
                }
            }
        }
        let depth: usize = fields[2].1;
        let kind = TYPES.get(depth.wrapping_sub(1)).ok_or(damaged("its depth is impossible"))?;
        let lines = fields.map(|(name, value)| format!("{name} {value}\n")).concat();
        Ok(format!("{lines}TUPLTYPE {kind}\nENDHDR\n"))
    }
}

fn open(mut reader: Reader) -> Decoding<PnmDecoder<Box<dyn Read>>> {
    let [_, kind] = next(&mut reader)?;
    let mut text = Uncommented(reader);
    let fields = match kind {
        b'1' | b'4' => format!("{} {}\n", text.word()?, text.word()?),
        b'7' => text.pam_header()?,
        _ => format!("{} {} {}\n", text.word()?, text.word()?, text.word()?),
    };
    let header = Cursor::new(format!("P{}\n{fields}", char::from(kind)));
    let file: Box<dyn Read> = match kind {
        b'1'..=b'3' => Box::new(header.chain(text)),
        _ => Box::new(header.chain(text.0)),
    };
    Ok(PnmDecoder::new(file)?)
}
