/* The port that the build's UART names. On each, RX is the pin after TX, under function 7. */
#ifndef FIRMWARE_PORT_H
#define FIRMWARE_PORT_H

#include "firmware/stm32f405/chip.h"

#define RCC_APB1ENR REGISTER(0x40023840)
#define RCC_APB2ENR REGISTER(0x40023844)

#if defined(UART_usart1)
#define USART_BASE 0x40011000U
#define USART_IRQ 37U
#define USART_BUS_HZ APB2_HZ
#define USART_CLOCK_ON() (RCC_APB2ENR |= BIT(4))
#elif defined(UART_usart2)
#define USART_BASE 0x40004400U
#define USART_IRQ 38U
#define USART_BUS_HZ APB1_HZ
#define USART_CLOCK_ON() (RCC_APB1ENR |= BIT(17))
#elif defined(UART_usart3_pb) || defined(UART_usart3_pc)
#define USART_BASE 0x40004800U
#define USART_IRQ 39U
#define USART_BUS_HZ APB1_HZ
#define USART_CLOCK_ON() (RCC_APB1ENR |= BIT(18))
#else
#error "UART must be usart1, usart2, usart3-pb or usart3-pc"
#endif

/* GPIO_BANK counts from 0 for A. */
#if defined(UART_usart1)
#define GPIO_BANK 0U
#define TX_PIN 9U
#elif defined(UART_usart2)
#define GPIO_BANK 0U
#define TX_PIN 2U
#elif defined(UART_usart3_pb)
#define GPIO_BANK 1U
#define TX_PIN 10U
#else
#define GPIO_BANK 2U
#define TX_PIN 10U
#endif
#define RX_PIN (TX_PIN + 1)

/* The oscillator may be 1% out besides, and a receiver bears about 3% in all. */
#define USART_DIVISOR(baud) ((USART_BUS_HZ + (baud) / 2) / (baud))
#if USART_DIVISOR(FIRMWARE_BAUD) < 16 || USART_DIVISOR(FIRMWARE_BAUD) > 0xFFFF || \
    USART_DIVISOR(FIRMWARE_BAUD) * FIRMWARE_BAUD < USART_BUS_HZ / 100 * 98 ||     \
    USART_DIVISOR(FIRMWARE_BAUD) * FIRMWARE_BAUD > USART_BUS_HZ / 100 * 102
#error "this UART cannot come within 2% of BAUD"
#endif

#endif
