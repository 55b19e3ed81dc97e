/** The words of the `.matter` language, for colouring. */
export const IDL_KEYWORDS =
  `access administer attribute binding bitmap callback client cluster command critical debug
  default deprecated device emits endpoint enum event fabric fabric_scoped fabric_sensitive handle info internal invoke
  manage nosubscribe nullable operate optional persist provisional ram read readonly request response revision server
  shared stable struct timed timedwrite type version view write writeonly`.split(/\s+/)

export const IDL_MATURITIES = ['provisional', 'internal', 'deprecated', 'stable']
export const IDL_PRIORITIES = ['critical', 'info', 'debug']
/** From the least to the greatest. */
export const IDL_PRIVILEGES = ['view', 'operate', 'manage', 'administer']
/** What can stand before a field's type. */
export const IDL_FIELD_QUALITIES = [...IDL_MATURITIES, 'optional', 'nullable', 'fabric_sensitive']
