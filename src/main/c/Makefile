# The law in C, as a UDP daemon and as firmware. See docs/hardware.md.
#
#   make daemon            for this machine      $(BUILD)/isobench-daemon
#   make daemon-aarch64    static, for arm64     $(BUILD)/isobench-daemon-aarch64
#   make firmware          for the STM32F405     $(BUILD)/firmware.elf and .bin
#   make test              under the sanitizers, in both precisions
#   make lint
#
# REAL=float or REAL=double sets the law's precision; by default daemons take double, and the
# firmware float. UART, BAUD and FLASH_AT are the firmware's port, rate and address in flash.
# NANOPB_DIR is a copy of nanopb 0.4; without one, Debian's source package is fetched.

BUILD ?= ../../target/c
NANOPB_DIR ?= ../../target/nanopb
UART ?= usart1
BAUD ?= 115200
FLASH_AT ?= 0x08000000
BOARD ?= stm32f405
AARCH64_CC ?= aarch64-linux-gnu-gcc
ARM_PREFIX ?= arm-none-eabi-
ARM_FLAGS ?= -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
NANOPB_PLUGIN ?= $(or $(shell command -v protoc-gen-nanopb),$(NANOPB_DIR)/generator/protoc-gen-nanopb)

ifneq ($(filter-out float double,$(REAL)),)
$(error REAL must be float or double, not $(REAL))
endif
precision = $(if $(filter float,$(or $(REAL),$(1))),-DISOLINE_FLOAT)

SCHEMA_DIR := ../../../proto/src/main/protobuf
TEST_DIR := ../../test/c
GENERATED := $(BUILD)/isobench/v1/frames.pb.c
OURS := $(wildcard law/*.c wire/*.c)
NANOPB := $(addprefix $(NANOPB_DIR)/,pb_common.c pb_decode.c pb_encode.c)
CORE := $(OURS) $(GENERATED) $(NANOPB)
DAEMON := $(wildcard daemon/*.c)
FIRMWARE := firmware/main.c $(wildcard firmware/$(BOARD)/*.c)
TESTS := $(wildcard $(TEST_DIR)/*.c)
INPUTS := $(OURS) $(GENERATED) $(wildcard */*.h */*/*.h) Makefile $(BUILD)/settings

# Fused multiply-adds are off, so that every processor rounds alike.
FLAGS := -std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Wdouble-promotion \
  -Wstrict-prototypes -Wmissing-prototypes -Werror -ffp-contract=off -fno-math-errno \
  -I. -isystem $(BUILD) -isystem $(NANOPB_DIR) -DPB_NO_ERRMSG -DPB_C99_STATIC_ASSERT
HOSTED := $(FLAGS) -D_POSIX_C_SOURCE=200809L
BARE := $(FLAGS) $(ARM_FLAGS)
PORT := -DFIRMWARE_BAUD=$(BAUD) -DUART_$(subst -,_,$(UART))
ARM_CC := $(ARM_PREFIX)gcc $(BARE) $(call precision,float) -Os -g -ffunction-sections -fdata-sections
SANITIZERS := -g -O1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

.PHONY: daemon daemon-aarch64 firmware nanopb test lint FORCE
.DELETE_ON_ERROR:
$(VERBOSE).SILENT:

daemon: $(BUILD)/isobench-daemon
daemon-aarch64: $(BUILD)/isobench-daemon-aarch64
firmware: $(BUILD)/firmware.bin
	echo "$(abspath $<) is for $(FLASH_AT), on $(UART) at $(BAUD) baud"
nanopb: $(NANOPB_DIR)/pb.h

$(BUILD)/isobench-daemon: $(DAEMON) $(INPUTS)
	$(CC) $(HOSTED) $(call precision,double) -O2 $(CFLAGS) $(DAEMON) $(CORE) -lm -o $@

$(BUILD)/isobench-daemon-aarch64: $(DAEMON) $(INPUTS)
	$(AARCH64_CC) $(HOSTED) $(call precision,double) -O2 -static $(DAEMON) $(CORE) -lm -o $@

# The law and the protocol are the same for every port, rate and address.
$(BUILD)/firmware-core.o: $(INPUTS)
	$(ARM_CC) -r -nostdlib -Wl,--unique $(CORE) -o $@

$(BUILD)/firmware.elf: $(FIRMWARE) firmware/$(BOARD)/link.ld $(BUILD)/firmware-core.o $(BUILD)/board-settings
	$(ARM_CC) $(PORT) -nostartfiles --specs=nano.specs -Wl,--gc-sections,--defsym=flash_at=$(FLASH_AT) \
	  -T firmware/$(BOARD)/link.ld $(FIRMWARE) $(BUILD)/firmware-core.o -lm -o $@

$(BUILD)/firmware.bin: $(BUILD)/firmware.elf
	$(ARM_PREFIX)objcopy -O binary $< $@

$(BUILD)/sanitized-nanopb.o: $(INPUTS)
	$(CC) $(HOSTED) $(SANITIZERS) -r -nostdlib $(NANOPB) -o $@

$(BUILD)/test-%: $(TESTS) $(wildcard $(TEST_DIR)/*.h) firmware/stm32f405/clock.c $(BUILD)/sanitized-nanopb.o
	$(CC) $(HOSTED) $(if $(filter float,$*),-DISOLINE_FLOAT) $(SANITIZERS) \
	  $(TESTS) $(OURS) $(GENERATED) $(BUILD)/sanitized-nanopb.o -lm -o $@

test: $(BUILD)/test-float $(BUILD)/test-double
	$(BUILD)/test-float
	$(BUILD)/test-double

TIDY := clang-tidy --quiet --config-file=.clang-tidy
lint: $(GENERATED)
	$(TIDY) $(OURS) $(DAEMON) $(TESTS) -- $(HOSTED)
	$(TIDY) $(OURS) $(FIRMWARE) -- $(BARE) $(PORT) -DISOLINE_FLOAT --target=arm-none-eabi \
	  -isystem $(dir $(shell $(ARM_PREFIX)gcc -print-file-name=libc.a))../include

$(GENERATED): $(SCHEMA_DIR)/isobench/v1/frames.proto wire/frames.options | $(NANOPB_DIR)/pb.h
	mkdir -p $(BUILD)
	protoc -I$(SCHEMA_DIR) --plugin=protoc-gen-nanopb=$(NANOPB_PLUGIN) \
	  --nanopb_opt=-fwire/frames.options --nanopb_out=$(BUILD) isobench/v1/frames.proto

$(NANOPB_DIR)/pb.h:
ifeq ($(origin NANOPB_DIR),file)
	echo "Fetching Debian's source package of nanopb" >&2
	./get-nanopb $(NANOPB_DIR)
else
	$(error NANOPB_DIR=$(NANOPB_DIR) holds no pb.h)
endif

# Touched only when a setting changes, so that a new REAL or BAUD rebuilds what depends on it.
$(BUILD)/settings: SETTINGS := $(REAL) $(NANOPB_DIR) $(CC) $(CFLAGS) $(ARM_FLAGS)
$(BUILD)/board-settings: SETTINGS := $(UART) $(BAUD) $(FLASH_AT) $(BOARD)
$(BUILD)/settings $(BUILD)/board-settings: FORCE
	mkdir -p $(BUILD)
	echo '$(SETTINGS)' | cmp -s - $@ || echo '$(SETTINGS)' >$@
