#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "law/real.h"

void check(bool holds, const char *condition, const char *file, int line) {
  if (!holds) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    exit(EXIT_FAILURE);
  }
}

/* Knuth's 64-bit linear congruential generator, of which only the high bits are good. */
uint32_t draw(uint32_t bound) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (uint32_t)(state >> 32U) % bound;
}

int main(void) {
  test_law();
  test_cobs();
  test_responder();
  test_fuzz();
  test_clock();
  printf("passed in %zu-bit floating point\n", 8 * sizeof(isoline_real));
  return EXIT_SUCCESS;
}
