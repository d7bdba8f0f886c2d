/* What the files for this chip share. Register and bit names are those of ST's stm32f405xx.h. */
#ifndef FIRMWARE_CHIP_H
#define FIRMWARE_CHIP_H

#include <stdint.h>

#ifndef REGISTER /* a test puts a model of the chip here */
#define REGISTER(address) (*(volatile uint32_t *)(address))
#endif
#define BIT(number) (1U << (number))

#define CORE_MHZ 168U
#define APB1_HZ (CORE_MHZ * 1000000U / 4)
#define APB2_HZ (CORE_MHZ * 1000000U / 2)

/* Brings the core and both buses to those rates, from reset or from what a bootloader left. */
void start_clock(void);

#endif
