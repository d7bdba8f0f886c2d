/* The rules that `isobench conform` cannot reach from outside. */
#include "check.h"
#include "plant.h"

static test_plant plant;

static bool is_accepted(isobench_v1_Frame setup) {
  isobench_v1_Frame answer = plant_ask(&plant, setup);
  CHECK(answer.which_body == isobench_v1_Frame_ready_tag);
  return answer.body.ready.refusal[0] == '\0';
}

static bool is_known(uint32_t run) {
  return plant_ask(&plant, sample_frame(run, 0)).which_body == isobench_v1_Frame_command_tag;
}

static void answers_only_the_newest_after_a_stall(void) {
  plant_start(&plant, 3);
  CHECK(is_accepted(setup_frame(1)));
  for (uint64_t seq = 0; seq < 20; seq++) {
    plant_tell(&plant, sample_frame(1, seq));
  }
  CHECK(plant_ask(&plant, sample_frame(1, 20)).body.command.seq == 20);
  CHECK(plant.responder.skipped == 20 && plant.responder.answered == 1);
}

static void is_not_reset_by_a_late_setup(void) {
  plant_start(&plant, 1);
  CHECK(is_accepted(setup_frame(1)));
  double first = plant_ask(&plant, sample_frame(1, 0)).body.command.output.turn_rate;
  CHECK(is_accepted(setup_frame(1)));
  CHECK(plant_ask(&plant, sample_frame(1, 1)).body.command.output.turn_rate > first);
}

static void refuses_when_full_until_a_run_stops_or_falls_idle(void) {
  plant_start(&plant, 2);
  CHECK(is_accepted(setup_frame(1)) && is_accepted(setup_frame(2)));
  CHECK(!is_accepted(setup_frame(3)));
  plant_tell(&plant, (isobench_v1_Frame){.run = 1, .which_body = isobench_v1_Frame_stop_tag});
  CHECK(!is_known(1) && is_accepted(setup_frame(3)));
  test_now_ns += 11000000000U;
  CHECK(is_known(2) && is_accepted(setup_frame(4)));
  CHECK(is_known(2) && !is_known(3) && is_known(4));
}

static void lets_a_new_run_replace_its_only_one_unless_refused(void) {
  plant_start(&plant, 1);
  CHECK(is_accepted(setup_frame(1)) && is_accepted(setup_frame(2)));
  isobench_v1_Frame at_rest = setup_frame(3);
  at_rest.body.setup.speed = 0;
  CHECK(!is_accepted(at_rest));
  CHECK(!is_known(1) && is_known(2) && !is_known(3));
}

void test_responder(void) {
  answers_only_the_newest_after_a_stall();
  is_not_reset_by_a_late_setup();
  refuses_when_full_until_a_run_stops_or_falls_idle();
  lets_a_new_run_replace_its_only_one_unless_refused();
}
