/* flash_at comes from the build: the vector table lies there, and all else after it. */
MEMORY {
  FLASH (rx) : ORIGIN = flash_at, LENGTH = 0x08100000 - flash_at
  RAM (rw) : ORIGIN = 0x20000000, LENGTH = 128K
}

/* Flash is erased by sectors, so a start inside one would cost a bootloader its end. */
ASSERT(flash_at >= 0x08000000 && flash_at < 0x08100000 &&
       flash_at % (flash_at <= 0x08010000 ? 16K : 128K) == 0,
       "FLASH_AT must be the start of a sector of flash, such as 0x08000000 or 0x08004000")

ENTRY(board_reset)

SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > FLASH
  .ARM.exidx : { *(.ARM.exidx*) } > FLASH

  /* Lowest in RAM, so that an overflow faults at once instead of spoiling the state. */
  .stack (NOLOAD) : { . += 1792; stack_top = .; } > RAM

  .data : ALIGN(8) { data_start = .; *(.data*) data_end = .; } > RAM AT > FLASH
  data_image = LOADADDR(.data);
  .bss (NOLOAD) : { bss_start = .; *(.bss*) *(COMMON) bss_end = .; } > RAM
}
