/* The little that these tests need of a framework. */
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include <stdbool.h>
#include <stdint.h>

/* Ends the program, with the place, unless the condition holds. */
#define CHECK(condition) check((condition), #condition, __FILE__, __LINE__)
void check(bool holds, const char *condition, const char *file, int line);

/* A seeded draw from 0 to bound - 1. */
uint32_t draw(uint32_t bound);

void test_law(void);
void test_cobs(void);
void test_responder(void);
void test_fuzz(void);
void test_clock(void);

#endif
