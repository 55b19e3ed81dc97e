/** The words of the `.matter` language, for colouring. */
export const IDL_KEYWORDS =
  `access administer attribute binding bitmap callback client cluster command critical debug
  default deprecated device emits endpoint enum event fabric fabric_scoped fabric_sensitive handle info internal invoke
  manage nosubscribe nullable operate optional persist provisional ram read readonly request response revision server
  shared stable struct timed timedwrite type version view write writeonly`.split(/\s+/)
