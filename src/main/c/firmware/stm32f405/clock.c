/* The clock tree. No emulator models it, so the C tests run this against a stand-in. */
#include "firmware/stm32f405/chip.h"

#define RCC_CR REGISTER(0x40023800)
#define RCC_PLLCFGR REGISTER(0x40023804)
#define RCC_CFGR REGISTER(0x40023808)
#define FLASH_ACR REGISTER(0x40023C00)

#define HSION BIT(0)
#define HSIRDY BIT(1)
#define PLLON BIT(24)
#define PLLRDY BIT(25)
#define PLLI2SON BIT(26)
#define PLLI2SRDY BIT(27)
#define SW (3U << 0U)
#define SW_PLL (2U << 0U)
#define SWS (3U << 2U)
#define SWS_PLL (2U << 2U)
#define PLLCFGR_RESERVED 0xF0BC8000U

/* Bounded, because on the emulator the clock tree reads as zeros and is at full speed already. */
#define AWAIT(condition) \
  for (uint32_t tries = 0; tries < 20000 && !(condition); tries++) { \
  }

/*
 * A Crazyflie's bootloader leaves the core on the PLL. That cannot be stopped while it drives the
 * core, and PLLCFGR may be written only once both PLLs have stopped.
 */
static void stop_pll(void) {
  RCC_CR |= HSION;
  AWAIT(RCC_CR & HSIRDY)
  RCC_CFGR &= ~SW;
  AWAIT((RCC_CFGR & SWS) == 0)
  RCC_CR &= ~(PLLON | PLLI2SON);
  AWAIT((RCC_CR & (PLLRDY | PLLI2SRDY)) == 0)
}

/* From the internal 16 MHz oscillator, so that no board's crystal matters: 16 / 8 * 168 / 2. */
void start_clock(void) {
  FLASH_ACR = 5U | BIT(8) | BIT(9) | BIT(10); /* five wait states, prefetch and both caches */
  stop_pll();
  RCC_PLLCFGR = (RCC_PLLCFGR & PLLCFGR_RESERVED) | 8U | (CORE_MHZ << 6U) | (7U << 24U); /* M N Q */
  RCC_CR |= PLLON;
  AWAIT(RCC_CR & PLLRDY)
  RCC_CFGR = (5U << 10U) | (4U << 13U); /* APB1 at a quarter, APB2 at a half */
  RCC_CFGR |= SW_PLL;
  AWAIT((RCC_CFGR & SWS) == SWS_PLL)
}
