// Prints the bytes of ARRAY, which the compiler was told to include.
#include <stdio.h>

int main(void) {
    return fwrite(ARRAY, sizeof ARRAY, 1, stdout) != 1;
}
