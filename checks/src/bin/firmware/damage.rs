//! Assets with damaged bytes, as handles for the host and as source for the firmware.

use checks::{Result, root};
use fastrand::Rng;
use lcd_assets::__v1;
use lcd_assets_build::__private::direct::{self, Text};
use lcd_assets_build::{Job, Kind};
use workloads::twins::Damaged;

const DEJAVU: &str = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
/// How many ways each asset is damaged. They must all fit one firmware.
const COPIES: usize = 4;
/// The high byte of a picture's width. The rows of a sprite that wide take minutes to simulate.
const WIDTH_HIGH: usize = 2;

pub(crate) struct Asset {
    kind: Kind,
    bytes: &'static [u8],
}

impl Asset {
    pub(crate) fn handle(&self) -> Damaged {
        let flash = __v1::borrow(self.bytes);
        match self.kind {
            Kind::Font => Damaged::Font(__v1::font(flash, self.bytes)),
            Kind::Pages => Damaged::Pages(__v1::pages(flash, self.bytes)),
            Kind::Sprite => Damaged::Sprite(__v1::sprite(flash, self.bytes)),
            _ => Damaged::Messages(__v1::messages(flash, self.bytes)),
        }
    }
}

/// Small assets of each kind and encoding, each damaged in several ways.
pub(crate) fn assets() -> Result<Vec<Asset>> {
    let font =
        |size| Job::new(Kind::Font).source(DEJAVU).option("chars", "AVToó ").option("size", size);
    let rocket = |kind| {
        let job = Job::new(kind).source(root().join("examples/host/art/rocket.png"));
        job.option("resize", "24x8")
    };
    let noise = Job::new(Kind::Pages).source(root().join("checks/workloads/noise.png"));
    let mut whole = Vec::new();
    for job in [
        font(8),
        font(24),
        font(12).option("bpp", 4),
        rocket(Kind::Pages).option("mask", true),
        noise.option("crop", "5x3+0+0").option("resize", "70x42"),
        rocket(Kind::Sprite),
    ] {
        let asset = job.run()?;
        whole.push((asset.facts().kind, asset.facts().packed.to_vec()));
    }
    let texts = ["Otwórz drzwi", "Otwórz okno, otwórz drzwi", "設定 🔧", "", "drzwi drzwi drzwi"];
    whole.push((Kind::Messages, direct::messages(&texts.map(Text::Single))));

    let mut rng = Rng::with_seed(1);
    let copies = whole.iter().flat_map(|asset| [asset; COPIES]);
    Ok(copies.map(|(kind, bytes)| damage(*kind, bytes.clone(), &mut rng)).collect())
}

/// The first byte stays, since it chooses the decoder, and an unknown one does not compile.
fn damage(kind: Kind, mut bytes: Vec<u8>, rng: &mut Rng) -> Asset {
    for _ in 0..rng.usize(2..9) {
        let reach = if rng.bool() { bytes.len().min(24) } else { bytes.len() };
        let at = rng.usize(1..reach);
        if (kind, at) != (Kind::Sprite, WIDTH_HIGH) {
            bytes[at] = [0, 0xff, rng.u8(..)][rng.usize(..3)];
        }
    }
    bytes.truncate(rng.usize(1..bytes.len() * 3));
    Asset { kind, bytes: bytes.leak() }
}

/// A function that draws each of `assets`, for `twin_damaged.rs`.
pub(crate) fn source(assets: &[Asset]) -> String {
    let call = |Asset { kind, bytes }: &Asset| {
        let constructor = format!("{kind:?}").to_lowercase();
        let handle = format!("lcd_assets::__asset!(1, {constructor}, &{bytes:?})");
        format!("    damaged(Damaged::{kind:?}({handle}), report);\n")
    };
    let calls: String = assets.iter().map(call).collect();
    format!("fn draw_each(report: &mut dyn FnMut(u16)) {{\n{calls}}}\n")
}
