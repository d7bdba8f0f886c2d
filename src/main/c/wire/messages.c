#include "wire/messages.h"

#include <pb_decode.h>
#include <string.h>

#define OUR_LAW "pi-like"

static bool names_another_law(pb_istream_t *name) {
  pb_byte_t text[sizeof OUR_LAW - 1];
  return name->bytes_left > 0 &&
         (name->bytes_left != sizeof text || !pb_read(name, text, sizeof text) ||
          memcmp(text, OUR_LAW, sizeof text) != 0);
}

/* nanopb calls this for a set-up's law, and for each of its parameters. */
bool isobench_v1_Setup_callback(pb_istream_t *istream, pb_ostream_t *ostream,
                                const pb_field_t *field) {
  (void)ostream;
  if (istream == NULL) {
    return true;
  }
  *(bool *)field->pData = field->tag != isobench_v1_Setup_law_tag || names_another_law(istream);
  return pb_read(istream, NULL, istream->bytes_left);
}

const char *isoline_start_from(isoline_law *law, const isobench_v1_Setup *message) {
  if (message->law) {
    return "the only law here is pi-like";
  }
  if (message->parameters) {
    return "pi-like takes gains, and no parameters";
  }
  /* The law numbers both enums as the schema does. */
  if (message->kind > ISOLINE_ACCELERATION || message->filter > ISOLINE_FILTER_SUPER_TWISTING) {
    return "the kind of command or the rate filter is unknown here";
  }
  const isobench_v1_Gains *gains = &message->gains;
  isoline_setup setup = {
      .kind = (isoline_kind)message->kind,
      .level = (isoline_real)message->level,
      .speed = (isoline_real)message->speed,
      .heading = (isoline_real)message->heading,
      .sample_period_ns = message->sample_period_ns,
      .gains = {(isoline_real)gains->c1, (isoline_real)gains->c2, (isoline_real)gains->c3,
                (isoline_real)gains->c4, (isoline_real)gains->c5},
      .filter = (isoline_filter)message->filter,
      .filter_parameter = (isoline_real)message->filter_parameter,
      .turn_rate_limit = (isoline_real)message->turn_rate_limit,
      .boundary_layer = (isoline_real)message->boundary_layer,
      .drag_feed_forward = (isoline_real)message->drag_feed_forward,
      .counter_clockwise = message->counter_clockwise,
      .logarithm = message->logarithm,
  };
  return isoline_start(law, &setup);
}

isoline_sample isoline_sample_from(const isobench_v1_Sample *message) {
  return (isoline_sample){
      .time_ns = message->time_ns,
      .value = message->has_value ? (isoline_real)message->value : ISOLINE_REAL(NAN),
      .velocity = {(isoline_real)message->velocity.x, (isoline_real)message->velocity.y},
  };
}

void isoline_put_output(isobench_v1_Command *message, isoline_kind kind, isoline_vector output) {
  isobench_v1_Vector vector = {(double)output.x, (double)output.y};
  switch (kind) {
    case ISOLINE_TURN_RATE:
      message->which_output = isobench_v1_Command_turn_rate_tag;
      message->output.turn_rate = vector.x;
      break;
    case ISOLINE_VELOCITY:
      message->which_output = isobench_v1_Command_velocity_tag;
      message->output.velocity = vector;
      break;
    case ISOLINE_ACCELERATION:
      message->which_output = isobench_v1_Command_acceleration_tag;
      message->output.acceleration = vector;
      break;
  }
}
