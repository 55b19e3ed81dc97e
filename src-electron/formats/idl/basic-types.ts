const SIZED_TYPE = /^(int(8|16|24|32|40|48|56|64)[us]|enum(8|16|32)|bitmap(8|16|24|32|64))$/i
const BASIC_TYPES = new Set(
  `action_id amperage_ma array attrib_id boolean char_string cluster_id command_id data_ver date devtype_id 
double elapsed_s endpoint_no energy_mvah energy_mvarh energy_mwh entry_idx epoch_s epoch_us event_id 
event_no fabric_id fabric_idx field_id group_id hwadr ipadr ipv4adr ipv6adr ipv6pre long_char_string 
long_octet_string money namespace no_data node_id octet_string percent percent100ths posix_ms power_mva 
power_mvar power_mw priority semtag single status struct systime_ms systime_us tag temperature tod 
trans_id unknown vendor_id voltage_mv`.split(/\s+/),
)

export const isBasicType = (name: string) => SIZED_TYPE.test(name) || BASIC_TYPES.has(name.toLowerCase())

/** Older files write basic types in capitals, as their XML did. */
export const plainTypeName = (name: string) =>
  name === name.toUpperCase() && isBasicType(name) ? name.toLowerCase() : name
