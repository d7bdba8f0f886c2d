/*
 * The STM32F405: start-up, UART and timer. It has run on QEMU's netduinoplus2 only, which does not
 * model the clock tree, the flash controller or the pins.
 */
#include "firmware/board.h"

#include <string.h>

#include "firmware/stm32f405/chip.h"
#include "firmware/stm32f405/port.h"

#define RCC_AHB1ENR REGISTER(0x40023830)
#define GPIO_BASE (0x40020000U + 0x400U * GPIO_BANK)
#define GPIO_MODER REGISTER(GPIO_BASE)
#define GPIO_PUPDR REGISTER(GPIO_BASE + 0x0C)
#define GPIO_AFR(pin) REGISTER(GPIO_BASE + 0x20 + 4 * ((pin) / 8))
#define USART_SR REGISTER(USART_BASE)
#define USART_DR REGISTER(USART_BASE + 0x04)
#define USART_BRR REGISTER(USART_BASE + 0x08)
#define USART_CR1 REGISTER(USART_BASE + 0x0C)
#define SYST_CSR REGISTER(0xE000E010)
#define SYST_RVR REGISTER(0xE000E014)
#define SYST_CVR REGISTER(0xE000E018)
#define NVIC_ISER1 REGISTER(0xE000E104)
#define NVIC_ICER(word) REGISTER(0xE000E180 + 4 * (word))
#define SCB_VTOR REGISTER(0xE000ED08)
#define SCB_AIRCR REGISTER(0xE000ED0C)
#define SCB_CPACR REGISTER(0xE000ED88)

#define NVIC_WORDS 3U /* for the chip's 82 interrupts */
#define TICK_US 20000U /* short enough that a tick's cycles, times 1000, fit 32 bits */
#define TICK_CYCLES (CORE_MHZ * TICK_US)
#define RING_BYTES 512U

/* From link.ld. */
extern uint8_t stack_top[], data_start[], data_end[], data_image[], bss_start[], bss_end[];

int main(void);
void board_reset(void);

static volatile uint8_t ring[RING_BYTES];
static volatile uint32_t ring_written;
static volatile uint32_t ring_read;
static volatile uint32_t ticks;

/* Sets a pin's field in a GPIO register, whatever a bootloader left there. */
static void set_field(volatile uint32_t *fields, uint32_t width, uint32_t pin, uint32_t value) {
  uint32_t shift = width * pin % 32;
  *fields = (*fields & ~((BIT(width) - 1) << shift)) | (value << shift);
}

static void give_to_usart(uint32_t pin) {
  set_field(&GPIO_AFR(pin), 4, pin, 7);
  set_field(&GPIO_MODER, 2, pin, 2); /* the alternate function */
}

static void start_uart(uint32_t baud) {
  RCC_AHB1ENR |= BIT(GPIO_BANK);
  USART_CLOCK_ON();
  (void)RCC_AHB1ENR;                    /* gives the clocks time to arrive */
  set_field(&GPIO_PUPDR, 2, RX_PIN, 1); /* an unplugged input idles high */
  give_to_usart(TX_PIN);
  give_to_usart(RX_PIN);
  USART_BRR = USART_DIVISOR(baud);
  USART_CR1 = BIT(13) | BIT(5) | BIT(3) | BIT(2); /* UE, RXNEIE, TE, RE */
  NVIC_ISER1 = BIT(USART_IRQ - 32U);
}

void board_start(uint32_t baud) {
  start_clock();
  SYST_RVR = TICK_CYCLES - 1;
  SYST_CVR = 0;
  SYST_CSR = BIT(2) | BIT(1) | BIT(0); /* the core's clock, TICKINT, ENABLE */
  start_uart(baud);
}

bool board_read(uint8_t *byte) {
  if (ring_read == ring_written) {
    return false;
  }
  *byte = ring[ring_read % RING_BYTES];
  ring_read++;
  return true;
}

void board_write(uint8_t byte) {
  while (!(USART_SR & BIT(7))) { /* TXE */
  }
  USART_DR = byte;
}

void board_sleep(void) {
  /* A masked interrupt still ends the wait, so a byte cannot slip in between test and sleep. */
  __asm__ volatile("cpsid i" ::: "memory");
  if (ring_read == ring_written) {
    __asm__ volatile("wfi");
  }
  __asm__ volatile("cpsie i" ::: "memory");
}

uint64_t board_now_ns(void) {
  for (;;) {
    uint32_t whole = ticks;
    uint32_t cycles = TICK_CYCLES - 1 - SYST_CVR;
    if (whole == ticks) {
      return (uint64_t)whole * TICK_US * 1000 + cycles * 1000 / CORE_MHZ;
    }
  }
}

static void on_tick(void) { ticks++; }

/* Reading SR and then DR clears an overrun too. A lost byte costs its frame, by the CRC. */
static void on_usart(void) {
  while (USART_SR & (BIT(5) | BIT(3))) { /* RXNE, ORE */
    uint8_t byte = (uint8_t)USART_DR;
    if (ring_written - ring_read < RING_BYTES) {
      ring[ring_written % RING_BYTES] = byte;
      ring_written++;
    }
  }
}

/* After a reset the plant hears UnknownRun, counts a restart, and sets the run up again. */
static void on_fault(void) {
  SCB_AIRCR = 0x05FA0000U | BIT(2); /* the key, SYSRESETREQ */
  for (;;) {
  }
}

/* The other faults are disabled, and so become hard faults. */
__attribute__((section(".vectors"), used)) static const struct {
  uint8_t *stack;
  void (*exceptions[15])(void);
  void (*interrupts[USART_IRQ + 1])(void);
} VECTORS = {
    .stack = stack_top,
    .exceptions = {board_reset, on_fault, on_fault, [14] = on_tick},
    .interrupts = {[USART_IRQ] = on_usart},
};

void board_reset(void) {
  SCB_CPACR |= 0xFU << 20U; /* the FPU, before any floating point */
  for (uint32_t word = 0; word < NVIC_WORDS; word++) {
    NVIC_ICER(word) = UINT32_MAX; /* a bootloader's interrupts have no handlers here */
  }
  SCB_VTOR = (uint32_t)&VECTORS;
  __asm__ volatile("dsb\n\tisb" ::: "memory");
  memcpy(data_start, data_image, (uintptr_t)data_end - (uintptr_t)data_start);
  memset(bss_start, 0, (uintptr_t)bss_end - (uintptr_t)bss_start);
  main();
}
