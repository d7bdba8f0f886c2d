/*
 * Runs the firmware's clock set-up against a stand-in for the STM32F405's clock tree, which QEMU
 * lacks. Its rules are those of ST's reference manual for the chip, RM0090, and it is no proof of
 * how a chip behaves. It looks at what was written whenever a register is next touched.
 */
#include "check.h"

static uint32_t *touch(uint32_t address);
#define REGISTER(address) (*touch(address))
#include "firmware/stm32f405/clock.c" /* NOLINT(bugprone-suspicious-include) */

#define CRYSTAL_MHZ 8U    /* a Crazyflie's */
#define SETTLING_TOUCHES 5U /* before an oscillator or the switch follows its order */

typedef struct {
  uint32_t cr;
  uint32_t pllcfgr;
  uint32_t cfgr;
  uint32_t acr;
} registers;

static registers now;
static registers before;
static uint32_t unchanged_for;

static uint32_t field(uint32_t value, uint32_t shift, uint32_t width) {
  return (value >> shift) & ((1U << width) - 1);
}

static uint32_t core_mhz(void) {
  if (field(now.cfgr, 2, 2) == 0) {
    return 16;
  }
  uint32_t source_mhz = field(now.pllcfgr, 22, 1) ? CRYSTAL_MHZ : 16;
  uint32_t vco_mhz = source_mhz * field(now.pllcfgr, 6, 9) / field(now.pllcfgr, 0, 6);
  return vco_mhz / (2 + 2 * field(now.pllcfgr, 16, 2));
}

static uint32_t bus_mhz(uint32_t shift) {
  uint32_t code = field(now.cfgr, shift, 3);
  return code < 4 ? core_mhz() : core_mhz() >> (code - 3);
}

/* Each ready bit follows the enabling bit below it, and the switch waits for its source. */
static void settle(void) {
  const uint32_t enables = 0x05010001; /* PLLI2S, PLL, HSE and HSI */
  now.cr = (now.cr & ~(enables << 1U)) | ((now.cr & enables) << 1U);
  uint32_t wanted = field(now.cfgr, 0, 2);
  if (field(now.cr, wanted == 2 ? 25 : 1, 1)) {
    now.cfgr = (now.cfgr & ~0xCU) | (wanted << 2U);
  }
}

static uint32_t *touch(uint32_t address) {
  now.cfgr = (now.cfgr & ~0xCU) | (before.cfgr & 0xCU); /* SWS is read-only */
  CHECK(now.pllcfgr == before.pllcfgr || field(before.cr, 24, 4) == 0);
  CHECK(field(now.cfgr, 2, 2) != 2 || field(now.cr, 24, 2) == 3);
  unchanged_for = now.cr == before.cr && now.cfgr == before.cfgr ? unchanged_for + 1 : 0;
  if (unchanged_for >= SETTLING_TOUCHES) {
    settle();
  }
  CHECK(core_mhz() <= 30 * (1 + field(now.acr, 0, 3)));
  CHECK(bus_mhz(10) <= 42 && bus_mhz(13) <= 84);
  before = now;
  switch (address) {
    case 0x40023800:
      return &now.cr;
    case 0x40023804:
      return &now.pllcfgr;
    case 0x40023808:
      return &now.cfgr;
    default:
      CHECK(address == 0x40023C00);
      return &now.acr;
  }
}

static void reaches_full_speed_from(registers start) {
  now = start;
  before = start;
  start_clock();
  CHECK(core_mhz() == 168 && bus_mhz(10) == 42 && bus_mhz(13) == 84);
  CHECK(field(now.pllcfgr, 22, 1) == 0 && field(now.cfgr, 4, 4) == 0);
}

void test_clock(void) {
  const registers after_reset = {.cr = 0x83, .pllcfgr = 0x24003010};
  /* As Bitcraze's bootloader leaves it: the crystal, with M 8, N 336, P 2 and Q 7. */
  const registers after_bootloader = {
      .cr = 0x03030083, .pllcfgr = 0x07405408, .cfgr = 0x940A, .acr = 0x705};
  registers with_both_plls_and_no_hsi = after_bootloader;
  with_both_plls_and_no_hsi.cr = 0x0F030080;
  reaches_full_speed_from(after_reset);
  reaches_full_speed_from(after_bootloader);
  reaches_full_speed_from(with_both_plls_and_no_hsi);
}
