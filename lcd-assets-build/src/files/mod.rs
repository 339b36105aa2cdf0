//! The edge of the pipeline: the only code that opens or writes files.

mod input;
mod outputs;
mod patterns;
mod replacing;

pub use input::Input;
pub(crate) use input::{Reading, Stream, over_limit, unreadable};
pub use outputs::{Outcome, Outputs};

pub(crate) use patterns::{Found, Search};
