/*
 * Throws seeded mutations of good frames at the whole reading path: COBS, nanopb, the responder and
 * the law. The sanitizers watch the memory, and the plant checks that every answer is a frame.
 */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "plant.h"
#include "wire/cobs.h"

#define ROUNDS 100000

static size_t good_frame(uint64_t round, uint8_t *bytes) {
  uint32_t run = 1 + draw(4);
  isobench_v1_Frame frame = sample_frame(run, round);
  frame.body.sample.has_velocity = true;
  frame.body.sample.velocity.x = 0.4;
  if (draw(4) == 0) {
    frame = setup_frame(run);
    frame.body.setup.kind = draw(3);
    frame.body.setup.filter = draw(4);
    frame.body.setup.filter_parameter = 2;
    frame.body.setup.logarithm = draw(2);
  } else if (draw(50) == 0) {
    frame.which_body = isobench_v1_Frame_stop_tag;
  }
  return encode(&frame, bytes);
}

/* `room` is the size of the array. Gives the new length. */
static size_t mutate(uint8_t *bytes, size_t length, size_t room) {
  uint32_t place = draw((uint32_t)length);
  switch (draw(16)) {
    case 0:
      return 1 + place;
    case 1:
      for (size_t end = length + draw((uint32_t)(room - length + 1)); length < end; length++) {
        bytes[length] = (uint8_t)(1 + draw(255));
      }
      return length;
    case 2:
    case 3:
      bytes[place] = 0xFF;
      return length;
    default:
      bytes[place] ^= (uint8_t)(1U << draw(8));
      return length;
  }
}

static void take_exactly(test_plant *plant, const uint8_t *frame, size_t length) {
  static const isoline_plant address;
  uint8_t *exact = malloc(length); /* so that the sanitizer sees a read past the end */
  memcpy(exact, frame, length);
  isoline_take(&plant->responder, &address, exact, length);
  isoline_answer_waiting(&plant->responder);
  free(exact);
}

void test_fuzz(void) {
  static test_plant plant;
  static isoline_cobs_reader reader;
  plant_start(&plant, 3);
  for (uint64_t round = 0; round < ROUNDS; round++) {
    test_now_ns += 1000000000;
    uint8_t frame[ISOLINE_LARGEST_FRAME + 100];
    uint8_t packet[2 * sizeof frame];
    size_t length = good_frame(round, frame);
    /* Damage before the CRC reaches the decoder; damage after it tries the COBS reader. */
    for (uint32_t edits = draw(3); edits > 0; edits--) {
      length = mutate(frame, length, sizeof frame);
    }
    length = isoline_cobs_write(frame, length, packet);
    length = draw(5) == 0 ? mutate(packet, length, sizeof packet) : length;
    for (size_t i = 0; i < length; i++) {
      size_t found = isoline_cobs_read(&reader, packet[i]);
      if (found > 0) {
        take_exactly(&plant, reader.frame, found);
      }
    }
  }
  /* Both the deep paths and the refusing ones were reached, and it still serves. */
  CHECK(plant.responder.answered > ROUNDS / 20 && plant.responder.rejected > ROUNDS / 20);
  test_now_ns += UINT64_MAX / 2;
  plant_ask(&plant, setup_frame(99));
  CHECK(plant_ask(&plant, sample_frame(99, 0)).which_body == isobench_v1_Frame_command_tag);
}
