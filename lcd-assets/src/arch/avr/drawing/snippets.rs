//! Lines of assembly that several loops share.

/// Sets the upper register `$bit` to the bit that holds row `$row`, with no loop.
#[rustfmt::skip]
macro_rules! bit_of {
    ($bit:literal, $row:literal) => {
        concat!(
            "ldi ", $bit, ", 1\n",
            "sbrc ", $row, ", 1\n", "ldi ", $bit, ", 4\n",
            "sbrc ", $row, ", 0\n", "lsl ", $bit, "\n",
            "sbrc ", $row, ", 2\n", "swap ", $bit, "\n",
        )
    };
}

/// Reads the next nibble at Z into the upper register `$into`. `half` is all ones while the high
/// half of `spare` is still to come. Uses the label 80.
#[rustfmt::skip]
macro_rules! next_nibble {
    ($into:literal) => {
        concat!(
            "swap {spare}\n",
            "com {half}\n",
            "breq 80f\n",
            "lpm {spare}, Z+\n",
            "80: mov ", $into, ", {spare}\n",
            "andi ", $into, ", 15\n",
        )
    };
}

/// Turns up to 32 bands in the upper register `$height` into rows, at most 255. Uses the label 81.
#[rustfmt::skip]
macro_rules! rows_of_bands {
    ($height:literal) => {
        concat!(
            "lsl ", $height, "\n", "lsl ", $height, "\n", "lsl ", $height, "\n",
            "brcc 81f\n",
            "ldi ", $height, ", 0xff\n",
            "81:\n",
        )
    };
}

/// Widens the ink of the pen at `$pen` to hold the `$width` columns from `x`, unless there are none.
/// Changes `x`. Uses the pair `$edge` and the labels 82 and 83.
#[rustfmt::skip]
macro_rules! widen_ink {
    ($pen:literal, $width:literal, $edge_low:literal, $edge_high:literal) => {
        concat!(
            "tst ", $width, "\n",
            "breq 83f\n",
            "ldd ", $edge_low, ", ", $pen, "+{ink_left}\n", "ldd ", $edge_high, ", ", $pen, "+{ink_left}+1\n",
            "cp {x:l}, ", $edge_low, "\n", "cpc {x:h}, ", $edge_high, "\n",
            "brge 82f\n",
            "std ", $pen, "+{ink_left}, {x:l}\n", "std ", $pen, "+{ink_left}+1, {x:h}\n",
            "82: add {x:l}, ", $width, "\n", "adc {x:h}, r1\n",
            "ldd ", $edge_low, ", ", $pen, "+{ink_right}\n", "ldd ", $edge_high, ", ", $pen, "+{ink_right}+1\n",
            "cp ", $edge_low, ", {x:l}\n", "cpc ", $edge_high, ", {x:h}\n",
            "brge 83f\n",
            "std ", $pen, "+{ink_right}, {x:l}\n", "std ", $pen, "+{ink_right}+1, {x:h}\n",
            "83:\n",
        )
    };
}

/// Adds the signed byte `$byte` to the pair `x`.
#[rustfmt::skip]
macro_rules! add_signed {
    ($byte:literal) => {
        concat!(
            "add {x:l}, ", $byte, "\n", "adc {x:h}, r1\n",
            "sbrc ", $byte, ", 7\n", "dec {x:h}\n",
        )
    };
}

pub(super) use {add_signed, bit_of, next_nibble, rows_of_bands, widen_ink};
