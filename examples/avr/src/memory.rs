//! `memset` and `memcpy` a byte at a time, as in avr-libc. Rust's own are written for wide buses, and
//! are five to ten times the size.

/// # Safety
///
/// `start` must be valid for writes of `count` bytes.
#[unsafe(no_mangle)]
unsafe extern "C" fn memset(start: *mut u8, value: i16, count: usize) -> *mut u8 {
    for offset in 0..count {
        // SAFETY: the caller's promise. Were it not volatile, the loop would become a call to memset.
        unsafe { start.add(offset).write_volatile(value as u8) };
    }
    start
}

/// # Safety
///
/// `from` must be valid for reads of `count` bytes, and `to` for writes of as many others.
#[unsafe(no_mangle)]
unsafe extern "C" fn memcpy(to: *mut u8, from: *const u8, count: usize) -> *mut u8 {
    for offset in 0..count {
        // SAFETY: the caller's promise.
        unsafe { to.add(offset).write_volatile(from.add(offset).read()) };
    }
    to
}
