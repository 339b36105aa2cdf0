//! The code that is both blocking and async.
//!
//! Every other file in this folder is async Rust, and is compiled twice: once in each module below.
//! In [`blocking`], `#[mode(AFIT)]` takes each `async` and `.await` out of the item that it marks.
//! In [`asynchronous`] it changes nothing (`AFIT` asks for plain `async fn` in traits).
#![allow(clippy::duplicate_mod, reason = "each file is compiled once for each mode")]

#[path = "."]
pub(crate) mod blocking {
    use maybe_async::must_be_sync as mode;

    use super::keep as blocking_only;

    pub(crate) mod canvas;
    pub(crate) mod drawing;
    pub(crate) mod widgets;
}

#[path = "."]
pub(crate) mod asynchronous {
    use maybe_async::must_be_async as mode;

    use super::leave_out as blocking_only;

    pub(crate) mod canvas;
    pub(crate) mod drawing;
    pub(crate) mod widgets;
}

macro_rules! keep {
    ($($code:tt)*) => { $($code)* };
}

macro_rules! leave_out {
    ($($code:tt)*) => {};
}

use {keep, leave_out};
