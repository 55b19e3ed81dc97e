/* A dimmable light. `main` stands in for a stack, and sends it two commands. */
#include <stdio.h>

#include "zapline.h"

static zl_status toggle(const zl_call *call) {
  zl_path on_off = zl_server(call->path.endpoint, ZCL_ON_OFF_CLUSTER, ZCL_ON_OFF_ATTRIBUTE_ON_OFF);
  zl_value is_on;
  zl_status status = zl_get(on_off, &is_on);
  return status == ZL_SUCCESS ? zl_set(on_off, zl_boolean(!is_on.as.boolean)) : status;
}

static zl_status move_to_level(const zl_call *call, const zcl_level_control_move_to_level_command_t *arguments) {
  zl_path level = zl_server(call->path.endpoint, ZCL_LEVEL_CONTROL_CLUSTER, ZCL_LEVEL_CONTROL_ATTRIBUTE_CURRENT_LEVEL);
  return zl_set(level, zl_unsigned(arguments->level));
}

/* A real light drives its LED here. */
static void changed(zl_path path, zl_value value) {
  if (path.cluster == ZCL_ON_OFF_CLUSTER) printf("The light is %s.\n", value.as.boolean ? "on" : "off");
  if (path.cluster == ZCL_LEVEL_CONTROL_CLUSTER) printf("Its level is %u.\n", (unsigned)value.as.u);
}

static const zl_application light = {
  .changed = changed,
  .handlers = { .on_off_toggle = toggle, .level_control_move_to_level = move_to_level },
};

int main(void) {
  zcl_level_control_move_to_level_command_t half = { .level = 127 };
  zl_init(&light);
  zl_invoke(zl_server(1, ZCL_ON_OFF_CLUSTER, ZCL_ON_OFF_COMMAND_TOGGLE), NULL, NULL);
  zl_invoke(zl_server(1, ZCL_LEVEL_CONTROL_CLUSTER, ZCL_LEVEL_CONTROL_COMMAND_MOVE_TO_LEVEL), &half, NULL);
  return 0;
}
