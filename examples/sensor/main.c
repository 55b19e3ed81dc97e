/* A temperature sensor with a vendor's cluster, which frost-watch.xml declares. */
#include <stdio.h>

#include "zapline.h"

static zl_path frost_watch(uint32_t id) { return zl_server(1, ZCL_FROST_WATCH_CLUSTER, id); }

static void measured(int16_t hundredths) {
  zl_value warning_level;
  zcl_frost_watch_frost_risk_t risk = ZCL_FROST_WATCH_FROST_RISK_NONE;
  zl_get(frost_watch(ZCL_FROST_WATCH_ATTRIBUTE_WARNING_LEVEL), &warning_level);
  if (hundredths <= warning_level.as.i) risk = ZCL_FROST_WATCH_FROST_RISK_NEAR;
  if (hundredths <= 0) risk = ZCL_FROST_WATCH_FROST_RISK_FREEZING;

  zl_set(zl_server(1, ZCL_TEMPERATURE_MEASUREMENT_CLUSTER, ZCL_TEMPERATURE_MEASUREMENT_ATTRIBUTE_MEASURED_VALUE),
         zl_signed(hundredths));
  zl_set(frost_watch(ZCL_FROST_WATCH_ATTRIBUTE_RISK), zl_unsigned(risk));
  printf("At %.2f degrees the risk is %u.\n", hundredths / 100.0, risk);
}

int main(void) {
  zl_init(NULL);
  measured(450);
  measured(250);
  measured(-50);
  if (zl_write(frost_watch(ZCL_FROST_WATCH_ATTRIBUTE_WARNING_LEVEL), zl_signed(5000)) == ZL_CONSTRAINT_ERROR) {
    puts("A warning level of 50 degrees is refused.");
  }
  return 0;
}
