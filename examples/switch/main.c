/* A Zigbee dimmer switch. It is a client, so it sends commands, and serves only facts about itself. */
#include <stdio.h>

#include "zapline.h"

int main(void) {
  zl_value model;
  const zl_cluster *on_off = zl_find_cluster(zl_client(1, ZCL_ON_OFF_CLUSTER, 0));
  zl_init(NULL);
  zl_read(zl_server(1, ZCL_BASIC_CLUSTER, ZCL_BASIC_ATTRIBUTE_MODEL_IDENTIFIER), &model);
  printf("%.*s can send %u On/Off commands.\n", (int)model.as.bytes.size, (const char *)model.as.bytes.data,
         on_off->command_count);
  return 0;
}
