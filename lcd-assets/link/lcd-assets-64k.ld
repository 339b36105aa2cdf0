/* An AVR's pointers have 16 bits, so assets must lie in the first 64 KB of flash. The standard
   linker scripts put their section first, and the trampolines right after it. */
ASSERT(__trampolines_start <= 0x10000,
       "lcd-assets: the assets take more than the first 64 KB of flash, which is as far as an AVR's pointers reach; compress or shrink the largest")
